package org.jackpine.simulation;

import java.util.Arrays;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Scope;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.Vitals;

/** Refuses, before anything runs, rates that are impossible in some year and patch even with chance left out. */
final class RateCheck {
    private static final double ROUNDING = 1e-9;

    private RateCheck() {}

    static void run(Model model) {
        Replicate replicate = new Replicate(model);
        replicate.found();
        Moment moment = replicate.moment();
        Variables variables = new Variables(moment, replicate.census());
        Scope scope = variables.calm(variables.fixed(), new Drivers(moment)::expected, true);
        variables.complete(scope, variables.capacity(scope, moment.sheet().constant(1)));
        Matrices rates = Matrices.compile(scope, model.scenario().vitals());
        boolean changes = model.landscape().changesAt(1)
                || Arrays.stream(rates.cells()).anyMatch(cell -> cell.dependsOn(Moment.YEAR));
        for (int step = 1; step <= (changes ? model.scenario().schedule().years() : 1); step++) {
            moment.enter(step);
            for (int from = 0; from < rates.size(); from++) {
                check(moment, rates, from);
            }
        }
    }

    /** Rates that depend on abundance are known only as the projection goes, and are cut then if need be. */
    private static void check(Moment moment, Matrices rates, int from) {
        Vitals vitals = moment.scenario().vitals();
        String stage = Names.quote(moment.scenario().stages().name(from));
        Cell[] column = Arrays.stream(rates.survival()).map(row -> row[from]).toArray(Cell[]::new);
        boolean wide = Arrays.stream(rates.cells()).anyMatch(Cell::isWide);
        boolean varies = wide || Arrays.stream(column).anyMatch(cell -> cell.dependsOn(Moment.YEAR));
        for (int patch = 0; patch < Math.min(moment.patches().count(), wide ? Integer.MAX_VALUE : 1); patch++) {
            double sum = 0;
            Place place = vitals.survival()[0][from].place();
            for (int to = 0; to < column.length; to++) {
                known(moment, rates.fecundity()[to][from], patch, vitals.fecundity()[to][from], "fecundity", stage);
                double value = known(moment, column[to], patch, vitals.survival()[to][from], "survival", stage);
                sum += value;
                place = value > 0 ? vitals.survival()[to][from].place() : place;
            }
            if (sum > 1 + ROUNDING) {
                throw place.error("survival from " + stage + " sums to " + Numbers.brief(sum, 9)
                        + (varies ? moment.where(patch) : "") + "; it can be at most 1");
            }
        }
    }

    private static double known(Moment moment, Cell cell, int patch, Formula formula, String kind, String stage) {
        double value = cell.dependsOn(Moment.ANIMALS) ? 0 : cell.at(patch);
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw formula.place()
                    .error(kind + " from " + stage + " is " + Numbers.brief(value)
                            + (cell.isWide() || cell.dependsOn(Moment.YEAR) ? moment.where(patch) : "")
                            + "; it must be a number of 0 or more");
        }
        return value;
    }
}
