package org.jackpine.scenario.lifecycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** A life table by age, or stages that each last so many years, as a matrix with one class for each year of life. */
public final class LifeTable {
    /** Whether the youngest class is counted before it has lived a year. */
    private enum Census {
        BEFORE_BREEDING,
        AFTER_BREEDING
    }

    /** One year of life. The fecundity is that of an animal at its start. */
    private record Year(String name, String stage, Formula survival, Formula fecundity) {}

    private final YamlNode node;
    private final ValueReader reader;
    private final List<Year> years = new ArrayList<>();
    private final int first;

    /** Whether animals stay in the last class for as long as they live. */
    private boolean open;

    private LifeTable(YamlNode node, ValueReader reader) {
        this.node = node;
        this.reader = reader;
        this.first = node.find("census").map(when -> when.choice(Census.class)).orElse(Census.BEFORE_BREEDING)
                        == Census.BEFORE_BREEDING
                ? 1
                : 0;
    }

    public static LifeTable read(YamlNode given, ValueReader reader) {
        YamlNode node = given.isMap() ? given : new YamlNode(given.place(), given.key(), Map.of("table", given));
        LifeTable table = new LifeTable(node.only("table", "stages", "census", "survival", "fecundity"), reader);
        if (node.oneOf("table", "stages").equals("table")) {
            table.readRows(reader.table(node.get("table")));
        } else {
            node.only("stages", "census")
                    .entries("stages")
                    .forEach((name, stage) -> table.add(
                            name,
                            stage.only("years", "survival", "fecundity")
                                    .find("years")
                                    .map(length -> reader.integer(length, 1, Limits.STAGES))
                                    .orElse(0),
                            reader.formula(stage.get("survival")),
                            reader.formula(stage, "fecundity", 0),
                            stage.place()));
        }
        if (table.years.size() < 2) {
            throw node.error("needs at least the first year of life and one more");
        }
        Formula ofNewborn = table.years.get(0).fecundity;
        if (ofNewborn.names().isEmpty() && ofNewborn.evaluate(Map.of()) != 0) {
            throw ofNewborn
                    .place()
                    .error(
                            "the first year of life starts at birth, so its fecundity must be 0; young born to one-year-olds belong to the next");
        }
        return table;
    }

    /** A length of 0 is for the last stage, which lasts for life. */
    private void add(String stage, int length, Formula survival, Formula fecundity, Place place) {
        if (open) {
            throw place.error("the stage before " + Names.quote(stage)
                    + " has no \"years\"; only the last stage may last for life");
        }
        if (years.size() + length > Limits.STAGES || years.stream().anyMatch(year -> year.stage.equals(stage))) {
            throw place.error(
                    years.size() + length > Limits.STAGES
                            ? "the life table has more than the limit of " + Limits.STAGES + " years"
                            : Names.quote(stage) + " is given twice");
        }
        open = length == 0;
        IntStream.rangeClosed(1, Math.max(1, length))
                .forEach(year ->
                        years.add(new Year(length > 1 ? stage + "_" + year : stage, stage, survival, fecundity)));
    }

