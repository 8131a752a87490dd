package org.jackpine.gis.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * An array in a NetCDF file of either version.
 *
 * @param path its name, after those of the groups that hold it, as in "model/pr"
 * @param type empty if its values are not numbers
 * @param reader gives the stored values within a start and a size along each dimension, the last changing fastest, with NaN
 *     where nothing was ever stored
 */
record NetCdfVariable(
        Place file,
        String path,
        List<String> dimensions,
        int[] shape,
        Map<String, Attribute> attributes,
        Optional<NumberType> type,
        BiFunction<int[], int[], double[]> reader) {
    /** Without its groups. */
    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    Attribute attribute(String key) {
        return attributes.getOrDefault(key, Attribute.ABSENT);
    }

    /** Empty if it is absent. */
    String text(String key) {
        return attribute(key).text();
    }

    /** None if it is absent. Some programs write numbers as text, even with the letter of their type, as in "-999.f". */
    double[] numbers(String key) {
        return text(key).isEmpty()
                ? attribute(key).numbers()
                : Arrays.stream(text(key).split("[\\s,\\[\\]()]+", -1))
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(word -> {
                            double value = Numbers.parse(word.replaceFirst("(?<=[\\d.])[fFdDsSbBlL]$", ""));
                            if (Double.isNaN(value) && !word.matches("(?i)[-+]?(nanf?|na|inf(inity)?)")) {
                                throw fault(key, "is not a number");
                            }
                            return value;
                        })
                        .toArray();
    }

    double number(String key, double otherwise) {
        double[] values = numbers(key);
        if (Arrays.stream(values).distinct().count() > 1) {
            throw fault(key, "should be one number");
        }
        return values.length == 0 ? otherwise : values[0];
    }

    InputException fault(String key, String cause) {
        String shown = text(key).isEmpty()
                ? Arrays.stream(attribute(key).numbers())
                        .limit(10)
                        .mapToObj(Numbers::brief)
                        .collect(Collectors.joining(", "))
                : text(key);
        return file.error("the attribute " + key + " of " + Names.quote(path) + ", " + Names.quote(shown) + ", " + cause
                + "; correct it with a program such as ncatted");
    }

    /** All its values, unpacked. */
    double[] all() {
        return read(new int[shape.length], shape);
    }

    /** Unpacked, with NaN for those that are missing. */
    double[] read(int[] start, int[] size) {
        Packing packing = new Packing(this);
        Limits.requireMemory(
                Arrays.stream(size).asDoubleStream().reduce(Double.BYTES, (a, b) -> a * b), file, Names.quote(path));
        double[] values = reader.apply(start, size);
        Arrays.setAll(values, i -> packing.value(values[i]));
        return values;
    }
}
