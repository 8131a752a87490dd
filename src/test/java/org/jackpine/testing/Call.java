package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** One finished command. */
public record Call(int status, String out, String err, Path results) {
    public Call succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Checks the refusal: status 2, a message with these parts, no stack trace and no results. */
    public void refused(String... parts) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(files()).isEmpty();
    }

    public Csv table(String name) {
        return Csv.read(succeeded().results.resolve(name + ".csv"));
    }

    public double summary(String column) {
        return table("summary").number(column);
    }

    /** A column of the trajectory in its last year. */
    public double atEnd(String column) {
        return table("trajectory").last(column);
    }

    /** The text of every visible file among the results. */
    public Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(results.toFile().listFiles(), new File[0])) {
            if (file.isFile() && !file.getName().matches("\\..*|shard-.*|slurm-.*")) {
                files.put(file.getName(), Folder.read(file.toPath()));
            }
        }
        return files;
    }

    public Map<String, String> tables() {
        Map<String, String> tables = succeeded().files();
        tables.keySet().removeIf(name -> !name.endsWith(".csv"));
        return tables;
    }
}
