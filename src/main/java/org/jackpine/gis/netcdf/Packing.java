package org.jackpine.gis.netcdf;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jackpine.gis.raster.Raster;

/** What a variable's stored numbers stand for, by sections 2.5.1 and 8.1 of the CF conventions and the NetCDF Users Guide. */
final class Packing {
    /** A marker this large is often printed to six digits in one place and in full in another. */
    private static final double HUGE = 1e19;

    private static final double PRINTED = 1e-5;

    private final NumberType type;
    private final double scale;
    private final double offset;

    /** What a negative stored number gains where signed storage holds unsigned numbers; otherwise 0. */
    private final double wrap;

    private final boolean rangeIsUnpacked;
    private final boolean rangeIsInDoubt;
    private final double doubtfulByte;
    private final double low;
    private final double high;
    private final double[] markers;

    /** Missing values that are given as they would be once unpacked. */
    private final double[] unpackedMarkers;

    Packing(NetCdfVariable variable) {
        this.type = variable.type().orElseThrow();
        this.scale = factor(variable, "scale_factor", 1);
        this.offset = factor(variable, "add_offset", 0);
        double[] range = range(variable);
        boolean packed = !type.isFloating() && (scale != 1 || offset != 0);
        boolean floatingRange = Stream.of("valid_range", "valid_min", "valid_max")
                .map(variable::attribute)
                .anyMatch(it -> it.numbers().length > 0 && it.type().isFloating());
        this.wrap = isUnsigned(variable, packed && floatingRange ? new double[] {Double.NaN, Double.NaN} : range)
                ? type.span()
                : 0;
        // The conventions want the range in stored numbers, and many files give it unpacked, as floats.
        boolean fractional = Arrays.stream(range).anyMatch(end -> Math.abs(end % 1) > 0);
        this.rangeIsUnpacked = packed
                && (fractional
                        || (floatingRange
                                && Arrays.stream(range)
                                        .allMatch(end -> Double.isNaN(end) || canHold((end - offset) / scale))));
        this.rangeIsInDoubt = rangeIsUnpacked && !fractional;
        this.low = rangeIsUnpacked
                ? range[0] - Math.abs(scale) / 2
                : wrap > 0 && range[0] < 0 && range[1] >= 0 ? 0 : stored(range[0]);
        this.high = rangeIsUnpacked ? range[1] + Math.abs(scale) / 2 : stored(range[1]);
        if (low > high) {
            throw variable.fault(
                    variable.attributes().containsKey("valid_range") ? "valid_range" : "valid_min",
                    "leaves no value valid");
        }
        // Every value of a byte may be in use, so it has no default.
        double[] stated = DoubleStream.concat(
                        Arrays.stream(variable.numbers("missing_value")),
                        DoubleStream.of(variable.number("_FillValue", type.bytes == 1 ? Double.NaN : type.defaultFill)))
                .toArray();
        this.markers = Arrays.stream(stated).map(this::stored).toArray();
        this.unpackedMarkers =
                packed && variable.attribute("missing_value").type().isFloating()
                        ? Arrays.stream(variable.numbers("missing_value"))
                                .filter(marker -> marker % 1 != 0 || !canHold(marker))
                                .toArray()
                        : new double[0];
        boolean undeclared = Double.isNaN(high)
                && Stream.of("_FillValue", "missing_value", "_Unsigned").noneMatch(variable.attributes()::containsKey);
        this.doubtfulByte = type.bytes == 1 && undeclared ? value(type.defaultFill) : Double.NaN;
    }

    private static double factor(NetCdfVariable variable, String key, double otherwise) {
        double value = variable.number(key, otherwise);
        if (!Double.isFinite(value)) {
            throw variable.fault(key, "is not a number");
        }
        return (float) value == value ? Raster.asTyped((float) value) : value;
    }

    /** The least and greatest valid values; NaN where there is no bound. */
    private static double[] range(NetCdfVariable variable) {
        double[] range = variable.numbers("valid_range");
        if (range.length != 0 && range.length != 2) {
            throw variable.fault("valid_range", "should be two numbers");
        }
        return range.length == 2
                ? range
                : new double[] {variable.number("valid_min", Double.NaN), variable.number("valid_max", Double.NaN)};
    }

    /** NetCDF 3 has no unsigned types, so a file says so, or gives a range that only unsigned numbers could fill. */
    private boolean isUnsigned(NetCdfVariable variable, double[] range) {
        String stated = variable.text("_Unsigned");
        if (!stated.matches("(?i)|true|false")) {
            throw variable.fault("_Unsigned", "should be true or false");
        }
        return !type.isFloating()
                && (stated.equalsIgnoreCase("true")
                        || type.isUnsigned()
                        || (stated.isEmpty()
                                && !(range[0] < 0)
                                && ((range[1] >= type.span() / 2 && range[1] < type.span())
                                        || (range[0] >= 0 && range[1] < 0))));
    }

    /** With a hundredth to spare, since a range is often rounded outwards. */
    private boolean canHold(double number) {
        double least = wrap > 0 ? 0 : -type.span() / 2;
        return number >= least - type.span() / 100 && number <= least + 1.01 * type.span();
    }

    private double stored(double number) {
        return type == NumberType.FLOAT
                ? Raster.asTyped((float) number)
                : number < 0 && number >= -wrap / 2 ? number + wrap : number;
    }

    /** Whether the valid range was taken as unpacked where it could also be of stored numbers. */
    boolean rangeIsInDoubt() {
        return rangeIsInDoubt;
    }

    /** The value that an unwritten byte gives, if the variable does not say whether that is a real one; otherwise NaN. */
    double doubtfulByte() {
        return doubtfulByte;
    }

    /** NaN for a number that marks a missing value or is out of the valid range. */
    double value(double number) {
        double raw = stored(number);
        double value = raw * scale + offset;
        double checked = rangeIsUnpacked ? value : raw;
        boolean absent = checked < low || checked > high || Double.isInfinite(value);
        for (double marker : markers) {
            // A double may hold a marker that was a float on its way there, or the other way round.
            absent |= raw == marker
                    || (type == NumberType.DOUBLE
                            && marker != 0
                            && (float) raw == (float) marker
                            && ((float) raw == raw || (float) marker == marker))
                    || (type.isFloating() && Math.abs(raw) > HUGE && Math.abs(raw / marker - 1) < PRINTED);
        }
        for (double marker : unpackedMarkers) {
            absent |= Math.abs(value - marker) < Math.abs(scale) / 2;
        }
        return absent ? Double.NaN : value;
    }
}
