package org.jackpine.experiment.choice;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.WorkLog;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Parallel;
import org.jackpine.landscape.Landscapes;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;

/** Projects plans on common random numbers, many at a time, and remembers what it has found. */
public final class Judge {
    private static final int BATCHES = 20;
    /** A result that is no mean over replicates is found in so many separate parts. */
    private static final int PARTS = 5;

    private static final double TIE_BREAK = 1e-9;

    /** So many replicates under a seed of their own. */
    record Round(String name, int replicates) {}

    private final Scenario base;
    private final Goal goal;
    private final double generationYears;
    private final WorkLog<Score> log;
    private final IntConsumer progress;
    private final List<Landscapes> landscapes;

    public Judge(Study study, Goal goal, WorkLog<Score> log, int threads, IntConsumer progress) {
        this.base = study.models().get(0).scenario();
        this.goal = goal;
        this.generationYears = study.generationYears();
        this.log = log;
        this.progress = progress;
        this.landscapes = Stream.generate(() -> new Landscapes(new Journal(), 1))
                .limit(threads)
                .toList();
        if (goal.column().contains("diversity") && base.genetics().isEmpty()) {
            throw new InputException(goal.column() + " needs \"animals: individuals\", with genetics");
        }
    }

    Goal goal() {
        return goal;
    }

    long seed() {
        return base.schedule().seed();
    }

    /** A round with a share of the file's replicates. */
    Round round(String name, double share) {
        return new Round(
                name,
                base.isDeterministic()
                        ? 1
                        : BATCHES
                                * (int) Math.max(
                                        1,
                                        Math.min(
                                                        Limits.REPLICATES,
                                                        share * base.schedule().total())
                                                / BATCHES));
    }

    List<Score> score(List<Map<String, Double>> plans, Round round) {
        Score[] scores = new Score[plans.size()];
        AtomicInteger next = new AtomicInteger();
        int workers = Math.max(1, Math.min(landscapes.size(), scores.length));
        Parallel.each(workers, workers, worker -> {
            try {
                for (int i = next.getAndIncrement(); i < scores.length; i = next.getAndIncrement()) {
                    scores[i] = score(plans.get(i), round, landscapes.get(worker));
                    progress.accept(1);
                }
            } finally {
                next.set(scores.length);
            }
            return worker;
        });
        return List.of(scores);
    }

    private Score score(Map<String, Double> plan, Round round, Landscapes builder) {
        List<String> chosen = plan.entrySet().stream()
                .filter(setting -> setting.getValue() != 0)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        String key = round.name() + " " + chosen;
        return log.find(key).orElseGet(() -> {
            try {
                Score score = project(key, base.with().apply(plan), round, builder);
                log.add(score);
                return score;
            } catch (InputException e) {
                throw new InputException(e.getMessage() + " (with "
                        + (chosen.isEmpty()
                                ? "no option"
                                : String.join(", ", chosen).strip()) + ")");
            }
        });
    }

    private Score project(String key, Scenario scenario, Round round, Landscapes builder) {
        long seed = RandomStream.key(seed(), round.name());
        Measure measure = goal.measure().orElse(null);
        int parts = measure != null || round.replicates() == 1 ? 1 : PARTS;
        List<Projection> projections = IntStream.range(0, parts)
                .mapToObj(part -> run(scenario, round.replicates() / parts, seed + part, builder))
                .toList();
        double[] batches;
        Estimate value;
        if (measure != null) {
            double[] each = measure.byReplicate(projections.get(0));
            int size = Math.max(1, each.length / BATCHES);
            batches = IntStream.range(0, each.length / size)
                    .mapToDouble(batch -> StatUtils.mean(each, batch * size, size))
                    .toArray();
            value = measure.withNoise(projections.get(0));
        } else {
            // A median time to extinction that is never reached lies beyond the last year.
            batches = projections.stream()
                    .mapToDouble(projection -> Summary.of(projection).get(goal.column()))
                    .map(found -> Double.isNaN(found) && goal.column().contains("years")
                            ? scenario.schedule().years() + 1
                            : found)
                    .toArray();
            value = parts == 1 ? Estimate.exact(batches[0]) : Estimate.around(StatUtils.mean(batches), batches);
        }
        double merit = goal.sign() * value.value()
                + (goal.isChance()
                        ? TIE_BREAK
                                * goal.sign()
                                * (goal.column().startsWith("extinction") ? -1 : 1)
                                * Math.log1p(Measure.EXPECTED_MINIMUM.value(projections.get(0)))
                        : 0);
        return new Score(key, value, Double.isNaN(merit) ? -Double.MAX_VALUE : merit, batches);
    }

    /** Every replicate is a run of its own where runs share draws, and random cells keep the file's seed. */
    private Projection run(Scenario scenario, int replicates, long seed, Landscapes builder) {
        Schedule own = scenario.schedule();
        boolean byRun = scenario.sharesDrawsWithinRuns();
        Model model = Models.of(
                scenario.scheduled(
                        new Schedule(own.start(), own.years(), byRun ? 1 : replicates, byRun ? replicates : 1, seed)),
                inputs -> builder.of(new LandscapeInputs(inputs.plan(), inputs.parameters(), own, inputs.anchors())));
        return new Projection(
                ScenarioMetadata.of(model, generationYears), new Simulator(1, false, done -> {}).run(model));
    }
}
