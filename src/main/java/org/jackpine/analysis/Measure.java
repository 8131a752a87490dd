package org.jackpine.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.simulation.Fates;

/** The results whose simulation noise can be told from the replicates. Each is a column of the summary. */
public enum Measure {
    FINAL_MEAN,
    EXPECTED_MINIMUM,
    EXTINCTION_RISK,
    LAMBDA,
    MEAN_ABUNDANCE;

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    double value(Projection projection) {
        return this == LAMBDA
                ? new Growth(projection).lambda().value()
                : Arrays.stream(byReplicate(projection)).sum()
                        / projection.fates().count();
    }

    /** Values whose mean varies from seed to seed as the measure does. */
    double[] byReplicate(Projection projection) {
        Fates fates = projection.fates();
        return switch (this) {
            case FINAL_MEAN -> Arrays.stream(fates.last()).asDoubleStream().toArray();
            case EXPECTED_MINIMUM ->
                Arrays.stream(fates.lowest()).asDoubleStream().toArray();
            case EXTINCTION_RISK ->
                Arrays.stream(fates.extinctAt())
                        .mapToDouble(step -> step > 0 ? 1 : 0)
                        .toArray();
            case LAMBDA -> new Growth(projection).influence();
            case MEAN_ABUNDANCE ->
                Arrays.stream(fates.summed())
                        .mapToDouble(
                                sum -> (double) sum / (projection.schedule().years() + 1))
                        .toArray();
        };
    }

    boolean needsRuns(Projection projection) {
        return projection.setting().sharedWithinRuns() || (this == LAMBDA && !new Growth(projection).coversEveryYear());
    }

    /** The measure with the interval of its simulation noise. */
    public Estimate withNoise(Projection projection) {
        return this == EXTINCTION_RISK
                ? projection.extinctionBy(projection.schedule().years())
                : Estimate.around(value(projection), projection.units(byReplicate(projection), needsRuns(projection)));
    }

    /** A scenario's measure less the baseline's. Replicates are paired when the two have the same numbers of them. */
    public Estimate contrast(Projection scenario, Projection baseline) {
        boolean byRun = needsRuns(scenario) || needsRuns(baseline);
        double[] a = scenario.units(byReplicate(scenario), byRun);
        double[] b = baseline.units(byReplicate(baseline), byRun);
        double difference = value(scenario) - value(baseline);
        if (scenario.schedule().runs() != baseline.schedule().runs() || a.length != b.length) {
            if (this == EXTINCTION_RISK) {
                return withNoise(scenario).less(withNoise(baseline));
            }
            double half = Estimate.t(Math.min(a.length, b.length) - 1.0)
                    * Math.sqrt(StatUtils.variance(a) / a.length + StatUtils.variance(b) / b.length);
            return new Estimate(difference, difference - half, difference + half);
        }
        double[] gaps =
                IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
        boolean identical =
                Arrays.equals(scenario.fates().summed(), baseline.fates().summed());
        return this == EXTINCTION_RISK && !identical && gaps.length > 1
                ? riskGap(difference, gaps, byRun)
                : Estimate.around(difference, gaps);
    }

    /**
     * Few extinctions would give a plain interval too little width, so replicates get Bonett and Price's (2012) extra
     * pair of each kind. Runs that all agree bound the gap only as so many trials do.
     */
    private static Estimate riskGap(double difference, double[] gaps, boolean byRun) {
        Estimate plain = Estimate.around(difference, gaps);
        double centre = difference;
        double half = plain.high() > plain.low()
                ? plain.high() - difference
                : Estimate.wilson(0, gaps.length).high();
        if (!byRun) {
            double size = gaps.length + 2.0;
            centre = StatUtils.sum(gaps) / size;
            half = Estimate.Z * Math.sqrt(((StatUtils.sumSq(gaps) + 2) / size - centre * centre) / size);
        }
        return new Estimate(difference, Math.max(-1, centre - half), Math.min(1, centre + half));
    }
}
