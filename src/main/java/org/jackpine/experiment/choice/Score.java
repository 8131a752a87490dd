package org.jackpine.experiment.choice;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Outlook;

/**
 * What some replicates made of a plan.
 *
 * @param key the plan and the replicates, for the log
 * @param merit the value with more always better, and with ties broken by the expected minimum
 * @param batches the goal in equal parts of the replicates, which pair off between plans
 */
public record Score(String key, Estimate value, double merit, double[] batches, Outlook outlook) {
    /** This value less another's, from the same replicates. */
    public Estimate less(Score other) {
        double gap = value.value() - other.value.value();
        double half = batches.length < 2
                ? 0
                : Estimate.t(batches.length - 1.0)
                        * Math.sqrt(
                                StatUtils.variance(MathArrays.ebeSubtract(batches, other.batches)) / batches.length);
        return new Estimate(gap, gap - half, gap + half);
    }
}
