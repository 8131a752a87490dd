package org.jackpine.experiment.choice;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A plan and its score. */
record Trial(BitSet plan, double cost, Score score) {
    /** Of two that are equally good, the cheaper comes first. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble((Trial trial) -> -trial.score.merit())
            .thenComparingDouble(Trial::cost)
            .thenComparingInt(trial -> trial.plan.cardinality())
            .thenComparing(trial -> trial.score.key());

    static List<Trial> best(Collection<Trial> trials, double budget, int count) {
        return trials.stream()
                .filter(trial -> trial.cost <= budget)
                .sorted(BEST_FIRST)
                .limit(count)
                .toList();
    }
}
