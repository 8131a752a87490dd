package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * An event that strikes by chance. Its effects are multipliers.
 *
 * @param since the years since the last one, at the first census
 * @param abundance for each stage, the share that lives through it; above 1, a gain
 * @param recoveryYears over which the effects on rates and capacity fade; 1 confines them to the year itself
 * @param season the one at whose start it strikes, and whose survival it lowers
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
        double recoveryYears,
        Optional<YamlNode> season) {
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

    public static Catastrophe read(YamlNode node, Stages stages, ValueReader reader) {
        node.only(
                "probability",
                "extent",
                "since",
                "abundance",
                "fecundity",
                "survival",
                "capacity",
                "recovery",
                "season");
        reader.declare("since_" + reader.declare(node.key(), node.place()), node.place());
        return new Catastrophe(
                node.key(),
                reader.formula(node.get("probability")),
                node.find("extent").map(extent -> extent.choice(Extent.class)).orElse(Extent.REGIONAL),
                reader.formula(node, "since", NEVER),
                stages.formulas(
                        node.find("abundance").orElseGet(() -> new YamlNode(node.place(), "abundance", "1")),
                        1,
                        reader),
                stages.multipliers(node, "fecundity", reader),
                stages.multipliers(node, "survival", reader),
                reader.formula(node, "capacity", 1),
                node.find("recovery")
                        .map(years -> reader.number(years, 1, Limits.YEARS))
                        .orElse(1.0),
                node.find("season"));
    }
}
