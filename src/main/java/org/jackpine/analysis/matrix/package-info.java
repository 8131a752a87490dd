/** The long-run analysis of a scenario's mean matrix. */
@NullMarked
package org.jackpine.analysis.matrix;

import org.jspecify.annotations.NullMarked;
