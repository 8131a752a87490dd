package org.jackpine.scenario.population;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A scenario's vital rates and what bears on them.
 *
 * @param rates named formulas for each patch, in order
 * @param fecundity row: to; column: from, as for survival
 */
public record VitalRates(
        Map<String, Formula> rates,
        Formula[][] fecundity,
        Formula[][] survival,
        Optional<Variation> fecundityVariation,
        Optional<Variation> survivalVariation,
        List<Density> density,
        Optional<Sexes> sexes) {
    public static VitalRates read(YamlNode root, Stages stages, ValueReader reader) {
        return new VitalRates(
                reader.definitions(root.entries("rates")),
                root.find("fecundity")
                        .map(node -> stages.matrix(node, 0, reader))
                        .orElseGet(() -> stages.filled(Formula.of(0, root.place()))),
                stages.matrix(root.get("survival"), 0, reader),
                Variation.read(root, "fecundity", stages, reader),
                Variation.read(root, "survival", stages, reader),
                Density.read(root, stages, reader),
                root.find("sexes").map(node -> Sexes.read(node, stages, reader)));
    }
}
