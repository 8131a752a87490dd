/** Animals held one by one, each with a sex, an age, a mate and genes. */
@NullMarked
package org.jackpine.simulation.individuals;

import org.jspecify.annotations.NullMarked;
