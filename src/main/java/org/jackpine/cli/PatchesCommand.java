package org.jackpine.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Landscapes;
import org.jackpine.landscape.LinkFiles;
import org.jackpine.landscape.PatchFiles;
import org.jackpine.landscape.PatchHistory;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "patches",
        description = "Finds the populations that a landscape yields, and writes them for a GIS.",
        footer = "%nExample:%n  jackpine patches plans.yaml --year 2010")
final class PatchesCommand extends VariantsJob {
    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "The year of the habitat. Default: the landscape's own, or the start.")
    @Nullable
    Integer year;

    @Option(
            names = "--corridors",
            description = "With resistance: write corridors.tif, for the links from each patch to its three nearest.")
    boolean corridors;

    @Option(
            names = "--corridor",
            paramLabel = "A,B",
            description = "The same for the link between two patches. May be repeated.")
    List<String> pairs = new ArrayList<>();

    @Option(
            names = "--all",
            description = "Write the patches of every scenario and every year, in one table and one map.")
    boolean all;

    @Override
    void work() {
        require(
                all || (scenarios.size() <= 1 && variants == null),
                "patches takes one --scenario and no --variants, unless you give --all");
        require(!all || (!corridors && pairs.isEmpty()), "corridors are for one scenario and year; leave out --all");
        ScenarioFile source = ScenarioFile.read(file, overrides(), journal);
        if (all) {
            writeHistory(source);
        } else {
            writeOne(source);
        }
    }

    private void writeHistory(ScenarioFile source) {
        ResultFolder folder = folder(file);
        Landscapes landscapes = new Landscapes(journal, threads());
        PatchHistory history = new PatchHistory(journal);
        for (String name : source.names()) {
            LandscapeInputs inputs = source.naming(name, () -> source.landscapeInputs(name));
            Landscape landscape = source.naming(name, () -> landscapes.of(inputs));
            int start = inputs.schedule().start();
            int end = inputs.schedule().end();
            require(
                    year == null || (year >= start && year <= end),
                    "with --all, --year must be from " + start + " to " + end);
            history.add(name, landscape, start, year == null ? start : year, year == null ? end : year);
        }
        write(history.files(source.notes()), List.of(), source.notes(), folder);
        source.notes().forEach(note -> say("Note: " + note));
        say(TerminalTable.layOut(history.table()));
        warn(journal.warnings());
        say(whereWritten(""));
    }

    private void writeOne(ScenarioFile source) {
        LandscapeInputs inputs = source.landscapeInputs(source.names().get(0));
        ResultFolder folder = folder(file);
        Patches patches = new Landscapes(journal, threads()).inYear(inputs, year == null ? inputs.firstYear() : year);
        PatchFiles files = new PatchFiles(patches);
        FileSet set = files.files(source.notes(), journal);
        addLinks(source, inputs, patches, set);
        write(
                set,
                Stream.concat(Stream.of("patches.asc", "patches.prj"), LinkFiles.NAMES.stream())
                        .toList(),
                source.notes(),
                folder);
        source.notes().forEach(note -> say("Note: " + note));
        OutputTable table = files.table();
        say(TerminalTable.layOut(new OutputTable(
                table.name(),
                table.columns().subList(0, 6),
                rows -> table.source().accept(cells -> rows.add(Arrays.copyOf(cells, 6))))));
        if (patches.count() == 0) {
            journal.warn(inputs.plan()
                    .place()
                    .say("no cell is habitat; check the \"habitat\" formula against the layers' values"));
        }
        long specks = Arrays.stream(patches.capacity()).filter(room -> room < 2).count();
        if (specks > 0 && patches.count() > 1) {
            say(
                    specks
                            + " of the patches have room for fewer than 2 animals; \"smallest\" in the landscape leaves such specks out.");
        }
        warn(journal.warnings());
        say(Names.count(patches.count(), "patch") + " with a capacity of " + Numbers.brief(patches.totalCapacity(), 7)
                + ". " + whereWritten(""));
    }

    private void addLinks(ScenarioFile source, LandscapeInputs inputs, Patches patches, FileSet set) {
        boolean asked = corridors || !pairs.isEmpty();
        require(!asked || inputs.plan() instanceof LandscapePlan.Mapped, "corridors need a landscape of \"layers\"");
        if (!(inputs.plan() instanceof LandscapePlan.Mapped plan)
                || (plan.terrainFormulas().isEmpty() && !asked)) {
            return;
        }
        List<List<String>> ends = pairs.stream()
                .map(pair ->
                        Arrays.stream(pair.split(",", -1)).map(String::strip).toList())
                .toList();
        require(ends.stream().allMatch(pair -> pair.size() == 2), "--corridor takes two patches, as in --corridor 1,2");
        Map<String, Double> values = new HashMap<>(inputs.parameters().values());
        values.put("year", (double) (year == null ? inputs.schedule().start() : year));
        LinkFiles links = new LinkFiles(patches, source.dispersal(source.names().get(0)), values);
        links.addTo(set, source.notes(), journal);
        if (asked) {
            links.addCorridors(set, ends);
        }
        if (!links.isolated().isEmpty()) {
            journal.warn("no path within the dispersal's reach leaves patch " + Names.list(links.isolated())
                    + "; a cell without data is a barrier");
        }
    }
}
