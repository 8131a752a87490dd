package org.jackpine.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.io.output.OutputTable;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.GroupFollower;
import org.jackpine.simulation.record.LinkSums;

/** The tables by stage, season, group, link and replicate. Each is written only if some scenario has rows for it. */
record DetailTables(List<Projection> projections) {
    List<OutputTable> all() {
        return Stream.of(
                        yearly("stage_trajectory", Breakdown.Kind.STAGES, "stage", 0),
                        yearly("season_trajectory", Breakdown.Kind.SEASONS, "season", 1),
                        yearly("variable_trajectory", Breakdown.Kind.VARIABLES, "variable", 0),
                        groupTrajectory(),
                        groups(),
                        flows(),
                        replicates(),
                        uncertainty())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<OutputTable> table(
            String name, String columns, Predicate<Projection> has, BiConsumer<Projection, OutputTable.Rows> source) {
        List<Projection> some = projections.stream().filter(has).toList();
        return some.isEmpty() ? Optional.empty() : Optional.of(new RunTables(some).each(name, columns, source));
    }

    private static Predicate<Projection> has(Breakdown.Kind kind) {
        return projection -> projection
                .tally()
                .breakdown(kind)
                .filter(sums -> !sums.names().isEmpty())
                .isPresent();
    }

    private Optional<OutputTable> yearly(String name, Breakdown.Kind kind, String thing, int firstStep) {
        return table(name, "year, " + thing + ", mean", has(kind), (projection, rows) -> {
            Breakdown sums = projection.tally().breakdown(kind).orElseThrow();
            for (int step = firstStep; step < sums.rows().length; step++) {
                for (int i = 0; i < sums.names().size(); i++) {
                    rows.add(
                            projection.name(),
                            projection.schedule().start() + step,
                            sums.names().get(i),
                            projection.mean(sums.get(step, i, 0)));
                }
            }
        });
    }

    private Optional<OutputTable> groupTrajectory() {
        return table(
                "group_trajectory",
                "year, group, mean, sd, occupancy, fallen, risk",
                has(Breakdown.Kind.GROUPS),
                (projection, rows) -> {
                    Breakdown sums =
                            projection.tally().breakdown(Breakdown.Kind.GROUPS).orElseThrow();
                    double count = projection.byReplicate().count();
                    for (int step = 0; step < sums.rows().length; step++) {
                        for (int group = 0; group < sums.names().size(); group++) {
                            double mean = sums.get(step, group, 0) / count;
                            double spread = sums.get(step, group, GroupFollower.SQUARE) / count - mean * mean;
                            rows.add(
                                    projection.name(),
                                    projection.schedule().start() + step,
                                    sums.names().get(group),
                                    mean,
                                    Math.sqrt((spread > 1e-14 * mean * mean ? spread : 0) * count / (count - 1)),
                                    sums.get(step, group, GroupFollower.OCCUPANCY) / count,
                                    sums.get(step, group, GroupFollower.FALLEN) / count,
                                    sums.measures() > GroupFollower.FALLEN_SO_FAR
                                            ? sums.get(step, group, GroupFollower.FALLEN_SO_FAR) / count
                                            : Double.NaN);
                        }
                    }
                });
    }

    private Optional<OutputTable> groups() {
        return table(
                "groups",
                "group, mean, variance_between_years, occupancy, risk, mean_year_fallen, years_at_risk",
                has(Breakdown.Kind.GROUP_FATES),
                (projection, rows) -> {
                    Breakdown sums = projection
                            .tally()
                            .breakdown(Breakdown.Kind.GROUP_FATES)
                            .orElseThrow();
                    for (int group = 0; group < sums.names().size(); group++) {
                        double fallen = sums.get(0, group, GroupFollower.FALLEN);
                        rows.add(
                                projection.name(),
                                sums.names().get(group),
                                projection.mean(sums.get(0, group, 0)),
                                projection.mean(sums.get(0, group, GroupFollower.VARIANCE)),
                                projection.mean(sums.get(0, group, GroupFollower.OCCUPANCY)),
                                projection.mean(fallen),
                                projection.schedule().start() + sums.get(0, group, GroupFollower.YEAR_FALLEN) / fallen,
                                projection.schedule().years() - GroupFollower.foundedAt(sums, group));
                    }
                });
    }

    private Optional<OutputTable> flows() {
        return table(
                "flows",
                "first_year, last_year, from, to, leaving, arriving",
                projection -> projection.tally().links().starts().length > 0,
                (projection, rows) -> {
                    LinkSums links = projection.tally().links();
                    int[] starts = links.starts();
                    for (int period = 0; period < starts.length; period++) {
                        int years = (period + 1 < starts.length
                                        ? starts[period + 1]
                                        : projection.schedule().years() + 1)
                                - starts[period];
                        int first = projection.schedule().start() + starts[period];
                        List<String> ids =
                                projection.metadata().at(starts[period]).ids();
                        for (int link = 0; link < links.pairs()[period].length; link++) {
                            rows.add(
                                    projection.name(),
                                    first,
                                    first + years - 1,
                                    ids.get(links.from(period, link)),
                                    ids.get(links.to(period, link)),
                                    projection.mean(links.animals()[period].get(2 * link)) / years,
                                    projection.mean(links.animals()[period].get(2 * link + 1)) / years);
                        }
                    }
                });
    }

    private Optional<OutputTable> uncertainty() {
        return table(
                "uncertainty",
                "risk, risk_at_means, share_from_rates, risk_q025, risk_q975",
                projection -> projection.metadata().spread().each() > 0,
                (projection, rows) -> {
                    RiskSpread spread = projection.metadata().spread();
                    double risk = projection.extinctionRisk().value();
                    boolean unknown = spread.isUnknown(risk);
                    rows.add(
                            projection.name(),
                            risk,
                            spread.atMeans(),
                            unknown ? Double.NaN : spread.share(),
                            unknown ? Double.NaN : spread.quantile(0.025, risk),
                            unknown ? Double.NaN : spread.quantile(0.975, risk));
                });
    }

    private Optional<OutputTable> replicates() {
        List<Projection> kept = projections.stream()
                .filter(projection -> projection.byReplicate().series().length > 0)
                .toList();
        List<String> groups = kept.stream()
                .flatMap(projection -> projection.groups().stream())
                .distinct()
                .toList();
        List<String> columns = Stream.concat(Stream.of("scenario", "replicate", "year", "total"), groups.stream())
                .toList();
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutputTable(
                        "replicate_trajectory",
                        columns,
                        rows -> kept.forEach(projection -> {
                            int width = projection.groups().size() + 1;
                            int[] places = IntStream.concat(
                                            IntStream.of(0),
                                            groups.stream()
                                                    .mapToInt(group ->
                                                            projection.groups().contains(group)
                                                                    ? projection
                                                                                    .groups()
                                                                                    .indexOf(group)
                                                                            + 1
                                                                    : -1))
                                    .toArray();
                            double[][] series = projection.byReplicate().series();
                            for (int replicate = 0; replicate < series.length; replicate++) {
                                for (int step = 0; step <= projection.schedule().years(); step++) {
                                    Object[] row = Arrays.copyOf(
                                            new Object[] {
                                                projection.name(),
                                                replicate + 1,
                                                projection.schedule().start() + step
                                            },
                                            columns.size());
                                    for (int i = 0; i < places.length; i++) {
                                        row[3 + i] = places[i] < 0
                                                ? Double.NaN
                                                : series[replicate][step * width + places[i]];
                                    }
                                    rows.add(row);
                                }
                            }
                        })));
    }
}
