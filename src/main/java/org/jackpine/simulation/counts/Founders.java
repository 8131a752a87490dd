package org.jackpine.simulation.counts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.matrix.Perron;
import org.jackpine.scenario.population.Initial;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** Places the first census's animals. Rounding keeps the grand total, and each patch's and stage's as nearly as it can. */
public final class Founders {
    private static final double WHOLE = 1e-9;

    private final ReplicateClock clock;
    private final Quantity[] given;
    private final Matrices mean;
    private final boolean varies;
    private long[][] placed = new long[0][];

    public Founders(ReplicateClock clock, Scope scope, Matrices mean) {
        this.clock = clock;
        this.mean = mean;
        List<Formula> formulas = clock.scenario().initial() instanceof Initial.ByStage each
                ? each.stages()
                : List.of(((Initial.Total) clock.scenario().initial()).total());
        this.given = formulas.stream()
                .map(formula -> {
                    Quantity quantity = clock.within(
                            scope.compile(formula), 0, (double) Limits.ANIMALS, formula, "the initial abundance");
                    if (quantity.dependsOn(Cause.ANIMALS)) {
                        throw formula.place().error("the initial abundance cannot depend on abundance");
                    }
                    return quantity;
                })
                .toArray(Quantity[]::new);
        this.varies = !clock.scenario().draws().parameters().isEmpty();
    }

    public void place(StageCounts counts) {
        int patches = clock.patches().count();
        counts.blank(patches);
        counts.swap(patches);
        if (varies || placed.length == 0) {
            placed = apportion(ideal(counts));
        }
        for (int stage = 0; stage < placed.length; stage++) {
            System.arraycopy(placed[stage], 0, counts.of(stage), 0, patches);
        }
        clock.animalsChanged();
    }

    /** By patch and stage, in fractions of animals. */
    private double[][] ideal(StageCounts counts) {
        int stages = counts.stages();
        double[][] ideal = new double[counts.patches()][stages];
        if (clock.scenario().initial() instanceof Initial.ByStage) {
            Arrays.setAll(
                    ideal,
                    patch -> Arrays.stream(given)
                            .mapToDouble(quantity -> quantity.at(patch))
                            .toArray());
            return ideal;
        }
        // Rates that depend on abundance see the animals spread evenly over the stages.
        for (int patch = 0; patch < ideal.length; patch++) {
            for (int stage = 0; stage < stages; stage++) {
                counts.of(stage)[patch] = (long) Math.ceil(given[0].at(patch) / stages);
            }
        }
        clock.animalsChanged();
        boolean differs = Arrays.stream(mean.quantities()).anyMatch(Quantity::isWide);
        double[] stable = new double[0];
        for (int patch = 0; patch < ideal.length; patch++) {
            stable = patch == 0 || differs ? stable(patch, counts) : stable;
            for (int stage = 0; stage < stages; stage++) {
                ideal[patch][stage] = given[0].at(patch) * stable[stage];
            }
        }
        return ideal;
    }

    /** The stable distribution, scaled so that the counted stages sum to 1. */
    private double[] stable(int patch, StageCounts counts) {
        Perron perron = new Perron(mean.size());
        double[][] matrix = mean.sum(patch, new double[mean.size()][mean.size()]);
        double[] stable = perron.vector(matrix, perron.root(matrix));
        double counted = IntStream.range(0, stable.length)
                .filter(counts::isCounted)
                .mapToDouble(stage -> stable[stage])
                .sum();
        if (!(counted > WHOLE)) {
            throw clock.scenario()
                    .place()
                    .at(0)
                    .error(
                            "the stable stage distribution has no animals in the stages of \"totals\"; give \"initial\" as a map from stage to number");
        }
        return Arrays.stream(stable).map(share -> share / counted).toArray();
    }

    private long[][] apportion(double[][] ideal) {
        boolean[] counted = clock.scenario().counted();
        long[][] whole = new long[counted.length][ideal.length];
        for (boolean kind : new boolean[] {true, false}) {
            int[] stages = IntStream.range(0, counted.length)
                    .filter(stage -> counted[stage] == kind)
                    .toArray();
            double[] sums = Arrays.stream(ideal)
                    .mapToDouble(patch -> Arrays.stream(stages)
                            .mapToDouble(stage -> patch[stage])
                            .sum())
                    .toArray();
            double grand = Arrays.stream(sums).sum();
            if (grand > Limits.ANIMALS) {
                throw clock.tooMany(0);
            }
            long[] totals = largestRemainders(sums, Math.round(grand + WHOLE), new double[sums.length]);
            double[] owed = new double[stages.length];
            for (int patch = 0; stages.length > 0 && patch < ideal.length; patch++) {
                double[] here = ideal[patch];
                long[] split = largestRemainders(
                        Arrays.stream(stages).mapToDouble(stage -> here[stage]).toArray(), totals[patch], owed);
                for (int i = 0; i < stages.length; i++) {
                    whole[stages[i]][patch] = split[i];
                }
            }
        }
        return whole;
    }

    /** Rounds values to a given sum. What each was short in earlier calls counts in its favour. */
    private static long[] largestRemainders(double[] values, long sum, double[] owed) {
        long[] whole =
                Arrays.stream(values).mapToLong(value -> (long) (value + WHOLE)).toArray();
        long spare = sum - Arrays.stream(whole).sum();
        if (spare > 0) {
            IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i] - (double) whole[i] <= WHOLE
                            ? Double.MAX_VALUE
                            : (double) whole[i] - values[i] - owed[i]))
                    .limit(spare)
                    .toList()
                    .forEach(i -> whole[i]++);
        }
        Arrays.setAll(owed, i -> owed[i] + values[i] - (double) whole[i]);
        return whole;
    }
}
