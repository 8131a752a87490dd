package org.jackpine.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Linearity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Correlation;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.KeyedValues;
import org.jackpine.scenario.Scenario;

/**
 * A scenario's rates averaged over its drivers, with no catastrophe. Under pick, if or any other bend, that is not the
 * rate at the drivers' means, so the drivers that bend a rate are stepped through an even sample of their values.
 */
final class DriverAverage {
    /** The points of the sample, for means that are worked out once and for those worked out again and again. */
    private static final int FINE = 1200;

    private static final int COARSE = 60;
    private static final int MOST_FINE_PATCHES = 1000;
    private static final int MOST_REMEMBERED = 5_000_000;

    private final Moment moment;
    private final Scenario scenario;
    private final Scope scope;
    private final Linearity linearity = new Linearity(Moment.SAMPLE);
    private final Map<String, Integer> groups = new HashMap<>();
    private final IdentityHashMap<Cell, Cell> averaged = new IdentityHashMap<>();
    private final Matrices matrices;
    private final List<Cell> named;
    private final List<Driver> sampled;
    private final int points;
    private double[][] values = new double[0][];
    private int point;

    /**
     * Compiles the matrices, and any named rates that are wanted too.
     *
     * @param capacity gives the capacity that the formulas see
     * @param inRun whether the means will be asked for in every year, long after any catastrophe
     */
    DriverAverage(
            Moment moment, Variables variables, Function<Scope, Cell> capacity, List<String> names, boolean inRun) {
        this.moment = moment;
        this.scenario = moment.scenario();
        group();
        this.scope = variables.calm(variables.fixed(), this::input, inRun);
        variables.complete(scope, capacity.apply(scope));
        Matrices raw = Matrices.compile(scope, scenario.vitals());
        List<Cell> rawNamed = names.stream().map(scope::get).toList();
        Stream.concat(Arrays.stream(raw.cells()), rawNamed.stream()).forEach(linearity::examine);
        this.sampled = scenario.drivers().stream()
                .filter(driver -> linearity.curved().get(groupOf(driver)))
                .toList();
        boolean often = !scenario.draws().parameters().isEmpty()
                || (inRun && Arrays.stream(raw.cells()).anyMatch(cell -> bends(cell) && !repeats(cell)));
        int least = often
                        || (long) moment.model().landscape().mostPatches()
                                        * (inRun
                                                ? moment.model()
                                                        .landscape()
                                                        .byStep()
                                                        .size()
                                                : 1)
                                > MOST_FINE_PATCHES
                ? COARSE
                : FINE;
        int years = sampled.stream().anyMatch(driver -> driver.series().isPresent())
                ? scenario.schedule().years()
                : 1;
        this.points = (least + years - 1) / years * years;
        this.matrices = new Matrices(
                Matrices.build(raw.size(), (to, from) -> mean(raw.fecundity()[to][from])),
                Matrices.build(raw.size(), (to, from) -> mean(raw.survival()[to][from])));
        this.named = rawNamed.stream().map(this::mean).toList();
    }

    Matrices matrices() {
        return matrices;
    }

    List<Cell> named() {
        return named;
    }

    /** Correlated drivers are one group, and so are all the series, which share their years. */
    private void group() {
        scenario.drivers()
                .forEach(driver -> groups.put(driver.name(), driver.series().isPresent() ? 0 : groups.size() + 1));
        for (Correlation pair : scenario.correlations()) {
            Integer first = groups.get(pair.first());
            Integer second = groups.get(pair.second());
            groups.replaceAll((name, group) -> group.equals(second) ? Objects.requireNonNull(first) : group);
        }
    }

    private int groupOf(Driver driver) {
        return Objects.requireNonNull(groups.get(driver.name()));
    }

    private Cell input(Driver driver) {
        Cell mean = Drivers.mean(moment, driver);
        if (!driver.isRandom() && driver.series().isEmpty()) {
            return mean;
        }
        Cell input = moment.sheet()
                .cell(
                        false,
                        Moment.SAMPLE,
                        (out, width) -> {
                            int index = sampled.indexOf(driver);
                            for (int patch = 0; patch < width; patch++) {
                                out[patch] =
                                        index < 0 || values.length == 0 ? mean.at(patch) : sample(driver, index, patch);
                            }
                        },
                        mean);
        linearity.addInput(input, groupOf(driver));
        return input;
    }

    private double sample(Driver driver, int index, int patch) {
        if (driver.series().isEmpty()) {
            return values[index][point];
        }
        KeyedValues series = driver.series().get();
        double year =
                scenario.schedule().start() + 1 + point % scenario.schedule().years();
        return series.of(series.differsByPatch() ? moment.patches().ids().get(patch) : "")
                .getOrDefault(year, values[index][point]);
    }

    private boolean bends(Cell cell) {
        return linearity.examine(cell).intersects(linearity.curved());
    }

    /** Whether a cell's mean in a given year is the same in every replicate. */
    private boolean repeats(Cell cell) {
        return !cell.dependsOn(Moment.REPLICATE | Moment.HAZARD | Moment.ANIMALS)
                && !(cell.dependsOn(Moment.YEAR) && scenario.capacity().isPresent());
    }

    private Cell mean(Cell cell) {
        return !bends(cell)
                ? cell
                : averaged.computeIfAbsent(cell, key -> {
                    boolean remembered = repeats(cell)
                            && (long) scenario.schedule().years()
                                            * moment.model().landscape().mostPatches()
                                    < MOST_REMEMBERED;
                    Map<Integer, double[]> byStep = new HashMap<>();
                    return moment.sheet()
                            .cell(
                                    cell.isWide(),
                                    cell.causes() & ~Moment.SAMPLE,
                                    (out, width) -> System.arraycopy(
                                            remembered
                                                    ? byStep.computeIfAbsent(
                                                            moment.step(), step -> average(cell, width))
                                                    : average(cell, width),
                                            0,
                                            out,
                                            0,
                                            width));
                });
    }

    private double[] average(Cell cell, int width) {
        if (values.length == 0) {
            values = moment.model().driverSample(sampled, points);
        }
        double[] means = new double[width];
        for (point = 0; point < points; point++) {
            moment.sheet().changed(Moment.SAMPLE);
            double[] now = cell.values();
            for (int patch = 0; patch < width; patch++) {
                means[patch] += (now[patch] - means[patch]) / (point + 1);
            }
        }
        point = 0;
        return means;
    }
}
