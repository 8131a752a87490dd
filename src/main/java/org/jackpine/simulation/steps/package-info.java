/** The loops over actions, catastrophes and dispersers. Each way of holding animals adds its own draws. */
@NullMarked
package org.jackpine.simulation.steps;

import org.jspecify.annotations.NullMarked;
