package org.jackpine.report.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.IucnCriterion;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Summary;
import org.jackpine.analysis.TotalDistribution;
import org.jackpine.io.output.OutputTable;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.simulation.record.Flow;

/** The tables of whole scenarios that a run writes. */
final class RunTables {
    /** Risk curves have every whole threshold up to this many animals, and round steps beyond. */
    private static final int THRESHOLDS = 2000;

    private static final int SMALL_THRESHOLDS = 100;

    private final List<Projection> projections;

    RunTables(List<Projection> projections) {
        this.projections = projections;
    }

    OutputTable summary(List<Summary> summaries) {
        return new OutputTable(
                "summary",
                Stream.of(
                                Summary.COLUMNS,
                                List.of("title", "description"),
                                VariantResults.columns(projections.get(0)),
                                Summary.LAST_COLUMNS)
                        .flatMap(List::stream)
                        .toList(),
                rows -> {
                    for (int i = 0; i < summaries.size(); i++) {
                        Caption caption = projections.get(i).metadata().caption();
                        rows.add(Stream.of(
                                        summaries.get(i).row(),
                                        List.of(caption.title(), caption.description()),
                                        VariantResults.cells(projections.get(i)).toList(),
                                        summaries.get(i).lastCells())
                                .flatMap(List::stream)
                                .toArray());
                    }
                });
    }

    OutputTable each(String name, String columns, BiConsumer<Projection, OutputTable.Rows> source) {
        return OutputTable.of(
                name,
                "scenario, " + columns,
                rows -> projections.forEach(projection -> source.accept(projection, rows)));
    }

    OutputTable trajectory() {
        return each(
                "trajectory",
                "year, mean, sd, min, q025, median, q975, max, extinct, occupied_patches, capacity",
                (projection, rows) -> {
                    double[] extinct = projection.extinctBy();
                    for (int step = 0; step < extinct.length; step++) {
                        TotalDistribution spread = projection.totals(step);
                        rows.add(
                                projection.name(),
                                projection.schedule().start() + step,
                                spread.mean(),
                                spread.sd(),
                                spread.min(),
                                spread.quantile(0.025),
                                spread.quantile(0.5),
                                spread.quantile(0.975),
                                spread.max(),
                                extinct[step],
                                projection.mean(projection.tally().occupied()[step]),
                                projection.capacity(step));
                    }
                });
    }

