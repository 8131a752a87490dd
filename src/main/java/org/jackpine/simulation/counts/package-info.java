/** Animals held as whole numbers by stage and patch. */
@NullMarked
package org.jackpine.simulation.counts;

import org.jspecify.annotations.NullMarked;
