package org.jackpine.estimation.nest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.knownfate.DeathsByTime;
import org.jackpine.estimation.knownfate.ExposureLikelihood;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Dates;
import org.jackpine.io.table.Table;

/** Daily nest survival with unknown days of failure (Dinsmore, White and Knopf 2002). Day t runs from t to t + 1. */
public final class Nests implements FieldData {
    private static final int LAST_DAY = 100_000;
    private static final int LONGEST_DAYS = 1000;

    private final FieldTable records;
    private final int periodDays;
    private final int[] found;
    private final int[] present;
    private final int[] checked;
    private final int[] failed;
    private final int[] counts;
    private final int[] order;

    public Nests(FieldTable records, int periodDays) {
        this.records = records;
        this.periodDays = periodDays;
        Table table = records.table();
        List<int[]> days = days(
                table,
                Stream.of("first_found", "last_present", "last_checked")
                        .map(table::column)
                        .toList());
        this.found = days.get(0);
        this.present = days.get(1);
        this.checked = days.get(2);
        this.failed = table.column("fate").integers(0, 1);
        this.counts = records.counts(false);
        this.order = Arrays.stream(records.order())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(row -> days.get(0)[row])
                        .thenComparingInt(row -> days.get(1)[row])
                        .thenComparingInt(row -> days.get(2)[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int row = 0; row < found.length; row++) {
            check(row);
        }
    }

    /** Day numbers, or dates counted from the season's first day: the earliest day of the year on which a nest was found. */
    private static List<int[]> days(Table table, List<Column> columns) {
        if (!Dates.isDate(columns.get(0).text(0))) {
            return columns.stream()
                    .map(column -> column.integers(-LAST_DAY, LAST_DAY))
                    .toList();
        }
        List<LocalDate[]> dates = Dates.read(table, columns);
        // The season starts after the longest stretch of the year without a find, which serves southern summers too.
        List<LocalDate> finds = Arrays.stream(dates.get(0))
                .map(date -> date.withYear(2001))
                .distinct()
                .sorted()
                .toList();
        LocalDate start = finds.get(IntStream.range(0, finds.size())
                .boxed()
                .max(Comparator.comparingInt(i -> Math.floorMod(
                        finds.get(i).getDayOfYear()
                                - finds.get(Math.floorMod(i - 1, finds.size())).getDayOfYear(),
                        365)))
                .orElseThrow());
        return dates.stream()
                .map(column -> IntStream.range(0, column.length)
                        .map(row -> {
                            LocalDate find = dates.get(0)[row];
                            LocalDate season = start.withYear(find.getYear()
                                    - (start.withYear(find.getYear()).isAfter(find) ? 1 : 0));
                            return (int) (column[row].toEpochDay() - season.toEpochDay() + 1);
                        })
                        .toArray())
                .toList();
    }

    private void check(int row) {
        Place place = records.table().place(row);
        if (found[row] > checked[row]) {
            throw place.error("the nest was found after it was last checked; first_found can be at most last_checked");
        }
        if (found[row] > present[row] || present[row] > checked[row]) {
            throw place.error("last_present must lie from first_found to last_checked");
        }
        if (checked[row] - found[row] > LONGEST_DAYS) {
            throw place.error("the nest was watched for " + (checked[row] - found[row]) + " days, above the limit of "
                    + LONGEST_DAYS + "; check its dates");
        }
        if (checked[row] - found[row] > 330) {
            records.journal()
                    .warn(place.say("the nest was watched for " + (checked[row] - found[row])
                            + " days; check the year of its dates, since so long a record raises survival a lot"));
        }
        if (failed[row] == 1 && present[row] == checked[row]) {
            throw place.error(
                    "the nest failed (fate 1), yet was present when last checked; last_checked must come after last_present");
        }
    }

    @Override
    public int[] counts() {
        return counts;
    }

    @Override
    public ModelOnData problem(ModelText model) {
        KnownVariables vocabulary = new KnownVariables(records)
                .withTime(
                        Math.min(1, Arrays.stream(found).min().orElseThrow()),
                        Arrays.stream(checked).max().orElseThrow(),
                        0);
        Optional<Variable> onDayOne = records.column("age_day1");
        Optional<Variable> age = onDayOne.or(() -> records.column("age_found"))
                .map(known -> Variable.number(
                        "age",
                        use -> known.value().applyAsDouble(use)
                                + use.time()
                                - (onDayOne.isPresent() ? 1 : found[use.row()])));
        age.ifPresent(variable ->
                vocabulary.with(variable).with(name -> Names.key(name).equals("nestage") ? age : Optional.empty()));
        Predictor survival = new Predictor("survival", Link.LOGIT, model, records, vocabulary);
        ExposureLikelihood exposure = new ExposureLikelihood();
        double size = 0;
        for (int row : order) {
            if (counts[row] == 0) {
                continue;
            }
            for (int day = found[row]; day < present[row]; day++) {
                exposure.survive(survival.row(ParameterUse.of(row, day)), counts[row]);
            }
            if (failed[row] == 1) {
                exposure.die(
                        IntStream.range(present[row], checked[row])
                                .map(day -> survival.row(ParameterUse.of(row, day)))
                                .toArray(),
                        1,
                        counts[row]);
            }
            size += (double) counts[row] * (present[row] - found[row] + failed[row]);
        }
        return new ModelOnData(List.of(survival), exposure.likelihood(0, 1), size);
    }

    @Override
    public List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        ModelOnData problem = problem(general);
        Predictor survival = problem.designs().get(0).predictor();
        DeathsByTime deaths = new DeathsByTime();
        Arrays.stream(order).filter(row -> counts[row] > 0).forEach(row -> {
            IntUnaryOperator rowOn = day -> survival.row(ParameterUse.of(row, day));
            deaths.add(
                    found[row],
                    IntStream.range(found[row], present[row]).map(rowOn).toArray(),
                    false,
                    counts[row]);
            deaths.add(
                    present[row],
                    IntStream.range(present[row], failed[row] == 1 ? checked[row] : present[row])
                            .map(rowOn)
                            .toArray(),
                    true,
                    counts[row]);
        });
        return List.of(deaths.test(problem, peak.apply(problem)));
    }

