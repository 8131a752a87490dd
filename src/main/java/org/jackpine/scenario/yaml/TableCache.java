package org.jackpine.scenario.yaml;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.table.SquareTable;
import org.jackpine.io.table.Table;

/** The tables that a scenario file names, each read once however often the file is resolved. */
public final class TableCache {
    private final Journal journal;
    private final Map<Path, SquareTable> squares = new ConcurrentHashMap<>();
    private final Map<Object, KeyedValues> keyed = new ConcurrentHashMap<>();
    private final Map<Path, DrawTable> draws = new ConcurrentHashMap<>();

    private final Map<Path, Table> plain = new ConcurrentHashMap<>();

    private final Map<Object, DrawTable> made = new ConcurrentHashMap<>();

    private final Map<Object, Features> features = new ConcurrentHashMap<>();

    /** For their attributes: they come without a coordinate system. */
    public Features features(Path file, Optional<String> layer) {
        return features.computeIfAbsent(List.of(file, layer), key -> Features.read(file, layer, false, journal));
    }

    Table table(Path file) {
        return plain.computeIfAbsent(file, key -> Table.read(file, journal));
    }

    public TableCache(Journal journal) {
        this.journal = journal;
    }

    public Journal journal() {
        return journal;
    }

    SquareTable square(Path file) {
        return squares.computeIfAbsent(file, key -> SquareTable.read(file, journal));
    }

    public KeyedValues keyed(Path file, Optional<String> key, Optional<String> column) {
        return keyed.computeIfAbsent(
                List.of(file, key, column),
                unused -> KeyedValues.read(
                        Table.read(
                                file,
                                journal,
                                Stream.concat(key.stream(), column.stream()).toArray(String[]::new)),
                        key,
                        column));
    }

    /** A column of draws that no file holds. The key says what they are drawn from. */
    public DrawTable draws(Place place, Object key, double mean, Supplier<double[]> values) {
        return made.computeIfAbsent(
                List.of(place, key),
                unused -> new DrawTable(
                        place,
                        List.of(""),
                        Arrays.stream(values.get())
                                .mapToObj(value -> new double[] {value})
                                .toArray(double[][]::new),
                        new double[] {mean},
                        List.of()));
    }

    public DrawTable draws(Path file) {
        return draws.computeIfAbsent(file, key -> DrawTable.of(Table.read(file, journal)));
    }
}
