package org.jackpine.estimation.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.RawTable;
import org.jackpine.io.table.Table;

/** A data table in an order that its content fixes, so that the order of its rows cannot change a result. */
public final class FieldTable {
    private static final int MOST_ANIMALS = 1_000_000_000;

    private final Table table;
    private final FitOptions.Reading reading;
    private final Optional<Table> yearly;
    private final Journal journal;
    private final List<Double> intervals;

    public FieldTable(FieldMethod method, Path file, FitOptions.Reading reading, Journal journal) {
        boolean fromMark = MarkFile.looksLikeOne(file, journal);
        if (!fromMark && !(reading.groups().isEmpty() && reading.covariates().isEmpty())) {
            throw Place.of(file)
                    .error("is a table, which names its own columns; --groups and --covariates are for .inp files");
        }
        Optional<MarkFile> mark = fromMark
                ? Optional.of(new MarkFile(TextFile.read(file, journal), Place.of(file), reading, journal))
                : Optional.empty();
        RawTable raw = mark.map(it -> it.raw(method)).orElseGet(() -> RawTable.read(file, journal));
        List<Double> stated = mark.map(MarkFile::intervals)
                .filter(times -> times.stream().anyMatch(time -> time != 1))
                .orElse(List.of());
        if (!stated.isEmpty() && method != FieldMethod.RECAPTURE) {
            throw Place.of(file).error("states time intervals other than 1, which only fit recapture takes");
        }
        this.intervals = reading.intervals().isEmpty() ? stated : reading.intervals();
        if (!stated.isEmpty() && reading.intervals().isEmpty()) {
            journal.warn(Place.of(file).say("its time intervals were used, so survival is for one unit of that time"));
        }
        boolean asInRmark =
                method == FieldMethod.RECAPTURE && raw.rows().get(0).cells().contains("ch");
        this.table = Table.of(raw, asInRmark ? new String[] {"ch"} : method.columns());
        this.reading = reading;
        this.yearly = reading.yearly().map(path -> Table.read(path, journal));
        this.journal = journal;
    }

    public Table table() {
        return table;
    }

    /** The times between the occasions, from the call or the file; none if each is 1. */
    public List<Double> intervals() {
        return intervals;
    }

    public Journal journal() {
        return journal;
    }

    public FitOptions.Reading reading() {
        return reading;
    }

    /** The rows, sorted by every column in the order of the columns' names. */
    public int[] order() {
        List<Column> columns = table.columns().stream()
                .filter(Column::isWhole)
                .sorted(Comparator.comparing(Column::name))
                .toList();
        List<String[]> keys = columns.stream().map(FieldTable::sortKeys).toList();
        // Long histories can be equal as numbers, so the text settles any tie.
        String[][] rows = IntStream.range(0, table.size())
                .mapToObj(row -> Stream.concat(
                                keys.stream().map(key -> key[row]),
                                columns.stream().map(column -> column.text(row)))
                        .toArray(String[]::new))
                .toArray(String[][]::new);
        return IntStream.range(0, rows.length)
                .boxed()
                .sorted((a, b) -> Arrays.compare(rows[a], rows[b]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same for a number however its decimals and thousands are written. */
    private static String[] sortKeys(Column column) {
        try {
            return Arrays.stream(column.countsOrMissing())
                    .mapToObj(number -> Double.isNaN(number) ? "" : Double.toString(number))
                    .toArray(String[]::new);
        } catch (InputException notNumbers) {
            return IntStream.range(0, column.size())
                    .mapToObj(row -> sortKey(column.text(row)))
                    .toArray(String[]::new);
        }
    }

    private static String sortKey(String cell) {
        double number = Numbers.parse(cell.replace(',', '.'));
        return Column.isMissing(cell)
                ? ""
                : Double.isNaN(number) ? cell.toLowerCase(Locale.ROOT) : Double.toString(number);
    }

    /** How many animals or nests each row stands for. */
    public int[] counts(boolean mayBeNegative) {
        return table.find("count", "freq")
                .map(column -> column.integers(mayBeNegative ? -MOST_ANIMALS : 0, MOST_ANIMALS))
                .orElseGet(() -> IntStream.generate(() -> 1).limit(table.size()).toArray());
    }

    public List<String> names() {
        return Stream.concat(table.columns().stream(), yearly.stream().flatMap(other -> other.columns().stream()))
                .map(Column::name)
                .filter(name -> !name.equals(MarkFile.AGE))
                .toList();
    }

    public Optional<Variable> column(String name) {
        return table.find(name).map(column -> {
            Variable variable = Variable.of(column, ParameterUse::row);
            Map<String, String> alike = new HashMap<>();
            for (String level : variable.levels()) {
                String other = alike.putIfAbsent(Names.key(level), level);
                if (other != null) {
                    journal.warn(table.place()
                            .say(column.heading() + " has both " + Names.quote(other) + " and " + Names.quote(level)
                                    + ", which count as two groups; if they are one, spell them alike"));
                }
            }
            return variable;
        });
    }

    /** The age in each row, where a MARK file's histories give it. */
    public Optional<Column> markAges() {
        return table.find(MarkFile.AGE);
    }

    /** A column of the table of yearly covariates. Its key is the interval, or the label of the time. */
    public Optional<Variable> yearly(String name, ToIntFunction<ParameterUse> label) {
        return yearly.flatMap(other -> other.find(name).map(column -> {
            Column key = other.column("year", "interval", "occasion", "time", "day");
            Map<Integer, Integer> rows = new HashMap<>();
            Arrays.stream(key.years()).forEach(year -> rows.put(year, rows.size()));
            ToIntFunction<ParameterUse> keyOf = key.name().equals("interval") ? ParameterUse::time : label;
            return Variable.of(column, use -> {
                Integer row = rows.get(keyOf.applyAsInt(use));
                if (row == null) {
                    throw other.place()
                            .error(
                                    "has no row for " + key.heading() + " " + keyOf.applyAsInt(use)
                                            + "; if its rows are calendar years, give the year of the first occasion with --first-year");
                }
                return row;
            });
        }));
    }
}
