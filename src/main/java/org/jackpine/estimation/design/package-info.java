/** Model formulas to design matrices, and coefficients back to rates. */
@NullMarked
package org.jackpine.estimation.design;

import org.jspecify.annotations.NullMarked;
