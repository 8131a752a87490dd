package org.jackpine.scenario.population;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.lifecycle.FoldedSurvival;
import org.jackpine.scenario.lifecycle.LifeCycleRates;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.lifecycle.WholeMatrices;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One season's vital rates and what bears on them.
 *
 * @param rates the scenario's named formulas for each patch, in order
 * @param fecundity the mean young of an animal. Row: to; column: from, as for survival
 * @param litters if young come in litters of these sizes, and not as a Poisson number
 * @param choice picks each year's matrix, where several are given whole
 */
public record VitalRates(
        Map<String, Formula> rates,
        Formula[][] fecundity,
        Formula[][] survival,
        FoldedSurvival folded,
        Optional<Litters> litters,
        Optional<Driver> choice,
        Optional<Variation> fecundityVariation,
        Optional<Variation> survivalVariation,
        List<Density> density,
        Optional<Sexes> sexes) {
    /** What all of a scenario's seasons have in common. */
    record Shared(Map<String, Formula> rates, Optional<Litters> litters, Optional<Sexes> sexes) {
        static Shared read(YamlNode root, Stages stages, ValueReader reader) {
            return new Shared(
                    reader.definitions(root.entries("rates")),
                    root.find("litters").map(node -> Litters.read(node, reader)),
                    root.find("sexes").map(node -> Sexes.read(node, stages, reader)));
        }
    }

    static VitalRates read(YamlNode node, boolean inSeason, Shared shared, Stages stages, ValueReader reader) {
        List<String> sources = Stream.of("matrices", "life_table", "fecundity", "breeding", "survival")
                .filter(node::has)
                .toList();
        if (sources.size() > 1
                && !(sources.size() == 2 && sources.get(0).matches("fecundity|breeding") && node.has("survival"))) {
            throw node.get(sources.get(1))
                    .error("cannot stand beside " + Names.quote(sources.get(0)) + ", which gives the same rates"
                            + (node.has("matrices") ? "; to change them, use \"multiply\" there" : ""));
        }
        Optional<LifeTable> table = node.find("life_table").map(given -> LifeTable.read(given, reader));
        LifeCycleRates given = node.has("matrices")
                ? matrices(node, inSeason, stages, reader)
                : table.map(LifeTable::rates)
                        .orElseGet(() -> new LifeCycleRates(
                                fecundity(node, shared, stages, reader),
                                survival(node, inSeason, stages, reader),
                                Optional.empty()));
        List<Density> density = inSeason && !node.has("density") ? List.of() : Density.read(node, stages, reader);
        for (Density rule : density) {
            if (inSeason
                    && rule.affects() == Density.Affects.FECUNDITY
                    && Stream.of("fecundity", "breeding", "matrices").noneMatch(node::has)) {
                throw rule.place()
                        .error("this density rule affects fecundity, and nothing is born in the season "
                                + Names.quote(node.key()) + "; move it to the season of the births");
            }
        }
        return new VitalRates(
                shared.rates,
                given.fecundity(),
                given.survival(),
                table.map(LifeTable::folded).orElse(FoldedSurvival.NONE),
                shared.litters.filter(litters -> node.has("breeding")),
                given.choice(),
                Variation.read(node, "fecundity", stages, reader),
                Variation.read(node, "survival", stages, reader),
                density,
                shared.sexes);
    }

    /** What a catastrophe's multipliers of survival do to one stage's births. */
    public Formula throughSurvival(Catastrophe catastrophe, int from) {
        return folded.multiplier(survival, catastrophe.survival(), from);
    }

    private static LifeCycleRates matrices(YamlNode node, boolean inSeason, Stages stages, ValueReader reader) {
        YamlNode whole = node.get("matrices");
        YamlNode multiply = whole.find("multiply")
                .orElseGet(() -> new YamlNode(whole.place(), "multiply", Map.of()))
                .only("fecundity", "survival");
        return WholeMatrices.read(
                        whole, inSeason ? "matrix_" + Names.identifier(node.key()) : "matrix", stages.names(), reader)
                .times(
                        stages.multipliers(multiply, "fecundity", reader),
                        stages.multipliers(multiply, "survival", reader));
    }

    private static Formula[][] fecundity(YamlNode node, Shared shared, Stages stages, ValueReader reader) {
        if (!node.has("breeding")) {
            return node.find("fecundity")
                    .map(given -> stages.matrix(given, 0, reader))
                    .orElseGet(() -> stages.filled(Formula.of(0, node.place())));
        }
        Litters litters = shared.litters.orElseThrow(() ->
                node.get("breeding").error("is the share that has a litter, so it needs \"litters\", their sizes"));
        return LifeCycleRates.product(
                stages.matrix(node.get("breeding"), 0, reader),
                stages.filled(Formula.of(litters.mean(), node.place())));
    }

    /** In a season, one formula is the survival of every stage, and a stage that no entry starts from stays as it is. */
    private static Formula[][] survival(YamlNode node, boolean inSeason, Stages stages, ValueReader reader) {
        Optional<YamlNode> given = node.find("survival");
        if (!inSeason || given.filter(YamlNode::isList).isPresent()) {
            return stages.matrix(node.get("survival"), 0, reader);
        }
        Optional<YamlNode> entries = given.filter(YamlNode::isMap);
        Formula[][] matrix = entries.map(map -> stages.matrix(map, 0, reader))
                .orElseGet(() -> stages.filled(Formula.of(0, node.place())));
        List<String> named = entries.stream()
                .flatMap(map -> map.entries().keySet().stream())
                .map(key -> key.substring(0, key.indexOf("->")).strip())
                .toList();
        for (int stage = 0; stage < stages.count(); stage++) {
            if (!named.contains(stages.name(stage))) {
                matrix[stage][stage] =
                        entries.isPresent() ? Formula.of(1, node.place()) : reader.formula(node, "survival", 1);
            }
        }
        return matrix;
    }
}
