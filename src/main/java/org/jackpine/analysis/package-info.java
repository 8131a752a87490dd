/** What replicates mean: growth, risk, contrasts, fit to a census, and the rules that advice follows. */
@NullMarked
package org.jackpine.analysis;

import org.jspecify.annotations.NullMarked;
