package org.jackpine.job.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Study;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Progress;
import org.jackpine.job.Remark;
import org.jackpine.job.TextTable;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.TrialRun;
import org.jackpine.simulation.model.Model;

/**
 * Looks for all that a run would refuse or warn of, and says what the file holds. It writes nothing.
 *
 * @param withValues whether to list each key's value, and where it came from
 */
public record CheckJob(ScenarioRequest request, boolean withValues) implements Job {
    /** Rough speeds on one core, from docs/performance.md. */
    private static final double STAGE_STEPS_PER_SECOND = 1e7;

    private static final double CORRELATIONS_PER_SECOND = 1e9;

    @Override
    public Command command() {
        return request.command("check").flag("--values", withValues);
    }

    @Override
    public void work(JobContext context) {
        Study study = request.study(context);
        List<Model> models = study.models();
        List<ModelWarnings> inspections = study.inspect();
        int tried = models.stream()
                .mapToInt(model ->
                        study.file().naming(model.scenario().name(), () -> TrialRun.of(model, models.size())))
                .min()
                .orElseThrow();
        List<UncrowdedLambda> growth = models.stream().map(UncrowdedLambda::of).toList();
        context.say(Remark.Role.TITLE, study.file().title());
        context.sayNotes(study.notes());
        OutputTable found = table(models, inspections, growth);
        FileSet files = new FileSet().table(found);
        if (withValues) {
            ValueTable values =
                    new ValueTable(models.stream().map(Model::scenario).toList());
            files.table(values.table());
            context.say(Remark.Role.TABLE, "\n" + values.text());
        }
        context.keep(files, List.of(), study.notes());
        context.say(Remark.Role.TABLE, "\n" + TextTable.layOut(forScreen(found)));
        context.sayNotes(Stream.of(
                        noteOnPatches(models, growth),
                        growth.stream().flatMap(lambda -> lambda.notes().stream()),
                        models.stream().flatMap(CheckJob::noteOnDispersers))
                .flatMap(some -> some)
                .distinct()
                .map(text -> text + ".")
                .toList());
        context.warn(context.journal().warnings());
        double seconds = 1
                + models.stream().mapToDouble(CheckJob::seconds).sum()
                        / Math.min(request.threads(), Runtime.getRuntime().availableProcessors());
        context.say(
                Remark.Role.FINDING,
                request.file() + " is valid. The likely run time is about " + Progress.duration(seconds) + " on "
                        + Names.count(request.threads(), "thread") + "."
                        + (tried == 0
                                ? " It is too large for a trial of one replicate, so a fault that arises only in a later year can still stop the run."
                                : ""));
    }

    /** One plan's figures show how far the mean may mislead. */
    private static Stream<String> noteOnPatches(List<Model> models, List<UncrowdedLambda> growth) {
        return IntStream.range(0, models.size())
                .boxed()
                .flatMap(i -> growth.get(i).amongPatches().stream()
                        .map(text -> models.size() == 1
                                ? text
                                : text + " under "
                                        + Names.quote(models.get(i).scenario().name())))
                .limit(1);
    }

    private static Stream<String> noteOnDispersers(Model model) {
        return model.scenario().seasons().stream()
                .flatMap(season -> season.dispersal().stream())
                .filter(dispersal -> !model.scenario().migrates() && dispersal.hasMultipliers())
                .map(
                        any ->
                                "the share dispersing is that before the dispersal's \"stages\", \"leaving\" and \"arrival\" multiply it");
    }

    private static OutputTable table(
            List<Model> models, List<ModelWarnings> inspections, List<UncrowdedLambda> growth) {
        return OutputTable.of(
                        "check",
                        "scenario, patches, capacity, initial, matrix_lambda, share_dispersing, years, replicates",
                        rows -> IntStream.range(0, inspections.size()).forEach(i -> {
                            Model model = models.get(i);
                            Preview preview = inspections.get(i).preview();
                            rows.add(
                                    model.scenario().name(),
                                    preview.initial().length,
                                    StatUtils.sum(preview.capacity()),
                                    Arrays.stream(preview.initial()).sum(),
                                    growth.get(i).value(),
                                    inspections.get(i).dispersing(),
                                    model.scenario().schedule().years(),
                                    model.scenario().schedule().total());
                        }))
                .held();
    }

    private static OutputTable forScreen(OutputTable found) {
        int share = found.columns().indexOf("share_dispersing");
        return new OutputTable(
                found.name(),
                found.columns().stream().map(name -> name.replace('_', ' ')).toList(),
                rows -> found.source().accept(cells -> {
                    if (cells[share] instanceof Double value && !value.isNaN()) {
                        cells[share] = Numbers.percent(value);
                    }
                    rows.add(cells);
                }));
    }

    private static double seconds(Model model) {
        Scenario scenario = model.scenario();
        double patches = model.landscape().mostPatches();
        long correlated = scenario.drivers().stream()
                .filter(driver -> driver.across() instanceof SpatialPattern.ByDistance
                        || driver.across() instanceof SpatialPattern.ByMatrix)
                .count();
        return (double) scenario.schedule().total()
                * (scenario.schedule().years() + scenario.assessment().burnIn())
                * ((patches * scenario.stages().count() + 4) / STAGE_STEPS_PER_SECOND
                        + (double) correlated * patches * patches / 2 / CORRELATIONS_PER_SECOND);
    }
}
