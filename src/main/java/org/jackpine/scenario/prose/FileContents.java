package org.jackpine.scenario.prose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.SheetPath;
import org.jackpine.io.output.TextBlock;
import org.jackpine.io.table.RawTable;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The small tables that a scenario names, which a reader needs as much as its keys. A map or a long table is only named. */
final class FileContents {
    private static final int MOST_BYTES = 100_000;
    private static final int MOST_ROWS = 120;
    private static final int MOST_COLUMNS = 16;

    private FileContents() {}

    static boolean isTable(String path) {
        return path.matches("(?is).*\\.(csv|txt|tsv|xls[xm])(#.+)?");
    }

    /** Without the folders that say only where the study lay on one computer. */
    static String nameOf(String path) {
        String plain = path.replace('\\', '/');
        return plain.matches("(?s)(/|[A-Za-z]:).*")
                ? plain.substring(plain.lastIndexOf('/') + 1)
                : plain.replaceFirst("^(\\.\\.?/)+", "");
    }

    /** Its cells as they are written. The model has read the file already, so any fault or warning has been given. */
    static Optional<TextBlock> of(YamlNode node, String name) {
        Path file = ValueReader.path(node);
        long bytes = SheetPath.of(file).file().toFile().length();
        if (!isTable(name) || bytes == 0 || bytes > MOST_BYTES) {
            return Optional.empty();
        }
        List<RawTable.Row> rows;
        try {
            rows = RawTable.read(file, new Journal()).rows();
        } catch (InputException isAMapAfterAll) {
            return Optional.empty();
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return rows.size() > MOST_ROWS + 1 || width > MOST_COLUMNS
                ? Optional.empty()
                : Optional.of(TextBlock.table(
                        "The file “" + name + "”",
                        rows.stream()
                                .map(row -> IntStream.range(0, width)
                                        .mapToObj(column -> ValueWords.oneLine(row.get(column)))
                                        .toList())
                                .toList()));
    }
}
