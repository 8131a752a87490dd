package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.formula.Linearity;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * A scenario's rates averaged over its drivers, with no catastrophe. Under pick, if or any other bend, that is not the
 * rate at the drivers' means, so the drivers that bend a rate are stepped through an even sample of their values.
 */
public final class DriverAverage {
    /** The points of the sample, for means that are worked out once and for those worked out again and again. */
    private static final int FINE = 1200;

    private static final int COARSE = 60;
    private static final int MOST_FINE_PATCHES = 1000;
    private static final int MOST_REMEMBERED = 5_000_000;

    private final ReplicateClock clock;
    private final Scenario scenario;
    private final Scope scope;
    private final Linearity linearity = new Linearity(Cause.SAMPLE);
    private final Map<String, Integer> groups = new HashMap<>();
    private final IdentityHashMap<Quantity, Quantity> averaged = new IdentityHashMap<>();
    private final Matrices matrices;
    private final List<Quantity> named;
    private final List<Driver> sampled;
    private final int points;
    private double[][] values = new double[0][];
    private int point;

    /**
     * Compiles the matrices, and any named rates that are wanted too.
     *
     * @param capacity gives the capacity that the formulas see
     * @param inRun whether the means will be asked for in every year, long after any catastrophe
     * @param year joins the seasons' matrices into those to be averaged
     */
    public DriverAverage(
            ReplicateClock clock,
            PatchVariables variables,
            Function<Scope, Quantity> capacity,
            List<String> names,
            boolean inRun,
            Function<List<Matrices>, Matrices> year) {
        this.clock = clock;
        this.scenario = clock.scenario();
        group();
        this.scope = variables.calm(variables.fixed(), this::input, inRun);
        variables.complete(scope, capacity.apply(scope));
        Matrices raw = year.apply(Matrices.compile(scope, scenario.seasons()));
        List<Quantity> rawNamed = names.stream().map(scope::get).toList();
        Stream.concat(Arrays.stream(raw.quantities()), rawNamed.stream()).forEach(linearity::examine);
        this.sampled = scenario.drivers().stream()
                .filter(driver -> linearity.curved().get(groupOf(driver)))
                .toList();
        boolean often = !scenario.draws().parameters().isEmpty()
                || (inRun
                        && Arrays.stream(raw.quantities()).anyMatch(quantity -> bends(quantity) && !repeats(quantity)));
        int least = often
                        || (long) clock.model().landscape().mostPatches()
                                        * (inRun
                                                ? clock.model()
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

    public Matrices matrices() {
        return matrices;
    }

    public List<Quantity> named() {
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

    private Quantity input(Driver driver) {
        Quantity mean = Drivers.mean(clock, driver);
        if (!driver.isRandom() && driver.series().isEmpty()) {
            return mean;
        }
        Quantity input = clock.graph()
                .quantity(
                        false,
                        Cause.SAMPLE,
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
        return series.of(series.differsByPatch() ? clock.patches().ids().get(patch) : "")
                .getOrDefault(year, values[index][point]);
    }

    private boolean bends(Quantity quantity) {
        return linearity.examine(quantity).intersects(linearity.curved());
    }

    /** Whether a quantity's mean in a given year is the same in every replicate. */
    private boolean repeats(Quantity quantity) {
        return !quantity.dependsOn(Cause.REPLICATE | Cause.HAZARD | Cause.ANIMALS)
                && !(quantity.dependsOn(Cause.YEAR) && scenario.capacity().isPresent());
    }

    private Quantity mean(Quantity quantity) {
        return !bends(quantity)
                ? quantity
                : averaged.computeIfAbsent(quantity, key -> {
                    boolean remembered = repeats(quantity)
                            && (long) scenario.schedule().years()
                                            * clock.model().landscape().mostPatches()
                                    < MOST_REMEMBERED;
                    Map<Integer, double[]> byStep = new HashMap<>();
                    return clock.graph()
                            .quantity(
                                    quantity.isWide(),
                                    quantity.causes() & ~Cause.SAMPLE,
                                    (out, width) -> System.arraycopy(
                                            remembered
                                                    ? byStep.computeIfAbsent(
                                                            clock.step(), step -> average(quantity, width))
                                                    : average(quantity, width),
                                            0,
                                            out,
                                            0,
                                            width));
                });
    }

    private double[] average(Quantity quantity, int width) {
        if (values.length == 0) {
            values = clock.model()
                    .driverSample(
                            List.of(sampled.stream().map(Driver::name).toList(), points),
                            () -> DriverSample.of(sampled, scenario.correlations(), points));
        }
        double[] means = new double[width];
        for (point = 0; point < points; point++) {
            clock.graph().changed(Cause.SAMPLE);
            double[] now = quantity.values();
            for (int patch = 0; patch < width; patch++) {
                means[patch] += (now[patch] - means[patch]) / (point + 1);
            }
        }
        point = 0;
        return means;
    }
}
