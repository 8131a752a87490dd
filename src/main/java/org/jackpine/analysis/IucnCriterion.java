package org.jackpine.analysis;

import java.util.Arrays;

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
        if (projection.metadata().risk().whyNoCategory().isPresent()) {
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
        if (projection.metadata().risk().whyNoCategory().isPresent()) {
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
}
