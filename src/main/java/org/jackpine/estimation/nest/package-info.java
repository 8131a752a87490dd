/** Nest survival and brood size. */
@NullMarked
package org.jackpine.estimation.nest;

import org.jspecify.annotations.NullMarked;
