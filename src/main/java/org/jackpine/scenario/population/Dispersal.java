package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.KeyValues;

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
        Optional<PairValues> survivalByPair,
        KeyValues keys) {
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
    /** Whether the share that moves may differ from what the kernel or the matrix gives. */
    public boolean hasMultipliers() {
        return Stream.concat(stages.stream(), Stream.of(leaving, arrival)).anyMatch(multiplier -> !multiplier.is(1));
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
}