    OutputTable ledger() {
        return each(
                "ledger",
                "year, "
                        + Arrays.stream(Flow.values())
                                .map(flow -> flow.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", ")),
                (projection, rows) -> {
                    for (int step = 1; step <= projection.schedule().years(); step++) {
                        rows.add(Stream.concat(
                                        Stream.of(
                                                projection.name(),
                                                projection.schedule().start() + step),
                                        IntStream.range(0, Flow.values().length)
                                                .mapToDouble(projection.tally().flows()[step]::get)
                                                .mapToObj(projection::mean))
                                .toArray());
                    }
                });
    }

    OutputTable risk() {
        return each("risk", "threshold, interval_risk, terminal_risk", (projection, rows) -> {
            double[] lowest =
                    Arrays.stream(projection.byReplicate().lowest()).sorted().toArray();
            double[] last =
                    Arrays.stream(projection.byReplicate().last()).sorted().toArray();
            double top = last[last.length - 1];
            double step = top <= THRESHOLDS ? 1 : Math.pow(10, Math.ceil(Math.log10(top / THRESHOLDS)));
            double[] thresholds = Stream.of(
                            LongStream.rangeClosed(0, (long) Math.min(top, SMALL_THRESHOLDS))
                                    .asDoubleStream(),
                            DoubleStream.of(top, projection.metadata().risk().threshold()),
                            LongStream.rangeClosed(0, (long) (top / step)).mapToDouble(i -> (double) i * step))
                    .flatMapToDouble(some -> some)
                    .sorted()
                    .distinct()
                    .toArray();
            int ever = 0;
            int atEnd = 0;
            for (double threshold : thresholds) {
                while (ever < lowest.length && lowest[ever] <= threshold) {
                    ever++;
                }
                while (atEnd < last.length && last[atEnd] <= threshold) {
                    atEnd++;
                }
                rows.add(projection.name(), threshold, projection.mean(ever), projection.mean(atEnd));
            }
        });
    }

    OutputTable decline() {
        return each("decline", "percent, interval_risk, terminal_risk", (projection, rows) -> {
            long[] ever = declines(
                    projection.byReplicate().initial(), projection.byReplicate().lowest());
            long[] atEnd = declines(
                    projection.byReplicate().initial(), projection.byReplicate().last());
            IntStream.range(0, ever.length)
                    .forEach(percent -> rows.add(
                            projection.name(),
                            percent,
                            projection.mean(ever[percent]),
                            projection.mean(atEnd[percent])));
        });
    }

    /** For each whole percentage, the replicates that fell at least that far. */
    private static long[] declines(double[] initial, double[] later) {
        long[] counts = new long[101];
        for (int i = 0; i < initial.length; i++) {
            if (later[i] <= initial[i]) {
                counts[later[i] == 0 ? 100 : (int) (100 * (initial[i] - later[i]) / initial[i])]++;
            }
        }
        for (int percent = 99; percent >= 0; percent--) {
            counts[percent] += counts[percent + 1];
        }
        return counts;
    }

    OutputTable extinctionTime() {
        return each("extinction_time", "year, probability, cumulative", (projection, rows) -> {
            double[] extinct = projection.extinctBy();
            long[] counts = new long[extinct.length];
            Arrays.stream(projection.byReplicate().extinctAt()).forEach(step -> counts[step]++);
            IntStream.range(1, extinct.length)
                    .forEach(step -> rows.add(
                            projection.name(),
                            projection.schedule().start() + step,
                            projection.mean(counts[step]),
                            extinct[step]));
        });
    }

    OutputTable iucn() {
        return each(
                "iucn",
                "category, within_years, threshold, years_projected, risk, low, high, met, generation_time, extinction_threshold",
                (projection, rows) -> {
                    for (IucnCriterion criterion : IucnCriterion.values()) {
                        int years = Math.min(
                                criterion.years(projection),
                                projection.schedule().years());
                        Estimate risk = projection.extinctionBy(years);
                        rows.add(
                                projection.name(),
                                criterion.name(),
                                criterion.years(projection),
                                criterion.risk(),
                                years,
                                risk.value(),
                                risk.low(),
                                risk.high(),
                                criterion.verdict(projection).name().toLowerCase(Locale.ROOT),
                                projection.metadata().risk().generationYears(),
                                projection.metadata().risk().threshold());
                    }
                });
    }

    OutputTable contrasts() {
        UnaryOperator<Projection> baselines = VariantResults.baselines(projections);
        return OutputTable.of(
                "contrasts",
                "scenario, baseline, measure, difference, low, high",
                rows -> projections.stream().skip(1).forEach(projection -> {
                    Projection baseline = baselines.apply(projection);
                    for (Measure measure : Arrays.stream(Measure.values())
                            .filter(it -> it.appliesTo(projection) && it.appliesTo(baseline))
                            .toList()) {
                        Estimate gap = measure.contrast(projection, baseline);
                        rows.add(
                                projection.name(),
                                baseline.name(),
                                measure.column(),
                                gap.value(),
                                gap.low(),
                                gap.high());
                    }
                }));
    }

    OutputTable comparison(Census census) {
        return OutputTable.of("comparison", "scenario, rank, years, ssd, rmse, bias, coverage", rows -> {
            // Where scenarios cover different years their sums are not comparable; the mean square ranks them fairly
            // either way.
            List<Projection> ranked = projections.stream()
                    .sorted(Comparator.comparingDouble(
                            projection -> census.fit(projection).rmse()))
                    .toList();
            for (int i = 0; i < ranked.size(); i++) {
                Census.Fit fit = census.fit(ranked.get(i));
                rows.add(ranked.get(i).name(), i + 1, fit.years(), fit.ssd(), fit.rmse(), fit.bias(), fit.coverage());
            }
        });
    }
}
