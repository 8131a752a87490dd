/** The open N-mixture model of repeated counts. */
@NullMarked
package org.jackpine.estimation.abundance;

import org.jspecify.annotations.NullMarked;
