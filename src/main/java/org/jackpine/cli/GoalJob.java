package org.jackpine.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.WorkLog;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.Judge;
import org.jackpine.experiment.choice.Score;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that weighs variants of one scenario by a goal. */
abstract class GoalJob extends ScenarioJob {
    @Option(
            names = "--goal",
            paramLabel = "COLUMN",
            description = "A column of summary.csv. Default: expected_minimum.")
    @Nullable
    String column;

    @Option(
            names = "--reverse",
            description =
                    "Aim the other way, as for a pest. By default a risk is lowered and any other goal is raised.")
    boolean reverse;

    Goal goal() {
        return Goal.of(Objects.requireNonNullElse(column, "expected_minimum"), reverse);
    }

    /** The scenario that is named, or else the file's first. */
    @Override
    Overrides overrides() {
        require(scenarios.size() <= 1, spec.name() + " takes one --scenario");
        Overrides given = super.overrides();
        return scenarios.isEmpty()
                ? given.withScenarios(List.of(
                        ScenarioFile.read(file, Overrides.NONE, new Journal()).baseline()))
                : given;
    }

    /** Does the work with a log, which outlasts only an interruption. */
    <T> void judged(
            Study study,
            Provenance provenance,
            ResultFolder folder,
            ShardIndex part,
            Function<Judge, T> work,
            Consumer<T> finish) {
        try (WorkLog<Score> log = new WorkLog<>(folder.path(), provenance, part, Score.class, Score::key)) {
            if (log.size() > 0) {
                say("Resuming: " + log.size() + " projections are already done.");
            }
            T found;
            try (Progress progress = progress("projections", -1)) {
                found = work.apply(new Judge(study, goal(), log, threads(), progress));
            } catch (InputException e) {
                log.discard();
                throw e;
            }
            finish.accept(found);
            log.discard();
        }
    }
}
