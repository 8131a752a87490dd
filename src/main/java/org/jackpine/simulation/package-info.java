/** A model's replicates and the order of a year. The engine reads no file and prints nothing. */
@NullMarked
package org.jackpine.simulation;

import org.jspecify.annotations.NullMarked;
