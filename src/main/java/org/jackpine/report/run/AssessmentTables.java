package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Standing;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.simulation.horizons.Colonisations;
import org.jackpine.simulation.horizons.HorizonSums;

/** The tables by horizon: each scenario's impact, how each unit stands, how many remain, and when the empty ones are colonised. */
record AssessmentTables(List<Projection> projections) {
    List<OutputTable> all() {
        List<OutputTable> tables =
                new ArrayList<>(List.of(impact().held(), horizons().held()));
        Stream.of(ratios(), redundancy(), colonisation())
                .map(OutputTable::held)
                .filter(table -> !table.rows().isEmpty())
                .forEach(tables::add);
        return tables;
    }

    private OutputTable againstBaselines(
            String name, String columns, BiFunction<Projection, Projection, Stream<Object[]>> source) {
        UnaryOperator<Projection> baselines = VariantResults.baselines(projections);
        return OutputTable.of(
                name,
                columns,
                rows -> projections.stream()
                        .skip(1)
                        .flatMap(projection -> source.apply(projection, baselines.apply(projection)))
                        .forEach(rows::add));
    }

    private OutputTable impact() {
        return againstBaselines(
                "impact",
                "scenario, group, year, size_ratio, size_ratio_q025, size_ratio_q975, growth_ratio, growth_ratio_q025, growth_ratio_q975,"
                        + " baseline_centile, plan_centile, chance_larger, baseline, pairs, pairs_left_out,"
                        + " growth_pairs_left_out, size_ratio_low, size_ratio_high, growth_ratio_low, growth_ratio_high",
                (scenario, baseline) -> Impact.of(scenario, baseline).stream().map(impact -> new Object[] {
                    scenario.name(),
                    impact.group(),
                    impact.year(),
                    finite(impact.size().median()),
                    finite(impact.size().q025()),
                    finite(impact.size().q975()),
                    finite(impact.growth().median()),
                    finite(impact.growth().q025()),
                    finite(impact.growth().q975()),
                    impact.baselineCentile(),
                    impact.planCentile(),
                    impact.chanceLarger(),
                    baseline.name(),
                    impact.pairs(),
                    impact.pairs() - impact.size().pairs(),
                    impact.pairs() - impact.growth().pairs(),
                    finite(impact.size().low()),
                    finite(impact.size().high()),
                    finite(impact.growth().low()),
                    finite(impact.growth().high())
                }));
    }

    private OutputTable ratios() {
        return againstBaselines(
                "ratio_trajectory",
                "scenario, year, size_ratio, size_ratio_q025, size_ratio_q975, pairs",
                (scenario, baseline) -> Impact.yearly(scenario, baseline).entrySet().stream()
                        .map(year -> new Object[] {
                            scenario.name(),
                            year.getKey(),
                            finite(year.getValue().median()),
                            finite(year.getValue().q025()),
                            finite(year.getValue().q975()),
                            year.getValue().pairs()
                        }));
    }

    private static double finite(double ratio) {
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    private OutputTable horizons() {
        return new RunTables(projections)
                .each(
                        "horizons",
                        "group, year, median, q025, q975, risk, risk_low, risk_high, mean, threshold",
                        (projection, rows) -> Standing.of(projection)
                                .forEach(unit -> rows.add(
                                        projection.name(),
                                        unit.group(),
                                        unit.year(),
                                        unit.totals().quantile(0.5),
                                        unit.totals().quantile(0.025),
                                        unit.totals().quantile(0.975),
                                        unit.risk().value(),
                                        unit.risk().low(),
                                        unit.risk().high(),
                                        unit.totals().mean(),
                                        unit.group().isEmpty()
                                                ? projection.metadata().risk().threshold()
                                                : projection
                                                        .metadata()
                                                        .groupThresholds()
                                                        .getOrDefault(unit.group(), Double.NaN))));
    }

    private OutputTable redundancy() {
        return new RunTables(projections).each("redundancy", "year, groups, chance", (projection, rows) -> {
            HorizonSums sums = projection.tally().horizons();
            List<Integer> years = projection.metadata().assessment().horizons();
            for (int horizon = 0; horizon < years.size(); horizon++) {
                for (int groups = 1; groups <= sums.groups(); groups++) {
                    rows.add(
                            projection.name(),
                            years.get(horizon),
                            groups,
                            projection.mean(sums.withAtLeast(horizon, groups)));
                }
            }
        });
    }

    private OutputTable colonisation() {
        return new RunTables(projections)
                .each(
                        "colonisation",
                        "patch, group, chance, year_q025, year_median, year_q975, mean_year",
                        (projection, rows) -> {
                            Colonisations sums = projection.tally().colonisations();
                            projection.groups().stream()
                                    .filter(sums.groups()::containsKey)
                                    .forEach(group -> rows.add(arrivals(projection, "", group, sums.groups())));
                            if (projection.tally().patches().isKept()) {
                                sums.patches().keySet().stream()
                                        .sorted(Names.NATURAL)
                                        .forEach(patch -> rows.add(arrivals(projection, patch, "", sums.patches())));
                            }
                        });
    }

    private static Object[] arrivals(Projection projection, String patch, String group, Map<String, int[]> sums) {
        int[] counts = Objects.requireNonNull(sums.get(patch + group));
        int start = projection.schedule().start();
        double colonised = Arrays.stream(counts).skip(1).asDoubleStream().sum();
        return new Object[] {
            projection.name(),
            patch,
            group,
            colonised / counts[0],
            start + stepReaching(0.025, counts),
            start + stepReaching(0.5, counts),
            start + stepReaching(0.975, counts),
            start
                    + IntStream.range(1, counts.length)
                                    .mapToDouble(step -> (double) step * counts[step])
                                    .sum()
                            / colonised
        };
    }

    /** The first step by which this share of the replicates that start empty has been colonised; NaN if so many never are. */
    private static double stepReaching(double share, int[] counts) {
        long colonised = 0;
        for (int step = 1; step < counts.length; step++) {
            colonised += counts[step];
            if (colonised >= share * counts[0]) {
                return step;
            }
        }
        return Double.NaN;
    }
}
