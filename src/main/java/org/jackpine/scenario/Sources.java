package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.SquareTable;
import org.jackpine.io.Table;

/** The tables that a scenario file names, each read once however often the file is resolved. */
final class Sources {
    private final Journal journal;
    private final Map<Path, SquareTable> squares = new ConcurrentHashMap<>();
    private final Map<Object, KeyedValues> keyed = new ConcurrentHashMap<>();
    private final Map<Path, DrawTable> draws = new ConcurrentHashMap<>();

    Sources(Journal journal) {
        this.journal = journal;
    }

    SquareTable square(Path file) {
        return squares.computeIfAbsent(file, key -> SquareTable.read(file, journal));
    }

    KeyedValues keyed(Path file, Optional<String> key, Optional<String> column) {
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

    DrawTable draws(Path file) {
        return draws.computeIfAbsent(file, key -> DrawTable.of(Table.read(file, journal)));
    }
}
