package org.jackpine.cli;

import com.google.gson.Gson;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;

/**
 * What a command made.
 *
 * @param outdated results of an earlier call that must not outlive it in the same folder
 */
public record Delivery(
        FileSet files, List<String> outdated, List<String> notes, List<String> warnings, Journal journal) {
    /** Writes the files, whole or not at all. */
    public void write(Path folder) {
        new ResultFolder(folder, journal).replace(files, outdated);
    }

    /** What another program needs to read the files back, as JSON. Tables that went to no folder are given whole. */
    String receipt(Optional<Path> folder) {
        Map<String, List<String>> textColumns = new LinkedHashMap<>();
        files.tables().forEach(table -> textColumns.put(table.name(), table.textColumns()));
        Map<String, Object> receipt = new TreeMap<>(Map.of(
                "files",
                folder.isPresent() ? files.names() : Set.of(),
                "tables",
                textColumns,
                "notes",
                notes,
                "warnings",
                warnings,
                "inputs",
                journal.inputs().stream()
                        .map(input -> input.toAbsolutePath().toString())
                        .toList()));
        folder.ifPresent(path -> receipt.put("folder", path.toAbsolutePath().toString()));
        if (folder.isEmpty()) {
            Map<String, String> unwritten = new LinkedHashMap<>();
            files.tables().forEach(table -> {
                StringWriter csv = new StringWriter();
                table.write(csv);
                unwritten.put(table.name(), csv.toString());
            });
            receipt.put("unwritten", unwritten);
        }
        return new Gson().toJson(receipt) + "\n";
    }
}
