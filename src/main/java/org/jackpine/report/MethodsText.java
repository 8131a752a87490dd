package org.jackpine.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.TextBlock;

/** A study's methods as plain text, with its warnings and its inputs. */
final class MethodsText {
    static final String FILE = "methods.txt";

    private final StringBuilder text = new StringBuilder();

    private MethodsText() {}

    static String of(Provenance call) {
        MethodsText file = new MethodsText();
        file.heading(call.title() + ": methods", "=");
        call.notes().stream()
                .filter(note ->
                        call.methods().stream().noneMatch(block -> block.text().contains(note)))
                .forEach(note -> file.add("Note: " + note));
        call.methods().forEach(file::block);
        file.list("Warnings", Phrases.withoutFolders(call.warnings()));
        file.list("Warnings that were accepted", Phrases.withoutFolders(call.accepted()));
        file.list(
                "Input files, each with its SHA-256 checksum",
                call.inputs().entrySet().stream()
                        .map(input -> input.getKey() + ": " + input.getValue())
                        .toList());
        return file.text.toString().strip() + "\n";
    }

    private void block(TextBlock block) {
        switch (block.kind()) {
            case HEADING -> heading(block.text(), "-");
            case SUBHEADING, PARAGRAPH -> add(block.text());
            case ITEM -> add("- " + block.text());
            case TABLE -> table(block);
        }
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading, "-");
            items.forEach(item -> add("- " + item));
        }
    }

    private void heading(String heading, String rule) {
        add("\n" + heading + "\n" + rule.repeat(heading.length()));
    }

    private void table(TextBlock table) {
        int[] widths = IntStream.range(0, table.rows().get(0).size())
                .map(column -> table.rows().stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        add("Table: " + table.text()
                + table.rows().stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column -> row.get(column)
                                        + " "
                                                .repeat(widths[column]
                                                        - row.get(column).length()))
                                .collect(Collectors.joining(" | ", "\n  ", ""))
                                .stripTrailing())
                        .collect(Collectors.joining()));
    }

    private void add(String lines) {
        text.append(lines).append("\n\n");
    }
}
