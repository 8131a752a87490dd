package org.jackpine.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;

/**
 * A scenario's vital rates and what bears on them.
 *
 * @param rates named formulas for each patch, in order
 * @param fecundity row: to; column: from, as for survival
 */
public record Vitals(
        Map<String, Formula> rates,
        Formula[][] fecundity,
        Formula[][] survival,
        Optional<Variation> fecundityVariation,
        Optional<Variation> survivalVariation,
        List<Density> density,
        Optional<Sexes> sexes) {
    static Vitals read(Node root, Stages stages, Terms terms) {
        return new Vitals(
                terms.definitions(root.entries("rates")),
                root.find("fecundity")
                        .map(node -> stages.matrix(node, 0, terms))
                        .orElseGet(() -> stages.filled(Formula.of(0, root.place()))),
                stages.matrix(root.get("survival"), 0, terms),
                Variation.read(root, "fecundity", stages, terms),
                Variation.read(root, "survival", stages, terms),
                Density.read(root, stages, terms),
                root.find("sexes").map(node -> Sexes.read(node, stages, terms)));
    }
}
