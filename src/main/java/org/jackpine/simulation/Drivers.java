package org.jackpine.simulation;

import java.util.NavigableMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Sheet;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Across;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.KeyedValues;
import org.jackpine.scenario.Schedule;

/** The cells of the drivers. Each driver has a stream of its own for each year, so scenarios share their draws. */
final class Drivers {
    private final Moment moment;
    private final Sheet sheet;
    private final Scores scores;

    Drivers(Moment moment) {
        this.moment = moment;
        this.sheet = moment.sheet();
        this.scores = new Scores(moment);
    }

    void draw() {
        scores.draw();
    }

    /** This year's value. At the first census nothing has been drawn, and the expected value stands in. */
    Cell drawn(Driver driver) {
        if (!driver.isRandom()) {
            return expected(driver);
        }
        Marginal marginal = new Marginal(driver.distribution());
        RandomStream random = new RandomStream(0);
        DoubleSupplier sampler = marginal.sampler(random);
        IntToDoubleFunction value = scores.of(driver)
                .<IntToDoubleFunction>map(z -> patch -> marginal.fromScore(z[patch]))
                .orElse(patch -> sampler.getAsDouble());
        long purpose = RandomStream.key(0, driver.name());
        return overlaid(
                driver, sheet.cell(!(driver.across() instanceof Across.Shared), Moment.YEAR, (values, width) -> {
                    random.restart(moment.key(purpose, driver.per()));
                    for (int patch = 0; patch < width; patch++) {
                        values[patch] =
                                moment.step() == 0 ? driver.distribution().mean() : value.applyAsDouble(patch);
                    }
                }));
    }

    /** This year's value with chance left out. */
    Cell expected(Driver driver) {
        return overlaid(driver, sheet.constant(driver.distribution().mean()));
    }

    /** The mean over the years of the projection. */
    static Cell mean(Moment moment, Driver driver) {
        Schedule schedule = moment.scenario().schedule();
        double otherwise = driver.distribution().mean();
        return driver.series()
                .map(series -> byPatch(
                        moment,
                        series,
                        0,
                        rows -> IntStream.rangeClosed(schedule.start() + 1, schedule.end())
                                .mapToDouble(year -> rows.getOrDefault((double) year, otherwise))
                                .average()
                                .orElseThrow()))
                .orElseGet(() -> moment.sheet().constant(otherwise));
    }

    /** The series where it has the year. A series that begins with the first step also serves the first census. */
    private Cell overlaid(Driver driver, Cell otherwise) {
        return driver.series()
                .map(series -> {
                    Cell listed = byPatch(
                            moment,
                            series,
                            Moment.YEAR,
                            rows -> rows.getOrDefault(
                                    (double) moment.year(),
                                    moment.step() == 0
                                            ? rows.getOrDefault(moment.year() + 1.0, Double.NaN)
                                            : Double.NaN));
                    return sheet.map(
                            patch -> Double.isNaN(listed.at(patch)) ? otherwise.at(patch) : listed.at(patch),
                            listed,
                            otherwise);
                })
                .orElse(otherwise);
    }

    private static Cell byPatch(
            Moment moment, KeyedValues series, int causes, ToDoubleFunction<NavigableMap<Double, Double>> value) {
        Sheet sheet = moment.sheet();
        return series.differsByPatch()
                ? sheet.wide(
                        causes | Moment.HABITAT,
                        patch -> value.applyAsDouble(
                                series.of(moment.patches().ids().get(patch))))
                : sheet.single(causes, () -> value.applyAsDouble(series.of("")));
    }
}
