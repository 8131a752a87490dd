package org.jackpine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.GeneSums;
import org.jackpine.simulation.record.Outcome;
import org.jackpine.simulation.record.ReplicateResults;
import org.jackpine.simulation.record.Tally;

/** A scenario and what its replicates came to. */
public record Projection(ScenarioMetadata metadata, Outcome outcome) {
    public String name() {
        return metadata.name();
    }

    public Schedule schedule() {
        return metadata.schedule();
    }

    public ReplicateResults byReplicate() {
        return outcome.byReplicate();
    }

    public Tally tally() {
        return outcome.tally();
    }

    public boolean hasGenes() {
        return tally().breakdown(Breakdown.Kind.GENES).isPresent();
    }

    /** The mean gene diversity of the replicates that are not extinct; undefined without genes. */
    public double geneDiversity(int step) {
        return tally().breakdown(Breakdown.Kind.GENES)
                .map(sums -> GeneSums.mean(sums, step, 0, GeneSums.DIVERSITY))
                .orElse(Double.NaN);
    }

    /** The mean over replicates of a sum over them. */
    public double mean(long sum) {
        return mean((double) sum);
    }

    public double mean(double sum) {
        return sum / byReplicate().count();
    }

    public TotalDistribution totals(int step) {
        return new TotalDistribution(
                tally().totals(step),
                tally().isContinuous(),
                mean(Arrays.stream(tally().byRun())
                        .mapToDouble(run -> run.get(step))
                        .sum()));
    }

    /** The names of its groups of patches. */
    public List<String> groups() {
        return tally().breakdown(Breakdown.Kind.GROUPS).map(Breakdown::names).orElse(List.of());
    }

    public double capacity(int step) {
        return tally().capacity().size() > 0
                ? mean(tally().capacity().get(step))
                : Arrays.stream(metadata.at(step).capacity()).sum();
    }

    /** By step, the share of replicates that count as extinct. At the start: that begin so and never recover. */
    public double[] extinctBy() {
        long[] counts = new long[schedule().years() + 1];
        Arrays.stream(byReplicate().extinctAt()).filter(step -> step > 0).forEach(step -> counts[step]++);
        for (int step = 1; step < counts.length; step++) {
            counts[step] += counts[step - 1];
        }
        counts[0] = IntStream.range(0, byReplicate().count())
                .filter(i -> byReplicate().initial()[i] <= metadata.risk().threshold()
                        && byReplicate().extinctAt()[i] == 1)
                .count();
        return Arrays.stream(counts).mapToDouble(this::mean).toArray();
    }

    /** The step from which the risk counts, in the median of the replicates that are founded; 0 if none is. */
    public int foundedAt() {
        int[] steps = Arrays.stream(byReplicate().foundedAt())
                .filter(step -> step >= 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    public boolean startsExtinct() {
        return Arrays.stream(byReplicate().foundedAt()).allMatch(step -> step != 0);
    }

    /** Whether a formula calls the population extinct at the start though it has animals, so that the risk is of a part of it. */
    public boolean foundsPart() {
        return metadata.traits().extinctByFormula()
                && startsExtinct()
                && totals(0).max() > metadata.risk().threshold();
    }

    /** What a reader of lambda must know; empty if nothing. */
    public String growthNote() {
        return new MeanTrajectoryGrowth(this).note();
    }

    /** The mean over replicates of a flow's total over the years. */
    @SuppressWarnings("EnumOrdinal") // The ledger's sums are kept in the order of the flows.
    public double total(Flow flow) {
        return mean(Arrays.stream(tally().flows())
                .mapToDouble(year -> year.get(flow.ordinal()))
                .sum());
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

    /** The risk of extinction within the projection, leaving out any skipped years. */
    public Estimate extinctionRisk() {
        return RiskInterval.of(this, byReplicate().extinctAt(), schedule().years());
    }

    /** The risk of extinction by a step, with no year skipped. */
    public Estimate extinctionBy(int step) {
        return RiskInterval.of(this, byReplicate().unskippedExtinctAt(), step);
    }
}
