package org.jackpine.scenario.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.table.SquareTable;
import org.jackpine.io.table.Table;

/** The tables that a scenario file names, each read once however often the file is resolved. */
public final class TableCache {
    private final Journal journal;
    private final Map<Path, SquareTable> squares = new ConcurrentHashMap<>();
    private final Map<Object, KeyedValues> keyed = new ConcurrentHashMap<>();
    private final Map<Path, DrawTable> draws = new ConcurrentHashMap<>();

    public TableCache(Journal journal) {
        this.journal = journal;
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

    public DrawTable draws(Path file) {
        return draws.computeIfAbsent(file, key -> DrawTable.of(Table.read(file, journal)));
    }
}
