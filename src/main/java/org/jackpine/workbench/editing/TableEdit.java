package org.jackpine.workbench.editing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.RawTable;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/**
 * A small table that a key names, such as that of the patches, as the page shows and changes it.
 *
 * @param path of the key, and then of the place in its list if it names several
 * @param rows of cells as text, with the header first
 */
public record TableEdit(List<String> path, List<List<String>> rows) {
    private static final int MOST_CELLS = 5000;

    /** The table of a key; no rows if the key names none yet. */
    public TableEdit read(OpenModel model, String plan, Workspace workspace) {
        return new TableEdit(
                path,
                source(model, plan, workspace).stream()
                        .flatMap(table -> table.rows().stream())
                        .map(RawTable.Row::cells)
                        .toList());
    }

    private Optional<YamlNode> named(OpenModel model, String plan) {
        Draft draft = model.draft();
        return NodePaths.at(draft.full(draft.level(plan)), path)
                .map(node ->
                        node.isList() && node.items().size() == 1 ? node.items().get(0) : node)
                .filter(node -> node.content() instanceof String);
    }

    private Optional<RawTable> source(OpenModel model, String plan, Workspace workspace) {
        return named(model, plan).map(ValueReader::existingFile).map(file -> {
            RawTable table = RawTable.read(file, workspace.journal());
            if (RawTable.isWorkbook(file)
                    || table.rows().stream().mapToInt(row -> row.cells().size()).sum() > MOST_CELLS) {
                throw new Refusal(
                        400,
                        "Only a text table of up to " + MOST_CELLS
                                + " cells is changed here. Use a spreadsheet for this one.");
            }
            return table;
        });
    }

    /** The changed table is a new file with the old one's notes, so that Undo has the old one, and so has any other plan that names it. */
    public ModelView writeTo(OpenModel model, String version, String plan, Workspace workspace) throws IOException {
        model.requireVersion(version);
        Optional<RawTable> old = source(model, plan, workspace);
        StringBuilder text = new StringBuilder();
        old.flatMap(RawTable::declared).ifPresent(mark -> text.append("# decimal: " + mark + "\n"));
        old.map(RawTable::notes).orElse(List.of()).forEach(note -> text.append("# " + note + "\n"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(old.map(RawTable::delimiter)
                        .filter(mark -> mark == ';' || mark == '\t')
                        .orElse(','))
                .setRecordSeparator('\n')
                .get();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream()
                        .map(cell -> cell.matches("(?s)[-=+@].*") && !Column.isNumber(cell) ? "'" + cell : cell));
            }
        }
        Path like = named(model, plan)
                .map(ValueReader::path)
                .map(Path::normalize)
                .orElse(model.file().resolveSibling(Names.identifier(path.get(Math.max(0, path.size() - 2)))));
        Path file = workspace.addText(
                Objects.requireNonNull(like.getParent()),
                Names.stem(like).replaceFirst("(?<=\\D)-\\d{1,3}$", ""),
                ".csv",
                text.toString());
        return model.changeOrDelete(file, version, "changing the table " + file.getFileName(), editor -> {
            editor.apply(Edit.of(Edit.Kind.SET, plan, path, model.pathTo(file)));
            old.filter(any -> path.contains("patches")).ifPresent(table -> editor.renamePatches(newIds(table)));
            return plan;
        });
    }

    /** A row is the same patch under another id if its old id has gone, and no row has been added or removed. */
    private Map<String, String> newIds(RawTable old) {
        int id = rows.isEmpty()
                ? -1
                : rows.get(0).stream().map(Names::key).toList().indexOf("id");
        Map<String, String> renamed = new HashMap<>();
        for (int row = 1; id >= 0 && old.rows().size() == rows.size() && row < rows.size(); row++) {
            RawTable.Row was = old.rows().get(row);
            RawTable.Row now = new RawTable.Row(0, rows.get(row));
            if (old.rows().stream().noneMatch(other -> other.get(id).equals(now.get(id)))
                    && rows.stream()
                            .noneMatch(
                                    cells -> new RawTable.Row(0, cells).get(id).equals(was.get(id)))
                    && !now.get(id).isBlank()) {
                renamed.put(was.get(id), now.get(id).strip());
            }
        }
        return renamed;
    }
}
