package org.jackpine.simulation;

import org.jackpine.formula.Cell;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.io.Limits;
import org.jackpine.matrix.Perron;
import org.jackpine.scenario.Density;

/**
 * Ricker and Beverton-Holt density dependence and Allee effects. The affected rates are multiplied by whatever gives
 * the mean matrix the growth rate that the curve asks for, so drivers and catastrophes still act on top of it.
 */
final class Crowding {
    private final Moment moment;
    private final Sheet sheet;
    private final Matrices mean;
    private final Perron perron;
    private final double[][] fixed;
    private final double[][] scaled;

    Crowding(Moment moment, Matrices mean) {
        this.moment = moment;
        this.sheet = moment.sheet();
        this.mean = mean;
        this.perron = new Perron(mean.size());
        this.fixed = new double[mean.size()][mean.size()];
        this.scaled = new double[mean.size()][mean.size()];
    }

    Matrices apply(Matrices rates, Density rule, Scope scope, Cell crowd) {
        Cell one = sheet.constant(1);
        Cell allee = moment.bounded(scope, rule.allee(), (double) Limits.ANIMALS, "allee");
        Cell scarcity = allee.isConstant(0)
                ? one
                : sheet.map(
                        patch -> allee.at(patch) == 0 ? 1 : crowd.at(patch) / (crowd.at(patch) + allee.at(patch)),
                        allee,
                        crowd);
        Cell both = scarcity.times(rule.scalesRates() ? multiplier(rule, scope, crowd) : one);
        Cell factor = both.isConstant(1)
                ? one
                : sheet.call(Operation.IF, moment.number(scope, rule.where(), "where"), both, one);
        return rates.times(
                (to, from) -> rule.affects() == Density.Affects.SURVIVAL ? one : factor,
                (to, from) -> rule.affects() == Density.Affects.FECUNDITY ? one : factor);
    }

    Cell lambda() {
        return sheet.map(patch -> perron.root(mean.sum(patch, fixed)), mean.cells());
    }

    private Cell multiplier(Density rule, Scope scope, Cell crowd) {
        Cell lambda = lambda();
        Cell rmax = rule.rmax()
                .map(formula -> moment.bounded(scope, formula, (double) Limits.ANIMALS, "rmax"))
                .orElse(lambda);
        Cell capacity = scope.get("capacity");
        Cell target = sheet.map(
                patch -> growth(rule.type(), rmax.at(patch), crowd.at(patch), capacity.at(patch)),
                rmax,
                crowd,
                capacity);
        if (rule.affects() == Density.Affects.ALL) {
            return sheet.map(patch -> lambda.at(patch) > 0 ? target.at(patch) / lambda.at(patch) : 1, target, lambda);
        }
        boolean births = rule.affects() == Density.Affects.FECUNDITY;
        return sheet.map(
                patch -> {
                    if (target.at(patch) <= 0) {
                        return 0;
                    }
                    double found = perron.multiplier(
                            Matrices.read(births ? mean.survival() : mean.fecundity(), patch, fixed),
                            Matrices.read(births ? mean.fecundity() : mean.survival(), patch, scaled),
                            target.at(patch));
                    return Double.isInfinite(found) ? 1 : found;
                },
                target,
                lambda);
    }

    /** Below an rmax of 1 both curves would turn crowding into a benefit, so such a patch just declines at rmax. */
    private static double growth(Density.Type type, double rmax, double crowd, double capacity) {
        if (capacity == 0) {
            return 0;
        }
        if (rmax <= 1) {
            return rmax;
        }
        return type == Density.Type.RICKER
                ? Math.pow(rmax, 1 - crowd / capacity)
                : rmax * capacity / ((rmax - 1) * crowd + capacity);
    }
}
