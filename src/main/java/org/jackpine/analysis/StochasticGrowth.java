package org.jackpine.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The geometric mean of the replicates' own growth rates, each over the years in which it has animals. */
final class StochasticGrowth {
    private final Projection projection;
    private final double[] defined;
    private final double meanLog;

    StochasticGrowth(Projection projection) {
        this.projection = projection;
        this.defined = Arrays.stream(projection.byReplicate().logGrowth())
                .filter(Double::isFinite)
                .toArray();
        this.meanLog = StatUtils.mean(defined);
    }

    double value() {
        return Math.exp(meanLog);
    }

    Estimate withNoise() {
        Estimate log = Estimate.around(
                meanLog, projection.metadata().sharedWithinRuns() ? projection.units(departures(), true) : defined);
        return new Estimate(value(), Math.exp(log.low()), Math.exp(log.high()));
    }

    double quantile(double share) {
        return Math.exp(TotalDistribution.quantile(
                share, Arrays.stream(defined).sorted().toArray()));
    }

    /** Each replicate's part in the rate, to first order. */
    double[] influence() {
        double rate = value();
        return Arrays.stream(departures()).map(departure -> rate * departure).toArray();
    }

    private double[] departures() {
        double[] all = projection.byReplicate().logGrowth();
        return Arrays.stream(all)
                .map(log -> Double.isNaN(log) ? 0 : (log - meanLog) * all.length / defined.length)
                .toArray();
    }
}
