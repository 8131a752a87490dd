package org.jackpine.scenario.population;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.FoldedSurvival;
import org.jackpine.scenario.lifecycle.LifeCycleRates;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.lifecycle.WholeMatrices;
import org.jackpine.scenario.yaml.Arrows;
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
    public static final Key<Map<String, Formula>> RATES = Key.of(
                    "rates",
                    ValueKinds.DEFINITIONS,
                    "Rates",
                    "Named formulas that are worked out for each patch, in order, for the matrices and other formulas to use.")
            .toldAsMap("These formulas are worked out for each patch, in order, afresh in every step that uses them:")
            .toldForEach("`{name} = {}`")
            .overridden(Key.Overriding.IN_ORDER_OF_USE)
            .emptyByDefault();

    /** The keys that a whole year has, or else each season. */
    static final Section KEYS = Section.part();

    private static final Key<Formula[][]> FECUNDITY = KEYS.add(Key.of(
                    "fecundity",
                    StageKinds.MATRIX,
                    "Fecundity",
                    "The mean number of young for each animal, by the stage of the parent and the stage that the young enter.")
            .told("Fecundity is {}.")
            .otherwise("none are born"));
    private static final Key<Formula[][]> BREEDING = KEYS.add(Key.of(
                    "breeding",
                    StageKinds.MATRIX,
                    "Share that breeds",
                    "In place of `fecundity`, the share of each stage that has a litter, whose size `litters` gives.")
            .told("The share of the animals that has a litter is {}."));
    public static final Key<Formula[][]> SURVIVAL = KEYS.add(Key.of(
                    "survival",
                    new ValueKind<>("a matrix", StageKinds.MATRIX.shape(), VitalRates::survival),
                    "Survival",
                    "The chance of living through the year and then being in each stage. The entries from one stage sum to at most 1. In a season, one formula may serve for every stage.")
            .told("Survival is {}.")
            .otherwise("required for a whole year; in a season, all live"));

    static {
        KEYS.with(WholeMatrices.KEY, Variation.KEY, Density.KEY);
    }

    /** From the keys of a season, or from the top of a scenario that has none. */
    static VitalRates read(KeyReader season) {
        KeyReader top = season.top();
        requireOneSource(season);
        Optional<LifeTable> table = top.find(LifeTable.KEY);
        LifeCycleRates given = season.find(WholeMatrices.KEY)
                .or(() -> table.map(LifeTable::rates))
                .orElseGet(() -> new LifeCycleRates(
                        fecundity(season),
                        season.isTop() || season.has(SURVIVAL)
                                ? season.get(SURVIVAL)
                                : survival(new YamlNode(season.place(), SURVIVAL.name(), "1"), season),
                        Optional.empty()));
        List<Density> density = Density.of(season);
        for (Density rule : density) {
            if (!season.isTop()
                    && rule.affects() == Density.Affects.FECUNDITY
                    && Stream.of(FECUNDITY, BREEDING, WholeMatrices.KEY).noneMatch(season::has)) {
                throw rule.place()
                        .error("this density rule affects fecundity, and nothing is born in the season "
                                + Names.quote(season.name()) + "; move it to the season of the births");
            }
        }
        KeyValues variation = season.get(Variation.KEY);
        return new VitalRates(
                top.get(RATES),
                given.fecundity(),
                given.survival(),
                table.map(LifeTable::folded).orElse(FoldedSurvival.NONE),
                top.find(Litters.KEY).filter(litters -> season.has(BREEDING)),
                given.choice(),
                variation.find(Variation.OF_FECUNDITY),
                variation.find(Variation.OF_SURVIVAL),
                density,
                top.find(Sexes.KEY));
    }

    private static void requireOneSource(KeyReader season) {
        List<Key<?>> sources = Stream.<Key<?>>of(WholeMatrices.KEY, LifeTable.KEY, FECUNDITY, BREEDING, SURVIVAL)
                .filter(season::has)
                .toList();
        if (sources.size() > 1
                && !sources.equals(List.of(FECUNDITY, SURVIVAL))
                && !sources.equals(List.of(BREEDING, SURVIVAL))) {
            season.refuse(
                    sources.get(1),
                    "cannot stand beside " + Names.quote(sources.get(0).name()) + ", which gives the same rates"
                            + (season.has(WholeMatrices.KEY) ? "; to change them, use \"multiply\" there" : ""));
        }
    }

    /** What a catastrophe's multipliers of survival do to one stage's births. */
    public Formula throughSurvival(Catastrophe catastrophe, int from) {
        return folded.multiplier(survival, catastrophe.survival(), from);
    }

    private static Formula[][] fecundity(KeyReader season) {
        Stages stages = Stages.of(season);
        if (!season.has(BREEDING)) {
            return season.find(FECUNDITY).orElseGet(() -> stages.filled(Formula.of(0, season.place())));
        }
        Litters litters = season.top()
                .find(Litters.KEY)
                .orElseThrow(() -> season.written(BREEDING)
                        .error("is the share that has a litter, so it needs \"litters\", their sizes"));
        return LifeCycleRates.product(season.get(BREEDING), stages.filled(Formula.of(litters.mean(), season.place())));
    }

    /** In a season, one formula is the survival of every stage, and a stage that no entry starts from stays as it is. */
    private static Formula[][] survival(YamlNode node, KeyReader season) {
        Stages stages = Stages.of(season);
        if (season.isTop() || node.isList()) {
            return StageKinds.MATRIX.read(node, season);
        }
        Formula[][] matrix =
                node.isMap() ? StageKinds.MATRIX.read(node, season) : stages.filled(Formula.of(0, season.place()));
        List<String> named = node.isMap()
                ? node.entries().keySet().stream().map(Arrows::from).toList()
                : List.of();
        for (int stage = 0; stage < stages.count(); stage++) {
            if (!named.contains(stages.name(stage))) {
                matrix[stage][stage] = node.isMap()
                        ? Formula.of(1, season.place())
                        : season.reader().formula(node);
            }
        }
        return matrix;
    }
}
