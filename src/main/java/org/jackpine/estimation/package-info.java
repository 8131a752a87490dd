/** Vital rates from field data. Each method has a package of its own, over one design, optimiser and sampler. */
@NullMarked
package org.jackpine.estimation;

import org.jspecify.annotations.NullMarked;
