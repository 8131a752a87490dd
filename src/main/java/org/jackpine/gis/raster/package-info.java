/** GeoTIFFs and ASCII grids with their side files, and resampling. */
@NullMarked
package org.jackpine.gis.raster;

import org.jspecify.annotations.NullMarked;
