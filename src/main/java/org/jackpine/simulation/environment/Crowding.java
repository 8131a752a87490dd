package org.jackpine.simulation.environment;

import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.matrix.Perron;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * Ricker and Beverton-Holt density dependence and Allee effects. The affected rates are multiplied by whatever gives
 * the mean matrix the growth rate that the curve asks for, so drivers and catastrophes still act on top of it.
 */
public final class Crowding {
    private final ReplicateClock clock;
    private final QuantityGraph graph;
    private final Matrices mean;
    private final Perron perron;
    private final double[][] fixed;
    private final double[][] scaled;

    public Crowding(ReplicateClock clock, Matrices mean) {
        this.clock = clock;
        this.graph = clock.graph();
        this.mean = mean;
        this.perron = new Perron(mean.size());
        this.fixed = new double[mean.size()][mean.size()];
        this.scaled = new double[mean.size()][mean.size()];
    }

    Matrices apply(Matrices rates, Density rule, Scope scope, Quantity crowd, Quantity capacity) {
        Quantity one = graph.constant(1);
        Quantity allee = clock.boundedByAnimal(scope, rule.allee(), (double) Limits.ANIMALS, "allee");
        Quantity scarcity = allee.isConstant(0)
                ? one
                : graph.map(
                        patch -> allee.at(patch) == 0 ? 1 : crowd.at(patch) / (crowd.at(patch) + allee.at(patch)),
                        allee,
                        crowd);
        Quantity both = scarcity.times(
                rule.scalesRates() ? multiplier(rule, scope, crowd, capacity).times(alone(rule, scope)) : one);
        Quantity factor = both.isConstant(1)
                ? one
                : graph.call(Operation.IF, clock.numberByAnimal(scope, rule.where(), "where"), both, one);
        return rates.times(
                (to, from) -> rule.affects() == Density.Affects.SURVIVAL ? one : factor,
                (to, from) -> rule.affects() == Density.Affects.FECUNDITY ? one : factor);
    }

    /** Is 1, and refuses a patch that an earlier curve holds too: each would bring about the whole year's growth. */
    @SuppressWarnings("ReferenceEquality") // Two seasons can have rules that are alike.
    private Quantity alone(Density rule, Scope scope) {
        Quantity own = clock.numberByAnimal(scope, rule.where(), "where");
        return clock.scenario().density().stream()
                .takeWhile(other -> other != rule)
                .filter(Density::scalesRates)
                .map(other -> {
                    Quantity its = clock.numberByAnimal(scope, other.where(), "where");
                    return graph.map(
                            patch -> {
                                if (own.at(patch) != 0 && its.at(patch) != 0) {
                                    throw rule.place()
                                            .error(
                                                    "this density rule and the one on line "
                                                            + other.place().line() + " both hold" + clock.where(patch)
                                                            + ". A Ricker or Beverton-Holt curve sets the growth of the whole year, so two would count the crowding twice;"
                                                            + " keep one, part them with \"where\", or write the crowding into the rates' own formulas");
                                }
                                return 1;
                            },
                            own,
                            its);
                })
                .reduce(graph.constant(1), Quantity::times);
    }

    public Quantity lambda() {
        return graph.map(patch -> perron.root(mean.sum(patch, fixed)), mean.quantities());
    }

    private Quantity multiplier(Density rule, Scope scope, Quantity crowd, Quantity capacity) {
        Quantity lambda = lambda();
        Quantity rmax = rule.rmax()
                .map(formula -> clock.boundedByAnimal(scope, formula, (double) Limits.ANIMALS, "rmax"))
                .orElse(lambda);

        Quantity target = graph.map(
                patch -> growth(rule.type(), rmax.at(patch), crowd.at(patch), capacity.at(patch)),
                rmax,
                crowd,
                capacity);
        if (rule.affects() == Density.Affects.ALL) {
            return graph.map(patch -> lambda.at(patch) > 0 ? target.at(patch) / lambda.at(patch) : 1, target, lambda);
        }
        boolean births = rule.affects() == Density.Affects.FECUNDITY;
        return graph.map(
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
