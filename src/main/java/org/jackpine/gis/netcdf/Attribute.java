package org.jackpine.gis.netcdf;

import java.util.Arrays;
import org.jackpine.gis.raster.Raster;

/**
 * A note on a variable, which is either text or numbers.
 *
 * @param type of the numbers; for text, that of any numbers which it spells
 */
record Attribute(String text, NumberType type, double[] numbers) {
    static final Attribute ABSENT = of("");

    static Attribute of(String text) {
        return new Attribute(text.replace('\0', ' ').strip(), NumberType.DOUBLE, new double[0]);
    }

    /** A float is taken as the short decimal that it stands for. */
    static Attribute of(NumberType type, double[] numbers) {
        return new Attribute(
                "",
                type,
                Arrays.stream(numbers)
                        .map(value -> type == NumberType.FLOAT ? Raster.asTyped((float) value) : value)
                        .toArray());
    }
}
