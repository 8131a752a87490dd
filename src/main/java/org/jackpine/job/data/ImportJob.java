package org.jackpine.job.data;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.experiment.Study;
import org.jackpine.importing.ramas.MetapopImport;
import org.jackpine.importing.vortex.VortexImport;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.output.ScratchFolder;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Remark;
import org.jackpine.job.TextTable;
import org.jackpine.scenario.Overrides;
import org.jackpine.simulation.model.Model;

/**
 * Turns a RAMAS Metapop model or a Vortex project into a scenario file.
 *
 * @param force whether files that differ, as they do once edited, may be replaced
 */
public record ImportJob(Path file, boolean force) implements Job {
    @Override
    public Command command() {
        return new Command("import", file).flag("--force", force);
    }

    @Override
    public void work(JobContext context) {
        Output output = context.output(file);
        ResultFolder folder = output.folderFor("import");
        Journal journal = context.journal();
        FileSet files = VortexImport.suits(file)
                ? VortexImport.of(file, journal, this::check)
                : MetapopImport.of(file, journal);
        if (!force) {
            folder.requireUnchanged(files, "; choose another folder with --out, or give --force");
        }
        OutputTable found = check(files);
        output.write(files, List.of("ramas_results.csv", "ramas_summary.csv", VortexImport.RESULTS), List.of());
        context.say(Remark.Role.TABLE, TextTable.layOut(found));
        context.warn(journal.warnings());
        context.say(Remark.Role.STATUS, "Wrote " + folder.path().resolve("scenario.yaml") + " and its tables.");
    }

    /** Reads the scenario back in a scratch folder, so that one that would not run is never handed over. */
    private OutputTable check(FileSet files) {
        return ScratchFolder.use(scratch -> {
            try {
                new ResultFolder(scratch, new Journal()).replace(files, List.of());
                List<Model> models = new Study(
                                scratch.resolve("scenario.yaml"), Overrides.NONE, new Journal(scratch.toRealPath()), 1)
                        .models();
                return OutputTable.of(
                        "found",
                        (models.size() > 1 ? "scenario, " : "")
                                + "patches, stages, years, replicates, catastrophes, actions",
                        rows -> models.forEach(model -> rows.add(Stream.of(
                                        model.scenario().name(),
                                        model.landscape().mostPatches(),
                                        model.scenario().stages().count(),
                                        model.scenario().schedule().years(),
                                        model.scenario().schedule().total(),
                                        model.scenario().catastrophes().size(),
                                        model.scenario().management().size())
                                .skip(models.size() > 1 ? 0 : 1)
                                .toArray())));
            } catch (InputException e) {
                throw Place.of(file)
                        .error("the model cannot be carried over as it stands: "
                                + String.valueOf(e.getMessage())
                                        .replaceFirst("^" + Pattern.quote(scratch + File.separator) + "[^ ]* ", ""));
            }
        });
    }
}
