/** What simulated replicates mean: growth, risk, contrasts, fit to a census, and matrix analysis. */
@NullMarked
package org.jackpine.analysis;

import org.jspecify.annotations.NullMarked;
