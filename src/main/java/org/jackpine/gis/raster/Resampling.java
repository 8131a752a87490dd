package org.jackpine.gis.raster;

/** How a cell of another grid takes its value from a raster. Cells with no data are left out, as in gdalwarp. */
public enum Resampling {
    /** The value under the centre. */
    NEAREST,
    /** Weighted by the area that each cell shares. */
    MEAN,
    MIN,
    MAX,
    /** The commonest value; of several, the first to be met that often. */
    MODE,
    BILINEAR
}
