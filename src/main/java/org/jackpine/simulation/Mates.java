package org.jackpine.simulation;

import java.util.List;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.scenario.Sexes;

/** Scales each stage's fecundity by the share of its sex that finds a mate. */
final class Mates {
    private Mates() {}

    static Matrices limit(Moment moment, Scope scope, Variables variables, Sexes sexes, Matrices rates) {
        Sheet sheet = moment.sheet();
        Cell females = breeders(moment, scope, variables, sexes.females());
        Cell males = breeders(moment, scope, variables, sexes.males());
        boolean polyandry = sexes.mating() == Sexes.Mating.POLYANDRY;
        Cell matedFemales = sheet.map(
                patch -> mated(females.at(patch), males.at(patch) * (polyandry ? 1 : sexes.mates())), females, males);
        Cell matedMales = sheet.map(
                patch -> mated(males.at(patch), females.at(patch) * (polyandry ? sexes.mates() : 1)), females, males);
        return rates.times(
                (to, from) -> {
                    boolean male = !scope.compile(sexes.males().get(from)).isConstant(0);
                    boolean female = !scope.compile(sexes.females().get(from)).isConstant(0);
                    return (male == female ? polyandry : male) ? matedMales : matedFemales;
                },
                (to, from) -> sheet.constant(1));
    }

    private static double mated(double seekers, double places) {
        return places <= 0 ? 0 : Math.min(1, places / seekers);
    }

    private static Cell breeders(Moment moment, Scope scope, Variables variables, List<Formula> shares) {
        Cell sum = moment.sheet().constant(0);
        for (int stage = 0; stage < shares.size(); stage++) {
            sum = sum.plus(variables
                    .animals(stage)
                    .times(moment.bounded(scope, shares.get(stage), 1, "the share that breeds")));
        }
        return sum;
    }
}
