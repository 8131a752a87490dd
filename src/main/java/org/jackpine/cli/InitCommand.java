package org.jackpine.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a small, working project to start from.",
        footer = "%nExample:%n  jackpine init raster --out study%n  jackpine run study/scenario.yaml")
final class InitCommand extends Job {
    /** Each template's files besides its scenario, by their place in the jar. */
    private static final Map<String, List<String>> TEMPLATES = new TreeMap<>(Map.of(
            "single",
            List.of(),
            "patches",
            List.of("patches.csv"),
            "raster",
            List.of("habitat.asc"),
            "warbler",
            List.of(
                    "origin.asc",
                    "origin.prj",
                    "growth.asc",
                    "growth.prj",
                    "dense.asc",
                    "dense.prj",
                    "satellites.geojson",
                    "model.yaml")));

    private static final Map<String, String> OTHER_NAMES = Map.of(
            "population",
            "single",
            "one-population",
            "single",
            "table",
            "patches",
            "patch-table",
            "patches",
            "kirtlands",
            "warbler");

    @Parameters(
            paramLabel = "TEMPLATE",
            arity = "0..1",
            description =
                    "single (one population; the default), patches (a patch table), raster or warbler. The project goes to --out, by default a folder of that name.")
    String template = "single";

    @Override
    public void run() {
        String name = OTHER_NAMES.getOrDefault(template, template);
        List<String> tables = TEMPLATES.get(name);
        if (tables == null) {
            throw new InputException(
                    "there is no template " + Names.quote(name) + Names.suggest(name, TEMPLATES.keySet()));
        }
        FileSet files = new FileSet();
        tables.forEach(file -> files.text(
                file, TextFile.resource("templates/" + name + "/" + file).replace("../../layers/kirtlands/", "")));
        files.text("scenario.schema.json", TextFile.resource(SchemaCommand.SCHEMA));
        files.text(
                "scenario.yaml",
                "# yaml-language-server: $schema=scenario.schema.json\n"
                        + TextFile.resource("templates/" + name
                                + (name.equals("warbler") ? "/management.yaml" : "/scenario.yaml")));
        ResultFolder folder = new ResultFolder(out == null ? Path.of(name) : out, journal);
        folder.requireUnchanged(files, "; choose an empty folder with --out");
        folder.replace(files, List.of());
        String scenario = Provenance.forShell(
                List.of(folder.path().resolve("scenario.yaml").toString()));
        say("Wrote " + scenario + ". Edit it, and then:\n  jackpine check " + scenario + "\n  jackpine run "
                + scenario);
    }
}
