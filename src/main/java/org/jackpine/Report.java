package org.jackpine;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;

/** The results of a run. Tables and columns have the names of the CSV files; an unknown one is an {@link IllegalArgumentException}. */
public final class Report {
    private final Results results;
    private final Journal journal;

    Report(Results results, Journal journal) {
        this.results = results;
        this.journal = journal;
    }

    /** One number of a scenario's summary, such as "extinction_risk". It is NaN where undefined. */
    public double summary(String scenario, String column) {
        double[] values = column("summary", scenario, column);
        if (values.length == 0) {
            throw new InputException("no scenario " + Names.quote(scenario) + " was run");
        }
        return values[0];
    }

    /** A column of numbers in one scenario's rows, such as "mean" of "trajectory". */
    public double[] column(String table, String scenario, String column) {
        return table(table).stream()
                .filter(row -> scenario.equals(row.get("scenario")))
                .mapToDouble(row -> {
                    if (row.get(column) instanceof Double value) {
                        return value;
                    }
                    throw new InputException(table + " has no column of numbers " + Names.quote(column)
                            + Names.suggest(column, row.keySet()));
                })
                .toArray();
    }

    /** A whole table: for each row, its cells by column. A cell is a String or a Double. */
    public List<Map<String, Object>> table(String name) {
        OutputTable table = results.tables().stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no table " + Names.quote(name)
                        + Names.suggest(
                                name,
                                results.tables().stream().map(OutputTable::name).toList())));
        return table.rows().stream()
                .map(cells -> {
                    Map<String, Object> row = new LinkedHashMap<>();
                    cells.forEach(cell -> row.put(
                            table.columns().get(row.size()),
                            cell instanceof Number number ? (Object) number.doubleValue() : cell));
                    return Collections.unmodifiableMap(row);
                })
                .toList();
    }

    /** What the run command would warn of. */
    public List<String> warnings() {
        return results.provenance().warnings();
    }

    /** Writes the tables, run.json and report.html, whole or not at all. A failure is an {@link UncheckedIOException}. */
    public void write(Path folder) {
        new ResultFolder(folder, journal)
                .replace(results.files(true), results.kind().fileNames());
    }
}
