package org.jackpine.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.experiment.Range;
import org.jackpine.importing.weather.Station;
import org.jackpine.job.Job;
import org.jackpine.job.data.FitJob;
import org.jackpine.job.data.ImportJob;
import org.jackpine.job.data.InitJob;
import org.jackpine.job.data.WeatherJob;
import org.jackpine.job.study.CensusRequest;
import org.jackpine.job.study.CheckJob;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.CompareJob;
import org.jackpine.job.study.GoalRequest;
import org.jackpine.job.study.MatrixJob;
import org.jackpine.job.study.MergeJob;
import org.jackpine.job.study.PatchesJob;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.SolveJob;
import org.jackpine.job.study.SweepJob;
import org.jackpine.job.study.Target;
import org.jackpine.job.study.WorthJob;
import org.jackpine.scenario.Overrides;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobProcessTest extends UserTest {
    static Stream<Job> jobs() {
        Path file = Path.of("a study", "\"plans\".yaml");
        ScenarioRequest request = ScenarioRequest.of(
                file,
                new Overrides(List.of("-b"), Map.of("s", 0.1 + 0.2), Optional.of(7), Optional.of(Long.MAX_VALUE)));
        Range range = new Range("loss", -1e-9, 1);
        return Stream.of(
                new CheckJob(request, true),
                new RunJob(request, Placement.HERE),
                new CompareJob(request, new CensusRequest(file, Optional.of(0.878), Optional.of("pairs"))),
                new MatrixJob(request, List.of("first-row")),
                new PatchesJob(request, Optional.of(2040), true, List.of(List.of("1", "2")), false),
                SweepJob.of(request, List.of(range), 8),
                new SolveJob(request, range, new Target("extinction_risk", 0.05), Optional.of(4)),
                ChooseJob.within(request, 300, "final_mean"),
                new WorthJob(request, new GoalRequest(Optional.empty(), true)),
                new MergeJob(file, false),
                FitJob.of("nest", file, List.of("survival ~ habitat")),
                new ImportJob(file, true),
                new InitJob(Optional.of("raster")),
                new WeatherJob(file, Month.MARCH, Optional.of(Station.Units.INCHES)));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void aJobReachesAnotherProcessUnchanged(Job job) {
        assertThat(JobMessage.parse(JobMessage.of(job, Path.of("study"), Path.of("out"))
                                .json())
                        .job(Path.of("")))
                .isEqualTo(job);
    }

    private JobProcess start(String... changes) throws Exception {
        folder.model(changes);
        return new JobProcess(
                new RunJob(ScenarioRequest.of(Path.of("model.yaml"), Overrides.NONE), Placement.HERE),
                folder.path("").toRealPath(),
                Path.of("out"),
                status -> {});
    }

    private static JobProcess.Status ended(JobProcess process) throws Exception {
        Folder.await("the job's end", () -> process.status().state() != JobProcess.State.RUNNING);
        return process.status();
    }

    @Test
    void aJobInItsOwnProcessGivesTheCommandsTablesAndItsWarnings() throws Exception {
        JobProcess.Status status = ended(start("survival: [[0.5]]", "greatest_age: 4"));
        assertThat(status.state()).isEqualTo(JobProcess.State.DONE);
        assertThat(status.warnings()).singleElement().asString().contains("greatest_age");
        assertThat(new Call(0, "", "", folder.path("out")).tables())
                .isEqualTo(folder.call("run", folder.path("model.yaml")).tables());
    }

    @Test
    void aFailureGivesItsCauseAlone() throws Exception {
        JobProcess.Status status = ended(start("survival: [[1.5]]"));
        assertThat(status.state()).isEqualTo(JobProcess.State.FAILED);
        assertThat(status.output()).startsWith("model.yaml:6").hasLineCount(1);
    }

    @Test
    void aCancelledJobWritesNothing() throws Exception {
        JobProcess process = start("years: 10000", "replicates: 1000000", "initial: 1", "survival: [[1]]");
        Folder.await("some progress", () -> process.status().progress().startsWith("replicates"));
        process.cancel();
        assertThat(ended(process).state()).isEqualTo(JobProcess.State.CANCELLED);
        assertThat(new Call(0, "", "", folder.path("out")).files()).isEmpty();
    }

    private static List<JsonObject> events(Call call) {
        return call.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    @Test
    void theCommandLineReportsByEventsWhenAsked() {
        Call call = folder.call("run", folder.model("greatest_age: 4", "note: \"Two\\nlines\""), "--events")
                .succeeded();
        List<JsonObject> events = events(call);
        assertThat(call.err()).isEmpty();
        assertThat(events.stream()
                        .map(event -> event.get("event").getAsString())
                        .distinct())
                .containsExactly("progress", "text", "warning", "done");
        assertThat(events.get(0).get("total").getAsInt()).isEqualTo(4000);
        assertThat(events.get(events.size() - 1)
                        .getAsJsonObject("receipt")
                        .getAsJsonArray("files")
                        .asList())
                .map(name -> name.getAsString())
                .containsExactlyInAnyOrderElementsOf(call.files().keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--set=absent=1", "--threads=0", "--no-such-option", "--seed=x"})
    void aWrongCallEndsWithAFailedEvent(String option) {
        Call call = folder.call("run", folder.model(), option, "--events");
        assertThat(call.status()).isEqualTo(2);
        assertThat(events(call)).singleElement().satisfies(event -> {
            assertThat(event.get("event").getAsString()).isEqualTo("failed");
            assertThat(event.get("status").getAsInt()).isEqualTo(2);
            assertThat(call.err()).contains(event.get("text").getAsString());
        });
    }
}
