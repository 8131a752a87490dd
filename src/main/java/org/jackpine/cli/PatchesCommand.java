package org.jackpine.cli;

import java.util.Arrays;
import java.util.List;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.landscape.Landscapes;
import org.jackpine.landscape.PatchFiles;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "patches",
        description = "Finds the populations that a landscape yields, and writes them for a GIS.",
        footer = "%nExample:%n  jackpine patches plans.yaml --year 2010")
final class PatchesCommand extends ScenarioJob {
    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "The year of the habitat. Default: the landscape's own, or the start.")
    @Nullable
    Integer year;

    @Override
    public void run() {
        require(scenarios.size() <= 1, "patches takes one --scenario");
        ScenarioFile source = ScenarioFile.read(file, overrides(), journal);
        LandscapeInputs inputs = source.landscapeInputs(source.names().get(0));
        ResultFolder folder = folder(file);
        Patches patches = new Landscapes(journal).inYear(inputs, year == null ? inputs.firstYear() : year);
        PatchFiles files = new PatchFiles(patches);
        folder.replace(files.files(source.notes(), journal), List.of("patches.asc", "patches.prj"));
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
        say(Names.count(patches.count(), "patch") + " with a capacity of " + patches.totalCapacity()
                + ". Results are in " + folder.path() + ".");
    }
}
