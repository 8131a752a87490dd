package org.jackpine.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.model.Sums;
import org.jackpine.simulation.record.ReplicateResults;

/** Lambda as Brown et al. (2017) take it: from the yearly ratios of each run's mean trajectory. */
final class MeanTrajectoryGrowth {
    private final Projection projection;
    /** By run, the logs of the ratios, in the years that begin and end above 0. */
    private final double[][] logs;

    MeanTrajectoryGrowth(Projection projection) {
        this.projection = projection;
        this.logs = Arrays.stream(projection.tally().byRun())
                .map(sums -> IntStream.range(1, sums.size())
                        .filter(step -> sums.get(step - 1) > 0 && sums.get(step) > 0)
                        .mapToDouble(step -> Math.log(sums.get(step) / sums.get(step - 1)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Years that remember one another are not independent, so the interval then comes from the runs. */
    Estimate lambda() {
        double[] pooled = Arrays.stream(logs).flatMapToDouble(Arrays::stream).toArray();
        Estimate log = Estimate.around(
                StatUtils.mean(pooled),
                projection.metadata().traits().autocorrelated()
                        ? Arrays.stream(logs)
                                .filter(run -> run.length > 0)
                                .mapToDouble(StatUtils::mean)
                                .toArray()
                        : pooled);
        return new Estimate(Math.exp(log.value()), Math.exp(log.low()), Math.exp(log.high()));
    }

    boolean coversEveryYear() {
        return Arrays.stream(logs)
                .allMatch(run -> run.length == projection.schedule().years());
    }

    String note() {
        if (coversEveryYear()) {
            return "";
        }
        return Arrays.stream(logs).allMatch(run -> run.length == 0)
                ? "lambda is undefined, since mean abundance is never above 0 in two years running"
                : Arrays.stream(projection.tally().byRun()).allMatch(sums -> sums.get(0) == 0)
                        ? "the population starts empty, so lambda covers only the years in which it has animals"
                        : "mean abundance reaches 0, so lambda covers only the years before that, while it is above 0";
    }

    /** Each replicate's part in lambda, to first order. Where a run died out, only whole runs have one. */
    double[] influence() {
        Schedule schedule = projection.schedule();
        ReplicateResults byReplicate = projection.byReplicate();
        double lambda = lambda().value();
        double[] byRun = Arrays.stream(logs).mapToDouble(StatUtils::mean).toArray();
        boolean whole = coversEveryYear();
        return IntStream.range(0, byReplicate.count())
                .mapToDouble(i -> {
                    Sums sums = projection.tally().byRun()[i / schedule.replicates()];
                    double own = whole
                            ? byReplicate.last()[i] / sums.get(schedule.years())
                                    - byReplicate.initial()[i] / sums.get(0)
                            : 0;
                    return lambda * (byRun[i / schedule.replicates()] + own * schedule.replicates() / schedule.years());
                })
                .toArray();
    }

    /** A quantile of {@link #ownRates}. No rate lies between that of an extinct replicate and the least survivor's. */
    static double quantile(double share, double[] own) {
        long extinct = Arrays.stream(own).filter(rate -> rate == 0).count();
        boolean between = extinct < own.length && (long) (share * (own.length - 1)) == extinct - 1;
        return !between
                ? TotalDistribution.quantile(share, own)
                : extinct >= share * own.length ? 0 : own[(int) extinct];
    }

    /**
     * Each replicate's own yearly growth from start to end, sorted; 0 for one that ends with no animals. One that starts
     * empty is taken from its founding.
     */
    double[] ownRates() {
        ReplicateResults each = projection.byReplicate();
        int years = projection.schedule().years();
        boolean anyFounded = Arrays.stream(each.founders()).anyMatch(total -> total > 0);
        return IntStream.range(0, anyFounded ? each.count() : 0)
                .mapToDouble(i -> each.initial()[i] > 0
                        ? Math.pow(each.last()[i] / each.initial()[i], 1.0 / years)
                        : each.last()[i] == 0
                                ? 0
                                : each.foundedAt()[i] > 0 && each.foundedAt()[i] < years
                                        ? Math.pow(
                                                each.last()[i] / each.founders()[i],
                                                1.0 / (years - each.foundedAt()[i]))
                                        : Double.NaN)
                .filter(rate -> !Double.isNaN(rate))
                .sorted()
                .toArray();
    }
}
