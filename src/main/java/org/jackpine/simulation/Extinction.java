package org.jackpine.simulation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jackpine.formula.Cell;
import org.jspecify.annotations.Nullable;

/** Says whether a replicate's population counts as extinct. */
final class Extinction {
    private final Moment moment;
    private final Census census;
    private final long threshold;
    private final int[] reserve;
    private final @Nullable Cell condition;

    Extinction(Moment moment, Census census, Environment environment) {
        this.moment = moment;
        this.census = census;
        this.threshold = moment.scenario().risk().threshold();
        this.reserve = threshold == 0 ? reserve(census, environment.rates()) : new int[0];
        this.condition = moment.scenario()
                .extinct()
                .map(formula -> {
                    Cell cell = moment.number(environment.wholePopulation(), formula, "\"extinct\"");
                    if (cell.isWide()) {
                        throw formula.place()
                                .error(
                                        "\"extinct\" is about the whole population, and this formula differs from patch to patch; use abundance, abundance_STAGE, occupied_patches, year and parameters");
                    }
                    return cell;
                })
                .orElse(null);
    }

    /** The stages outside the totals from which counted animals can still come, as they do from a seed bank. */
    static int[] reserve(Census census, Matrices rates) {
        BitSet leads = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(
                IntStream.range(0, rates.size()).filter(census::counts).boxed().toList());
        while (!waiting.isEmpty()) {
            int to = waiting.remove();
            for (int from = 0; from < rates.size(); from++) {
                if (!census.counts(from)
                        && !leads.get(from)
                        && !(rates.fecundity()[to][from].isConstant(0) && rates.survival()[to][from].isConstant(0))) {
                    leads.set(from);
                    waiting.add(from);
                }
            }
        }
        return leads.stream().toArray();
    }

    boolean holds(long total) {
        boolean gone = total <= threshold;
        for (int i = 0; gone && i < reserve.length; i++) {
            gone = census.total(reserve[i]) == 0;
        }
        if (gone || condition == null) {
            return gone;
        }
        moment.sheet().changed(Moment.ANIMALS);
        return condition.at(0) != 0;
    }
}
