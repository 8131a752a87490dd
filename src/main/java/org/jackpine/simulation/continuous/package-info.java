/** The population as real numbers, with no demographic chance. */
@NullMarked
package org.jackpine.simulation.continuous;

import org.jspecify.annotations.NullMarked;
