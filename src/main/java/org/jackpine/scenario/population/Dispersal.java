package org.jackpine.scenario.population;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * How animals move between patches.
 *
 * @param stages multiplies the share that leaves, for each stage
 * @param leaving multiplies it for each source patch
 * @param attraction for each target, a weight on the kernel where the rate applies in total
 * @param arrival for each patch, the chance that an animal bound for it goes; the others stay at home
 * @param survival of the journey, beside that of the cells which it enters
 * @param survivalByPair the same, given for each pair of patches
 */
public record Dispersal(
        Place place,
        Shares shares,
        List<Formula> stages,
        Formula leaving,
        Formula attraction,
        Formula arrival,
        Optional<Formula> survival,
        Optional<PairValues> survivalByPair) {
    /** The kernel, if its distances are those of least-cost paths. */
    public Optional<Kernel> leastCost() {
        return shares instanceof Kernel kernel && kernel.between() == Between.LEAST_COST
                ? Optional.of(kernel)
                : Optional.empty();
    }

    /** Whether what befalls a leaver depends on its way, so that each link must be followed. */
    public boolean hasJourneys() {
        return leastCost().isPresent() || survival.isPresent() || survivalByPair.isPresent();
    }

    /** The survival, if it is a formula of the distance. Any other is worked out for the patch that is left. */
    public Optional<Formula> survivalByDistance() {
        return survival.filter(formula -> formula.mentions("distance"));
    }
    /** Whether leavers pick among the patches, so that one target's loss is the others' gain. */
    public boolean appliesInTotal() {
        return shares instanceof Kernel kernel && kernel.applies() == Applies.TOTAL;
    }

    /** Where the share that moves from each patch to each other comes from. */
    public sealed interface Shares {}

    /** Shares given outright. Row: to; column: from. */
    public record Matrix(PairValues pairs) implements Shares {}

    /** Shares from the kernel exp(−(d / distance)^shape), cut off after some neighbours or at a limit. Absent bounds are infinite. */
    public record Kernel(
            double rate,
            Applies applies,
            double distanceMetres,
            double shape,
            int neighbours,
            double limitMetres,
            Between between)
            implements Shares {
        public boolean isCutOff() {
            return neighbours < Integer.MAX_VALUE || Double.isFinite(limitMetres);
        }

        public boolean needsDistances() {
            return isCutOff() || Double.isFinite(distanceMetres);
        }
    }

    /** Whether the rate holds for each pair of patches or for all of a patch's leavers together. */
    public enum Applies {
        PER_PAIR,
        TOTAL
    }

    /** The points between which distance is measured. */
    public enum Between {
        CENTROIDS,
        EDGES,
        LEAST_COST
    }

    public static Dispersal read(YamlNode node, Stages stages, ValueReader reader) {
        List<String> kernelKeys =
                List.of("rate", "applies", "distance", "shape", "neighbours", "limit", "between", "attraction");
        node.only(Stream.concat(kernelKeys.stream(), Stream.of("matrix", "stages", "leaving", "arrival", "survival"))
                .toList());
        if (node.has("matrix")) {
            kernelKeys.forEach(key -> node.find(key).ifPresent(extra -> {
                throw extra.error("has no effect beside \"matrix\", which gives the shares outright; remove it");
            }));
        }
        Optional<YamlNode> byPair = node.find("survival")
                .filter(value -> value.isMap() || value.text().matches("(?is).*\\.(csv|txt|tsv|xls[xm])(#.+)?"));
        Optional<Formula> survival =
                node.find("survival").filter(value -> byPair.isEmpty()).map(reader::formula);
        survival.filter(formula -> formula.mentions("distance"))
                .ifPresent(formula -> reader.inNumbers().addAll(formula.names()));
        return new Dispersal(
                node.place(),
                node.has("matrix") ? new Matrix(PairValues.read(node.get("matrix"), 0, reader)) : kernel(node, reader),
                node.find("stages")
                        .map(weights -> stages.weights(weights, reader))
                        .orElseGet(() -> Collections.nCopies(stages.count(), Formula.of(1, node.place()))),
                reader.formula(node, "leaving", 1),
                reader.formula(node, "attraction", 1),
                reader.formula(node, "arrival", 1),
                survival,
                byPair.map(value -> PairValues.read(value, 1, reader)));
    }

    private static Kernel kernel(YamlNode node, ValueReader reader) {
        Applies applies = node.find("applies")
                .orElseThrow(() -> node.error(
                        "needs \"applies\", since the choice changes conclusions: with per-pair, the share rate x kernel "
                                + "moves to each other patch (as in RAMAS); with total, the share rate leaves in all"))
                .choice(Applies.class);
        if (node.has("attraction") && applies != Applies.TOTAL) {
            throw node.get("attraction")
                    .error("needs \"applies: total\"; under per-pair, \"arrival\" holds animals back from a patch");
        }
        if (node.has("shape") && !node.has("distance")) {
            throw node.get("shape").error("has no effect without \"distance\"");
        }
        return new Kernel(
                reader.number(node.get("rate"), 0, applies == Applies.TOTAL ? 1 : Double.POSITIVE_INFINITY),
                applies,
                node.find("distance").map(reader::metres).orElse(Double.POSITIVE_INFINITY),
                node.find("shape").map(reader::positive).orElse(1.0),
                reader.integer(node, "neighbours", 1, Limits.PATCHES, Integer.MAX_VALUE),
                node.find("limit").map(reader::metres).orElse(Double.POSITIVE_INFINITY),
                node.find("between")
                        .map(between -> between.choice(Between.class))
                        .orElse(Between.CENTROIDS));
    }
}
