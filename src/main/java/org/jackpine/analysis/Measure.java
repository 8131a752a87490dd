package org.jackpine.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Numbers;
import org.jackpine.simulation.record.ReplicateResults;

/** The results whose simulation noise can be told from the replicates. Each is a column of the summary. */
public enum Measure {
    FINAL_MEAN,
    EXPECTED_MINIMUM,
    EXTINCTION_RISK,
    LAMBDA,
    MEAN_ABUNDANCE,
    STOCHASTIC_LAMBDA,
    DIVERSITY_KEPT;

    /** With fewer runs than this, their skew can make a difference in abundance look surer than it is. */
    public static final int FEW_RUNS = 30;

    private static final int BATCHES = 4;

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The measure that a column of the summary is, if it is one. */
    public static Optional<Measure> ofColumn(String column) {
        return Arrays.stream(values())
                .filter(known -> known.column().equals(column))
                .findFirst();
    }

    /** A column of the summary as the subject of a sentence. */
    public static String inWords(String column) {
        return ofColumn(column)
                .map(measure -> switch (measure) {
                    case FINAL_MEAN -> "the mean number in the last year";
                    case EXPECTED_MINIMUM -> "the expected lowest number";
                    case EXTINCTION_RISK -> "the risk of extinction";
                    case LAMBDA -> "the yearly growth of the mean";
                    case MEAN_ABUNDANCE -> "the mean number over the years";
                    case STOCHASTIC_LAMBDA -> "the yearly growth";
                    case DIVERSITY_KEPT -> "the chance of keeping gene diversity";
                })
                .orElse(column);
    }

    /** A column's value in a sentence, where a chance is a percentage. */
    public static String inWords(String column, double value) {
        return ofColumn(column)
                        .filter(measure -> measure == EXTINCTION_RISK || measure == DIVERSITY_KEPT)
                        .isPresent()
                ? Numbers.percent(value)
                : Numbers.brief(value);
    }

    public boolean appliesTo(Projection projection) {
        return this != DIVERSITY_KEPT || projection.hasGenes();
    }

    public double value(Projection projection) {
        return switch (this) {
            case LAMBDA -> new MeanTrajectoryGrowth(projection).lambda().value();
            case STOCHASTIC_LAMBDA -> new StochasticGrowth(projection).value();
            default ->
                Arrays.stream(byReplicate(projection)).sum()
                        / projection.byReplicate().count();
        };
    }

    /** Values whose mean varies from seed to seed as the measure does. */
    public double[] byReplicate(Projection projection) {
        ReplicateResults byReplicate = projection.byReplicate();
        return switch (this) {
            case FINAL_MEAN -> byReplicate.last();
            case DIVERSITY_KEPT ->
                projection.hasGenes()
                        ? byReplicate.diversityKept()
                        : DoubleStream.generate(() -> Double.NaN)
                                .limit(byReplicate.count())
                                .toArray();
            case EXPECTED_MINIMUM -> byReplicate.lowest();
            case EXTINCTION_RISK ->
                Arrays.stream(byReplicate.extinctAt())
                        .mapToDouble(step -> step > 0 ? 1 : 0)
                        .toArray();
            case LAMBDA -> new MeanTrajectoryGrowth(projection).influence();
            case STOCHASTIC_LAMBDA -> new StochasticGrowth(projection).influence();
            case MEAN_ABUNDANCE ->
                Arrays.stream(byReplicate.summed())
                        .map(sum -> sum / (projection.schedule().years() + 1))
                        .toArray();
        };
    }

    /** The same for each independent unit: each run where there are several that share draws, and otherwise each replicate. */
    public double[] byUnit(Projection projection) {
        return projection.units(
                byReplicate(projection),
                projection.metadata().sharedWithinRuns()
                        && projection.schedule().runs() > 1);
    }

    boolean needsRuns(Projection projection) {
        return projection.metadata().sharedWithinRuns()
                || (this == LAMBDA && !new MeanTrajectoryGrowth(projection).coversEveryYear());
    }

