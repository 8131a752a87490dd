/** Formulas: parsed once, then evaluated for many raster cells, patches or draws at a time. They can only do arithmetic. */
@NullMarked
package org.jackpine.formula;

import org.jspecify.annotations.NullMarked;
