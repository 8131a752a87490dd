/** Map files to grids and shapes. Only these packages use GeoTools and the format libraries. */
@NullMarked
package org.jackpine.gis;

import org.jspecify.annotations.NullMarked;
