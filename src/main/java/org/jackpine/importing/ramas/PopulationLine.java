package org.jackpine.importing.ramas;

import java.util.List;
import java.util.regex.Pattern;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/** One population's line of an .mp file. Fields count from 1, and some hold a number or the name of a side file. */
record PopulationLine(Place place, List<String> fields) {
    static final int NAME = 1;
    static final int X = 2;
    static final int Y = 3;
    static final int INITIAL = 4;
    static final int DENSITY_TYPE = 5;
    static final int RMAX = 6;
    static final int CAPACITY = 7;
    static final int CAPACITY_SD = 8;
    static final int ALLEE = 9;
    static final int CAPACITY_TREND = 10;
    static final int DISPERSAL_SLOPE = 11;
    static final int COUNTED = 14;
    static final int MATRIX = 15;
    static final int FECUNDITY = 16;
    static final int SURVIVAL = 17;
    static final int THRESHOLD = 18;
    static final int SD_MATRIX = 21;
    static final int TARGET_CAPACITY = 22;
    static final int DISPERSAL = 25;
    static final int FECUNDITY_VARIATION = 26;
    static final int SURVIVAL_VARIATION = 27;

    static PopulationLine read(LineCursor lines) {
        List<String> fields = Pattern.compile(",")
                .splitAsStream(lines.text("a population or the line \"Migration\""))
                .map(String::strip)
                .toList();
        if (fields.size() < DISPERSAL) {
            throw lines.place()
                    .error("has " + fields.size() + " field(s); a population needs at least " + DISPERSAL
                            + ", and the line \"Migration\" ends them");
        }
        return new PopulationLine(lines.place(), fields);
    }

    /** Version 5.0 lacks the last two fields, which are multipliers. */
    String text(int field) {
        return field <= fields.size() ? fields.get(field - 1) : "1";
    }

    double number(int field) {
        if (text(field).matches("(?s).+\\.\\p{Alpha}{3}")) {
            throw Header.refuse(place, "the side file " + Names.quote(text(field)) + " in field " + field);
        }
        return LineCursor.number(text(field), "field " + field, place);
    }

    boolean namesFile(int field) {
        return !text(field).isEmpty() && Double.isNaN(Numbers.parse(text(field)));
    }
}
