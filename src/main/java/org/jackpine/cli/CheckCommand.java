package org.jackpine.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Study;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.model.Model;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description = "Checks a scenario file without running it, and says what it found.",
        footer = "%nExample:%n  jackpine check plans.yaml")
final class CheckCommand extends VariantsJob {
    /** Rough speeds on one core, from docs/performance.md. */
    private static final double STAGE_STEPS_PER_SECOND = 1e7;

    private static final double CORRELATIONS_PER_SECOND = 1e9;

    @Override
    void work() {
        Study study = study();
        List<ModelWarnings> inspections = study.inspect();
        List<UncrowdedLambda> growth =
                study.models().stream().map(UncrowdedLambda::of).toList();
        say(study.file().title());
        study.notes().forEach(note -> say("Note: " + note));
        OutputTable found = OutputTable.of(
                        "check",
                        "scenario, patches, capacity, initial, matrix_lambda, share_dispersing, years, replicates",
                        rows -> IntStream.range(0, inspections.size()).forEach(i -> {
                            Model model = study.models().get(i);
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
        keep(new FileSet().table(found), List.of(), study.notes());
        say("\n" + TerminalTable.layOut(forScreen(found)));
        growth.stream()
                .flatMap(lambda -> lambda.notes().stream())
                .distinct()
                .forEach(text -> say("Note: " + text + "."));
        warn(journal.warnings());
        double seconds = 1
                + study.models().stream().mapToDouble(CheckCommand::seconds).sum()
                        / Math.min(threads(), Runtime.getRuntime().availableProcessors());
        say(file + " is valid. The likely run time is about "
                + (seconds < 120
                        ? Numbers.brief(seconds, 1) + " s"
                        : seconds < 7200
                                ? Numbers.brief(seconds / 60, 1) + " min"
                                : Numbers.brief(seconds / 3600, 1) + " h")
                + " on " + Names.count(threads(), "thread") + ".");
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
                * scenario.schedule().years()
                * ((patches * scenario.stages().count() + 4) / STAGE_STEPS_PER_SECOND
                        + (double) correlated * patches * patches / 2 / CORRELATIONS_PER_SECOND);
    }
}
