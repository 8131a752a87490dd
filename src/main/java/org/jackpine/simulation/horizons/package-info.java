/** What replicates leave behind for an assessment: their state at the horizons, their totals for pairing, and their first arrivals. */
@NullMarked
package org.jackpine.simulation.horizons;

import org.jspecify.annotations.NullMarked;
