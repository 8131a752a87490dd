package org.jackpine.simulation.environment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.scenario.lifecycle.FoldedSurvival;
import org.jackpine.scenario.population.Variation;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.simulation.model.ReplicateClock;

/** Spreads each rate of a matrix around its mean, by one normal score for the whole matrix. */
final class RateVariation {
    private RateVariation() {}

    static Matrices apply(ReplicateClock clock, Scope scope, Matrices means, VitalRates vitals) {
        Matrices varied = new Matrices(
                apply(clock, scope, means.fecundity(), vitals.fecundityVariation(), false),
                apply(clock, scope, means.survival(), vitals.survivalVariation(), true));
        if (vitals.folded() != FoldedSurvival.OF_PARENTS
                || vitals.survivalVariation().isEmpty()) {
            return varied;
        }
        // Only the parents that live through the year breed at its end.
        return varied.times(
                (to, from) -> {
                    int next = FoldedSurvival.next(vitals.survival(), from);
                    Quantity mean = means.survival()[next][from];
                    Quantity drawn = varied.survival()[next][from];
                    return clock.graph()
                            .map(
                                    patch -> mean.at(patch) > 0
                                            ? Math.max(0, Math.min(1, drawn.at(patch))) / mean.at(patch)
                                            : 1,
                                    mean,
                                    drawn);
                },
                (to, from) -> clock.graph().constant(1));
    }

    private static Quantity[][] apply(
            ReplicateClock clock, Scope scope, Quantity[][] means, Optional<Variation> given, boolean isSurvival) {
        if (given.isEmpty()) {
            return means;
        }
        Variation variation = given.get();
        Quantity score = clock.numberByAnimal(scope, variation.score(), "the score");
        Map<List<Quantity>, Quantity> made = new HashMap<>();
        return Matrices.build(means.length, (to, from) -> {
            Quantity mean = means[to][from];
            Quantity sd = clock.boundedByAnimal(scope, variation.sd()[to][from], (double) Limits.ANIMALS, "an SD");
            return sd.isConstant(0) || mean.isConstant(0)
                    ? mean
                    : made.computeIfAbsent(
                            List.of(mean, sd),
                            key -> clock.graph()
                                    .map(
                                            patch -> value(
                                                    variation.shape(),
                                                    isSurvival,
                                                    mean.at(patch),
                                                    sd.at(patch),
                                                    score.at(patch)),
                                            mean,
                                            sd,
                                            score));
        });
    }

    /** A survival above one half has a lognormal mortality instead, which keeps it below 1. A rate of 0 stays 0. */
    private static double value(Variation.Shape shape, boolean isSurvival, double mean, double sd, double z) {
        if (mean <= 0) {
            return mean;
        }
        if (shape == Variation.Shape.NORMAL) {
            return mean + sd * z;
        }
        return isSurvival && mean > 0.5 ? 1 - lognormal(1 - mean, sd, -z) : lognormal(mean, sd, z);
    }

    private static double lognormal(double mean, double sd, double z) {
        if (mean <= sd * 1e-100) {
            return mean;
        }
        double variance = Math.log1p(sd / mean * (sd / mean));
        return mean * Math.exp(Math.sqrt(variance) * z - variance / 2);
    }
}
