package org.jackpine.simulation;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.formula.Cell;
import org.jackpine.random.Destinations;

/**
 * The dispersers of one year that find no room, when every patch is full. A patch has room for as many as leave it, and
 * for a tenth of its capacity besides.
 *
 * @param ofDispersers the share of the dispersers that land beyond that room
 * @param ofAll the same animals as a share of the whole population
 */
public record Overflow(double ofDispersers, double ofAll) {
    private static final double TURNOVER = 0.1;
    private static final int MOST_YEARS = 12;

    /** The worst of some years spread over the projection. None if "arrival" or "attraction" looks at the crowd. */
    public static Overflow of(Model model) {
        Overflow worst = new Overflow(0, 0);
        Replicate start = new Replicate(model);
        if (model.scenario().dispersal().isEmpty()
                || start.dispersal().arrival().dependsOn(Moment.ANIMALS)) {
            return worst;
        }
        start.found();
        Census census = start.census();
        double[] byStage = IntStream.range(0, census.stages())
                .mapToDouble(stage -> (double) census.total(stage) + 1e-9)
                .toArray();
        int steps = model.landscape().byStep().size();
        for (int step = 0; step < steps; step += steps / MOST_YEARS + 1) {
            start.moment().enter(step);
            Overflow now = in(start, byStage);
            worst = now.ofAll > worst.ofAll ? now : worst;
        }
        return worst;
    }

    private static Overflow in(Replicate start, double[] byStage) {
        Moment moment = start.moment();
        Model model = moment.model();
        int patches = moment.patches().count();
        double all = StatUtils.sum(byStage);
        double[] capacity = IntStream.range(0, patches)
                .mapToDouble(start.environment().capacity()::at)
                .toArray();
        for (int stage = 0; stage < byStage.length; stage++) {
            for (int patch = 0; patch < patches; patch++) {
                start.census().of(stage)[patch] = Math.round(capacity[patch] * byStage[stage] / all);
            }
        }
        moment.sheet().changed(Moment.ANIMALS);
        Cell weights = model.weighsTargetsYearly()
                ? start.environment().attraction(model.scenario().dispersal().orElseThrow())
                : moment.sheet().constant(1);
        if (weights.dependsOn(Moment.ANIMALS)) {
            return new Overflow(0, 0);
        }
        double[] gained = new double[patches];
        double moving = 0;
        for (int patch = 0; patch < patches; patch++) {
            double leavers = 0;
            for (int stage = 0; stage < byStage.length; stage++) {
                leavers += capacity[patch]
                        * byStage[stage]
                        / all
                        * start.dispersal().chanceOfLeaving(stage, patch);
            }
            Destinations to = model.routes(moment.step()).destinations()[patch];
            double total = IntStream.range(0, to.size())
                    .mapToDouble(i -> to.weight(i) * weights.at(to.place(i)))
                    .sum();
            for (int i = 0; total > 0 && i < to.size(); i++) {
                int target = to.place(i);
                double going = leavers
                        * to.weight(i)
                        * weights.at(target)
                        / total
                        * start.dispersal().arrival().at(target);
                gained[target] += going;
                gained[patch] -= going;
                moving += going;
            }
        }
        double excess = IntStream.range(0, patches)
                .mapToDouble(patch -> Math.max(0, gained[patch] - TURNOVER * capacity[patch]))
                .sum();
        return moving > 0 ? new Overflow(excess / moving, excess / StatUtils.sum(capacity)) : new Overflow(0, 0);
    }
}
