/** The optimiser and the sampler, which know nothing of animals. */
@NullMarked
package org.jackpine.estimation.inference;

import org.jspecify.annotations.NullMarked;
