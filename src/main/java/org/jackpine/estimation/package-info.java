/** Field data to vital rates: model formulas, a likelihood for each method, one optimiser and one sampler. */
@NullMarked
package org.jackpine.estimation;

import org.jspecify.annotations.NullMarked;
