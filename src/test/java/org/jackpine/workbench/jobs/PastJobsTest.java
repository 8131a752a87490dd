package org.jackpine.workbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PastJobsTest extends UserTest {
    private Workspace workspace;

    @BeforeEach
    void open() throws IOException {
        workspace = new Workspace(folder.path(""));
    }

    private Jobs.Status run(Map<String, String> form) throws Exception {
        try (Jobs jobs = new Jobs(workspace)) {
            jobs.start(new JobForm(form));
            Folder.await("the job's end", () -> !jobs.status().state().equals("running"));
            return jobs.status();
        }
    }

    private List<String> changed() throws IOException {
        return new PastJobs(workspace).all().get(0).changed();
    }

    @Test
    void resultsAreMarkedOnceAnyOfTheirInputsHasChanged() throws Exception {
        Path map = folder.grid("maps/cover.asc", "1 1 / 1 0");
        String text = Folder.read(folder.model(
                "replicates: 5",
                "landscape: {layers: {c: maps/cover.asc}, habitat: c, neighbourhood: 1 cell, capacity: 9}"));
        assertThat(run(Map.of("job", "run", "file", "model.yaml")).made()).isEqualTo("run");
        assertThat(changed()).isEmpty();
        folder.write("model.yaml", text + "seed: 2\n");
        assertThat(changed()).containsExactly("model.yaml");
        folder.write("model.yaml", text);
        assertThat(changed()).isEmpty();
        folder.write("maps/cover.prj", "LOCAL_CS[\"x\"]");
        Files.writeString(map, Folder.read(map).replace("1 0", "1 1"));
        assertThat(changed()).containsExactly("maps/cover.asc", "maps/cover.prj");
    }

    @Test
    void aCommandsResultsFindTheirModelInASubfolder() throws Exception {
        String text = Folder.read(folder.model("replicates: 5"));
        folder.write("a/model.yaml", text + "seed: 2\n");
        Path model = folder.write("b/model.yaml", text + "seed: 3\n");
        run(Map.of("job", "run", "file", "b/model.yaml"));
        Files.setLastModifiedTime(folder.path("results/run/workbench.json"), FileTime.fromMillis(0));
        folder.call("run", model, "--out", folder.path("results/run")).succeeded();
        assertThat(new PastJobs(workspace).all().get(0).input()).isEqualTo("b/model.yaml");
        assertThat(changed()).isEmpty();
        folder.write("b/model.yaml", text + "seed: 4\n");
        assertThat(changed()).containsExactly("b/model.yaml");
    }

    @Test
    void noFitReplacesAnother() throws Exception {
        folder.rows("dead.csv", "alive_at_start,died,years / 100,20,1");
        Map<String, String> form = new HashMap<>(Map.of("job", "fit", "method", "mortality", "data", "dead.csv"));
        assertThat(List.of(run(form).made(), run(form).made())).containsExactly("dead", "dead-2");
        form.put("name", "Dead");
        assertThatThrownBy(() -> run(form)).hasMessageContaining("already");
        folder.model("draws: results/dead/draws.csv");
        assertThatThrownBy(() -> new PastJobs(workspace).remove("dead")).hasMessageContaining("model.yaml");
        new PastJobs(workspace).remove("dead-2");
        assertThat(new PastJobs(workspace).all())
                .extracting(PastJobs.Result::name)
                .containsExactly("dead");
    }

    @Test
    void theResultsOfACommandAreListedAndLeftAlone() throws IOException {
        folder.call("run", folder.model("replicates: 5"), "--out", folder.path("results/mine"))
                .succeeded();
        assertThat(new PastJobs(workspace).all())
                .extracting(result -> result.job() + " " + result.input() + " " + result.changed())
                .containsExactly("run model.yaml []");
        assertThatThrownBy(() -> new PastJobs(workspace).remove("mine")).isInstanceOf(Refusal.class);
    }
}
