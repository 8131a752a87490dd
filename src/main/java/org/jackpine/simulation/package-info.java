/** The stochastic engine, on arrays of primitives. It reads no file and prints nothing. */
@NullMarked
package org.jackpine.simulation;

import org.jspecify.annotations.NullMarked;
