/** What replicates leave behind: sums by year and patch, and a few numbers for each. */
@NullMarked
package org.jackpine.simulation.record;

import org.jspecify.annotations.NullMarked;
