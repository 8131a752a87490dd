package org.jackpine.simulation;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.formula.Quantity;
import org.jackpine.random.Destinations;
import org.jackpine.simulation.counts.Founders;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.DispersalRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Routes;

/**
 * The dispersers of one year that find no room, when every patch is full. A patch has room for as many as leave it, and
 * for a tenth of its capacity besides.
 *
 * @param ofDispersers the share of the dispersers that land beyond that room
 * @param ofAll the same animals as a share of the whole population
 */
public record DispersalOverflow(double ofDispersers, double ofAll) {
    private static final double TURNOVER = 0.1;
    private static final int MOST_YEARS = 12;

    /** The worst of some years spread over the projection. None if "arrival" or "attraction" looks at the crowd. */
    public static DispersalOverflow of(Model model, int season) {
        DispersalOverflow worst = new DispersalOverflow(0, 0);
        ReplicateClock clock = new ReplicateClock(model);
        StageCounts counts =
                new StageCounts(model.scenario().counted(), model.landscape().mostPatches());
        Environment environment = new Environment(clock, counts);
        DispersalRates rates = DispersalRates.of(clock, environment, season);
        Quantity weights = rates.yearlyWeights().orElseGet(() -> clock.graph().constant(1));
        if (rates.leaving().isEmpty() || rates.arrival().dependsOn(Cause.ANIMALS) || weights.dependsOn(Cause.ANIMALS)) {
            return worst;
        }
        environment.begin();
        new Founders(clock, environment).place(counts);
        double[] byStage = IntStream.range(0, counts.stages())
                .mapToDouble(stage -> counts.total(stage) + 1e-9)
                .toArray();
        int steps = model.landscape().byStep().size();
        for (int step = 0; step < steps; step += steps / MOST_YEARS + 1) {
            clock.enter(step);
            double[] capacity = IntStream.range(0, clock.patches().count())
                    .mapToDouble(environment.capacity()::at)
                    .toArray();
            fill(counts, capacity, byStage);
            clock.animalsChanged();
            DispersalOverflow now = in(model.routes(season).at(step), rates, weights, capacity, byStage);
            worst = now.ofAll > worst.ofAll ? now : worst;
        }
        return worst;
    }

    private static void fill(StageCounts counts, double[] capacity, double[] byStage) {
        double all = StatUtils.sum(byStage);
        for (int stage = 0; stage < byStage.length; stage++) {
            for (int patch = 0; patch < capacity.length; patch++) {
                counts.of(stage)[patch] = Math.round(capacity[patch] * byStage[stage] / all);
            }
        }
    }

    private static DispersalOverflow in(
            Routes routes, DispersalRates rates, Quantity weights, double[] capacity, double[] byStage) {
        int patches = capacity.length;
        double all = StatUtils.sum(byStage);
        double[] gained = new double[patches];
        double moving = 0;
        for (int patch = 0; patch < patches; patch++) {
            double leavers = 0;
            for (int stage = 0; stage < byStage.length; stage++) {
                leavers += capacity[patch]
                        * byStage[stage]
                        / all
                        * rates.leaving().get(stage).at(patch);
            }
            Destinations to = routes.destinations()[patch];
            double total = IntStream.range(0, to.size())
                    .mapToDouble(i -> to.weight(i) * weights.at(to.place(i)))
                    .sum();
            for (int i = 0; total > 0 && i < to.size(); i++) {
                int target = to.place(i);
                double going = leavers
                        * to.weight(i)
                        * weights.at(target)
                        / total
                        * rates.arrival().at(target);
                gained[target] += going
                        * rates.survival().at(patch)
                        * (routes.survival().length == 0 ? 1 : routes.survival()[patch][i]);
                gained[patch] -= going;
                moving += going;
            }
        }
        double excess = IntStream.range(0, patches)
                .mapToDouble(patch -> Math.max(0, gained[patch] - TURNOVER * capacity[patch]))
                .sum();
        return moving > 0
                ? new DispersalOverflow(excess / moving, excess / StatUtils.sum(capacity))
                : new DispersalOverflow(0, 0);
    }
}
