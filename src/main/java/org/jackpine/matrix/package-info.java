/** The asymptotic behaviour of a non-negative projection matrix. */
@NullMarked
package org.jackpine.matrix;

import org.jspecify.annotations.NullMarked;
