package org.jackpine.job.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Remark;
import org.jackpine.job.TextTable;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Landscapes;
import org.jackpine.landscape.LinkFiles;
import org.jackpine.landscape.PatchFiles;
import org.jackpine.landscape.PatchHistory;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.environment.LandscapeDefinition;

/**
 * Finds the populations that a landscape yields, and writes them for a GIS.
 *
 * @param year of the habitat; empty for the landscape's own, or the start
 * @param corridors whether to map the corridors from each patch to its nearest
 * @param pairs of patches whose corridors to map
 * @param all whether to take every plan and year
 */
public record PatchesJob(
        ScenarioRequest request, Optional<Integer> year, boolean corridors, List<List<String>> pairs, boolean all)
        implements Job {
    public PatchesJob {
        Job.require(
                all
                        || (request.overrides().scenarios().size() <= 1
                                && request.overrides().variants().isEmpty()),
                "patches takes one --scenario and no --variants, unless you give --all");
        Job.require(
                !all || (!corridors && pairs.isEmpty()), "corridors are for one scenario and year; leave out --all");
        Job.require(
                pairs.stream().allMatch(pair -> pair.size() == 2),
                "--corridor takes two patches, as in --corridor 1,2");
    }

    @Override
    public Command command() {
        return request.command("patches")
                .given("--year", year)
                .flag("--corridors", corridors)
                .each(
                        "--corridor",
                        pairs.stream().map(pair -> String.join(",", pair)).toList())
                .flag("--all", all);
    }

    @Override
    public void work(JobContext context) {
        ScenarioFile source = ScenarioFile.read(request.file(), request.overrides(), context.journal());
        Output output = context.output(request.file());
        Landscapes landscapes = new Landscapes(context.journal(), request.threads());
        if (all) {
            writeHistory(source, landscapes, context, output);
        } else {
            writeOne(source, landscapes, context, output);
        }
        output.sayWhere("");
    }

    private void writeHistory(ScenarioFile source, Landscapes landscapes, JobContext context, Output output) {
        PatchHistory history = new PatchHistory(context.journal());
        for (String name : source.names()) {
            LandscapeInputs inputs = source.naming(name, () -> source.landscapeInputs(name));
            Landscape landscape = source.naming(name, () -> landscapes.of(inputs));
            int start = inputs.schedule().start();
            int end = inputs.schedule().end();
            Job.require(
                    year.stream().allMatch(one -> one >= start && one <= end),
                    "with --all, --year must be from " + start + " to " + end);
            history.add(name, landscape, start, year.orElse(start), year.orElse(end));
        }
        output.write(history.files(source.notes()), List.of(), source.notes());
        context.sayNotes(source.notes());
        context.say(Remark.Role.TABLE, TextTable.layOut(history.table()));
        context.warn(context.journal().warnings());
    }

    private void writeOne(ScenarioFile source, Landscapes landscapes, JobContext context, Output output) {
        Journal journal = context.journal();
        LandscapeInputs inputs = source.landscapeInputs(source.names().get(0));
        Patches patches = landscapes.inYear(inputs, year.orElse(inputs.firstYear()));
        PatchFiles files = new PatchFiles(patches);
        FileSet set = files.files(source.notes(), journal);
        addLinks(source, inputs, patches, set, journal);
        output.write(
                set,
                Stream.concat(Stream.of("patches.asc", "patches.prj"), LinkFiles.NAMES.stream())
                        .toList(),
                source.notes());
        context.sayNotes(source.notes());
        OutputTable table = files.table();
        context.say(
                Remark.Role.TABLE,
                TextTable.layOut(new OutputTable(
                        table.name(),
                        table.columns().subList(0, 6),
                        rows -> table.source().accept(cells -> rows.add(Arrays.copyOf(cells, 6))))));
        if (patches.count() == 0) {
            journal.warn(inputs.definition()
                    .place()
                    .say("no cell is habitat; check the \"habitat\" formula against the layers' values"));
        }
        long specks = Arrays.stream(patches.capacity()).filter(room -> room < 2).count();
        if (specks > 0 && patches.count() > 1) {
            context.say(
                    Remark.Role.FINDING,
                    specks
                            + " of the patches have room for fewer than 2 animals; \"smallest\" in the landscape leaves such specks out.");
        }
        context.warn(journal.warnings());
        context.say(
                Remark.Role.FINDING,
                Names.count(patches.count(), "patch") + " with a capacity of "
                        + Numbers.brief(patches.totalCapacity(), 7) + ".");
    }

    private void addLinks(ScenarioFile source, LandscapeInputs inputs, Patches patches, FileSet set, Journal journal) {
        boolean asked = corridors || !pairs.isEmpty();
        Job.require(
                !asked || inputs.definition() instanceof LandscapeDefinition.Mapped,
                "corridors need a landscape of \"layers\"");
        if (!(inputs.definition() instanceof LandscapeDefinition.Mapped definition)
                || (definition.terrainFormulas().isEmpty() && !asked)) {
            return;
        }
        Map<String, Double> values = new HashMap<>(inputs.parameters().values());
        values.put("year", (double) year.orElse(inputs.schedule().start()));
        LinkFiles links = new LinkFiles(patches, source.dispersal(source.names().get(0)), values);
        links.addTo(set, source.notes(), journal);
        if (asked) {
            links.addCorridors(set, pairs);
        }
        if (!links.isolated().isEmpty()) {
            journal.warn("no path within the dispersal's reach leaves patch " + Names.list(links.isolated())
                    + "; a cell without data is a barrier");
        }
    }
}
