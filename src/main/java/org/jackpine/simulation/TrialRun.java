package org.jackpine.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.simulation.model.Model;

/** Meets the faults that arise only as a model is projected, by projecting a few of the replicates that a run would have. */
public final class TrialRun {
    /** Work is counted in steps of one stage in one patch, or of one individual, of which a core does some ten million a second. */
    private static final double USUAL_WORK = 2e6;

    private static final double MOST_WORK = 1e8;
    private static final int MOST_EXTREMES = 20;

    private TrialRun() {}

    /** Gives the replicates tried: none if a single one would take too long. The usual work is shared among so many models. */
    public static int of(Model model, int models) {
        Scenario scenario = model.scenario();
        Simulator simulator = new Simulator(1, true, done -> {});
        simulator.requireMemory(model, scenario.schedule().total());
        double each = (scenario.schedule().years() + scenario.assessment().burnIn())
                * ((double) model.landscape().mostPatches() * scenario.stages().count()
                        + 4
                        + (scenario.isIndividual() ? animals(model) : 0));
        if (scenario.isIndividual() && !scenario.catastrophes().isEmpty()) {
            requireNoGains(model);
        }
        if (each > MOST_WORK) {
            return 0;
        }
        // A replicate whose draws change the model's structure has to build its own landscape.
        int first = scenario.drawsChangeStructure()
                ? 1
                : (int) Math.max(1, Math.min(scenario.schedule().total(), USUAL_WORK / models / each));
        simulator.run(model, 0, first);
        int[] others = extremes(scenario)
                .filter(replicate -> replicate >= first)
                .distinct()
                .limit((long) Math.min(MOST_EXTREMES, MOST_WORK / models / each))
                .toArray();
        Arrays.stream(others).forEach(replicate -> simulator.run(model, replicate, replicate + 1));
        return first + others.length;
    }

    private static double animals(Model model) {
        Preview preview = new Preview(model);
        return Math.max(
                StatUtils.sum(preview.initial()),
                model.scenario().isRegulated() ? StatUtils.sum(preview.capacity()) : 0);
    }

    /** The replicates that draw the least and the greatest value of each uncertain parameter. */
    private static IntStream extremes(Scenario scenario) {
        Draws draws = scenario.draws();
        int dealt = Math.min(
                scenario.schedule().total(),
                draws.tables().stream()
                        .mapToInt(table -> table.rows().length)
                        .max()
                        .orElse(0));
        List<int[]> rows = IntStream.range(0, dealt)
                .mapToObj(replicate -> draws.rows(scenario.schedule().seed(), replicate))
                .toList();
        return draws.parameters().entrySet().stream()
                .filter(drawn -> !scenario.parameters().unused().containsKey(drawn.getKey()))
                .flatMapToInt(drawn -> {
                    Comparator<Integer> byValue =
                            Comparator.comparingDouble(replicate -> draws.value(drawn.getValue(), rows.get(replicate)));
                    return Stream.of(byValue, byValue.reversed())
                            .mapToInt(order ->
                                    IntStream.range(0, dealt).boxed().min(order).orElseThrow());
                });
    }

    /** A rare catastrophe may strike in no replicate of the trial, so each year's toll is looked at whether or not it does. */
    private static void requireNoGains(Model model) {
        Replicate replicate = new Replicate(model);
        replicate.clock().begin(0);
        replicate.found();
        while (replicate.clock().nextYear()) {
            replicate.environment().beginYear();
            replicate.environment().catastrophes().requireNoGains();
        }
    }
}
