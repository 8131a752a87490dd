package org.jackpine.scenario.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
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

    /** 3, or the year from one birthday to the next, as in 3-4. */
    private static final Pattern ONE_AGE =
            Pattern.compile("(\\d{1,3})(?:[.,]0*)?(?: ?(?:-|\\u2013|\\u2014|to) ?(\\d{1,3}))?");

    private static final Pattern OPEN_AGE = Pattern.compile(
            "(?i)(\\d{1,3})(?:[.,]0*)? ?(?:\\+|(?:and|or) (?:over|older|more|up))|(?:>=?|\\u2265|over) ?(\\d{1,3})");

    private enum Source implements Form {
        FILE,
        LISTED;

        @Override
        public String words() {
            return this == FILE ? "a life table in a file" : "a life table of listed stages";
        }
    }

    private static final Section STAGE = new Section("A stage of a life table", "life-cycles.md#life-tables");
    private static final Key<Integer> LENGTH = STAGE.add(Key.of(
                    "years",
                    ValueKinds.whole(1, Limits.STAGES),
                    "Years",
                    "How long the stage lasts. It gets one class for each year.")
            .told("It lasts {} years.")
            .toldAs("1", "It lasts one year.")
            .toldIfAbsent("It lasts for life.")
            .otherwise("for life, in the last stage"));
    private static final Key<Formula> STAGE_SURVIVAL = STAGE.add(
            Key.of("survival", ValueKinds.FORMULA, "Survival", "The chance of living through each year of the stage.")
                    .told("Its yearly survival is {}.")
                    .required());
    private static final Key<Formula> STAGE_FECUNDITY = STAGE.add(Key.of(
                    "fecundity",
                    ValueKinds.FORMULA,
                    "Fecundity",
                    "The daughters that a female bears on each birthday in the stage.")
            .told("On each birthday in it, a female bears {} daughters.")
            .byDefault("0"));

    private static final Section KEYS =
            new Section("A life table", "life-cycles.md#life-tables").formedBy(LifeTable::source);
    private static final Key<Table> TABLE = KEYS.addShort(Key.of(
                    "table",
                    new ValueKind<>(
                            "a file",
                            Shape.Single.FILE,
                            (node, around) -> around.reader().table(node)),
                    "Table",
                    "A table with a row for each year of age, from 0. It may be written alone, in place of the whole map.")
            .told("The rates by age are those of {}.")
            .onlyFor(Source.FILE));
    private static final Key<Map<String, KeyReader>> STAGES = KEYS.add(Key.of(
                    "stages",
                    STAGE.reading(keys -> keys).byName(),
                    "Stages",
                    "In place of `table`, the stages of life in order, from birth.")
            .toldAsMap("Its stages run in this order from birth, and each year of a stage is a class of its own:")
            .toldForEach("“{name}” is a stage of life.")
            .onlyFor(Source.LISTED));
    private static final Key<Census> CENSUS = KEYS.add(Key.of(
                    "census",
                    ValueKinds.choice(Census.class),
                    "Counted",
                    "When the animals are counted. Before breeding, the first year of life is no class of its own.")
            .toldAlways()
            .toldAs(
                    "before-breeding",
                    "The animals are counted just before breeding, so the first year of life is no class, and its survival multiplies the births.")
            .toldAs(
                    "after-breeding",
                    "The animals are counted just after breeding, so a parent’s own survival multiplies its births.")
            .byDefault("before-breeding"));
    private static final Key<Formula> SURVIVAL = KEYS.add(Key.of(
                    "survival",
                    ValueKinds.FORMULA,
                    "Survival",
                    "A formula of the table's columns and the parameters, which gives each row's survival.")
            .told("Each row’s survival is {}.")
            .otherwise("the table's own")
            .onlyFor(Source.FILE));
    private static final Key<Formula> FECUNDITY = KEYS.add(Key.of(
                    "fecundity",
                    ValueKinds.FORMULA,
                    "Fecundity",
                    "A formula of the table's columns and the parameters, which gives each row's daughters, such as `fecundity / 2`.")
            .told("Each row’s daughters are {}.")
            .otherwise("the table's own")
            .onlyFor(Source.FILE));

    public static final Key<LifeTable> KEY = Key.of(
                    "life_table",
                    KEYS.reading(LifeTable::read).called("a file, or a map of keys"),
                    "Life table",
                    "In place of `stages`, `fecundity` and `survival`, the rates by age, or by stages that each last so many years.")
            .toldAsMap("The life cycle is a life table.");

    private final KeyReader keys;
    private final ValueReader reader;
    private final List<Year> years = new ArrayList<>();
    private final int first;

    /** Whether animals stay in the last class for as long as they live. */
    private boolean open;

    private LifeTable(KeyReader keys) {
        this.keys = keys;
        this.reader = keys.reader();
        this.first = keys.get(CENSUS) == Census.BEFORE_BREEDING ? 1 : 0;
    }

    private static Optional<Source> source(YamlNode node) {
        return TABLE.under(node)
                .map(any -> Source.FILE)
                .or(() -> STAGES.under(node).map(any -> Source.LISTED));
    }

    private static LifeTable read(KeyReader keys) {
        LifeTable table = new LifeTable(keys);
        if (keys.oneOf(List.of(TABLE, STAGES)).equals(TABLE)) {
            table.readRows(keys.get(TABLE));
        } else {
            keys.get(STAGES)
                    .forEach((name, stage) -> table.add(
                            name,
                            stage.find(LENGTH).orElse(0),
                            stage.get(STAGE_SURVIVAL),
                            stage.get(STAGE_FECUNDITY),
                            stage.place()));
        }
        if (table.years.size() < 2) {
            throw keys.error("needs at least the first year of life and one more");
        }
        Formula ofNewborn = table.years.get(0).fecundity;
        if (ofNewborn.names().isEmpty() && ofNewborn.evaluate(Map.of()) != 0) {
            throw ofNewborn
                    .place()
                    .error(
                            "the first year of life starts at birth, so its fecundity must be 0; young born to one-year-olds belong to the next");
        }
        if (keys.has(STAGES)
                && !ofNewborn.names().isEmpty()
                && !table.years.get(1).stage.equals(table.years.get(0).stage)) {
            keys.reader()
                    .sources()
                    .journal()
                    .warn(
                            ofNewborn
                                    .place()
                                    .say(
                                            "\"fecundity\" has no effect here, since the first year of life starts at birth; young born to one-year-olds belong to the next stage"));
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
        LifeTableHeadings headings = new LifeTableHeadings(table);
        Optional<Column> ages = headings.ages();
        int[] numbers = ages.map(LifeTable::ages)
                .orElseGet(() -> IntStream.range(0, table.size()).toArray());
        int[] order = IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.comparingInt(row -> numbers[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] lengths = ages.map(column -> IntStream.range(0, table.size())
                        .mapToDouble(row -> OPEN_AGE.matcher(column.text(row)).matches() ? Double.NaN : 1)
                        .toArray())
                .orElseGet(() -> table.column("years", "duration").numbersOrMissing());
        requireOrder(table, numbers, order, lengths);
        double[] survival =
                new TableSurvival(headings, order, lengths, reader.sources().journal()).read();
        Map<String, double[]> columns = new HashMap<>(Map.of("survival", survival));
        ages.ifPresent(column ->
                columns.put("age", Arrays.stream(numbers).asDoubleStream().toArray()));
        if (!keys.has(FECUNDITY) || keys.written(FECUNDITY).text().matches("(?s).*\\bfecundity\\b.*")) {
            Column young = headings.fecundity();
            columns.put("fecundity", fecundity(young, order, survival));
            if (!keys.has(FECUNDITY) && young.numbersOrMissing()[order[0]] > 0) {
                throw young.error(
                        order[0],
                        "is " + young.text(order[0])
                                + ", and was taken as the fecundity; the first year of life starts at birth, so its fecundity must be 0, and young born to one-year-olds belong to the next. If the column is mortality, call it \"qx\"");
            }
            if (young.name()
                            .matches(
                                    ".*(both_sexes|litter|clutch|chicks|fledglings|young|offspring|calves|fawns|lambs|pups|cubs).*")
                    && !young.name().replaceFirst("_per_.*", "").matches(".*(female|daughter).*")
                    && !keys.has(FECUNDITY)) {
                reader.sources()
                        .journal()
                        .warn(
                                table.place()
                                        .say(
                                                Names.quote(young.heading())
                                                        + " was taken as daughters; if it counts both sexes, halve it, as in life_table: {table: FILE, fecundity: fecundity / 2}"));
            }
        }
        for (int i = 0; i < order.length; i++) {
            int row = order[i];
            Function<String, Optional<Double>> values = name -> Optional.ofNullable(columns.computeIfAbsent(
                            name,
                            key -> table.find(key).map(Column::numbersOrMissing).orElse(null)))
                    .map(column -> Double.isNaN(column[row]) ? missing(table, row, name) : column[row]);
            Function<Key<Formula>, Formula> rate = key -> keys.find(key)
                    .map(formula -> formula.with(values))
                    .orElseGet(() -> Formula.of(values.apply(key.name()).orElseThrow(), table.place(row)));
            if (ages.isPresent() && i == order.length - 1 && lengths[row] == 1 && survival[row] > 0) {
                throw table.place(row)
                        .error("the last age has a survival above 0; write it as " + i
                                + "+ if older animals live on at these rates, or give it a survival of 0");
            }
            add(
                    ages.isPresent() ? "age" + i : table.column("stage").text(row),
                    (int) Math.min(lengths[row], Limits.STAGES + 1.0),
                    rate.apply(SURVIVAL),
                    rate.apply(FECUNDITY),
                    table.place(row));
        }
    }

    private static void requireOrder(Table table, int[] ages, int[] order, double[] lengths) {
        for (int i = 0; i < order.length; i++) {
            int row = order[i];
            if (ages[row] != i) {
                throw table.place(row)
                        .error("has the age " + ages[row] + " where " + i
                                + " should come; a life table has each year of age once, from 0");
            }
            if (Double.isNaN(lengths[row]) ? i < order.length - 1 : lengths[row] < 1 || lengths[row] % 1 != 0) {
                throw table.place(row)
                        .error("a stage lasts a whole number of years, and only the last row may last for life");
            }
        }
    }

    /** People write "over 9" both after the age 8 and after the age 9. */
    private static int[] ages(Column ages) {
        int[] numbers =
                IntStream.range(0, ages.size()).map(row -> age(ages, row)).toArray();
        for (int row = 0; row < numbers.length; row++) {
            if (ages.text(row).matches("(?i)(>(?!=)|over).*") && numbers[row] == numbers.length - 2) {
                numbers[row]++;
            }
        }
        return numbers;
    }

    private static int age(Column ages, int row) {
        Matcher open = OPEN_AGE.matcher(ages.text(row));
        Matcher one = ONE_AGE.matcher(ages.text(row));
        if (ages.isMissing(row)) {
            throw ages.error(row, "has no value; fill it in, or remove the row if it holds totals or a note");
        }
        if (open.matches()) {
            return Integer.parseInt(open.group(open.group(1) == null ? 2 : 1));
        }
        if (!one.matches()
                || (one.group(2) != null && Integer.parseInt(one.group(2)) != Integer.parseInt(one.group(1)) + 1)) {
            throw ages.error(
                    row,
                    "is " + Names.quote(ages.text(row))
                            + "; it must be a whole number of years, with + after the last if that includes all older animals. For classes of several years, give the columns \"stage\" and \"years\"");
        }
        return Integer.parseInt(one.group(1));
    }

    /** Printed tables leave a dash for the newborn, and for ages that no animal reaches. */
    private static double[] fecundity(Column column, int[] order, double[] survival) {
        double[] values = column.numbersOrMissing();
        for (int i = 0; i < order.length; i++) {
            if (Double.isNaN(values[order[i]]) && i > 0 && survival[order[i - 1]] != 0) {
                throw column.error(order[i], "has no value; fill it in, with 0 for an age that does not breed");
            }
            values[order[i]] = Double.isNaN(values[order[i]]) ? 0 : values[order[i]];
        }
        return values;
    }

    private static double missing(Table table, int row, String name) {
        throw table.place(row).error(name + " has no value; fill it in");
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
        Formula zero = Formula.of(0, keys.place());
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
