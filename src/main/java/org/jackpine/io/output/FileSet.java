package org.jackpine.io.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that one command writes together, by name, in order. */
public final class FileSet {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** Writes one file's text. */
    @FunctionalInterface
    public interface Text {
        void write(Writer out) throws IOException;
    }

    private final Map<String, Content> files = new LinkedHashMap<>();

    private final List<OutputTable> tables = new ArrayList<>();

    public FileSet bytes(String name, Content content) {
        files.put(name, content);
        return this;
    }

    public FileSet text(String name, Text text) {
        return bytes(name, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
            text.write(writer);
            writer.flush();
        });
    }

    public FileSet text(String name, String text) {
        return text(name, out -> out.write(text));
    }

    public FileSet table(OutputTable table) {
        return table(table, List.of());
    }

    /** A table under "#" lines, which every Jackpine reader takes as notes. */
    public FileSet table(OutputTable table, List<String> notes) {
        tables.add(table);
        return text(table.name() + ".csv", out -> {
            for (String note : notes) {
                out.write("# " + note.replaceAll("[\\p{Cc}\"]", " ").replaceAll("([,;])(?=[-=+@])", "$1 ") + "\n");
            }
            table.write(out);
        });
    }

    public FileSet all(FileSet others) {
        files.putAll(others.files);
        tables.addAll(others.tables);
        return this;
    }

    /** The files that are tables. */
    public List<OutputTable> tables() {
        return tables;
    }

    public Set<String> names() {
        return files.keySet();
    }

    public Map<String, Content> files() {
        return files;
    }
}
