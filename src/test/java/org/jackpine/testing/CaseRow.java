package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** A row of a table of cases: a call to make from a folder, and the right value of one of its results. */
public record CaseRow(Path folder, Map<String, String> cells) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    /** The rows whose folder starts with a prefix. */
    public static Stream<CaseRow> of(Path table, String prefix) {
        return Csv.read(table).rows().stream()
                .filter(row -> row.get("folder").startsWith(prefix))
                .map(row -> new CaseRow(table.resolveSibling(row.get("folder")), row));
    }

    /** The project's own cases. */
    public static Stream<CaseRow> stored(String prefix) {
        return of(Path.of("src/test/resources/cases/cases.csv").toAbsolutePath(), prefix);
    }

    /** Where the row names a cause, a warning or refusal that gives it will also do. */
    public void check(Folder work) {
        Call call = work.call(Stream.concat(
                        WORD.matcher(cells.get("call"))
                                .results()
                                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                                .map(word -> Files.isRegularFile(folder.resolve(word)) ? folder.resolve(word) : word),
                        Stream.of())
                .toArray());
        String cause = cells.getOrDefault("or_says", "");
        if (!cause.isEmpty()
                && call.err()
                        .replace(folder.toString(), "")
                        .replaceAll("\\S+\\.(yaml|xlsx|csv|dly)", "")
                        .contains(cause)) {
            return;
        }
        Csv rows = call.table(cells.get("table").replace(".csv", ""));
        for (String condition : cells.get("row").split(" ")) {
            rows = condition.contains("=")
                    ? rows.where(condition.split("=")[0], condition.split("=")[1])
                    : rows;
        }
        double[] values = rows.numbers(cells.get("column"));
        double found = cells.get("row").equals("mean") ? StatUtils.mean(values) : values[0];
        double right = Double.parseDouble(cells.get("right"));
        if (cells.get("tolerance").equals("at least")) {
            assertThat(found).isGreaterThanOrEqualTo(right);
        } else {
            assertThat(found).isCloseTo(right, within(Double.parseDouble(cells.get("tolerance"))));
        }
    }

    @Override
    public String toString() {
        return cells.get("folder") + ": " + cells.get("call") + ", " + cells.get("column");
    }
}
