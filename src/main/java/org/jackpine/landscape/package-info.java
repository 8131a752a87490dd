/** Rasters, polygons and tables to patches. The only package that uses GeoTools and JTS. */
@NullMarked
package org.jackpine.landscape;

import org.jspecify.annotations.NullMarked;
