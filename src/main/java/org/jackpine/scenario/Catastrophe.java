package org.jackpine.scenario;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;

/**
 * An event that strikes by chance. Its effects are multipliers.
 *
 * @param since the years since the last one, at the first census
 * @param abundance for each stage, the share that lives through it; above 1, a gain
 * @param recoveryYears over which the effects on rates and capacity fade; 1 confines them to the year itself
 */
public record Catastrophe(
        String name,
        Formula probability,
        Extent extent,
        Formula since,
        List<Formula> abundance,
        Formula[][] fecundity,
        Formula[][] survival,
        Formula capacity,
        double recoveryYears) {
    /** The years since a catastrophe that has never struck. */
    public static final double NEVER = 1_000_000;

    /** Whether one draw serves all the patches or each has its own. */
    public enum Extent {
        REGIONAL,
        LOCAL
    }

    public String sinceName() {
        return "since_" + name;
    }

    static Catastrophe read(Node node, Stages stages, Terms terms) {
        node.only("probability", "extent", "since", "abundance", "fecundity", "survival", "capacity", "recovery");
        terms.declare("since_" + terms.declare(node.key(), node.place()), node.place());
        return new Catastrophe(
                node.key(),
                terms.formula(node.get("probability")),
                node.find("extent").map(extent -> extent.choice(Extent.class)).orElse(Extent.REGIONAL),
                terms.formula(node, "since", NEVER),
                stages.formulas(
                        node.find("abundance").orElseGet(() -> new Node(node.place(), "abundance", "1")), 1, terms),
                stages.multipliers(node, "fecundity", terms),
                stages.multipliers(node, "survival", terms),
                terms.formula(node, "capacity", 1),
                node.find("recovery")
                        .map(years -> terms.number(years, 1, Limits.YEARS))
                        .orElse(1.0));
    }
}
