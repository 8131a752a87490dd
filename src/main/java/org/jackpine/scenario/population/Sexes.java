package org.jackpine.scenario.population;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Two sexes, where the scarcer limits breeding.
 *
 * @param females for each stage, the share that are breeding females; likewise the males
 * @param mates the most mates of a male under polygyny, or of a female under polyandry
 * @param forLife whether a pair of individuals lasts until one of them dies or moves
 * @param maleShare the share of individuals that are born male, where their stage does not say
 */
public record Sexes(
        List<Formula> females, List<Formula> males, Mating mating, double mates, boolean forLife, double maleShare) {
    /** The mating systems. */
    public enum Mating {
        MONOGAMY,
        POLYGYNY,
        POLYANDRY
    }

    static Sexes read(YamlNode node, Stages stages, ValueReader reader) {
        Mating mating = node.only("females", "males", "mating", "mates", "for_life", "male_share")
                .find("mating")
                .map(value -> value.choice(Mating.class))
                .orElse(Mating.MONOGAMY);
        if (mating == Mating.MONOGAMY && node.has("mates")) {
            throw node.get("mates").error("has no effect under monogamy; set \"mating\" to polygyny or polyandry");
        }
        return new Sexes(
                stages.weights(node.get("females"), reader),
                stages.weights(node.get("males"), reader),
                mating,
                mating == Mating.MONOGAMY
                        ? 1
                        : node.find("mates")
                                .map(most -> reader.number(most, 1, Double.POSITIVE_INFINITY))
                                .orElse((double) Limits.ANIMALS),
                node.find("for_life").map(YamlNode::flag).orElse(false),
                node.find("male_share")
                        .map(share -> reader.number(share, 0.001, 0.999))
                        .orElse(0.5));
    }
}
