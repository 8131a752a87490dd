package org.jackpine.gis.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Numbers;

/**
 * An array in a NetCDF file of either version.
 *
 * @param attributes each is text or an array of doubles
 * @param bits of a stored value; 0 if the values are not numbers
 * @param reader gives the stored values within a start and a size along each dimension, the last changing fastest
 */
record NetCdfVariable(
        String name,
        List<String> dimensions,
        int[] shape,
        Map<String, Object> attributes,
        int bits,
        boolean floating,
        BiFunction<int[], int[], double[]> reader) {
    /** Empty if it is absent. */
    String text(String attribute) {
        return attributes.get(attribute) instanceof String text
                ? text.replace('\0', ' ').strip()
                : "";
    }

    /** None if it is absent. Some programs write numbers as text. */
    double[] numbers(String attribute) {
        return attributes.get(attribute) instanceof double[] values
                ? values
                : Arrays.stream(text(attribute).split("[ ,]+", -1))
                        .mapToDouble(Numbers::parse)
                        .filter(Double::isFinite)
                        .toArray();
    }

    double number(String attribute, double otherwise) {
        return Arrays.stream(numbers(attribute)).findFirst().orElse(otherwise);
    }

    /** All its values, unpacked. */
    double[] all() {
        return read(new int[shape.length], shape);
    }

    /** Values by section 8.1 of the CF conventions, with NaN for those that are missing or out of the valid range. */
    double[] read(int[] start, int[] size) {
        double wrap = !floating && text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(2, bits) : 0;
        DoubleUnaryOperator stored =
                value -> floating && bits == 32 ? Raster.asTyped((float) value) : value < 0 ? value + wrap : value;
        double[] missing = DoubleStream.concat(
                        Arrays.stream(numbers("missing_value")), DoubleStream.of(number("_FillValue", defaultFill())))
                .map(stored)
                .toArray();
        double[] range = numbers("valid_range").length == 2
                ? numbers("valid_range")
                : new double[] {number("valid_min", Double.NaN), number("valid_max", Double.NaN)};
        double scale = typed(number("scale_factor", 1));
        double offset = typed(number("add_offset", 0));
        // Some files give the range of a packed variable in unpacked units, which shows in its being fractional.
        boolean unpackedRange = !floating && (range[0] % 1 > 0 || range[1] % 1 > 0);
        double low = unpackedRange ? range[0] : stored.applyAsDouble(range[0]);
        double high = unpackedRange ? range[1] : stored.applyAsDouble(range[1]);
        double[] values = reader.apply(start, size);
        for (int i = 0; i < values.length; i++) {
            double raw = stored.applyAsDouble(values[i]);
            double value = raw * scale + offset;
            double checked = unpackedRange ? value : raw;
            boolean absent = checked < low || checked > high || Double.isInfinite(value);
            for (double marker : missing) {
                absent |= raw == marker;
            }
            values[i] = absent ? Double.NaN : value;
        }
        return values;
    }

    private static double typed(double value) {
        return (float) value == value ? Raster.asTyped((float) value) : value;
    }

    /** What the NetCDF library puts in cells that were never written. A byte has no such value. */
    private double defaultFill() {
        return floating ? 9.969209968386869e36 : bits == 8 ? Double.NaN : 1 - Math.pow(2, bits - 1.0);
    }
}
