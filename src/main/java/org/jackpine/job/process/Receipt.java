package org.jackpine.job.process;

import com.google.gson.Gson;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.job.Answer;
import org.jackpine.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * What another program needs to read a job's files back. The names of these fields are those of its JSON.
 *
 * @param tables for each table, its columns of text
 * @param folder absent if nothing was written
 * @param unwritten in that case, each table whole, as CSV
 */
public record Receipt(
        Set<String> files,
        @Nullable String folder,
        List<String> inputs,
        List<String> notes,
        Map<String, List<String>> tables,
        @Nullable Map<String, String> unwritten,
        List<String> warnings) {
    public static Receipt of(Answer answer) {
        Map<String, List<String>> textColumns = new LinkedHashMap<>();
        Map<String, String> unwritten = new LinkedHashMap<>();
        boolean written = answer.folder().isPresent();
        for (OutputTable table : answer.files().tables()) {
            textColumns.put(table.name(), table.textColumns());
            if (!written) {
                StringWriter csv = new StringWriter();
                table.write(csv);
                unwritten.put(table.name(), csv.toString());
            }
        }
        return new Receipt(
                written ? answer.files().names() : Set.of(),
                answer.folder().map(path -> path.toAbsolutePath().toString()).orElse(null),
                answer.journal().inputs().stream()
                        .map(input -> input.toAbsolutePath().toString())
                        .toList(),
                answer.notes(),
                textColumns,
                written ? null : unwritten,
                answer.warnings());
    }

    /** Refuses, before the job is done, a file that could not be written. */
    public static void requireWritable(Path file) {
        folderOf(file, new Journal()).requireClosed(List.of(String.valueOf(file.getFileName())));
    }

    public static void write(Answer answer, Path file) {
        folderOf(file, answer.journal())
                .add(new FileSet().text(String.valueOf(file.getFileName()), new Gson().toJson(of(answer)) + "\n"));
    }

    private static ResultFolder folderOf(Path file, Journal journal) {
        Path parent = file.toAbsolutePath().getParent();
        Job.require(parent != null, "--receipt must name a file");
        return new ResultFolder(Objects.requireNonNull(parent), journal);
    }
}
