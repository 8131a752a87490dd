package org.jackpine.experiment.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many processes and one folder, as on a cluster, with stand-ins for Slurm's programs. */
class SharedDiskIT extends UserTest {
    @Test
    void shardsThatRunAtOnceAllSurviveAndTouchNoOtherWritersFiles() throws Exception {
        Path model = folder.model("years: 50");
        Path another = folder.write("out/.jackpine-staging-othernode-1-abc/new/shard", "half written");
        Call merged = folder.finish(
                folder.shell(
                        "for i in 1 2 3 4 5 6; do jackpine run model.yaml --shard $i/6 --out out & done; wait; jackpine merge out"));
        assertThat(merged.succeeded().files())
                .isEqualTo(folder.call("run", model).files());
        assertThat(another).exists();
    }

    @Test
    void aTurnThatAKilledWriterHeldIsTakenOver() {
        Path turn = folder.path("out/.jackpine-turn");
        assertThat(turn.toFile().mkdirs()).isTrue();
        assertThat(folder.call("run", folder.model(), "--out", folder.path("out"))
                        .tables())
                .containsKey("summary.csv");
        assertThat(turn).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cluster far --throttle 2",
                "--sbatch=-Mfar --sbatch=--array=1-4%2",
                "--sbatch=--clusters --sbatch=far --throttle 2"
            })
    void everyCallNamesTheClusterAndOnlyTheShardsAreAnArray(String options) throws Exception {
        folder.model();
        for (String program : List.of("sbatch", "squeue", "scontrol")) {
            folder.write("bin/" + program, "#!/bin/sh\necho " + program + " \"$@\" >>calls\necho '7;far'\n");
        }
        folder.finish(folder.shell(
                        "chmod +x bin/*; PATH=$PWD/bin:$PATH jackpine run model.yaml --out out --slurm 4 " + options))
                .succeeded();
        List<String> calls = Folder.read(folder.path("calls")).lines().toList();
        assertThat(calls).hasSize(4).allMatch(call -> call.contains(" --clusters=far "));
        assertThat(calls.get(2)).containsOnlyOnce("--array").contains("--array=1-4%2");
        assertThat(calls.get(3)).doesNotContain("--array").contains("afterany:7 ");
    }
}
