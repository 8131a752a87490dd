/** Drivers, catastrophes and crowding to this year's rates, for any way of holding animals. */
@NullMarked
package org.jackpine.simulation.environment;

import org.jspecify.annotations.NullMarked;
