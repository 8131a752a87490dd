/** Fits one model, and says which of its numbers are sound. */
@NullMarked
package org.jackpine.estimation.fitting;

import org.jspecify.annotations.NullMarked;
