package org.jackpine.simulation;

import java.util.Arrays;
import java.util.List;
import org.jackpine.formula.Quantity;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/** A model's total capacity in a mean year, as whole animals fill it and as its formulas give it. */
public record RoundedCapacity(double rounded, double unrounded) {
    /** For the patches' own capacity, and then for each ceiling that has its own. */
    public static List<RoundedCapacity> of(Model model) {
        ReplicateClock clock = new ReplicateClock(model);
        Environment environment = new Environment(
                clock,
                new StageCounts(model.scenario().counted(), model.landscape().mostPatches()));
        environment.begin();
        List<Quantity> rounded = environment.calmCapacities(true);
        List<Quantity> unrounded = environment.calmCapacities(false);
        int years =
                model.landscape().changesAt(1) || rounded.stream().anyMatch(capacity -> capacity.dependsOn(Cause.YEAR))
                        ? model.scenario().schedule().years()
                        : 1;
        double[][] sums = new double[rounded.size()][2];
        for (int step = 1; step <= years; step++) {
            clock.enter(step);
            environment.drawDrivers();
            // One that follows the animals is not known before the run.
            for (int i = 0; i < sums.length; i++) {
                for (int patch = 0;
                        !rounded.get(i).dependsOn(Cause.ANIMALS)
                                && patch < clock.patches().count();
                        patch++) {
                    sums[i][0] += rounded.get(i).at(patch) / years;
                    sums[i][1] += unrounded.get(i).at(patch) / years;
                }
            }
        }
        return Arrays.stream(sums)
                .map(sum -> new RoundedCapacity(sum[0], sum[1]))
                .toList();
    }
}
