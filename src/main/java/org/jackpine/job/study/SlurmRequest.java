package org.jackpine.job.study;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.experiment.cluster.SbatchOptions;
import org.jackpine.experiment.cluster.Slurm;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.job.Command;
import org.jackpine.job.JavaProgram;

/**
 * A request to submit a job's shards, and their merge, to Slurm.
 *
 * @param options for sbatch
 * @param throttle the most tasks that may run at once, or 0 for no limit
 * @param mainClass that takes the job's command on a node
 */
public record SlurmRequest(int shards, List<String> options, int throttle, String mainClass) {
    /** Gives lines that say what was submitted. */
    List<String> submit(Command command, ScenarioRequest request, Provenance provenance, ResultFolder folder) {
        Path out = folder.path().toAbsolutePath().normalize();
        List<String> arguments = new ArrayList<>(
                List.of(command.name(), request.file().toAbsolutePath().toString(), "--out=" + out));
        arguments.addAll(command.flag("--no-report", !request.withReport()).options());
        SbatchOptions sbatch = SbatchOptions.of(options, throttle);
        return new Slurm(
                        JavaProgram.java(),
                        JavaProgram.options(memory(sbatch), mainClass, Path.of("")),
                        arguments,
                        out,
                        shards,
                        request.chosenThreads().orElse(1),
                        sbatch)
                .submit(provenance, folder);
    }

    /** A heap that the user gave this Java goes to the nodes too, if it fits in a task's memory. */
    private static List<String> memory(SbatchOptions sbatch) {
        List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-Xmx"))
                .toList();
        boolean ownFits = !own.isEmpty()
                && Runtime.getRuntime().maxMemory() >> 20 < sbatch.heap().orElse(Long.MAX_VALUE) * 0.96;
        return Stream.concat(
                        Stream.of("-XX:MaxRAMPercentage=75"),
                        ownFits ? own.stream() : sbatch.heap().stream().mapToObj(heap -> "-Xmx" + heap + "m"))
                .toList();
    }
}
