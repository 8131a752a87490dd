/** Seeded streams and exact samplers whose parameters may change at every call. */
@NullMarked
package org.jackpine.random;

import org.jspecify.annotations.NullMarked;
