package org.jackpine.experiment;

import java.util.List;
import org.jackpine.io.Names;
import org.jackpine.scenario.Scenario;

/** Finds where one value takes the place of an uncertain one. Doubt usually adds risk, so a result without it looks too safe. */
final class FixedDraws {
    private FixedDraws() {}

    /** The parameters to which a plan gives one value, while they are uncertain in some other. */
    static List<String> in(Scenario plan, List<Scenario> all) {
        return plan.ownParameters().keySet().stream()
                .filter(name -> !plan.isUncertain(name) && all.stream().anyMatch(other -> other.isUncertain(name)))
                .toList();
    }

    static String ofPlan(String parameter) {
        return "this plan gives " + Names.quote(parameter)
                + " one value, and another plan draws it, so this one is also rid of the doubt about it, which alone can change the risk;"
                + cure();
    }

    static String ofRange(String parameter) {
        return Names.quote(parameter)
                + " is uncertain, and each value that is tried takes the place of its draws, so these results leave out that doubt;"
                + cure();
    }

    private static String cure() {
        return " to shift the drawn values, multiply them by a second parameter and change that";
    }

    /** What must stand beside a ranking of the plans. */
    static String noteOf(Scenario plan, List<String> fixed) {
        return "The plan "
                + Names.quote(
                        plan.caption().title().isEmpty()
                                ? plan.name()
                                : plan.caption().title()) + " takes " + Names.list(fixed)
                + " as known, and other plans do not. That alone can make it look safer or riskier than they are.";
    }

    static String noteOf(String varied) {
        return "These results take each value of " + varied
                + " as known exactly, so they leave out the doubt about it that a run of the model includes.";
    }
}
