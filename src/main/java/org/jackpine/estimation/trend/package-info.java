/** The trend and variability of a census, and the projection that follows from them. */
@NullMarked
package org.jackpine.estimation.trend;

import org.jspecify.annotations.NullMarked;
