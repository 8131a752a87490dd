package org.jackpine;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.job.Answer;
import org.jackpine.job.Remark;

/** The results of a job. Tables and columns have the names of the CSV files; an unknown one is an {@link IllegalArgumentException}. */
public final class Report {
    private final Answer answer;
    private final String text;

    private Report(Answer answer, Set<Remark.Role> said) {
        this.answer = answer;
        this.text = answer.text(said);
    }

    /** Its text is the notes and the findings. */
    static Report of(Answer answer) {
        return new Report(answer, Set.of(Remark.Role.NOTE, Remark.Role.FINDING));
    }

    /** Its text is all that the command would print. */
    static Report ofCommand(Answer answer) {
        return new Report(answer, Set.of(Remark.Role.values()));
    }

    /** The names of the tables. */
    public List<String> tables() {
        return answer.files().tables().stream().map(OutputTable::name).toList();
    }

    /** The answer in words, with the notes on its data. */
    public String text() {
        return text;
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
                            + (row.containsKey(column)
                                    ? "; it holds text, which table() gives"
                                    : Names.suggest(
                                            column,
                                            row.keySet().stream()
                                                    .filter(other -> row.get(other) instanceof Double)
                                                    .toList())));
                })
                .toArray();
    }

    /** A whole table: for each row, its cells by column. A cell is a String or a Double. */
    public List<Map<String, Object>> table(String name) {
        OutputTable table = answer.files().tables().stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("there is no table " + Names.quote(name) + Names.suggest(name, tables())));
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

    /** What the command would warn of. */
    public List<String> warnings() {
        return answer.warnings();
    }

    /** Writes the command's files, whole or not at all. A failure is an {@link UncheckedIOException}. */
    public void write(Path folder) {
        answer.write(folder);
    }
}
