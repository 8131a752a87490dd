package org.jackpine.simulation.environment;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.population.Sexes;
import org.jackpine.simulation.model.ReplicateClock;

/** Scales each stage's fecundity by the share of its sex that finds a mate. */
final class MateLimitation {
    private MateLimitation() {}

    static Matrices limit(ReplicateClock clock, Scope scope, PatchVariables variables, Sexes sexes, Matrices rates) {
        QuantityGraph graph = clock.graph();
        Quantity females = breeders(clock, scope, variables, sexes.females());
        Quantity males = breeders(clock, scope, variables, sexes.males());
        boolean polyandry = sexes.mating() == Sexes.Mating.POLYANDRY;
        Quantity matedFemales = graph.map(
                patch -> mated(females.at(patch), males.at(patch) * (polyandry ? 1 : sexes.mates())), females, males);
        Quantity matedMales = graph.map(
                patch -> mated(males.at(patch), females.at(patch) * (polyandry ? sexes.mates() : 1)), females, males);
        return rates.times(
                (to, from) -> {
                    Quantity male = scope.compile(sexes.males().get(from));
                    Quantity female = scope.compile(sexes.females().get(from));
                    boolean ofMales = male.isConstant(0) == female.isConstant(0) ? polyandry : female.isConstant(0);
                    Quantity seeking = ofMales ? male : female;
                    Quantity mated = ofMales ? matedMales : matedFemales;
                    // A share that varies can fall to 0, and the stage then has no parents.
                    return seeking.causes() == 0
                            ? mated
                            : mated.times(graph.call(Operation.MORE, seeking, graph.constant(0)));
                },
                (to, from) -> graph.constant(1));
    }

    private static double mated(double seekers, double places) {
        return places <= 0 ? 0 : Math.min(1, places / seekers);
    }

    private static Quantity breeders(
            ReplicateClock clock, Scope scope, PatchVariables variables, List<Formula> shares) {
        Quantity sum = clock.graph().constant(0);
        for (int stage = 0; stage < shares.size(); stage++) {
            sum = sum.plus(variables
                    .animals(stage)
                    .times(clock.bounded(scope, shares.get(stage), 1, "the share that breeds")));
        }
        return sum;
    }
}
