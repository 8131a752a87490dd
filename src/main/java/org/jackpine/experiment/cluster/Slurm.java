package org.jackpine.experiment.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;

/**
 * Submits a job's missing shards as one job array, and a merge that waits for it.
 *
 * @param program the words that start Jackpine on a node
 * @param arguments the command and its options, without a shard
 * @param options for sbatch, such as the partition
 */
public record Slurm(
        List<String> program, List<String> arguments, Path folder, int shards, int threads, List<String> options) {
    private static final String TASK = "slurm-task.sh";
    private static final String MERGE = "slurm-merge.sh";

    /** Gives lines that say what was submitted. */
    public List<String> submit(Provenance job, ResultFolder results) {
        if (shards < 1 || shards > ShardIndex.MOST) {
            throw new InputException("--slurm needs from 1 to " + ShardIndex.MOST + " shards");
        }
        // The name ties queued jobs to this folder, so that a second call can see what is still on its way.
        String name = "jackpine-"
                + Journal.checksum(folder + job.fingerprint() + shards).substring(0, 12);
        List<String[]> queued = call(List.of(
                        "squeue",
                        "--me",
                        "--noheader",
                        "--array",
                        "--states=PENDING,RUNNING,SUSPENDED,CONFIGURING",
                        "--name=" + name,
                        "--format=%F %K"))
                .lines()
                .map(line -> line.strip().split(" ", 2))
                .toList();
        String start = "#!/bin/sh\nexport LC_ALL=C.UTF-8\ncd "
                + Provenance.forShell(List.of(Path.of("").toAbsolutePath().toString())) + " || exit 1\nexec "
                + Provenance.forShell(program) + " ";

        List<Integer> missing = new ArrayList<>(
                Files.isDirectory(folder)
                        ? new ShardFolder(folder).missing(job, shards)
                        : IntStream.rangeClosed(1, shards).boxed().toList());
        results.replace(
                new FileSet()
                        .text(
                                TASK,
                                start + Provenance.forShell(arguments) + " --threads " + threads
                                        + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n")
                        .text(MERGE, start + Provenance.forShell(List.of("merge", folder.toString())) + "\n"),
                List.of());
        Set<String> arrays = queued.stream().map(task -> task[0]).collect(Collectors.toCollection(TreeSet::new));
        missing.removeIf(index -> queued.stream().anyMatch(task -> task[1].equals(index.toString())));
        List<String> said = new ArrayList<>();
        if (!queued.isEmpty()) {
            said.add(queued.size() + " shard(s) are still queued or running, and were not submitted again.");
        }
        if (!missing.isEmpty()) {
            String id = batch(
                    TASK,
                    List.of(
                            "--job-name=" + name,
                            "--array=" + ranges(missing),
                            "--cpus-per-task=" + threads,
                            log("slurm-%A_%a.log")));
            arrays.add(id);
            said.add("Submitted job array " + id + " for shard(s) " + ranges(missing) + " of " + shards + ".");
        }
        List<String> merge = new ArrayList<>(List.of("--job-name=" + name + "-merge", log("slurm-%j.log")));
        if (!arrays.isEmpty()) {
            merge.add("--dependency=afterany:" + String.join(":", arrays));
        }
        said.add("Submitted job " + batch(MERGE, merge) + ", which merges the shards into " + folder
                + ". If any fails, give this command again.");
        return said;
    }

    /** Slurm reads % in a log's path as a pattern, unless the path has a backslash, which it takes as an escape. */
    private String log(String pattern) {
        String path = folder.toString();
        return "--output=" + (path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%")) + "/"
                + pattern;
    }

    private String batch(String script, List<String> own) {
        return call(Stream.of(
                                List.of("sbatch", "--parsable", "--open-mode=append", "--chdir=" + folder),
                                own,
                                options,
                                List.of(folder.resolve(script).toString()))
                        .flatMap(List::stream)
                        .toList())
                .strip()
                .replaceFirst(";.*", "");
    }

    private static String ranges(List<Integer> indices) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < indices.size(); i++) {
            if (i + 1 == indices.size() || indices.get(i + 1) != indices.get(i) + 1) {
                text.add(indices.get(first) + (i == first ? "" : "-" + indices.get(i)));
                first = i + 1;
            }
        }
        return text.toString();
    }

    private static String call(List<String> words) {
        try {
            Process process = new ProcessBuilder(words).start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String complaint = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new InputException("Slurm refused: " + complaint.strip());
            }
            return answer;
        } catch (IOException e) {
            throw new InputException("--slurm needs Slurm's " + words.get(0)
                    + " on the PATH; give this command on the cluster's login node");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
