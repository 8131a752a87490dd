package org.jackpine.experiment.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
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
import org.jackpine.io.system.Shell;

/**
 * Submits a job's missing shards as job arrays, and one merge that waits for them.
 *
 * @param java the Java that the nodes run
 * @param program its options, and what starts Jackpine
 * @param arguments the command and its options, without a shard
 */
public record Slurm(
        String java,
        List<String> program,
        List<String> arguments,
        Path folder,
        int shards,
        int threads,
        SbatchOptions options) {
    private static final String TASK = "slurm-task.sh";
    private static final String MERGE = "slurm-merge.sh";
    private static final String AFTER = "-after-";

    /** Java would otherwise take its share of the whole node, where Slurm's limit is not set through a control group. */
    private static final String ALLOTTED = """
            allotted=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
            memory=
            [ "$allotted" -lt 200 ] || memory=-XX:MaxRAM=${allotted}m
            """;

    /** Gives lines that say what was submitted. */
    public List<String> submit(Provenance job, ResultFolder results) {
        if (shards < 1 || shards > ShardIndex.MOST) {
            throw new InputException("--slurm needs from 1 to " + ShardIndex.MOST + " shards");
        }
        // The name ties queued jobs to this folder, so that a second call can see what is still on its way.
        String name = "jackpine-"
                + Journal.checksum(folder + job.fingerprint() + shards).substring(0, 12);
        SlurmQueue queue = new SlurmQueue(options.cluster());
        List<SlurmQueue.Entry> entries = queue.entries(name);
        List<SlurmQueue.Entry> tasks =
                entries.stream().filter(entry -> entry.task() > 0).toList();
        NavigableSet<Integer> missing = new TreeSet<>(
                Files.isDirectory(folder)
                        ? new ShardFolder(folder).missing(job, shards)
                        : IntStream.rangeClosed(1, shards).boxed().toList());
        tasks.forEach(task -> missing.remove(task.task()
                + (task.name().contains(AFTER) ? Integer.parseInt(task.name().replaceFirst(".*-", "")) : 0)));
        int largest = queue.largestArray();
        results.add(scripts());
        List<String> said = new ArrayList<>();
        if (!tasks.isEmpty()) {
            said.add(tasks.size() + " shard(s) are still queued or running, and were not submitted again.");
        }
        Set<String> arrays =
                tasks.stream().map(SlurmQueue.Entry::id).collect(Collectors.toCollection(LinkedHashSet::new));
        missing.stream()
                .collect(Collectors.groupingBy(
                        index -> (index - 1) / largest * largest, TreeMap::new, Collectors.toList()))
                .forEach((offset, indices) -> {
                    List<String> own = new ArrayList<>(List.of(
                            "--job-name=" + name + (offset == 0 ? "" : AFTER + offset),
                            "--array=" + ranges(indices, offset)
                                    + (options.throttle() > 0 ? "%" + options.throttle() : "")));
                    if (options.throttle() > 0 && !arrays.isEmpty()) {
                        // Slurm throttles each array apart, so they follow one another.
                        own.add("--dependency=" + after(arrays));
                    }
                    own.add(folder.resolve(TASK).toString());
                    own.addAll(offset == 0 ? List.of() : List.of(offset.toString()));
                    String id = batch(queue, List.of("--cpus-per-task=" + threads, log("slurm-%A_%a.log")), own);
                    arrays.add(id);
                    said.add("Submitted job array " + id + " for shard(s) " + ranges(indices, 0) + " of " + shards
                            + ".");
                });
        Optional<SlurmQueue.Entry> waiting = entries.stream()
                .filter(entry -> entry.name().equals(name + "-merge"))
                .findFirst();
        if (waiting.isPresent() && (arrays.isEmpty() || queue.postpone(waiting.get(), after(arrays)))) {
            said.add("Job " + waiting.get().id() + " is already queued, and merges the shards into " + folder + ".");
            return said;
        }
        List<String> own = new ArrayList<>(List.of("--job-name=" + name + "-merge"));
        own.addAll(arrays.isEmpty() ? List.of() : List.of("--dependency=" + after(arrays)));
        own.add(folder.resolve(MERGE).toString());
        said.add("Submitted job " + batch(queue, List.of(log("slurm-%j.log")), own) + ", which merges the shards into "
                + folder + ". If any fails, give this command again.");
        return said;
    }

    private static String after(Set<String> arrays) {
        return "afterany:" + String.join(":", arrays);
    }

    /** A task's first argument is the number of shards that come before its array's. */
    private FileSet scripts() {
        String start = "#!/bin/sh\nexport LC_ALL=C.UTF-8\ncd "
                + Shell.POSIX.line(List.of(Path.of("").toAbsolutePath().toString())) + " || exit 1\n" + ALLOTTED
                + "exec " + Shell.POSIX.line(List.of(java)) + " $memory " + Shell.POSIX.line(program) + " ";
        return new FileSet()
                .text(
                        TASK,
                        start + Shell.POSIX.line(arguments) + " --threads " + threads
                                + " --shard \"$((SLURM_ARRAY_TASK_ID + ${1:-0}))/" + shards + "\"\n")
                .text(MERGE, start + Shell.POSIX.line(List.of("merge", folder.toString())) + "\n");
    }

    /** Slurm reads % in a log's path as a pattern, unless the path has a backslash, which it takes as an escape. */
    private String log(String pattern) {
        String path = folder.toString();
        return "--output=" + (path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%")) + "/"
                + pattern;
    }

    /** The last of a repeated option holds, so the user's override the defaults, and not what ties the jobs together. */
    private String batch(SlurmQueue queue, List<String> defaults, List<String> own) {
        return queue.submit(
                Stream.of(List.of("--open-mode=append", "--chdir=" + folder), defaults, options.passed(), own)
                        .flatMap(List::stream)
                        .toList());
    }

    private static String ranges(List<Integer> indices, int offset) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < indices.size(); i++) {
            if (i + 1 == indices.size() || indices.get(i + 1) != indices.get(i) + 1) {
                text.add((indices.get(first) - offset) + (i == first ? "" : "-" + (indices.get(i) - offset)));
                first = i + 1;
            }
        }
        return text.toString();
    }
}
