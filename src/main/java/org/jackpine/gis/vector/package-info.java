/** Shapefiles, GeoPackages, KML and GeoJSON, and their shapes on a grid. */
@NullMarked
package org.jackpine.gis.vector;

import org.jspecify.annotations.NullMarked;
