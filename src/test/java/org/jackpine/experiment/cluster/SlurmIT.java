package org.jackpine.experiment.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs only on the private cluster of .ci/slurm, never on one that people share. */
@Tag("long")
class SlurmIT extends UserTest {
    private static final String AWKWARD = "it's $(touch hit) 100%j; a `folder`";

    private String shell(String script) throws Exception {
        ProcessBuilder builder = folder.shell(script);
        builder.environment().put("AWKWARD", AWKWARD);
        return folder.finish(builder).succeeded().out();
    }

    private void awaitEmptyQueue() throws Exception {
        Folder.await("the queue", () -> shell("sleep 0.3; squeue --noheader").isBlank());
    }

    @BeforeEach
    void needsThePrivateCluster() {
        Needs.program("sbatch");
        String settings = System.getenv("SLURM_CONF");
        Needs.that(
                settings != null && Folder.read(Path.of(settings)).contains("ClusterName=jackpinetest"),
                "the Slurm of .ci/slurm");
    }

    @Test
    void aJobPastTheArraySizeIsThrottledAsAWholeAndHasOneMerge() throws Exception {
        Path model = folder.model("years: 5");
        folder.write(
                "bin/scontrol",
                "#!/bin/sh\nif [ \"$1\" = show ]; then echo 'MaxArraySize = 3'; else exec " + Needs.program("scontrol")
                        + " \"$@\"; fi\n");
        String submit =
                "chmod +x bin/*; PATH=$PWD/bin:$PATH jackpine run model.yaml --out out --slurm 5 --throttle 1 --mem 400M --sbatch=--hold";
        String second = shell(submit).replaceFirst("(?s).*array (\\d+) for shard\\(s\\) 3-4.*", "$1");
        assertThat(shell(submit))
                .contains("5 shard(s) are still queued", "already queued")
                .doesNotContain("Submitted");
        assertThat(shell("scancel " + second + "_2; " + submit)).contains("for shard(s) 4 of 5", "already queued");
        assertThat(shell("squeue --noheader --format=%j")).containsOnlyOnce("-merge");
        assertThat(shell("squeue --noheader --format=%E | grep -c null")).isEqualTo("1\n");
        assertThat(Folder.read(folder.path("out/slurm-task.sh"))).contains("-Xmx250m");
        shell("squeue --noheader --format=%F | sort -u | xargs -n 1 scontrol release");
        awaitEmptyQueue();
        assertThat(new Call(0, "", "", folder.path("out")).files())
                .isNotEmpty()
                .isEqualTo(folder.call("run", model).files());
    }

    @Test
    void aCancelledTaskIsResubmittedAloneAndTheBytesAreThoseOfOneRun() throws Exception {
        Path model = folder.write(
                AWKWARD + "/model.yaml",
                Folder.read(folder.model("years: 20", "parameters: {s: 1}", "survival: [[s]]")));
        Call cluster = new Call(0, "", "", folder.path(AWKWARD + "/results"));
        String submit =
                "jackpine run \"$AWKWARD/model.yaml\" --set s=0.9 --out \"$AWKWARD/results\" --slurm 3 --partition other --time 7 --mem 900M";

        String array = shell(submit + " --sbatch=--hold").replaceFirst("(?s).*array (\\d+).*", "$1");
        assertThat(shell("squeue --noheader --format='%P %l %m'").lines())
                .containsExactly("other 7:00 900M", "other 7:00 900M");
        shell("scancel " + array + "_2; squeue --noheader --format=%F | sort -u | xargs -n 1 scontrol release || true");
        awaitEmptyQueue();
        assertThat(cluster.files()).isEmpty();
        assertThat(shell("cat \"$AWKWARD\"/results/slurm-*.log")).contains("missing shard", "shard-2-of-3");

        assertThat(shell(submit)).contains("for shard(s) 2 of 3");
        awaitEmptyQueue();
        assertThat(cluster.files())
                .containsKey("report.html")
                .isEqualTo(folder.call("run", model, "--set", "s=0.9").files());
        assertThat(shell("find . -name hit")).isEmpty();
    }
}
