package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Summary;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.record.ReplicateResults;

/** The warnings that only the results can give. */
public final class ResultWarnings {
    private static final int FEW_EVENTS = 10;
    private static final double WIDE_RISK = 0.1;

    /** Cuts in fewer of the replicates than this change no result that anyone would quote. */
    private static final double FEW_CUT = 0.05;

    private ResultWarnings() {}

    public static Warnings of(Projection projection, Summary summary, boolean foresawCuts) {
        Warnings found = new Warnings(projection.metadata().accepted());
        ReplicateResults byReplicate = projection.byReplicate();
        String growthNote = projection.growthNote();
        if (!growthNote.isEmpty() && Arrays.stream(byReplicate.initial()).anyMatch(total -> total > 0)) {
            found.add(Caution.DIES_OUT, growthNote);
        }
        if (projection.tally().withCuts() >= FEW_CUT * byReplicate.count() && !foresawCuts) {
            found.add(
                    Caution.CUT_RATES,
                    "in " + Names.count(projection.tally().withCuts(), "replicate")
                            + " a rate fell below 0, or survival rose above 1, and was cut to that bound");
        }
        long extinct =
                Arrays.stream(byReplicate.extinctAt()).filter(step -> step > 0).count();
        if (extinct > 0
                && extinct < byReplicate.count()
                && (extinct < FEW_EVENTS
                        || summary.get("extinction_high") - summary.get("extinction_low") > WIDE_RISK)) {
            found.add(
                    Caution.FEW_REPLICATES,
                    "too few " + (projection.metadata().sharedWithinRuns() ? "runs" : "replicates")
                            + " to quote the extinction risk closely: it rests on " + Names.count(extinct, "extinction")
                            + ", and could be from " + Numbers.percent(summary.get("extinction_low")) + " to "
                            + Numbers.percent(summary.get("extinction_high")));
        }
        double threshold = projection.metadata().risk().threshold();
        long recovered = IntStream.range(0, byReplicate.count())
                .filter(i -> byReplicate.extinctAt()[i] > 0
                        && byReplicate.last()[i] > 0
                        && byReplicate.last()[i] >= Math.max(byReplicate.initial()[i] / 2, 2 * threshold + 1))
                .count();
        if (!projection.metadata().traits().extinctByFormula()
                && recovered >= FEW_EVENTS
                && 2 * recovered > extinct
                && projection.mean(recovered) > 0.02) {
            found.add(
                    Caution.RECOVERY,
                    Numbers.percent((double) recovered / (double) extinct)
                            + " of the replicates that count as extinct recover and end well above the threshold, so the risk overstates the chance of losing the population; "
                            + (projection.metadata().traits().hasReserve()
                                    ? "the threshold looks only at the stages of \"totals\", so give \"extinct\" under \"risk\" a formula of the other stages too"
                                    : "lower the threshold, or \"skip\" the years of any releases"));
        }
        int end = projection.schedule().years();
        if (projection.metadata().traits().regulated()
                && summary.get("final_mean")
                        > 2
                                * Math.max(
                                        projection.capacity(end),
                                        projection.totals(0).mean())) {
            found.add(
                    Caution.ABOVE_CAPACITY,
                    "mean abundance ends at " + Numbers.brief(summary.get("final_mean") / projection.capacity(end), 2)
                            + " times the capacity, so density dependence is not holding the population and its risk is too low; add a ceiling to the list under \"density\"");
        }
        if (!projection.tally().patches().isKept()) {
            found.add("the drawn parameters change which patches exist, so the tables by patch are empty");
        }
        return found;
    }
}
