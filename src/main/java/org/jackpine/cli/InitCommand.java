package org.jackpine.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jackpine.importing.Template;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a small, working project to start from.",
        footer = "%nExample:%n  jackpine init raster --out study%n  jackpine run study/scenario.yaml")
final class InitCommand extends Job {

    @Parameters(
            paramLabel = "TEMPLATE",
            arity = "0..1",
            description =
                    "single (one population; the default), patches (a patch table), raster, or an example or published model from --list. The project goes to --out, by default a folder of that name.")
    String template = "single";

    @Option(names = "--list", description = "List the templates and the published models.")
    boolean list;

    @Override
    void work() {
        if (list) {
            Template.all().forEach(one -> say(String.format(Locale.ROOT, "%-18s%s", one.name(), one.description())));
            return;
        }
        requireDisk("init");
        Template chosen = Template.named(template);
        String name = chosen.name();
        FileSet files = chosen.files();
        ResultFolder folder = folderOr(Path.of(name));
        folder.requireUnchanged(files, "; choose an empty folder with --out");
        write(files, List.of(), List.of(), folder);
        String scenario = Provenance.forShell(
                List.of(folder.path().resolve("scenario.yaml").toString()));
        say("Wrote " + scenario + ". Edit it, and then:\n  jackpine check " + scenario + "\n  jackpine run "
                + scenario);
    }
}