    private void readRows(Table table) {
        Optional<Column> ages =
                table.find("age", "x").filter(column -> table.find("stage").isEmpty());
        int[] numbers = IntStream.range(0, table.size())
                .map(row -> ages.map(column -> age(column, row)).orElse(row))
                .toArray();
        int[] order = IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.comparingInt(row -> numbers[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] lengths = ages.isPresent()
                ? new double[0]
                : table.column("years", "duration").numbersOrMissing();
        Map<String, double[]> columns = new HashMap<>();
        columns.put("survival", survival(table, order));
        if (!node.has("fecundity") || node.get("fecundity").text().matches("(?s).*\\bfecundity\\b.*")) {
            columns.put(
                    "fecundity",
                    table.column("fecundity", "daughters", "mx", "eggs").numbers());
        }
        for (int i = 0; i < order.length; i++) {
            int row = order[i];
            if (numbers[row] != i) {
                throw table.place(row)
                        .error("has the age " + numbers[row] + " where " + i
                                + " should come; a life table has each year of age once, from 0");
            }
            Function<String, Optional<Double>> values = name -> Optional.ofNullable(columns.computeIfAbsent(
                            name,
                            key -> table.find(key).map(Column::numbersOrMissing).orElse(null)))
                    .map(column -> Double.isNaN(column[row]) ? missing(table, row, name) : column[row]);
            Function<String, Formula> rate = key -> node.find(key)
                    .map(reader::formula)
                    .map(formula -> formula.with(values))
                    .orElseGet(() -> Formula.of(values.apply(key).orElseThrow(), table.place(row)));
            if (ages.isEmpty() && !Double.isNaN(lengths[row]) && (lengths[row] < 1 || lengths[row] % 1 != 0)) {
                throw table.place(row)
                        .error("a stage lasts a whole number of years, or is left empty to last for life");
            }
            boolean lastLivesOn = ages.isPresent() && ages.get().text(row).endsWith("+");
            if (ages.isPresent()
                    && i == order.length - 1
                    && !lastLivesOn
                    && Objects.requireNonNull(columns.get("survival"))[row] > 0) {
                throw table.place(row)
                        .error("the last age has a survival above 0; write it as " + i
                                + "+ if older animals live on at these rates, or give it a survival of 0");
            }
            add(
                    ages.isPresent() ? "age" + i : table.column("stage").text(row),
                    ages.isPresent() ? (lastLivesOn ? 0 : 1) : (int) Math.min(lengths[row], Limits.STAGES + 1.0),
                    rate.apply("survival"),
                    rate.apply("fecundity"),
                    table.place(row));
        }
    }

    private static int age(Column ages, int row) {
        if (!ages.text(row).matches("\\d{1,3}([.,]0*)? ?\\+?")) {
            throw ages.error(
                    row,
                    "is " + Names.quote(ages.text(row))
                            + "; it must be a whole number of years, with + after the last if that includes all older animals");
        }
        return Integer.parseInt(ages.text(row).replaceFirst("\\D.*", ""));
    }

    private static double missing(Table table, int row, String name) {
        throw table.place(row).error(name + " has no value; fill it in");
    }

    /** From a column of yearly survival, or else from the shares still alive at each age. */
    private static double[] survival(Table table, int[] order) {
        Optional<Column> alive = table.find("survivorship", "lx");
        if (alive.isEmpty() || table.find("survival", "px", "sx").isPresent()) {
            double[] given = table.column("survival", "px", "sx").numbersOrMissing();
            given[order[order.length - 1]] =
                    Double.isNaN(given[order[order.length - 1]]) ? 0 : given[order[order.length - 1]];
            return given;
        }
        double[] shares = alive.get().numbers();
        double[] survival = new double[shares.length];
        for (int i = 0; i + 1 < order.length; i++) {
            survival[order[i]] = shares[order[i]] == 0 ? 0 : shares[order[i + 1]] / shares[order[i]];
        }
        return survival;
    }

    /** The classes, in order. */
    public List<String> names() {
        return years.stream().skip(first).map(Year::name).toList();
    }

    /** The stage that each class belongs to. */
    public List<String> stages() {
        return years.stream().skip(first).map(Year::stage).toList();
    }

    public FoldedSurvival folded() {
        return first == 1 ? FoldedSurvival.OF_YOUNG : FoldedSurvival.OF_PARENTS;
    }

    public LifeCycleRates rates() {
        Formula zero = Formula.of(0, node.place());
        int last = years.size() - 1;
        IntUnaryOperator next = year -> year < last ? year + 1 : open ? last : -1;
        return new LifeCycleRates(
                LifeCycleRates.build(
                        years.size() - first,
                        (to, from) -> to > 0
                                ? zero
                                : first == 1
                                        ? years.get(0).survival.times(years.get(from + 1).fecundity)
                                        : next.applyAsInt(from) < 0
                                                ? zero
                                                : years.get(from)
                                                        .survival
                                                        .times(years.get(next.applyAsInt(from)).fecundity)),
                LifeCycleRates.build(
                        years.size() - first,
                        (to, from) ->
                                next.applyAsInt(from + first) == to + first ? years.get(from + first).survival : zero),
                Optional.empty());
    }
}
