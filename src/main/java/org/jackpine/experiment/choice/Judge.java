package org.jackpine.experiment.choice;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Outlook;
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
import org.jackpine.scenario.Changes;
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

    /** The replicates and the seed that the file gives, so that a result is the very one that a run has. */
    private static final String AS_RUN = "run";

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

    Round asRun() {
        return new Round(AS_RUN, round(AS_RUN, 1).replicates());
    }

    List<Score> score(List<Candidate> plans, Round round) {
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

    private Score score(Candidate plan, Round round, Landscapes builder) {
        String key = round.name() + " " + plan.words();
        return log.find(key).orElseGet(() -> {
            try {
                Score score = project(key, base.with(plan.changes()), round, builder);
                log.add(score);
                return score;
            } catch (InputException e) {
                throw new InputException(e.getMessage() + " (" + plan.words() + ")");
            }
        });
    }

    private Score project(String key, Scenario scenario, Round round, Landscapes builder) {
        long seed = RandomStream.key(seed(), round.name());
        Optional<Projection> own =
                round.name().equals(AS_RUN) ? Optional.of(run(Models.of(scenario, builder::of))) : Optional.empty();
        Measure measure = goal.measure().orElse(null);
        if (measure != null || round.replicates() == 1) {
            Projection whole = own.orElseGet(() -> run(scenario, round.replicates(), seed, builder));
            return measure != null
                    ? score(key, whole, measure.withNoise(whole), batches(measure.byUnit(whole)))
                    : score(key, whole, Estimate.exact(column(whole)), new double[] {column(whole)});
        }
        List<Projection> parts = IntStream.range(0, PARTS)
                .mapToObj(part -> run(scenario, round.replicates() / PARTS, seed + part, builder))
                .toList();
        double[] batches = parts.stream().mapToDouble(this::column).toArray();
        return score(
                key,
                own.orElse(parts.get(0)),
                Estimate.around(own.map(this::column).orElse(StatUtils.mean(batches)), batches),
                batches);
    }

    private Score score(String key, Projection projection, Estimate value, double[] batches) {
        double tie = goal.isChance()
                ? TIE_BREAK
                        * (goal.column().startsWith("extinction") ? -1 : 1)
                        * Math.log1p(Measure.EXPECTED_MINIMUM.value(projection))
                : 0;
        double merit = goal.sign() * (value.value() + tie);
        return new Score(key, value, Double.isNaN(merit) ? -Double.MAX_VALUE : merit, batches, Outlook.of(projection));
    }

    /** A median time to extinction that is never reached lies beyond the last year. */
    private double column(Projection projection) {
        double found = Summary.of(projection).get(goal.column());
        return Double.isNaN(found) && goal.column().contains("years")
                ? projection.schedule().years() + 1
                : found;
    }

    private static double[] batches(double[] units) {
        int count = Math.min(BATCHES, units.length);
        IntUnaryOperator start = batch -> (int) ((long) units.length * batch / count);
        return IntStream.range(0, count)
                .mapToDouble(batch -> StatUtils.mean(
                        units, start.applyAsInt(batch), start.applyAsInt(batch + 1) - start.applyAsInt(batch)))
                .toArray();
    }

    /** Every replicate is a run of its own where runs share draws, and random cells keep the file's seed. */
    private Projection run(Scenario scenario, int replicates, long seed, Landscapes builder) {
        Schedule own = scenario.schedule();
        boolean byRun = scenario.sharesDrawsWithinRuns();
        return run(Models.of(
                scenario.with(Changes.repeating(byRun ? 1 : replicates, byRun ? replicates : 1, seed)),
                inputs -> builder.of(inputs.scheduled(own))));
    }

    private Projection run(Model model) {
        return new Projection(
                ScenarioMetadata.of(model, generationYears), new Simulator(1, false, done -> {}).run(model));
    }
}
