package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills, full disks and rival runs, with real processes. */
@Tag("long")
class FaultsIT extends UserTest {
    private static final String RUN = "exec jackpine run model.yaml --out out ";

    /** Its tables are large, so that writing them takes long enough to interrupt. */
    private Call runOnManyPatches() throws Exception {
        folder.rows(
                "p.csv",
                "id,x,y,capacity / "
                        + IntStream.range(0, 3000)
                                .mapToObj(i -> i + "," + i + ",0,50")
                                .collect(Collectors.joining(" / ")));
        folder.model("landscape: {patches: p.csv}", "years: 40", "replicates: 3", "survival: [[0.9]]", "initial: 20");
        return folder.finish(folder.shell(RUN)).succeeded();
    }

    private Process start(String script) throws IOException {
        return folder.shell(script)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKillWhileWritingLeavesTheEarlierResults(boolean forcibly) throws Exception {
        Call earlier = runOnManyPatches();
        Map<String, String> before = earlier.files();
        Process process = start(RUN + "--seed 2");
        Folder.await(
                "the writing",
                () -> staging().anyMatch(path -> Files.exists(path.resolve("new/patch_trajectory.csv"))));
        (forcibly ? process.destroyForcibly() : stop(process)).waitFor();
        assertThat(process.exitValue()).isNotZero();
        assertThat(earlier.files().equals(before)).isTrue();
        assertThat(folder.finish(folder.shell(RUN + "--seed 2"))
                        .succeeded()
                        .files()
                        .equals(before))
                .isFalse();
        assertThat(staging()).isEmpty();
    }

    private Stream<Path> staging() {
        return Arrays.stream(folder.path("out").toFile().listFiles())
                .filter(file -> file.getName().startsWith(".jackpine-staging"))
                .map(File::toPath);
    }

    private static Process stop(Process process) {
        process.destroy();
        return process;
    }

    /** A limit on the size of files fails a write part of the way through, as a full disk does. */
    @Test
    void aFullDiskLeavesTheEarlierResults() throws Exception {
        Map<String, String> before = runOnManyPatches().files();
        Call call = folder.finish(folder.shell("ulimit -f 500; " + RUN + "--seed 2"));
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("could not be written", "as they were").doesNotContain("\tat ");
        assertThat(call.files().equals(before)).isTrue();
        assertThat(staging()).isEmpty();
    }

    /** Here the tables fit, and the report, with its scripts, does not. */
    @Test
    void aDiskThatFillsDuringTheReportIsNoFaultInJackpine() throws Exception {
        folder.model("replicates: 2");
        Call call = folder.finish(folder.shell("ulimit -f 500; exec jackpine run model.yaml --out out"));
        assertThat(call.err()).contains("could not be written").doesNotContain("fault");
        assertThat(call.files()).isEmpty();
    }

    /** The job would take days, so only a check beforehand lets this end. Root may write anywhere, and gives that up. */
    @Test
    void anUnwritableFolderIsFoundBeforeTheSimulation() throws Exception {
        folder.model(
                "years: 10000", "replicates: 5000000", "survival: [[0.5]]", "fecundity: [[2]]", "density: ceiling");
        Files.setPosixFilePermissions(
                Files.createDirectory(folder.path("out")), PosixFilePermissions.fromString("r-xr-xr-x"));
        String unprivileged = Files.isWritable(folder.path("out"))
                ? Needs.program("setpriv") + " --bounding-set=-dac_override --inh-caps=-all "
                : "";
        folder.finish(folder.shell("exec " + unprivileged + "jackpine run model.yaml --out out"))
                .refused("out", "cannot be written");
    }

    @Test
    void twoRunsIntoOneFolderLeaveOneWholeSet() throws Exception {
        Call first = runOnManyPatches();
        List<Map<String, String>> whole = List.of(
                first.files(),
                folder.call("run", folder.path("model.yaml"), "--seed", 2).files());
        for (Process process : List.of(start(RUN), start(RUN + "--seed 2"))) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(whole.contains(first.files())).isTrue();
    }

    @Test
    void aKilledSweepResumesWithoutRepeatingOrLosingASample() throws Exception {
        Path model = folder.model(
                "parameters: {s: 0.9}", "years: 40", "survival: [[s]]", "fecundity: [[0.1]]", "replicates: 2000");
        String sweep = "exec jackpine sweep model.yaml --vary s=0.85..0.95 --samples 100 --threads 1 --out out";
        Process process = start(sweep);
        Folder.await("some points", () -> logged() >= 10);
        process.destroyForcibly().waitFor();
        long done = logged();
        Call resumed = folder.finish(folder.shell(sweep));
        assertThat(Long.parseLong(resumed.succeeded().out().replaceFirst("(?s)Resuming: (\\d+).*", "$1")))
                .isBetween(done - 1, done);
        assertThat(resumed.tables())
                .isEqualTo(folder.call("sweep", model, "--vary", "s=0.85..0.95", "--samples", 100)
                        .tables());
    }

    private long logged() {
        return Stream.of(Objects.requireNonNullElse(
                        folder.path("out").toFile().listFiles((place, name) -> name.endsWith(".log")), new File[0]))
                .flatMap(log -> Folder.read(log.toPath()).strip().lines())
                .count();
    }
}