    /** Nest success multiplies daily survival over ages 1 to the period, with any trend running through its mean. */
    @Override
    public List<Rate> rates(DesignMatrix design, RateGroups groups) {
        Predictor survival = design.predictor();
        boolean byDay = survival.uses("time") && !survival.formula().random().contains("time");
        if (periodDays > 0 && byDay) {
            records.journal().warn("a model with the factor time has no single nest success, so none is given for it");
        }
        if (periodDays == 0 || byDay) {
            return groups.rates();
        }
        List<String> names = survival.variables().stream().map(Variable::name).toList();
        int age = records.table().find("age").isPresent() ? -1 : names.indexOf("age");
        int trend = Math.max(names.indexOf("trend"), names.indexOf("Time"));
        if (age < 0 && trend < 0) {
            return Stream.concat(
                            groups.rates().stream(),
                            groups.rates().stream()
                                    .map(rate ->
                                            rate.as("nest_success", eta -> Math.pow(Link.logistic(eta), periodDays))))
                    .toList();
        }
        Map<Rate.Group, Rate> success = new LinkedHashMap<>();
        for (RateGroups.Member member : groups.members()) {
            List<ToDoubleFunction<double[]>> days = IntStream.rangeClosed(1, periodDays)
                    .mapToObj(day -> {
                        double[] values = groups.values(member);
                        if (age >= 0) {
                            values[age] = day;
                        }
                        if (trend >= 0) {
                            values[trend] += day - (periodDays + 1) / 2.0;
                        }
                        return groups.predictor(values);
                    })
                    .toList();
            success.computeIfAbsent(
                    groups.group(member, age < 0 ? "" : "age"),
                    group -> new Rate(
                            "nest_success",
                            group,
                            beta -> Link.LOGIT.of(Math.exp(days.stream()
                                            .mapToDouble(day -> Link.logLogistic(day.applyAsDouble(beta)))
                                            .sum()
                                    / periodDays)),
                            eta -> Math.pow(Link.logistic(eta), periodDays),
                            false));
        }
        return Stream.concat(groups.rates().stream(), success.values().stream()).toList();
    }
}
