/** What all replicates share, the clock of one, and the steps that any way of holding animals must take. */
@NullMarked
package org.jackpine.simulation.model;

import org.jspecify.annotations.NullMarked;
