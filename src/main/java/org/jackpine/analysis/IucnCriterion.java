package org.jackpine.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.population.Risk;
import org.jackpine.simulation.record.ReplicateResults;

/** The three thresholds of IUCN Red List criterion E (IUCN 2012, version 3.1), from the gravest. */
public enum IucnCriterion {
    CR(0.5, 10, 3),
    EN(0.2, 20, 5),
    VU(0.1, 100, 0);

    /** Whether a projection reaches a threshold; unknown if the criterion does not apply, or if it falls short but ends early or is founded in the span's second half. */
    public enum Verdict {
        YES,
        NO,
        UNKNOWN
    }

    private static final int LONGEST_YEARS = 100;

    /** The Red List calls a species Critically Endangered by its numbers alone below this, so few would call more extinct. */
    public static final int MOST_TAKEN_AS_EXTINCT = 50;

    private final double risk;
    private final int leastYears;
    private final int generations;

    IucnCriterion(double risk, int leastYears, int generations) {
        this.risk = risk;
        this.leastYears = leastYears;
        this.generations = generations;
    }

    public double risk() {
        return risk;
    }

    /** The longer of so many years and so many generations. An undefined generation time leaves the years. */
    public int years(Projection projection) {
        return (int) Math.min(
                LONGEST_YEARS,
                Math.max(
                        leastYears,
                        Math.round(generations * projection.metadata().risk().generationYears())));
    }

    public Verdict verdict(Projection projection) {
        if (whyNone(projection).isPresent()) {
            return Verdict.UNKNOWN;
        }
        int projected = projection.schedule().years();
        int years = years(projection);
        return projection.mean(Arrays.stream(projection.byReplicate().unskippedExtinctAt())
                                .filter(step -> step > 0 && step <= years)
                                .count())
                        >= risk
                ? Verdict.YES
                : projected < years || 2 * projection.foundedAt() > years ? Verdict.UNKNOWN : Verdict.NO;
    }

    static String category(Projection projection) {
        if (whyNone(projection).isPresent()) {
            return "";
        }
        boolean open = false;
        for (IucnCriterion criterion : values()) {
            Verdict verdict = criterion.verdict(projection);
            if (verdict == Verdict.YES) {
                return criterion.name() + (open ? " or higher" : "");
            }
            open |= verdict == Verdict.UNKNOWN;
        }
        return open ? "undetermined" : "none";
    }

    /** Why the criterion, which is about extinction within so many years, cannot be applied. */
    public static Optional<String> whyNone(Projection projection) {
        Risk risk = projection.metadata().risk();
        String none = "no Red List category is given, since criterion E ";
        if (!risk.step().isEmpty()) {
            return Optional.of(none + "counts years and a step here is " + risk.step());
        }
        if (projection.foundsPart()) {
            return Optional.of(none
                    + "is about a whole population, and the formula \"extinct\" is about a part that is being founded");
        }
        boolean byThreshold = risk.threshold() > MOST_TAKEN_AS_EXTINCT;
        return !risk.standsForExtinction() && (byThreshold || countsManyAsNone(projection))
                ? Optional.of(
                        none + "is about extinction and "
                                + (byThreshold
                                        ? "the threshold is " + Numbers.full(risk.threshold()) + " animals"
                                        : "the formula \"extinct\" holds while there are over " + MOST_TAKEN_AS_EXTINCT
                                                + " animals")
                                + "; if such a population is as good as extinct, put \"stands_for_extinction: true\" under \"risk\"")
                : Optional.empty();
    }

    /** Whether most of the replicates that a formula counts as extinct were never few. */
    private static boolean countsManyAsNone(Projection projection) {
        ReplicateResults each = projection.byReplicate();
        return projection.metadata().traits().extinctByFormula()
                && IntStream.range(0, each.count())
                                .filter(i -> each.extinctAt()[i] > 0)
                                .map(i -> each.lowest()[i] > MOST_TAKEN_AS_EXTINCT ? 1 : -1)
                                .sum()
                        > 0;
    }
}
