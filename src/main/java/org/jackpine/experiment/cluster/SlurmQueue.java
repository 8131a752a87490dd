package org.jackpine.experiment.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.InputException;

/**
 * Slurm's own programs, all aimed at one cluster.
 *
 * @param cluster its name, if it is not the login node's own
 */
record SlurmQueue(Optional<String> cluster) {
    private static final int USUAL_ARRAY_SIZE = 1001;

    /**
     * A job that waits or runs.
     *
     * @param id of its array, if it is a task of one
     * @param task its index in the array, or 0
     */
    record Entry(String id, String name, int task, boolean pending) {}

    /** The user's jobs whose names start so. */
    List<Entry> entries(String prefix) {
        return call(
                        "squeue",
                        List.of(
                                "--me",
                                "--noheader",
                                "--array",
                                "--states=PENDING,RUNNING,SUSPENDED,CONFIGURING,REQUEUED",
                                "--format=%F %K %T %j"))
                .lines()
                .map(line -> line.strip().split(" ", 4))
                .filter(words -> words.length == 4 && words[3].startsWith(prefix))
                .map(words -> new Entry(
                        words[0],
                        words[3],
                        words[1].matches("\\d{1,9}") ? Integer.parseInt(words[1]) : 0,
                        words[2].equals("PENDING")))
                .toList();
    }

    /** The most tasks in an array that counts from 1. Slurm's MaxArraySize is one more than its largest index. */
    int largestArray() {
        String settings;
        try {
            settings = call("scontrol", List.of("show", "config"));
        } catch (InputException hidden) {
            settings = "";
        }
        int largest = Math.min(
                setting(settings, "MaxArraySize", USUAL_ARRAY_SIZE) - 1,
                setting(settings, "max_array_tasks", Integer.MAX_VALUE));
        if (largest < 1) {
            throw new InputException("this cluster allows no job arrays; submit each shard yourself, with --shard I/N");
        }
        return largest;
    }

    private static int setting(String settings, String name, int otherwise) {
        Matcher found = Pattern.compile(name + "\\s*=\\s*(\\d{1,9})").matcher(settings);
        return found.find() ? Integer.parseInt(found.group(1)) : otherwise;
    }

    /** Gives the new job's id. */
    String submit(List<String> words) {
        return call(
                        "sbatch",
                        Stream.concat(Stream.of("--parsable"), words.stream()).toList())
                .strip()
                .replaceFirst(";.*", "");
    }

    /** Makes a pending job wait for others. If it has already started, it is cancelled, and the answer is false. */
    boolean postpone(Entry job, String dependency) {
        try {
            if (job.pending) {
                call("scontrol", List.of("update", "JobId=" + job.id, "Dependency=" + dependency));
                return true;
            }
        } catch (InputException startedMeanwhile) {
            // It is cancelled below, as one that was already running is.
        }
        call("scancel", List.of("--quiet", job.id));
        return false;
    }

    private String call(String program, List<String> words) {
        List<String> command = new ArrayList<>(List.of(program));
        cluster.ifPresent(name -> command.add("--clusters=" + name));
        command.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(command);
        // A user's own filters for squeue, such as SQUEUE_PARTITION, would hide our jobs.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String complaint = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new InputException("Slurm refused: " + complaint.strip());
            }
            return answer;
        } catch (IOException e) {
            throw new InputException(
                    "--slurm needs Slurm's " + program + " on the PATH; give this command on the cluster's login node");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
