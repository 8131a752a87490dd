package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One rule for what crowding does.
 *
 * @param rmax the growth rate of a sparse population; if absent, the matrix's own
 * @param stages which stages count as the crowd
 * @param namesStages whether the file says which they are
 * @param allee the abundance at which scarcity halves the affected rates
 * @param where the patches that the rule holds in
 * @param capacity its own, in place of the patch's
 * @param withinMetres if above 0, the crowd and the capacity are summed over the patches this near
 * @param exact whether a ceiling leaves exactly the capacity, and not each animal with the chance K / N
 */
public record Density(
        Place place,
        Type type,
        Optional<Formula> rmax,
        Affects affects,
        boolean[] stages,
        boolean namesStages,
        Formula allee,
        Formula where,
        Optional<Formula> capacity,
        double withinMetres,
        boolean exact) {
    /** The kinds of density dependence. */
    public enum Type {
        NONE,
        CEILING,
        RICKER,
        BEVERTON_HOLT
    }

    /** The rates that a rule scales. */
    public enum Affects {
        ALL,
        FECUNDITY,
        SURVIVAL
    }

    public boolean scalesRates() {
        return type == Type.RICKER || type == Type.BEVERTON_HOLT;
    }

    static List<Density> read(YamlNode root, Stages stages, ValueReader reader) {
        return root
                .find("density")
                .orElseGet(() -> new YamlNode(root.place(), "density", "ceiling"))
                .oneOrMore()
                .stream()
                .map(node -> rule(node, stages, reader))
                .toList();
    }

    private static Density rule(YamlNode node, Stages stages, ValueReader reader) {
        Type type = (node.isMap()
                        ? node.only(
                                        "type",
                                        "rmax",
                                        "affects",
                                        "stages",
                                        "allee",
                                        "where",
                                        "capacity",
                                        "within",
                                        "exact")
                                .get("type")
                        : node)
                .choice(Type.class);
        Density rule = new Density(
                node.place(),
                type,
                node.find("rmax").map(reader::formula),
                node.find("affects")
                        .map(affects -> affects.choice(Affects.class))
                        .orElse(Affects.ALL),
                stages.chosen(node.find("stages")),
                node.has("stages"),
                reader.formula(node, "allee", 0),
                reader.formula(node, "where", 1),
                node.find("capacity").map(reader::formula),
                node.find("within").map(reader::metres).orElse(0.0),
                node.find("exact").map(YamlNode::flag).orElse(true));
        if (type != Type.CEILING && node.has("exact")) {
            throw node.get("exact").error("has no effect here; it belongs with a ceiling");
        }
        if (type == Type.CEILING && node.has("within")) {
            throw node.get("within")
                    .error(
                            "belongs with ricker, beverton-holt or an Allee effect; a ceiling holds in each patch alone");
        }
        if (!rule.scalesRates() && (node.has("rmax") || (node.has("affects") && !node.has("allee")))) {
            throw node.get(node.has("rmax") ? "rmax" : "affects")
                    .error("has no effect here; it belongs with ricker or beverton-holt");
        }
        return rule;
    }
}
