package org.jackpine.analysis;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The interval of an extinction risk. It is Wilson's, and where runs share draws it takes its effective size from the
 * spread between them (Korn and Graubard 1998).
 */
final class RiskInterval {
    private RiskInterval() {}

    static Estimate of(Projection projection, int[] extinctAt, int step) {
        double[] extinct = Arrays.stream(extinctAt)
                .mapToDouble(at -> at > 0 && at <= step ? 1 : 0)
                .toArray();
        double risk = StatUtils.sum(extinct) / extinct.length;
        int runs = projection.schedule().runs();
        if (projection.metadata().traits().deterministic()) {
            return Estimate.exact(risk);
        }
        if (!projection.metadata().sharedWithinRuns()) {
            return Estimate.wilson(risk, extinct.length);
        }
        if (runs == 1) {
            return Estimate.bare(risk);
        }
        if (risk == 0) {
            boolean later = Arrays.stream(extinctAt).anyMatch(at -> at > 0);
            double high = later ? of(projection, extinctAt, Integer.MAX_VALUE).high() : byMargin(projection);
            return new Estimate(0, 0, Math.min(Estimate.wilson(0, runs).high(), high));
        }
        return ofRuns(risk, projection.units(extinct, true), extinct.length);
    }

    /** From the replicates that have fallen in each run, or in all together if the runs share no draws. */
    static Estimate ofCounts(Projection projection, double[] fallen) {
        int count = projection.byReplicate().count();
        double risk = StatUtils.sum(fallen) / count;
        if (projection.metadata().traits().deterministic()) {
            return Estimate.exact(risk);
        }
        if (!projection.metadata().sharedWithinRuns()) {
            return Estimate.wilson(risk, count);
        }
        double[] shares = Arrays.stream(fallen)
                .map(inRun -> inRun / projection.schedule().replicates())
                .toArray();
        return shares.length == 1
                ? Estimate.bare(risk)
                : risk == 0 ? Estimate.wilson(0, shares.length) : ofRuns(risk, shares, count);
    }

    private static Estimate ofRuns(double risk, double[] byRun, int replicates) {
        int runs = byRun.length;
        double effective = Math.min(replicates, risk * (1 - risk) * runs / StatUtils.variance(byRun))
                * Math.pow(Estimate.Z / Estimate.t(runs - 1.0), 2);
        return Estimate.wilson(risk, risk == 1 ? runs : Math.max(runs, effective));
    }

    /**
     * With no extinction the runs show no spread in risk, but their lowest totals show how near they came. Those are
     * taken as lognormal, with the mean and the spread between runs at the worse ends of their own intervals.
     */
    private static double byMargin(Projection projection) {
        if (projection.metadata().traits().extinctByFormula()) {
            return 1;
        }
        int runs = projection.schedule().runs();
        double[] logs = Arrays.stream(projection.byReplicate().lowest())
                .map(lowest -> Math.log(lowest + 1))
                .toArray();
        double between = StatUtils.variance(projection.units(logs, true));
        double widest =
                between * (runs - 1) / new ChiSquaredDistribution(null, runs - 1.0).inverseCumulativeProbability(0.025);
        double margin = StatUtils.mean(logs)
                - Estimate.t(runs - 1.0) * Math.sqrt(between / runs)
                - Math.log(projection.metadata().risk().threshold() + 1.5);
        double tail = Erf.erfc(margin / Math.sqrt(2 * (StatUtils.variance(logs) + widest))) / 2;
        return Math.max(Estimate.wilson(0, logs.length).high(), tail);
    }
}
