package org.jackpine.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.analysis.matrix.MatrixAnalysis;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Study;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.table.SquareTable;
import org.jackpine.report.MatrixResults;
import org.jackpine.report.Results;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.settings.Caution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Analyses the projection matrix of each scenario, or a square matrix in a table.",
        footer = "%nExample:%n  jackpine matrix teasel.csv --fecundity '*:flowering'")
final class MatrixCommand extends ScenarioJob {
    @Option(
            names = "--fecundity",
            paramLabel = "ENTRIES",
            description =
                    "For a table: which entries are fecundity, separated by commas. Each is first-row, above-diagonal, a row, or TO:FROM by name, number or *. Default: the first row after its first entry.")
    List<String> fecundity = new ArrayList<>();

    @Override
    void work() {
        boolean isScenario = file.toString().matches("(?is).*\\.ya?ml")
                || (!file.toString().matches("(?is).*\\.(csv|tsv|xlsx)")
                        && Pattern.compile("(?m)^\\W*format\"?\\s*:")
                                .matcher(TextFile.read(file, journal))
                                .find());
        if (isScenario) {
            require(
                    fecundity.isEmpty(),
                    "--fecundity is for a matrix in a table; a scenario file gives its fecundity itself");
            Study study = study();
            ResultFolder folder = folder(file, Results.Kind.MATRIX);
            study.models().stream()
                    .filter(model -> !model.scenario().accepted().contains(Caution.CUT_RATES))
                    .forEach(model -> new ModelWarnings(model).cuts().forEach(journal::warn));
            study.models()
                    .forEach(model ->
                            UncrowdedLambda.ofCatastrophes(model.scenario()).ifPresent(journal::warn));
            if (study.models().stream()
                    .anyMatch(model -> !model.scenario().management().isEmpty()
                            || model.scenario().seasons().stream()
                                    .flatMap(season -> season.dispersal().stream())
                                    .anyMatch(Dispersal::hasJourneys))) {
                journal.warn(
                        "the matrix leaves out harvests, releases and deaths in dispersal, so it cannot compare plans that differ in them; use \"run\", or write a harvest into the survival");
            }
            if (study.models().stream().anyMatch(model -> model.scenario().migrates())) {
                journal.warn(
                        "these animals migrate, and the matrix averages each season over all the patches with no journey in it, so its lambda is not theirs; \"check\" gives theirs");
            }
            List<MatrixAnalysis> analyses = study.models().stream()
                    .map(model -> MatrixAnalysis.of(model, threads()))
                    .toList();
            deliver(MatrixResults.of(analyses, study.provenance(call(), List.of())), folder, !noReport);
            return;
        }
        require(
                scenarios.isEmpty() && settings.isEmpty(),
                "--scenario and --set need a scenario file, and " + file + " is a table");
        MatrixAnalysis analysis = MatrixAnalysis.of(
                Names.stem(file),
                SquareTable.read(file, journal),
                fecundity.stream()
                        .flatMap(Pattern.compile(",")::splitAsStream)
                        .map(String::strip)
                        .toList(),
                journal);
        deliver(
                MatrixResults.of(
                        List.of(analysis),
                        Provenance.of(Names.stem(file), call(), 0, List.of(), file, journal, Map.of())),
                folder(file, Results.Kind.MATRIX),
                !noReport);
    }
}
