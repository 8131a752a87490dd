package org.jackpine.simulation.environment;

import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.chance.Chain;
import org.jackpine.scenario.chance.Marginal;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** The quantities of the drivers. Each driver has a stream of its own for each year, so scenarios share their draws. */
public final class Drivers {
    private final ReplicateClock clock;
    private final QuantityGraph graph;
    private final DriverScores scores;
    private final List<Driver> chains;
    private final long[] purposes;
    private final int[] states;

    public Drivers(ReplicateClock clock) {
        this.clock = clock;
        this.graph = clock.graph();
        this.scores = new DriverScores(clock);
        this.chains = clock.scenario().drivers().stream()
                .filter(driver -> driver.distribution().chain().isPresent())
                .toList();
        this.purposes = chains.stream()
                .mapToLong(driver -> RandomStream.key(0, driver.name()))
                .toArray();
        this.states = new int[chains.size()];
    }

    void draw() {
        scores.draw();
        for (int i = 0; i < states.length; i++) {
            Chain chain = chains.get(i).distribution().chain().orElseThrow();
            states[i] = Chain.pick(
                    clock.isFirstYear() ? chain.first() : chain.next()[states[i]],
                    RandomStream.uniform(clock.key(purposes[i], chains.get(i).per())));
        }
    }

    /** This year's value. At the first census nothing has been drawn, and the expected value stands in. */
    Quantity drawn(Driver driver) {
        if (!driver.isRandom()) {
            return expected(driver);
        }
        int chain = chains.indexOf(driver);
        if (chain >= 0) {
            return graph.single(
                    Cause.YEAR,
                    () -> clock.isAtFirstCensus() ? driver.distribution().mean() : states[chain]);
        }
        Marginal marginal = new Marginal(driver.distribution());
        RandomStream random = new RandomStream(0);
        DoubleSupplier sampler = marginal.sampler(random);
        IntToDoubleFunction value = scores.of(driver)
                .<IntToDoubleFunction>map(z -> patch -> marginal.fromScore(z[patch]))
                .orElse(patch -> sampler.getAsDouble());
        long purpose = RandomStream.key(0, driver.name());
        return overlaid(
                driver,
                graph.quantity(!(driver.across() instanceof SpatialPattern.Shared), Cause.YEAR, (values, width) -> {
                    random.restart(clock.key(purpose, driver.per()));
                    for (int patch = 0; patch < width; patch++) {
                        values[patch] =
                                clock.isAtFirstCensus() ? driver.distribution().mean() : value.applyAsDouble(patch);
                    }
                }));
    }

    /** This year's value with chance left out. */
    public Quantity expected(Driver driver) {
        return overlaid(driver, graph.constant(driver.distribution().mean()));
    }

    /** The mean over the years of the projection. */
    static Quantity mean(ReplicateClock clock, Driver driver) {
        Schedule schedule = clock.scenario().schedule();
        double otherwise = driver.distribution().mean();
        return driver.series()
                .map(series -> byPatch(
                        clock,
                        series,
                        0,
                        rows -> IntStream.rangeClosed(schedule.start() + 1, schedule.end())
                                .mapToDouble(year -> rows.getOrDefault((double) year, otherwise))
                                .average()
                                .orElseThrow()))
                .orElseGet(() -> clock.graph().constant(otherwise));
    }

    /** The series where it has the year. A series that begins with the first step also serves the first census. */
    private Quantity overlaid(Driver driver, Quantity otherwise) {
        return driver.series()
                .map(series -> {
                    Quantity listed = byPatch(
                            clock,
                            series,
                            Cause.YEAR,
                            rows -> rows.getOrDefault(
                                    (double) clock.year(),
                                    clock.step() == 0
                                            ? rows.getOrDefault(clock.year() + 1.0, Double.NaN)
                                            : Double.NaN));
                    return graph.map(
                            patch -> Double.isNaN(listed.at(patch)) ? otherwise.at(patch) : listed.at(patch),
                            listed,
                            otherwise);
                })
                .orElse(otherwise);
    }

    private static Quantity byPatch(
            ReplicateClock clock,
            KeyedValues series,
            int causes,
            ToDoubleFunction<NavigableMap<Double, Double>> value) {
        QuantityGraph graph = clock.graph();
        return series.differsByPatch()
                ? graph.wide(
                        causes | Cause.HABITAT,
                        patch -> value.applyAsDouble(
                                series.of(clock.patches().ids().get(patch))))
                : graph.single(causes, () -> value.applyAsDouble(series.of("")));
    }
}
