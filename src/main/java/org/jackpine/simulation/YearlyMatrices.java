package org.jackpine.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.environment.CatastropheDraws;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * A long run of a model's yearly matrices, with its drivers, variation and catastrophes. The animals are held as they
 * start, density and the lack of mates are left out, and the patches are averaged by their capacity. For one thread.
 */
public final class YearlyMatrices {
    private final ReplicateClock clock;
    private final Environment environment;
    private final int[] to;
    private final int[] from;
    private final Quantity[] fecundity;
    private final Quantity[] survival;
    private final int period;
    private int cycles;

    public YearlyMatrices(Model model) {
        Replicate start = new Replicate(model);
        start.found();
        this.clock = start.clock();
        this.environment = start.environment();
        Matrices rates = environment.uncrowdedRates();
        int size = rates.size();
        int[] used = IntStream.range(0, size * size)
                .filter(i -> !rates.fecundity()[i / size][i % size].isConstant(0)
                        || !rates.survival()[i / size][i % size].isConstant(0))
                .toArray();
        this.to = Arrays.stream(used).map(i -> i / size).toArray();
        this.from = Arrays.stream(used).map(i -> i % size).toArray();
        this.fecundity = Arrays.stream(used)
                .mapToObj(i -> rates.fecundity()[i / size][i % size])
                .toArray(Quantity[]::new);
        this.survival = Arrays.stream(used)
                .mapToObj(i -> rates.survival()[i / size][i % size])
                .toArray(Quantity[]::new);
        Scenario scenario = model.scenario();
        boolean dated = model.landscape().changesAt(1)
                || scenario.parameters().mentioned().contains("year")
                || scenario.drivers().stream()
                        .anyMatch(driver -> driver.series().isPresent());
        this.period = dated ? scenario.schedule().years() : Integer.MAX_VALUE;
    }

    /** Whether one year's matrix can differ from another's. */
    public boolean vary() {
        return environment.catastrophes().count() > 0
                || Stream.concat(Arrays.stream(fecundity), Arrays.stream(survival))
                        .anyMatch(entry -> entry.dependsOn(Cause.YEAR))
                || clock.model().landscape().changesAt(1);
    }

    /** The row of each entry that is not always 0. */
    public int[] to() {
        return to;
    }

    public int[] from() {
        return from;
    }

    /** The next year's entries. A model tied to the calendar plays its years again and again, each time with fresh draws. */
    public double[] next() {
        if (cycles == 0 || clock.step() == period) {
            clock.begin(cycles++, 0);
            environment.begin();
        }
        clock.enter(clock.step() + 1);
        environment.beginYear();
        CatastropheDraws catastrophes = environment.catastrophes();
        IntStream.range(0, catastrophes.count()).forEach(catastrophes::draw);
        double[] entries = new double[to.length];
        double[] sums = new double[clock.scenario().stages().count()];
        double weights = 0;
        boolean anyRoom = clock.patches().totalCapacity() > 0;
        for (int patch = 0; patch < clock.patches().count(); patch++) {
            double weight = anyRoom ? clock.patches().capacity()[patch] : 1;
            weights += weight;
            Arrays.fill(sums, 0);
            for (int i = 0; i < to.length; i++) {
                sums[from[i]] += Math.max(0, survival[i].at(patch));
            }
            for (int i = 0; weight > 0 && i < to.length; i++) {
                double entry = Math.max(0, fecundity[i].at(patch))
                        + Math.max(0, survival[i].at(patch)) / Math.max(1, sums[from[i]]);
                for (int which = 0; which < catastrophes.count(); which++) {
                    entry *= catastrophes.struck(which, patch) ? catastrophes.spared(which, from[i], patch) : 1;
                }
                entries[i] += (entry - entries[i]) * weight / weights;
            }
        }
        return entries;
    }
}