    /** The measure with the interval of its simulation noise. */
    public Estimate withNoise(Projection projection) {
        if (projection.metadata().traits().deterministic()) {
            return Estimate.exact(value(projection));
        }
        return switch (this) {
            case EXTINCTION_RISK -> projection.extinctionRisk();
            case DIVERSITY_KEPT ->
                projection.hasGenes()
                        ? RiskInterval.of(
                                projection,
                                Arrays.stream(byReplicate(projection))
                                        .mapToInt(kept -> (int) kept)
                                        .toArray(),
                                1)
                        : Estimate.bare(Double.NaN);
            case STOCHASTIC_LAMBDA -> new StochasticGrowth(projection).withNoise();
            default -> {
                double[] units = projection.units(byReplicate(projection), needsRuns(projection));
                yield needsRuns(projection)
                        ? allowingForSkew(Estimate.around(value(projection), units), units)
                        : Estimate.around(value(projection), units);
            }
        };
    }

    /**
     * Values with a mean of 0 that vary and covary, over scenarios and parameters, as the measure's simulation noise
     * does. They are Helmert's contrasts of batches of the independent units; there is none if there is one unit.
     */
    public double[] noise(Projection projection) {
        double[] units =
                projection.units(byReplicate(projection), projection.metadata().sharedWithinRuns());
        int batches = Math.min(BATCHES, units.length);
        return IntStream.range(1, batches)
                .mapToDouble(batch -> {
                    int before = (int) ((long) units.length * batch / batches);
                    int own = (int) ((long) units.length * (batch + 1) / batches) - before;
                    return (StatUtils.mean(units, 0, before) - StatUtils.mean(units, before, own))
                            / Math.sqrt((1.0 / before + 1.0 / own) * units.length);
                })
                .toArray();
    }

    /**
     * A few runs of a population that grows without bound are lognormal, and mostly lie below their true mean. So the end
     * of the interval that is further from 0 is taken at least as far as in Cox's interval for a lognormal mean.
     */
    private Estimate allowingForSkew(Estimate plain, double[] levels) {
        if (this == LAMBDA || this == STOCHASTIC_LAMBDA || !(plain.high() > plain.low())) {
            return plain;
        }
        int n = levels.length;
        double spread =
                StatUtils.variance(Arrays.stream(levels).map(Math::log1p).toArray());
        double far =
                plain.value() * Math.exp(Estimate.t(n - 1.0) * Math.sqrt(spread / n + spread * spread / (2 * (n - 1))));
        return new Estimate(plain.value(), Math.min(plain.low(), far), Math.max(plain.high(), far));
    }

    /** A scenario's measure less the baseline's. Replicates are paired when the two have the same numbers of them. */
    public Estimate contrast(Projection scenario, Projection baseline) {
        boolean byRun = needsRuns(scenario) || needsRuns(baseline);
        double[] a = scenario.units(byReplicate(scenario), byRun);
        double[] b = baseline.units(byReplicate(baseline), byRun);
        double difference = value(scenario) - value(baseline);
        if (scenario.metadata().traits().deterministic()
                && baseline.metadata().traits().deterministic()) {
            return Estimate.exact(difference);
        }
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
        boolean identical = Arrays.equals(
                scenario.byReplicate().summed(), baseline.byReplicate().summed());
        if (this != EXTINCTION_RISK && this != DIVERSITY_KEPT) {
            Estimate plain = Estimate.around(difference, gaps);
            return byRun ? allowingForSkew(plain, difference > 0 ? a : b) : plain;
        }
        if (identical && Arrays.equals(a, b)) {
            return Estimate.around(difference, gaps);
        }
        return byRun && !(StatUtils.variance(gaps) > 0)
                ? withNoise(scenario).less(withNoise(baseline))
                : riskGap(difference, gaps, byRun);
    }

    /**
     * Few extinctions would give a plain interval too little width, so replicates get Bonett and Price's (2012) extra
     * pair of each kind.
     */
    private static Estimate riskGap(double difference, double[] gaps, boolean byRun) {
        Estimate plain = Estimate.around(difference, gaps);
        double centre = difference;
        double half = plain.high() - difference;
        if (!byRun) {
            double size = gaps.length + 2.0;
            centre = StatUtils.sum(gaps) / size;
            half = Estimate.Z * Math.sqrt(((StatUtils.sumSq(gaps) + 2) / size - centre * centre) / size);
        }
        return new Estimate(difference, Math.max(-1, centre - half), Math.min(1, centre + half));
    }
}
