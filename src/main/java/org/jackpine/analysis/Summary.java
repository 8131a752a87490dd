package org.jackpine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scenario's headline results.
 *
 * @param values in the order of {@link #NUMBERS}
 * @param category by IUCN criterion E; empty where that does not apply
 * @param note what a reader must know about these numbers; empty if nothing
 * @param threshold the total at or below which the population counts as extinct
 */
public record Summary(
        String scenario, double[] values, String category, String note, double threshold, Outlook outlook) {
    public static final List<String> NUMBERS = List.of(
            "lambda",
            "lambda_low",
            "lambda_high",
            "mean_abundance",
            "final_mean",
            "min_abundance",
            "max_abundance",
            "expected_minimum",
            "extinction_risk",
            "extinction_low",
            "extinction_high",
            "growth_q025",
            "growth_median",
            "growth_q975",
            "median_years_to_extinction",
            "stochastic_lambda",
            "stochastic_lambda_low",
            "stochastic_lambda_high",
            "stochastic_lambda_q025",
            "stochastic_lambda_q975",
            "final_median",
            "gene_diversity",
            "diversity_kept");

    /** The two columns of text stand after so many numbers, where programs that go by position expect them. */
    private static final int BEFORE_TEXT = 15;

    public static final List<String> COLUMNS = Stream.of(
                    List.of("scenario"),
                    NUMBERS.subList(0, BEFORE_TEXT),
                    List.of("iucn_category", "note"),
                    NUMBERS.subList(BEFORE_TEXT, NUMBERS.size()))
            .flatMap(List::stream)
            .toList();

    /** These close a table of summaries, after any other columns that it has. */
    public static final List<String> LAST_COLUMNS = List.of("years_at_risk", "extinction_threshold");

    public static Summary of(Projection projection) {
        MeanTrajectoryGrowth growth = new MeanTrajectoryGrowth(projection);
        Estimate lambda = growth.lambda();
        Estimate risk = Measure.EXTINCTION_RISK.withNoise(projection);
        StochasticGrowth stochastic = new StochasticGrowth(projection);
        Estimate typical = stochastic.withNoise();
        double[] own = growth.ownRates();
        double[] extinct = projection.extinctBy();
        List<TotalDistribution> years =
                IntStream.range(0, extinct.length).mapToObj(projection::totals).toList();
        double[] values = {
            lambda.value(),
            lambda.low(),
            lambda.high(),
            Measure.MEAN_ABUNDANCE.value(projection),
            years.get(extinct.length - 1).mean(),
            years.stream().mapToDouble(TotalDistribution::min).min().orElseThrow(),
            years.stream().mapToDouble(TotalDistribution::max).max().orElseThrow(),
            Measure.EXPECTED_MINIMUM.value(projection),
            risk.value(),
            risk.low(),
            risk.high(),
            MeanTrajectoryGrowth.quantile(0.025, own),
            MeanTrajectoryGrowth.quantile(0.5, own),
            MeanTrajectoryGrowth.quantile(0.975, own),
            IntStream.range(1, extinct.length)
                    .filter(step -> extinct[step] >= 0.5)
                    .asDoubleStream()
                    .findFirst()
                    .orElse(Double.NaN),
            typical.value(),
            typical.low(),
            typical.high(),
            stochastic.quantile(0.025),
            stochastic.quantile(0.975),
            years.get(extinct.length - 1).quantile(0.5),
            projection.geneDiversity(extinct.length - 1),
            Measure.DIVERSITY_KEPT.value(projection)
        };

        return new Summary(
                projection.name(),
                values,
                IucnCriterion.category(projection),
                Stream.concat(Stream.of(growth.note()), IucnCriterion.whyNone(projection).stream())
                        .filter(note -> !note.isEmpty())
                        .collect(Collectors.joining("; ")),
                projection.metadata().risk().threshold(),
                Outlook.of(projection));
    }

    public double get(String column) {
        return values[NUMBERS.indexOf(column)];
    }

    /** In the order of {@link #COLUMNS}. */
    public List<Object> row() {
        return Stream.of(
                        Stream.of(scenario),
                        Arrays.stream(values).limit(BEFORE_TEXT).boxed(),
                        Stream.of(category, note),
                        Arrays.stream(values).skip(BEFORE_TEXT).boxed())
                .<Object>flatMap(cells -> cells)
                .toList();
    }

    /** In the order of {@link #LAST_COLUMNS}. */
    public List<Object> lastCells() {
        return List.of(outlook.years() == 0 ? Double.NaN : outlook.yearsAtRisk(), threshold);
    }
}
