package org.jackpine.gis.raster;

/**
 * What a band's stored numbers stand for.
 *
 * @param noData the stored number that marks a cell without data; NaN if there is none
 */
record BandMeaning(double noData, double scale, double offset) {
    static final BandMeaning PLAIN = new BandMeaning(Double.NaN, 1, 0);

    /** A huge no-data value is often printed to six digits in one place and in full in another. */
    private static final double PRINTED = 1e-5;

    BandMeaning withNoData(double marker) {
        return new BandMeaning(marker, scale, offset);
    }

    /** An infinite number is no data too. */
    double value(double stored) {
        if (stored == noData
                || Double.isInfinite(stored)
                || (Math.abs(stored) > 1e30 && Math.abs(stored / noData - 1) < PRINTED)) {
            return Double.NaN;
        }
        if (scale == 1) {
            return stored + offset;
        }
        // Dividing by 100 gives the double nearest to 0.57, which multiplying by 0.01 does not.
        double steps = Math.rint(1 / scale);
        return steps > 1 && Math.abs(steps * scale - 1) < 1e-7
                ? (stored + offset * steps) / steps
                : stored * scale + offset;
    }
}
