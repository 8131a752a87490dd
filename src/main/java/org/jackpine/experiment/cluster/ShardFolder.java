package org.jackpine.experiment.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Sweep;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.system.Shell;

/** The shards in one folder. */
public record ShardFolder(Path folder) {
    private static final Pattern NAME = Pattern.compile("shard-(\\d{1,6})-of-(\\d{1,6})\\.json\\.gz");

    private List<ShardIndex> present() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> new ShardIndex(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
                    .sorted(Comparator.comparingInt(ShardIndex::count).thenComparingInt(ShardIndex::index))
                    .toList();
        } catch (IOException e) {
            throw Place.of(folder).error("cannot be read: " + Journal.reason(e));
        }
    }

    /** Joins them, holding one at a time, into the shard that is the whole job. */
    public Shard merge() {
        List<ShardIndex> present = present();
        if (present.isEmpty()) {
            throw Place.of(folder).error("holds no shards; make them with --shard I/N --out " + folder);
        }
        int count = present.get(0).count();
        requireCount(present, count);
        Set<ShardIndex> found = Set.copyOf(present);
        List<String> missing = IntStream.rangeClosed(1, count)
                .mapToObj(index -> new ShardIndex(index, count))
                .filter(part -> !found.contains(part))
                .map(part -> part.index() + "/" + count + " (" + part.fileName() + ")")
                .toList();
        if (!missing.isEmpty()) {
            throw Place.of(folder)
                    .error("is missing shard " + Names.list(missing) + "; run what is missing, and merge again");
        }
        Shard first = Shard.read(folder.resolve(present.get(0).fileName()));
        Run run = first.run() == null ? null : first.run().widened();
        Sweep sweep = first.sweep();
        Choice choice = first.choice();
        List<Sweep.Point> points = new ArrayList<>(sweep == null ? List.of() : sweep.points());
        for (ShardIndex part : present.subList(1, present.size())) {
            Shard shard = Shard.read(folder.resolve(part.fileName()));
            requireSameJob(shard, first.provenance(), first.part().fileName());
            if (run != null) {
                run.include(Objects.requireNonNull(shard.run()));
            } else if (choice != null) {
                choice = choice.and(Objects.requireNonNull(shard.choice()));
            } else {
                points.addAll(Objects.requireNonNull(shard.sweep()).points());
            }
        }
        return new Shard(
                Shard.FORMAT,
                ShardIndex.WHOLE,
                first.provenance(),
                first.withReport(),
                run,
                sweep == null ? null : new Sweep(sweep.design(), sweep.keptShare(), points),
                choice);
    }

    /** The shards of a job that are absent or damaged. Those of another job are refused. */
    List<Integer> missing(Provenance job, int count) {
        requireCount(present(), count);
        return IntStream.rangeClosed(1, count)
                .filter(index -> {
                    Shard shard;
                    try {
                        shard = Shard.read(folder.resolve(new ShardIndex(index, count).fileName()));
                    } catch (InputException absentOrDamaged) {
                        return true;
                    }
                    requireSameJob(shard, job, "this call");
                    return false;
                })
                .boxed()
                .toList();
    }

    private void requireCount(List<ShardIndex> present, int count) {
        present.stream().filter(part -> part.count() != count).findFirst().ifPresent(other -> {
            throw Place.of(folder.resolve(other.fileName()))
                    .error("does not match a job of " + count
                            + " shards; remove the shards of the other job, or use another folder");
        });
    }

    private void requireSameJob(Shard shard, Provenance job, String source) {
        Provenance its = shard.provenance();
        if (!its.fingerprint().equals(job.fingerprint())) {
            String cause = !its.version().equals(job.version())
                    ? "another version of Jackpine"
                    : its.inputs().equals(job.inputs())
                            ? "other options (" + Shell.HERE.line(its.command()) + ")"
                            : "other input files";
            throw Place.of(folder.resolve(shard.part().fileName()))
                    .error("does not match " + source + ": it was made with " + cause
                            + "; remove it and run it again, or use another folder");
        }
    }
}
