package org.jackpine.importing.ramas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/**
 * An .mp file as it is written, versions 5 and 6.
 *
 * @param rateEffects by catastrophe, the multiplier of each entry; likewise of each stage's abundance
 * @param constraints the share of each entry that is survival
 */
record Metapop(
        Header header,
        List<PopulationLine> populations,
        Pairs dispersal,
        Pairs correlation,
        List<double[][]> matrices,
        List<double[][]> deviations,
        double[][] constraints,
        double[] stageDispersal,
        List<double[][]> rateEffects,
        List<double[]> abundanceEffects,
        double[][] initial,
        List<Stage> stages,
        List<Order> orders,
        double extinctionThreshold,
        double explosionThreshold,
        Optional<StoredResults> results) {
    /** Values for pairs of populations: a × exp(−D^c / b) from the function's a, b and c, or else a matrix. */
    record Pairs(Place place, double[] function, Optional<double[][]> matrix) {
        double at(double distance) {
            return function[1] > 0 ? function[0] * Math.exp(-Math.pow(distance, function[2]) / function[1]) : 0;
        }
    }

    record Stage(Place place, String name, double weight, boolean excluded, boolean crowds, double breeding) {}

    /** A management action's 22 numbers. Fields count from 1. */
    record Order(Place place, double[] fields) {
        double get(int field) {
            return fields[field - 1];
        }

        int whole(int field, int least, int most) {
            return LineCursor.whole(get(field), "field " + field, least, most, place);
        }
    }

    static Metapop read(Path file, Journal journal) {
        LineCursor lines = new LineCursor(file, journal);
        Header header = Header.read(lines);
        int size = header.whole(Header.STAGES, 1, Limits.STAGES);
        List<PopulationLine> populations = new ArrayList<>();
        do {
            populations.add(PopulationLine.read(lines));
        } while (!lines.peek().equalsIgnoreCase("Migration"));
        int count = LineCursor.whole(
                populations.size(), "the number of populations", 1, Limits.PAIRED_PATCHES, lines.place());
        Pairs dispersal = pairs(lines, "Migration", 4, () -> lines.rows("a row of dispersal rates", count, count));
        Pairs correlation = pairs(
                lines,
                "Correlation",
                3,
                () -> IntStream.range(0, count)
                        .mapToObj(row -> lines.row("a row of correlations", row))
                        .toArray(double[][]::new));
        List<double[][]> matrices = matrices(lines, "stage matrix", 4, size);
        List<double[][]> deviations = matrices(lines, "st.dev. matrix", 1, size);
        lines.expect("Constraints Matrix", "\"Constraints Matrix\"");
        double[][] constraints = lines.rows("a row of constraints", size, size);
        double[] stageDispersal = lines.row("the stages' dispersal", size);
        List<double[][]> rateEffects = new ArrayList<>();
        List<double[]> abundanceEffects = new ArrayList<>();
        for (int catastrophe = 0; catastrophe < 2; catastrophe++) {
            rateEffects.add(lines.rows("a catastrophe's effects on the rates", size, size));
            abundanceEffects.add(lines.row("a catastrophe's effects on the stages", size));
        }
        double[][] initial = lines.rows("a population's initial abundances", count, size);
        List<Stage> stages = Stream.generate(() -> stage(lines)).limit(size).toList();
        int actions = lines.count("the number of management actions", 0, 100_000);
        List<Order> orders = Stream.generate(() -> {
                    double[] fields = lines.row("a management action", 22);
                    return new Order(lines.place(), fields);
                })
                .limit(actions)
                .toList();
        double extinction = lines.number("the extinction threshold");
        double explosion = lines.number("the explosion threshold");
        lines.number("the width of the time bins");
        return new Metapop(
                header,
                populations,
                dispersal,
                correlation,
                matrices,
                deviations,
                constraints,
                stageDispersal,
                rateEffects,
                abundanceEffects,
                initial,
                stages,
                orders,
                extinction,
                explosion,
                StoredResults.read(lines, header.whole(Header.DURATION, 1, Limits.YEARS)));
    }

    private static Pairs pairs(LineCursor lines, String heading, int parameters, Supplier<double[][]> matrix) {
        lines.expect(heading, Names.quote(heading));
        boolean byFunction = lines.flag("whether a function is used");
        double[] function = lines.row("the function", parameters);
        return new Pairs(lines.place(), function, byFunction ? Optional.empty() : Optional.of(matrix.get()));
    }

    private static List<double[][]> matrices(LineCursor lines, String kind, int headingLines, int size) {
        int count = lines.count("the number of types of " + kind, 1, 10_000);
        return Stream.generate(() -> {
                    IntStream.range(0, headingLines).forEach(line -> lines.text("a " + kind));
                    return lines.rows("a row of a " + kind, size, size);
                })
                .limit(count)
                .toList();
    }

    private static Stage stage(LineCursor lines) {
        String name = lines.text("a stage's name");
        return new Stage(
                lines.place(),
                name,
                lines.number("a stage's weight"),
                lines.flag("whether a stage is excluded"),
                lines.flag("whether a stage counts for density"),
                lines.number("the share breeding"));
    }

    int size() {
        return stages.size();
    }

    double distance(int a, int b) {
        return Math.hypot(
                populations.get(a).number(PopulationLine.X) - populations.get(b).number(PopulationLine.X),
                populations.get(a).number(PopulationLine.Y) - populations.get(b).number(PopulationLine.Y));
    }
}
