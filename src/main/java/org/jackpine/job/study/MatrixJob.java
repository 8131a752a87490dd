package org.jackpine.job.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.analysis.matrix.MatrixAnalysis;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Study;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.table.SquareTable;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.MatrixResults;
import org.jackpine.report.Results;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.model.Model;

/**
 * Analyses the projection matrix of each plan, or a square matrix in a table.
 *
 * @param fecundity for a table, the entries that are births; each text may list several, with commas
 */
public record MatrixJob(ScenarioRequest request, List<String> fecundity) implements Job {
    public MatrixJob {
        request.requireNoVariants("matrix");
    }

    @Override
    public Command command() {
        return request.command("matrix").each("--fecundity", fecundity);
    }

    @Override
    public void work(JobContext context) {
        String name = request.file().toString();
        boolean isScenario = name.matches("(?is).*\\.ya?ml")
                || (!name.matches("(?is).*\\.(csv|tsv|xlsx)")
                        && Pattern.compile("(?m)^\\W*format\"?\\s*:")
                                .matcher(TextFile.read(request.file(), context.journal()))
                                .find());
        if (isScenario) {
            ofPlans(context);
        } else {
            ofTable(context);
        }
    }

    private void ofPlans(JobContext context) {
        Job.require(
                fecundity.isEmpty(),
                "--fecundity is for a matrix in a table; a scenario file gives its fecundity itself");
        Study study = request.study(context);
        Output output = request.output(context, Results.Kind.MATRIX);
        warnOfOmissions(study.models(), context.journal());
        List<MatrixAnalysis> analyses = study.models().stream()
                .map(model -> MatrixAnalysis.of(model, request.threads()))
                .toList();
        output.deliver(
                MatrixResults.of(analyses, study.provenance(command().recorded(), List.of())), request.withReport());
    }

    private static void warnOfOmissions(List<Model> models, Journal journal) {
        models.stream()
                .filter(model -> !model.scenario().accepted().contains(Caution.CUT_RATES))
                .forEach(model -> new ModelWarnings(model).cuts().forEach(journal::warn));
        models.forEach(model -> UncrowdedLambda.ofCatastrophes(model.scenario()).ifPresent(journal::warn));
        models.forEach(
                model -> UncrowdedLambda.ofYears(model.scenario())
                        .ifPresent(
                                text -> journal.warn(
                                        text
                                                + "; the stochastic lambda, said to be of the long run, is an average over the years projected. For the growth after a change, add a plan that has it from the start")));
        models.forEach(model -> UncrowdedLambda.ofAges(model.scenario()).ifPresent(journal::warn));
        if (models.stream()
                .anyMatch(model -> !model.scenario().management().isEmpty()
                        || model.scenario().seasons().stream()
                                .flatMap(season -> season.dispersal().stream())
                                .anyMatch(Dispersal::hasJourneys))) {
            journal.warn(
                    "the matrix leaves out harvests, releases and deaths in dispersal, so it cannot compare plans that differ in them; use \"run\", or write a harvest into the survival");
        }
        if (models.stream().anyMatch(model -> model.scenario().migrates())) {
            journal.warn(
                    "these animals migrate, and the matrix averages each season over all the patches with no journey in it, so its lambda is not theirs; \"check\" gives theirs");
        }
    }

    private void ofTable(JobContext context) {
        Path file = request.file();
        Journal journal = context.journal();
        Job.require(
                request.overrides().scenarios().isEmpty()
                        && request.overrides().parameters().isEmpty(),
                "--scenario and --set need a scenario file, and " + file + " is a table");
        MatrixAnalysis analysis = MatrixAnalysis.of(
                Names.stem(file),
                SquareTable.read(file, journal),
                fecundity.stream()
                        .flatMap(Pattern.compile(",")::splitAsStream)
                        .map(String::strip)
                        .toList(),
                journal);
        Provenance provenance =
                Provenance.of(Names.stem(file), command().recorded(), 0, List.of(), file, journal, Map.of());
        request.output(context, Results.Kind.MATRIX)
                .deliver(MatrixResults.of(List.of(analysis), provenance), request.withReport());
    }
}
