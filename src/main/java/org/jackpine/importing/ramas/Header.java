package org.jackpine.importing.ramas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** The first 44 lines of an .mp file, by their numbers. */
record Header(Place file, List<String> lines) {
    static final int TITLE = 2;
    static final int REPLICATIONS = 7;
    static final int DURATION = 8;
    static final int DEMOGRAPHIC = 9;
    static final int STAGES = 10;
    /** The first of each catastrophe's seven lines. */
    static final int CATASTROPHE = 11;

    static final int CATASTROPHE_LINKS = 25;
    static final int DENSITY_AFFECTS = 26;
    static final int DISTRIBUTION = 27;
    static final int DISPERSAL_CV = 28;
    static final int BELOW_THRESHOLD = 29;
    static final int SHARED_DEVIATES = 30;
    static final int TARGET_CAPACITY = 31;
    static final int DENSITY_BASIS = 32;
    static final int DENSITY_BY_POPULATION = 33;
    static final int DENSITY_TYPE = 34;
    static final int DENSITY_LIBRARY = 35;
    static final int STEP_LENGTH = 36;
    static final int STEP_UNIT = 37;
    static final int SEXES = 38;
    static final int FEMALE_STAGES = 39;
    static final int MATING = 40;
    static final int FEMALES_PER_MALE = 41;
    static final int MALES_PER_FEMALE = 42;
    static final int COUNTING_ERROR = 43;
    static final int SKIPPED_STEPS = 44;

    static Header read(LineCursor lines) {
        String first = lines.expect(
                "Metapopulation input file.*", "\"Metapopulation input file\", the start of a RAMAS Metapop model,");
        if (!first.matches("(?s)[^(]*\\(\\s*[56]\\..*")) {
            throw lines.place()
                    .error("is from a RAMAS version other than 5 or 6; open it in one of those and save it again");
        }
        return new Header(
                lines.place().at(0),
                Stream.concat(
                                Stream.of(first),
                                Stream.generate(() -> lines.text("the 44 lines of the header"))
                                        .limit(SKIPPED_STEPS - 1))
                        .toList());
    }

    String text(int line) {
        return lines.get(line - 1);
    }

    boolean is(int line, String pattern) {
        return text(line).matches("(?is)" + pattern);
    }

    /** The position of the first pattern that a line matches. */
    int choice(int line, String what, String... patterns) {
        return IntStream.range(0, patterns.length)
                .filter(i -> is(line, patterns[i]))
                .findFirst()
                .orElseThrow(() -> refuse(line, what + " " + Names.quote(text(line))));
    }

    double number(int line) {
        return LineCursor.number(text(line), "this line", file.at(line));
    }

    int whole(int line, int least, int most) {
        return LineCursor.whole(
                LineCursor.number(text(line).split("\\s+", 2)[0], "this line", file.at(line)),
                "this line",
                least,
                most,
                file.at(line));
    }

    InputException refuse(int line, String setting) {
        return refuse(file.at(line), setting);
    }

    static InputException refuse(Place place, String setting) {
        return place.error(
                setting
                        + " cannot be carried over, so the model was not imported; change that setting in RAMAS, and save it again");
    }
}
