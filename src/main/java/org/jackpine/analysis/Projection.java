package org.jackpine.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.scenario.Schedule;
import org.jackpine.simulation.Fates;
import org.jackpine.simulation.Outcome;
import org.jackpine.simulation.Tally;

/** A scenario and what its replicates came to. */
public record Projection(Setting setting, Outcome outcome) {
    public String name() {
        return setting.name();
    }

    public Schedule schedule() {
        return setting.schedule();
    }

    public Fates fates() {
        return outcome.fates();
    }

    public Tally tally() {
        return outcome.tally();
    }

    /** The mean over replicates of a sum over them. */
    public double mean(long sum) {
        return (double) sum / fates().count();
    }

    public Spread totals(int step) {
        return new Spread(tally().totals(step));
    }

    public double capacity(int step) {
        return tally().capacity().length > 0
                ? mean(tally().capacity()[step])
                : (double) Arrays.stream(setting.at(step).capacity()).sum();
    }

    /** By step, the share of replicates that have reached the threshold. At the start: that begin at or below it. */
    public double[] extinctBy() {
        long[] counts = new long[schedule().years() + 1];
        Arrays.stream(fates().extinctAt()).filter(step -> step > 0).forEach(step -> counts[step]++);
        for (int step = 1; step < counts.length; step++) {
            counts[step] += counts[step - 1];
        }
        counts[0] = Arrays.stream(fates().initial())
                .filter(total -> total <= setting.risk().threshold())
                .count();
        return Arrays.stream(counts).mapToDouble(this::mean).toArray();
    }

    /** The means of the independent units: of each run, or the replicates' own values. */
    double[] units(double[] byReplicate, boolean byRun) {
        int each = schedule().replicates();
        return byRun
                ? IntStream.range(0, schedule().runs())
                        .mapToDouble(run -> StatUtils.mean(byReplicate, run * each, each))
                        .toArray()
                : byReplicate;
    }

    /**
     * The risk of extinction by a step. Where runs share draws, the interval takes its effective size from the spread
     * between runs (Korn and Graubard 1998), and with no spread to go by it counts each run once.
     */
    public Estimate extinctionBy(int step) {
        double[] extinct = Arrays.stream(fates().extinctAt())
                .mapToDouble(at -> at > 0 && at <= step ? 1 : 0)
                .toArray();
        double risk = StatUtils.sum(extinct) / extinct.length;
        int runs = schedule().runs();
        if (!setting.sharedWithinRuns()) {
            return Estimate.wilson(risk, extinct.length);
        }
        if (runs == 1) {
            return Estimate.bare(risk);
        }
        double effective = Math.min(extinct.length, risk * (1 - risk) * runs / StatUtils.variance(units(extinct, true)))
                * Math.pow(Estimate.Z / Estimate.t(runs - 1.0), 2);
        return Estimate.wilson(risk, risk == 0 || risk == 1 ? runs : Math.max(runs, effective));
    }
}
