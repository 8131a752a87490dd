package org.jackpine.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jackpine.experiment.Range;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.SweepJob;
import org.jackpine.scenario.Overrides;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class JobTest extends UserTest {
    /** Keeps what it is told, and cancels the job once so many pieces are done. */
    private record Listener(long cancelsAt, List<Progress> steps, List<String> remarks) implements JobListener {
        Listener(long cancelsAt) {
            this(cancelsAt, new ArrayList<>(), new ArrayList<>());
        }

        @Override
        public void progressed(Progress progress) {
            steps.add(progress);
        }

        @Override
        public void said(Remark remark) {
            remarks.add(remark.text());
        }

        @Override
        public boolean isCancelled() {
            return steps.stream().anyMatch(step -> step.done() >= cancelsAt);
        }
    }

    private ScenarioRequest request(int replicates) {
        Path model = folder.model("parameters: {s: 0.9}", "survival: [[s]]", "scenarios: {a: {}, b: {initial: 50}}");
        return new ScenarioRequest(model, Overrides.NONE.withReplicates(replicates), Optional.of(2), false);
    }

    private Map<String, String> files(String name) {
        return new Call(0, "", "", folder.path(name)).files();
    }

    private Destination out(String name) {
        return new Destination.Folder(folder.path(name));
    }

    @Test
    void progressRisesFromNoneToEveryReplicateOfEveryPlan() {
        Listener listener = new Listener(Long.MAX_VALUE);
        new RunJob(request(3000), Placement.HERE).run(new Destination.Memory(), listener);
        assertThat(listener.steps.stream().map(Progress::done))
                .isSorted()
                .startsWith(0L)
                .endsWith(6000L);
        assertThat(listener.steps)
                .allMatch(step -> step.total() == 6000)
                .filteredOn(Progress::ended)
                .hasSize(1);
    }

    @Test
    void aCancelledRunStopsEarlyAndLeavesTheEarlierResults() {
        new RunJob(request(100), Placement.HERE).run(out("out"), JobListener.NONE);
        Map<String, String> before = files("out");
        Listener listener = new Listener(1);
        assertThatThrownBy(() -> new RunJob(request(500_000), Placement.HERE).run(out("out"), listener))
                .isInstanceOf(CancellationException.class);
        assertThat(listener.steps).allMatch(step -> step.done() < 500_000);
        assertThat(files("out")).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aCancelledSweepResumesToTheSameBytes() {
        Job sweep = SweepJob.of(request(50), List.of(new Range("s", 0.5, 0.9)), 32);
        assertThatThrownBy(() -> sweep.run(out("resumed"), new Listener(10))).isInstanceOf(CancellationException.class);
        assertThat(files("resumed")).doesNotContainKey("samples.csv");
        Listener second = new Listener(Long.MAX_VALUE);
        sweep.run(out("resumed"), second);
        assertThat(second.remarks).anyMatch(text -> text.startsWith("Resuming"));
        sweep.run(out("whole"), JobListener.NONE);
        assertThat(files("resumed")).containsKey("samples.csv").isEqualTo(files("whole"));
    }

    @Test
    void theTimeLeftFollowsFromThePaceSoFar() {
        assertThat(new Progress("replicates", 250, 1000, 10, false).words())
                .isEqualTo("replicates 25% (250 of 1000), about 30 s left");
        assertThat(new Progress("projections", 7, Progress.UNKNOWN, 10, false).words())
                .isEqualTo("projections 7");
    }

    @Test
    void aReportThatReplacesAnotherCommandsIsAnnounced() {
        Path model = folder.model("replicates: 100");
        Path out = folder.path("shared");
        assertThat(folder.call("run", model, "--out", out).succeeded().err()).isEmpty();
        assertThat(folder.call("matrix", model, "--out", out, "--no-report")
                        .succeeded()
                        .err())
                .doesNotContain("report.html");
        assertThat(folder.call("matrix", model, "--out", out).succeeded().err())
                .contains("tables of \"run\", but its report.html is now that of \"matrix\"");
    }

    @Test
    void aTargetRiskInPercentIsRefused() {
        folder.call(
                        "solve",
                        folder.model("parameters: {s: 0.5}", "survival: s"),
                        "--vary",
                        "s=0..1",
                        "--target",
                        "extinction_risk=5")
                .refused("5% is written 0.05");
    }
}
