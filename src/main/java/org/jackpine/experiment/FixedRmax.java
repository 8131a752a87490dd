package org.jackpine.experiment;

import java.util.Optional;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.UncrowdedGrowth;
import org.jackpine.simulation.model.Model;

/** Warns where a density rule's own rmax overrides the change that a plan or a call makes to the rates. */
final class FixedRmax {
    private static final double SAME = 1e-4;

    private FixedRmax() {}

    static Optional<Density> ruleOf(Model model) {
        return model.scenario().density().stream()
                .filter(rule -> rule.rmax().isPresent())
                .findFirst();
    }

    /** The change is what turns the first model into the second, in words. */
    static Optional<String> cancelling(Model before, Model after, String change) {
        return ruleOf(before).flatMap(any -> ruleOf(after)).flatMap(rule -> {
            UncrowdedGrowth.Fixed old = new UncrowdedGrowth(before).fixed();
            UncrowdedGrowth.Fixed now = new UncrowdedGrowth(after).fixed();
            return Math.abs(now.lambda() - old.lambda()) > SAME && Math.abs(now.rmax() - old.rmax()) < SAME * SAME
                    ? Optional.of(
                            rule.place()
                                    .say(
                                            "\"rmax\" sets the growth rate whatever the vital rates are, so it cancels "
                                                    + change + ", which takes their lambda from "
                                                    + Numbers.fixed(old.lambda(), 3) + " to "
                                                    + Numbers.fixed(now.lambda(), 3)
                                                    + "; remove \"rmax\" so that growth when rare follows the rates, or make it a formula of the same parameters"))
                    : Optional.empty();
        });
    }

    static Optional<String> cancellingDraws(Model model) {
        return ruleOf(model)
                .filter(rule -> !model.scenario().drawsChangeStructure() && new UncrowdedGrowth(model).ignoresDraws())
                .map(
                        rule -> rule.place()
                                .say(
                                        "\"rmax\" sets the growth rate whatever the vital rates are, so it cancels their drawn uncertainty; remove it, or draw it too"));
    }
}
