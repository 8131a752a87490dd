package org.jackpine.importing.vortex;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.XmlElement;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.YamlText;

/** Turns a Vortex 10 project into a scenario file and its tables. */
public final class VortexImport {
    public static final String RESULTS = VortexResults.FILE;

    private final Path source;
    private final Section project;
    private final Journal journal;
    private final Map<String, Map<String, Object>> scenarios = new LinkedHashMap<>();
    private final List<List<List<Object>>> patchTables = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    private VortexImport(Path source, Section project, Journal journal) {
        this.source = source;
        this.project = project;
        this.journal = journal;
    }

    public static boolean suits(Path file) {
        return file.toString().matches("(?is).*\\.(xml|vpj)");
    }

    /** The check throws for files that would not run. Each scenario is put to it alone, and left out if it fails. */
    public static FileSet of(Path file, Journal journal, Consumer<FileSet> check) {
        Place place = Place.of(file);
        String text = TextFile.read(file, journal);
        if (!text.contains("VORTEXInputFile")) {
            throw place.error("is not a Vortex 10 project; open an older one in Vortex 10 and save it there");
        }
        XmlElement root = XmlElement.parse(text, place);
        Section plain = new Section(Optional.of(root), root.name(), root.line(), place, false);
        VortexImport work = new VortexImport(
                file,
                new Section(
                        plain.element(),
                        root.name(),
                        root.line(),
                        place,
                        plain.get("GeneralProjectInformation").is("IsSavedFormatEU")),
                journal);
        work.project.all("Scenario").forEach(scenario -> work.add(scenario, check));
        if (work.scenarios.isEmpty()) {
            throw place.error("has no scenario that can be imported. " + String.join(" ", work.notes));
        }
        work.remarks.forEach((remark, names) -> {
            String sentence = (names.size() == work.scenarios.size() ? "" : "in " + Names.list(names) + ", ") + remark;
            journal.warn(place.say(sentence));
            work.notes.add(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1) + ".");
        });
        FileSet files = work.files(work.scenarios);
        VortexResults.of(file, work.title(), work.scenarios.keySet(), journal).ifPresent(files::table);
        return files;
    }

    private String title() {
        return project.get("GeneralProjectInformation").get("ProjectTitle").label();
    }

    private void add(Section section, Consumer<FileSet> check) {
        String given = section.get("Settings").get("Name").label();
        String name = given.isEmpty() || scenarios.containsKey(given)
                ? (given + " " + (scenarios.size() + 1)).strip()
                : given;
        try {
            VortexScenario scenario = new VortexScenario(project, section);
            Map<String, Object> keys = new ScenarioKeys(scenario, VortexResults.start(source, title(), name, journal))
                    .all(this::patchFile);
            try {
                check.accept(files(Map.of(name, keys)));
            } catch (InputException e) {
                throw section.needs("what cannot run here ("
                        + String.valueOf(e.getMessage()).replaceFirst("(?s).*as it stands: ", "") + ")");
            }
            scenarios.put(name, keys);
            scenario.remarks
                    .keySet()
                    .forEach(remark -> remarks.computeIfAbsent(remark, key -> new ArrayList<>())
                            .add(name));
        } catch (LeftOut reason) {
            String sentence =
                    "he scenario " + Names.quote(name) + " is left out, since it needs " + reason.getMessage();
            journal.warn(project.file().at(reason.line()).say("t" + sentence));
            notes.add("T" + sentence + ".");
        }
    }

    private String patchFile(List<List<Object>> rows) {
        if (!patchTables.contains(rows)) {
            patchTables.add(rows);
        }
        return "patches" + (patchTables.indexOf(rows) == 0 ? "" : "_" + (patchTables.indexOf(rows) + 1)) + ".csv";
    }

    private FileSet files(Map<String, Map<String, Object>> chosen) {
        Map<Object, Object> common = SharedKeys.common(List.copyOf(chosen.values()), "");
        Map<Object, Object> top = new LinkedHashMap<>(
                VortexScenario.map("format", "1", "name", title().isEmpty() ? "Vortex project" : title()));
        if (!notes.isEmpty()) {
            top.put("note", notes);
        }
        top.putAll(common);
        Map<String, Object> own = new LinkedHashMap<>();
        chosen.forEach((name, keys) -> own.put(name, SharedKeys.own(keys, common, "")));
        top.put("scenarios", own);
        FileSet files = new FileSet();
        for (List<List<Object>> table : patchTables) {
            files.table(OutputTable.of(
                    patchFile(table).replace(".csv", ""),
                    "id, x, y, capacity, population",
                    rows -> table.forEach(row -> rows.add(row.toArray()))));
        }
        return files.text(
                "scenario.yaml",
                "# Imported from a Vortex project. Each sex and age is a stage, and Vortex's steps are the seasons.\n"
                        + YamlText.of(top));
    }
}
