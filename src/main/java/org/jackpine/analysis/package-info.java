/** What replicates mean: growth, risk, contrasts, fit to a census, and warnings. */
@NullMarked
package org.jackpine.analysis;

import org.jspecify.annotations.NullMarked;
