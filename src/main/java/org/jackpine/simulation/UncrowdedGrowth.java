package org.jackpine.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.Crowding;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/** How fast each patch's population would grow if it were rare, from its mean matrix. For one thread. */
public final class UncrowdedGrowth {
    /**
     * Means over the patches and years in which a density rule gives its own rmax.
     *
     * @param lambda of the rates, which that rule overrides
     */
    public record Fixed(double lambda, double rmax) {}

    private final Model model;
    private final ReplicateClock clock;
    private final Environment environment;
    private final Scope scope;
    private final Quantity lambda;

    public UncrowdedGrowth(Model model) {
        this.model = model;
        this.clock = new ReplicateClock(model);
        this.environment = new Environment(
                clock,
                new StageCounts(model.scenario().counted(), model.landscape().mostPatches()));
        this.lambda = new Crowding(clock, environment.meanRates()).lambda();
        this.scope = environment.scope();
        environment.begin();
    }

    /**
     * By patch id, the mean over the years, with the expected loss to catastrophes. It is empty unless crowding can
     * hold down the growth that the replicates record, which a ceiling on counted stages cannot. It is also empty where the
     * rates' own formulas use a catastrophe, since the mean matrix is then no guide.
     */
    public Map<String, Double> byPatch() {
        Scenario scenario = model.scenario();
        boolean hidden = environment.rates().stream()
                        .flatMap(rates -> Arrays.stream(rates.quantities()))
                        .anyMatch(quantity -> quantity.dependsOn(Cause.ANIMALS))
                || (scenario.hasUncounted()
                        && scenario.density().stream().anyMatch(rule -> rule.type() == Density.Type.CEILING));
        if (!hidden || scenario.ratesUseCatastrophes() || scenario.migrates()) {
            return Map.of();
        }
        Quantity growth = lambda;
        for (Density rule : scenario.density()) {
            growth = rule.rmax().isEmpty()
                    ? growth
                    : clock.graph()
                            .call(
                                    Operation.IF,
                                    scope.compile(rule.where()),
                                    scope.compile(rule.rmax().get()),
                                    growth);
        }
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            growth = growth.times(expectedToll(catastrophe));
        }
        Quantity found = growth;
        Map<String, DoubleSummaryStatistics> years = new LinkedHashMap<>();
        forEachPatchYear(found.dependsOn(Cause.YEAR), patch -> {
            if (Double.isFinite(found.at(patch))) {
                years.computeIfAbsent(clock.patches().ids().get(patch), id -> new DoubleSummaryStatistics())
                        .accept(environment.capacity().at(patch) > 0 ? found.at(patch) : 0);
            }
        });
        Map<String, Double> means = new LinkedHashMap<>();
        years.forEach((id, values) -> means.put(id, values.getAverage()));
        return means;
    }

    /** Undefined if no rule gives an rmax. */
    public Fixed fixed() {
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        DoubleSummaryStatistics given = new DoubleSummaryStatistics();
        for (Density rule : model.scenario().density()) {
            rule.rmax().map(scope::compile).ifPresent(rmax -> {
                Quantity where = scope.compile(rule.where());
                forEachPatchYear(true, patch -> {
                    if (where.at(patch) != 0 && Double.isFinite(lambda.at(patch))) {
                        rates.accept(lambda.at(patch));
                        given.accept(rmax.at(patch));
                    }
                });
            });
        }
        return rates.getCount() == 0
                ? new Fixed(Double.NaN, Double.NaN)
                : new Fixed(rates.getAverage(), given.getAverage());
    }

    /** Whether drawn parameters move the rates and leave every given rmax alone. */
    public boolean ignoresDraws() {
        List<Quantity> given = model.scenario().density().stream()
                .flatMap(rule -> rule.rmax().stream())
                .map(scope::compile)
                .toList();
        return !given.isEmpty()
                && lambda.dependsOn(Cause.REPLICATE)
                && given.stream().noneMatch(quantity -> quantity.dependsOn(Cause.REPLICATE));
    }

    /** The multiplier of growth in an average year, to first order in the chance of a strike. */
    private Quantity expectedToll(Catastrophe catastrophe) {
        Quantity one = clock.graph().constant(1);
        Quantity fading = clock.graph().constant((catastrophe.recoveryYears() - 1) / 2);
        Matrices weakened = environment
                .meanRates()
                .times(
                        (to, from) -> scope.compile(catastrophe.fecundity()[to][from].times(
                                model.scenario().seasons().get(0).vitals().throughSurvival(catastrophe, from))),
                        (to, from) -> scope.compile(catastrophe.survival()[to][from]));
        Matrices.Entry spared =
                (to, from) -> scope.compile(catastrophe.abundance().get(from));
        Quantity inStrike = one.minus(
                new Crowding(clock, weakened.times(spared, spared)).lambda().over(lambda));
        Quantity afterwards =
                one.minus(new Crowding(clock, weakened).lambda().over(lambda)).times(fading);
        Quantity chance = clock.bounded(scope, catastrophe.probability(), 1, "the probability");
        return one.minus(chance.times(inStrike.plus(afterwards)));
    }

    private void forEachPatchYear(boolean changes, IntConsumer action) {
        for (int step = 1;
                step
                        <= (changes || model.landscape().changesAt(1)
                                ? model.scenario().schedule().years()
                                : 1);
                step++) {
            clock.enter(step);
            environment.drawDrivers();
            IntStream.range(0, clock.patches().count()).forEach(action);
        }
    }
}
