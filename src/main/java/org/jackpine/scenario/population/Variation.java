package org.jackpine.scenario.population;

import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Yearly variation of a whole matrix around its mean, added after density dependence, which so leaves the SDs alone.
 *
 * @param score a standard normal value, usually a driver; a high one is a good year
 */
public record Variation(Formula[][] sd, Formula score, Shape shape) {
    /** The distribution of each rate. */
    public enum Shape {
        NORMAL,
        LOGNORMAL
    }

    static Optional<Variation> read(YamlNode root, String rates, Stages stages, ValueReader reader) {
        return root.find("variation")
                .flatMap(all -> all.only("fecundity", "survival").find(rates))
                .map(node -> new Variation(
                        stages.matrix(node.only("sd", "score", "distribution").get("sd"), 0, reader),
                        reader.formula(node.get("score")),
                        node.find("distribution")
                                .map(shape -> shape.choice(Shape.class))
                                .orElse(Shape.LOGNORMAL)));
    }
}
