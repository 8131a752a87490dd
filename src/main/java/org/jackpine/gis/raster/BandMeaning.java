package org.jackpine.gis.raster;

import java.util.regex.Pattern;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * What a band's stored numbers stand for.
 *
 * @param noData the stored number that marks a cell without data; NaN if there is none
 */
record BandMeaning(double noData, double scale, double offset) {
    static final BandMeaning PLAIN = new BandMeaning(Double.NaN, 1, 0);

    /** How programs print what is no finite number. */
    static final Pattern NOT_A_NUMBER =
            Pattern.compile("(?i)[-+]?(nan(\\(ind\\))?|inf(inity)?|1\\.#(ind|qnan|inf)\\d*)|na|n/a|null|\\*");

    /** A huge no-data value is often printed to six digits in one place and in full in another. */
    static final double PRINTED = 1e-5;

    BandMeaning withNoData(double marker) {
        return new BandMeaning(marker, scale, offset);
    }

    /** With what a file states in text, each of which is blank if the file does not. */
    BandMeaning with(String statedNoData, String statedScale, String statedOffset, Place place) {
        return new BandMeaning(
                NOT_A_NUMBER.matcher(statedNoData.strip()).matches()
                                || statedNoData.strip().equals("None")
                        ? Double.NaN
                        : stated(statedNoData, noData, "no-data value", place),
                stated(statedScale, scale, "scale", place),
                stated(statedOffset, offset, "offset", place));
    }

    private static double stated(String text, double otherwise, String what, Place place) {
        double value = Numbers.parse(text.strip().replace(',', '.'));
        // A no-data value at the very end of a double's range may be rounded past it in print.
        if (Double.isNaN(value) && text.strip().matches("(?i)[-+]?1[.,]\\d+e\\+?308")) {
            return text.contains("-") ? -Double.MAX_VALUE : Double.MAX_VALUE;
        }
        if (Double.isNaN(value) && !text.isBlank()) {
            throw place.error("its " + what + " is " + Names.quote(text.strip())
                    + ", which is not a number; set it again in a GIS");
        }
        return text.isBlank() ? otherwise : value;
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
