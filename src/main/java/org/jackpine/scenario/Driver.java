package org.jackpine.scenario;

import org.jackpine.formula.Formula;
import org.jackpine.io.Place;

/** A quantity that takes a new value each year. */
public record Driver(String name, Place place, Distribution distribution, Per per, Across across) {
    /** Which replicates have the same values. */
    public enum Per {
        REPLICATE,
        RUN
    }

    public double mean() {
        return distribution.mean();
    }

    /** Whether chance has a part in any of its values. */
    public boolean isRandom() {
        return !distribution.isConstant();
    }

    static Driver read(Node node, Terms terms) {
        node.only("normal", "lognormal", "beta", "uniform", "per", "across");
        return new Driver(
                terms.declare(node.key(), node.place()),
                node.place(),
                Distribution.read(node, terms),
                node.find("per").map(per -> per.choice(Per.class)).orElse(Per.REPLICATE),
                node.find("across").map(across -> across(across, terms)).orElseGet(Across.Shared::new));
    }

    private static Across across(Node node, Terms terms) {
        if (node.isMap()) {
            if (node.only("distance", "shape", "peak", "matrix")
                    .oneOf("distance", "matrix")
                    .equals("matrix")) {
                return new Across.ByMatrix(
                        terms.existingFile(node.only("matrix").get("matrix")));
            }
            return new Across.ByDistance(
                    terms.metres(node.get("distance")),
                    node.find("shape").map(terms::positive).orElse(1.0),
                    node.find("peak").map(peak -> terms.number(peak, 0, 1)).orElse(1.0));
        }
        return switch (node.text()) {
            case "shared" -> new Across.Shared();
            case "independent" -> new Across.Independent();
            default -> {
                if (Formula.isName(node.text())) {
                    throw node.error("must be shared, independent, or a length such as 20 km");
                }
                yield new Across.ByDistance(terms.metres(node), 1, 1);
            }
        };
    }
}
