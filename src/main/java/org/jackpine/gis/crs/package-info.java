/** Coordinate systems: reading their many spellings, moving points between them, and measuring the ground. */
@NullMarked
package org.jackpine.gis.crs;

import org.jspecify.annotations.NullMarked;
