package org.jackpine.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Parallel;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.horizons.HorizonSums;
import org.jackpine.simulation.horizons.Pairing;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.record.Outcome;
import org.jackpine.simulation.record.PatchSums;
import org.jackpine.simulation.record.ReplicateResults;
import org.jackpine.simulation.record.Tally;

/**
 * Spreads a model's replicates over threads.
 *
 * @param byPatch whether to keep sums for each patch, stage and group as well as for the whole
 * @param progress told how many more replicates are done
 */
public record Simulator(int threads, boolean byPatch, IntConsumer progress, Pairing pairing) {
    /** Threads take about this many patch-years at a time. */
    private static final int BATCH = 20_000;

    public Simulator(int threads, boolean byPatch, IntConsumer progress) {
        this(threads, byPatch, progress, Pairing.NONE);
    }

    public Outcome run(Model model) {
        return run(model, 0, model.scenario().schedule().total());
    }

    /** Projects the replicates from one number, counted over all runs, up to but not including another. */
    public Outcome run(Model model, int from, int to) {
        double patchYears =
                (model.scenario().schedule().years() + 1.0) * model.landscape().mostPatches();
        int batch = (int) Math.max(1, BATCH / patchYears);
        int workers = Math.max(1, Math.min(threads, (to - from + batch - 1) / batch));
        while (workers > 1 && !Limits.fits(bytes(model, to - from, workers))) {
            workers--;
        }
        requireMemory(model, to - from);
        ReplicateResults byReplicate = ReplicateResults.of(
                from,
                to - from,
                byPatch && model.scenario().records().byReplicate(),
                model.scenario().genetics().isPresent(),
                pairing.atHorizons(model.scenario()),
                pairing.yearly(model.scenario()));
        AtomicInteger next = new AtomicInteger(from);
        List<Tally> tallies = Parallel.each(workers, workers, worker -> {
            Tally tally = Tally.of(model, byPatch);
            IntConsumer project = projector(model, tally, byReplicate);
            try {
                for (int first = next.getAndAdd(batch); first < to; first = next.getAndAdd(batch)) {
                    int end = Math.min(to, first + batch);
                    for (int replicate = first; replicate < end; replicate++) {
                        project.accept(replicate);
                    }
                    progress.accept(end - first);
                }
            } finally {
                next.set(to);
            }
            return tally;
        });
        return new Outcome(tallies.stream().reduce(Tally::add).orElseThrow(), byReplicate);
    }

    /** Refuses a job whose results cannot be held even by one thread. */
    public void requireMemory(Model model, int replicates) {
        Limits.requireMemory(
                bytes(model, replicates, 1),
                model.scenario().place().at(0),
                "scenario " + Names.quote(model.scenario().name()));
    }

    private double bytes(Model model, int replicates, int workers) {
        Scenario scenario = model.scenario();
        double patches = model.landscape().mostPatches();
        double eachStep = (8.0 * scenario.schedule().runs() + (byPatch ? PatchSums.BYTES_EACH * patches : 0))
                * (scenario.isContinuous() ? 4 : 1);
        double series = byPatch && scenario.records().byReplicate()
                ? 8.0
                        * (scenario.schedule().years() + 1)
                        * (scenario.records().groups().size() + 1)
                : 0;
        return (2.0 * ReplicateResults.BYTES_EACH + series) * replicates
                + pairing.atHorizons(scenario).bytes()
                + pairing.yearly(scenario).bytes()
                + workers
                        * ((byPatch ? HorizonSums.bytes(scenario) : 0)
                                + (scenario.schedule().years() + 1) * eachStep
                                + patches * (200 + 32.0 * scenario.stages().count()));
    }

    private static IntConsumer projector(Model model, Tally tally, ReplicateResults byReplicate) {
        if (!model.scenario().drawsChangeStructure()) {
            Replicate shared = new Replicate(model);
            return replicate -> shared.project(replicate, tally, byReplicate);
        }
        return replicate -> {
            Model own = Models.forReplicate(model, replicate);
            if (!own.landscape().hasPatchesOf(model.landscape())) {
                tally.dropPatches();
            }
            new Replicate(own).project(replicate, tally, byReplicate);
        };
    }
}
