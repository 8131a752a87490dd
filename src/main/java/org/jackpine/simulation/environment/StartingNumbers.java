package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Limits;
import org.jackpine.matrix.Perron;
import org.jackpine.scenario.population.Initial;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** The animals that a scenario asks for at the first census, before any rounding. */
public final class StartingNumbers {
    private static final double NIL = 1e-9;

    /** Puts a provisional number of animals in a stage of a patch. */
    public interface Holder {
        void hold(int stage, int patch, double animals);
    }

    private final ReplicateClock clock;
    private final Quantity[] given;
    private final Matrices mean;

    public StartingNumbers(ReplicateClock clock, Environment environment) {
        this.clock = clock;
        this.mean = environment.meanRates();
        this.given = clock.scenario().initial().formulas().stream()
                .map(formula -> {
                    Quantity quantity = clock.within(
                            ActionRates.withPosition(clock, environment.scope()).compile(formula),
                            0,
                            (double) Limits.ANIMALS,
                            formula,
                            "the initial abundance");
                    if (quantity.dependsOn(Cause.ANIMALS)) {
                        throw formula.place()
                                .error("the initial abundance cannot depend on abundance, or on a carried variable");
                    }
                    return quantity;
                })
                .toArray(Quantity[]::new);
    }

    /** Whether they can differ from one replicate to the next. */
    public boolean vary() {
        return !clock.scenario().draws().parameters().isEmpty();
    }

    /** By patch and stage. */
    public double[][] ideal(Holder holder) {
        int stages = mean.size();
        double[][] ideal = new double[clock.patches().count()][stages];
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
                holder.hold(stage, patch, given[0].at(patch) / stages);
            }
        }
        clock.animalsChanged();
        boolean differs = Arrays.stream(mean.quantities()).anyMatch(Quantity::isWide);
        double[] stable = new double[0];
        for (int patch = 0; patch < ideal.length; patch++) {
            stable = patch == 0 || differs ? stable(patch) : stable;
            for (int stage = 0; stage < stages; stage++) {
                ideal[patch][stage] = given[0].at(patch) * stable[stage];
            }
        }
        return ideal;
    }

    /** The stable distribution, scaled so that the counted stages sum to 1. */
    private double[] stable(int patch) {
        Perron perron = new Perron(mean.size());
        double[][] matrix = mean.sum(patch, new double[mean.size()][mean.size()]);
        double[] stable = perron.vector(matrix, perron.root(matrix));
        double counted = IntStream.range(0, stable.length)
                .filter(stage -> clock.scenario().counted()[stage])
                .mapToDouble(stage -> stable[stage])
                .sum();
        if (!(counted > NIL)) {
            throw clock.scenario()
                    .place()
                    .at(0)
                    .error(
                            "the stable stage distribution has no animals in the stages of \"totals\"; give \"initial\" as a map from stage to number");
        }
        return Arrays.stream(stable).map(share -> share / counted).toArray();
    }
}
