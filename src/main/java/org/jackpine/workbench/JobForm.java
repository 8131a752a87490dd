package org.jackpine.workbench;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.experiment.Range;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.job.Job;
import org.jackpine.job.data.FitJob;
import org.jackpine.job.data.ImportJob;
import org.jackpine.job.data.InitJob;
import org.jackpine.job.study.CensusRequest;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.CompareJob;
import org.jackpine.job.study.GoalRequest;
import org.jackpine.job.study.MatrixJob;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.SolveJob;
import org.jackpine.job.study.SweepJob;
import org.jackpine.job.study.Target;
import org.jackpine.job.study.WorthJob;
import org.jackpine.scenario.Overrides;

/** The fields that the page fills in to ask for a job, by their names. A field that is left out is empty. */
record JobForm(Map<String, String> fields) {
    private static final int SAMPLES = 32;

    Job job() {
        return switch (text("job")) {
            case "init" -> new InitJob(Optional.of(text("template")));
            case "import" -> new ImportJob(path("file"), false);
            case "fit" ->
                FitJob.of(text("method"), path("file"), given("model").stream().toList());
            case "run" -> new RunJob(request(), Placement.HERE);
            case "matrix" -> new MatrixJob(request(), List.of());
            case "compare" ->
                new CompareJob(request(), new CensusRequest(path("census"), Optional.empty(), Optional.empty()));
            case "sweep" -> SweepJob.of(request(), List.of(range()), SAMPLES);
            case "solve" ->
                new SolveJob(request(), range(), new Target(text("result"), number("target")), Optional.empty());
            case "choose" -> ChooseJob.within(request(), number("budget"), text("goal"));
            case "worth" -> new WorthJob(request(), new GoalRequest(given("goal"), false));
            default -> throw new Refusal(403, "The workbench does not do that job.");
        };
    }

    private ScenarioRequest request() {
        return ScenarioRequest.of(
                path("file"),
                Overrides.NONE.withScenarios(given("plan").stream().toList()));
    }

    private Range range() {
        return new Range(text("parameter"), number("from"), number("to"));
    }

    private Optional<String> given(String name) {
        return Optional.ofNullable(fields.get(name)).filter(text -> !text.isEmpty());
    }

    private String text(String name) {
        return given(name).orElseThrow(() -> new Refusal(400, "Fill in " + Names.quote(name) + " first."));
    }

    private double number(String name) {
        double value = Numbers.parse(text(name).strip());
        if (!Double.isFinite(value)) {
            throw new Refusal(
                    400,
                    Names.quote(name) + " is " + Names.quote(text(name))
                            + "; it must be a number, with a point for decimals.");
        }
        return value;
    }

    private Path path(String name) {
        try {
            return Path.of(text(name));
        } catch (InvalidPathException e) {
            throw new Refusal(400, "That is not a file's name.");
        }
    }
}
