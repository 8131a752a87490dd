package org.jackpine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.simulation.environment.Drivers;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.PatchVariables;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/** Refuses, before anything runs, rates that are impossible in some year and patch even with chance left out. */
final class RateCheck {
    private static final double ROUNDING = 1e-9;

    private RateCheck() {}

    static void run(Model model) {
        Replicate replicate = new Replicate(model);
        replicate.found();
        ReplicateClock clock = replicate.clock();
        PatchVariables variables = new PatchVariables(clock, replicate.abundance());
        Scope scope = variables.calm(variables.fixed(), new Drivers(clock)::expected, true);
        variables.complete(scope, variables.capacity(scope, clock.graph().constant(1)));
        model.scenario()
                .seasons()
                .forEach(season -> check(clock, Matrices.compile(scope, season.vitals()), season.vitals()));
    }

    private static void check(ReplicateClock clock, Matrices rates, VitalRates vitals) {
        Model model = clock.model();
        boolean changes = model.landscape().changesAt(1)
                || Arrays.stream(rates.quantities()).anyMatch(quantity -> quantity.dependsOn(Cause.YEAR));
        for (int step = 1; step <= (changes ? model.scenario().schedule().years() : 1); step++) {
            clock.enter(step);
            for (int from = 0; from < rates.size(); from++) {
                check(clock, rates, vitals, from);
            }
        }
    }

    /** Rates that depend on abundance are known only as the projection goes, and are cut then if need be. */
    private static void check(ReplicateClock clock, Matrices rates, VitalRates vitals, int from) {
        String stage = Names.quote(clock.scenario().stages().name(from));
        Quantity[] column =
                Arrays.stream(rates.survival()).map(row -> row[from]).toArray(Quantity[]::new);
        boolean wide = Arrays.stream(rates.quantities()).anyMatch(Quantity::isWide);
        boolean varies = wide || Arrays.stream(column).anyMatch(quantity -> quantity.dependsOn(Cause.YEAR));
        for (int patch = 0; patch < Math.min(clock.patches().count(), wide ? Integer.MAX_VALUE : 1); patch++) {
            double sum = 0;
            Place place = vitals.survival()[0][from].place();
            for (int to = 0; to < column.length; to++) {
                known(clock, rates.fecundity()[to][from], patch, vitals.fecundity()[to][from], "fecundity", stage);
                double value = known(clock, column[to], patch, vitals.survival()[to][from], "survival", stage);
                sum += value;
                place = value > 0 ? vitals.survival()[to][from].place() : place;
            }
            if (sum > 1 + ROUNDING) {
                throw place.error("survival from " + stage + " sums to " + Numbers.brief(sum, 9)
                        + (varies ? clock.where(patch) : "") + "; it can be at most 1"
                        + parameters(
                                clock,
                                Arrays.stream(vitals.survival())
                                        .map(row -> row[from])
                                        .toList()));
            }
        }
    }

    private static double known(
            ReplicateClock clock, Quantity quantity, int patch, Formula formula, String kind, String stage) {
        double value = quantity.dependsOn(Cause.ANIMALS) ? 0 : quantity.at(patch);
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw formula.place()
                    .error(kind + " from " + stage + " is " + Numbers.brief(value)
                            + (quantity.isWide() || quantity.dependsOn(Cause.YEAR) ? clock.where(patch) : "")
                            + "; it must be a number of 0 or more" + parameters(clock, List.of(formula)));
        }
        return value;
    }

    /** The slip is often in a parameter, which may stand in another file than the formula. */
    private static String parameters(ReplicateClock clock, List<Formula> formulas) {
        Parameters parameters = clock.scenario().parameters();
        Map<String, Double> used = new TreeMap<>(parameters.values());
        used.keySet().retainAll(parameters.behind(formulas));
        return used.isEmpty() ? "" : ". It rests on " + Names.list(Numbers.assignments(used));
    }
}
