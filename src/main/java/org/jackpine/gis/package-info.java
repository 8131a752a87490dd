/** Map files to grids and shapes, in one coordinate system. The only user of GeoTools. */
@NullMarked
package org.jackpine.gis;

import org.jspecify.annotations.NullMarked;
