package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A result table, read by a parser that shares nothing with the writer. */
public record Csv(List<Map<String, String>> rows) {
    public static Csv read(Path file) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return new Csv(parser.stream().map(CSVRecord::toMap).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Csv where(String column, Object value) {
        return new Csv(rows.stream()
                .filter(row -> row.get(column).equals(value.toString()))
                .toList());
    }

    public List<String> texts(String column) {
        return rows.stream()
                .map(row -> Objects.requireNonNull(row.get(column), column))
                .toList();
    }

    public double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    public String text(String column) {
        assertThat(rows).as("rows for " + column).hasSize(1);
        return texts(column).get(0);
    }

    public double number(String column) {
        text(column);
        return numbers(column)[0];
    }

    public double last(String column) {
        return numbers(column)[rows.size() - 1];
    }
}
