package org.jackpine.experiment;

import java.util.Optional;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.UncrowdedGrowth;
import org.jackpine.simulation.model.Model;

/** Warns where a density rule's own rmax overrides the change that a plan or a call makes to the rates. */
final class FixedRmax {
    private static final double SAME = 1e-4;

    /** Rates that were measured at the capacity give a lambda within about this of 1. */
    private static final double SLOW_DECLINE = 0.01;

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
                                                    + (after.landscape().mostPatches() > 1
                                                            ? " in the average patch"
                                                            : "")
                                                    + "; remove \"rmax\" so that growth when rare follows the rates, or make it a formula of the same parameters"))
                    : Optional.empty();
        });
    }

    /** Rates that decline are scaled up to any rmax that is given. */
    static Optional<String> reversingDecline(Model model) {
        UncrowdedGrowth.Fixed growth = new UncrowdedGrowth(model).fixed();
        return ruleOf(model)
                .filter(rule -> growth.lambda() < 1 - SLOW_DECLINE && growth.rmax() > 1)
                .map(
                        rule -> rule.place()
                                .say(
                                        "\"rmax\" makes a sparse population grow by the factor "
                                                + Numbers.fixed(growth.rmax(), 3)
                                                + ", though by its vital rates it declines, with a lambda of "
                                                + Numbers.fixed(growth.lambda(), 3)
                                                + " in the average patch; that is right only if the rates were measured in a crowded population"));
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
