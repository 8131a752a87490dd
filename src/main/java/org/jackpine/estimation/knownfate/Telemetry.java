package org.jackpine.estimation.knownfate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;

/**
 * Survival by interval from tagged animals. One seen alive lived through every interval before; one found dead died
 * at some time since it was last seen. Without a detection formula, one that stays missing is censored. With one, each
 * search finds it by chance, alive or dead, and the likelihood sums over when it may have died.
 */
public final class Telemetry implements FieldData {
    private enum Status {
        ALIVE,
        DEAD,
        MISSING,
        NOT_SEARCHED
    }

    /** One interval of one animal. An interval with no row takes the covariates of the row before it. */
    private record Step(ParameterUse use, Status status) {}

    /** The intervals after an animal was last seen alive, by their rows of survival and of detection if alive or dead. */
    private record Tail(int[] survival, int[] ifAlive, int[] ifDead, boolean foundDead, double count) {}

    private static final int LAST_INTERVAL = 100_000;

    private final FieldTable records;
    private final int[] counts;
    private final int[] intervals;
    private final Optional<Column> markAges;
    private final List<List<Step>> animals = new ArrayList<>();

    public Telemetry(FieldTable records) {
        this.records = records;
        this.counts = records.counts(false);
        this.markAges = records.markAges();
        this.intervals = records.table().column("interval").integers(-LAST_INTERVAL, LAST_INTERVAL);
        Column id = records.table().column("id");
        Map<String, NavigableMap<Integer, Integer>> byAnimal = new TreeMap<>(Names.NATURAL);
        for (int row = 0; row < intervals.length; row++) {
            if (id.text(row).isEmpty()) {
                throw id.error(row, "is empty; every row needs its animal");
            }
            Integer earlier = byAnimal.computeIfAbsent(id.text(row), key -> new TreeMap<>())
                    .put(intervals[row], row);
            if (earlier != null) {
                throw id.error(
                        row,
                        Names.quote(id.text(row)) + " has interval " + intervals[row] + " twice (also on line "
                                + records.table().place(earlier).line() + "); keep one row for it");
            }
        }
        Limits.requireMemory(
                100
                        * byAnimal.values().stream()
                                .mapToDouble(rows -> rows.lastKey() - rows.firstKey() + 1)
                                .sum(),
                records.table().place(),
                "the intervals of these animals");
        byAnimal.values().stream()
                .map(this::steps)
                .filter(steps -> counts[steps.get(0).use.row()] > 0)
                .forEach(animals::add);
    }

    private List<Step> steps(NavigableMap<Integer, Integer> rows) {
        Column column = records.table().column("status");
        List<Step> steps = new ArrayList<>();
        int deathLine = 0;
        for (int interval = rows.firstKey(); interval <= rows.lastKey(); interval++) {
            int row = rows.floorEntry(interval).getValue();
            Status status = !rows.containsKey(interval)
                    ? Status.NOT_SEARCHED
                    : switch (column.text(row).toLowerCase(Locale.ROOT)) {
                        case "alive" -> Status.ALIVE;
                        case "dead" -> Status.DEAD;
                        case "missing" -> Status.MISSING;
                        default ->
                            throw column.error(
                                    row, "is " + Names.quote(column.text(row)) + "; it must be alive, dead or missing");
                    };
            if (deathLine > 0 && status == Status.ALIVE) {
                throw column.error(row, "is alive after the animal was found dead on line " + deathLine);
            }
            if (deathLine == 0) {
                steps.add(new Step(new ParameterUse(row, interval, interval - rows.firstKey() + 1.0, 0, 0), status));
            }
            deathLine = deathLine == 0 && status == Status.DEAD
                    ? records.table().place(row).line()
                    : deathLine;
        }
        return steps;
    }

    @Override
    public int[] counts() {
        return counts;
    }

    private KnownVariables vocabulary() {
        return new KnownVariables(records)
                .withTime(
                        Arrays.stream(intervals).min().orElseThrow(),
                        Arrays.stream(intervals).max().orElseThrow(),
                        0)
                .with(Variable.number(
                        "age",
                        use -> markAges.map(ages -> Numbers.parse(ages.text(use.row())))
                                .orElse(use.age())));
    }

    @Override
    public ModelOnData problem(ModelText model) {
        Predictor survival = new Predictor("survival", Link.LOGIT, model, records, vocabulary());
        Predictor detection = new Predictor(
                "detection",
                Link.LOGIT,
                model,
                records,
                vocabulary().with(new Variable("state", List.of("alive", "dead"), ParameterUse::state)));
        boolean detects = model.mentions("detection");
        ExposureLikelihood fates = new ExposureLikelihood();
        ExposureLikelihood searches = new ExposureLikelihood();
        List<Tail> tails = new ArrayList<>();
        double size = 0;
        for (List<Step> steps : animals) {
            double count = counts[steps.get(0).use.row()];
            int known = IntStream.range(0, steps.size())
                            .filter(i -> steps.get(i).status == Status.ALIVE)
                            .max()
                            .orElse(-1)
                    + 1;
            for (Step step : steps.subList(0, known)) {
                fates.survive(survival.row(step.use), count);
                if (detects && step.status == Status.ALIVE) {
                    searches.survive(detection.row(step.use), count);
                }
                if (detects && step.status == Status.MISSING) {
                    searches.die(new int[] {detection.row(step.use)}, 1, count);
                }
            }
            List<Step> rest = steps.subList(known, steps.size());
            boolean dead = steps.get(steps.size() - 1).status == Status.DEAD;
            int[] rows = rest.stream()
                    .filter(step -> dead || detects)
                    .mapToInt(step -> survival.row(step.use))
                    .toArray();
            IntFunction<int[]> seen = state -> rest.stream()
                    .mapToInt(step -> step.status == Status.NOT_SEARCHED || (state == 0 && step.status == Status.DEAD)
                            ? -1
                            : detection.row(
                                    new ParameterUse(step.use.row(), step.use.time(), step.use.age(), state, 0)))
                    .toArray();
            if (detects && rows.length > 0) {
                tails.add(new Tail(rows, seen.apply(0), seen.apply(1), dead, count));
            }
            fates.die(rows, 1, dead && !detects ? count : 0);
            size += count * (detects ? steps.size() : known + (dead ? 1 : 0));
        }
        Likelihood ofFates = fates.likelihood(0, 1);
        Likelihood ofSearches = searches.likelihood(1, 1);
        return !detects
                ? new ModelOnData(List.of(survival), ofFates, size)
                : new ModelOnData(
                        List.of(survival, detection),
                        (eta, slopes, weights) -> {
                            double[][] chances = Arrays.stream(eta)
                                    .map(row -> Arrays.stream(row)
                                            .map(Link::logistic)
                                            .toArray())
                                    .toArray(double[][]::new);
                            double sum = ofFates.at(eta, slopes, weights) + ofSearches.at(eta, slopes, weights);
                            for (Tail tail : tails) {
                                sum += unknownFate(tail, chances, slopes, tail.count * weights.getAsDouble());
                            }
                            return sum;
                        },
                        size);
    }

    @Override
    public List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        ModelOnData problem = problem(general);
        Predictor survival = problem.designs().get(0).predictor();
        DeathsByTime deaths = new DeathsByTime();
        for (List<Step> steps : animals) {
            int known = IntStream.range(0, steps.size())
                            .filter(i -> steps.get(i).status == Status.ALIVE)
                            .max()
                            .orElse(-1)
                    + 1;
            int[] rows = steps.stream()
                    .limit(steps.get(steps.size() - 1).status == Status.DEAD ? steps.size() : known)
                    .mapToInt(step -> survival.row(step.use))
                    .toArray();
            ParameterUse first = steps.get(0).use;
            deaths.add(first.time(), Arrays.copyOf(rows, known), false, counts[first.row()]);
            deaths.add(first.time() + known, Arrays.copyOfRange(rows, known, rows.length), true, counts[first.row()]);
        }
        return List.of(deaths.test(problem, peak.apply(problem)));
    }

    /** A forward and a backward pass over the two states, alive and dead. */
    private static double unknownFate(Tail tail, double[][] chances, double[][] slopes, double weight) {
        int length = tail.survival.length;
        double[] alive = new double[length + 1];
        double[] dead = new double[length + 1];
        double[] asAlive = new double[length];
        double[] asDead = new double[length];
        alive[0] = 1;
        double log = 0;
        for (int t = 0; t < length; t++) {
            boolean found = tail.foundDead && t == length - 1;
            double s = chances[0][tail.survival[t]];
            asAlive[t] = found ? 0 : tail.ifAlive[t] < 0 ? 1 : 1 - chances[1][tail.ifAlive[t]];
            asDead[t] = tail.ifDead[t] < 0 ? 1 : found ? chances[1][tail.ifDead[t]] : 1 - chances[1][tail.ifDead[t]];
            double total = alive[t] * s * asAlive[t] + (dead[t] + alive[t] * (1 - s)) * asDead[t];
            asAlive[t] /= total;
            asDead[t] /= total;
            alive[t + 1] = alive[t] * s * asAlive[t];
            dead[t + 1] = (dead[t] + alive[t] * (1 - s)) * asDead[t];
            log += Math.log(total);
        }
        double afterAlive = 1;
        double afterDead = 1;
        for (int t = length - 1; t >= 0; t--) {
            double s = chances[0][tail.survival[t]];
            if (tail.ifAlive[t] >= 0) {
                slopes[1][tail.ifAlive[t]] -= weight * alive[t + 1] * afterAlive * chances[1][tail.ifAlive[t]];
            }
            if (tail.ifDead[t] >= 0) {
                slopes[1][tail.ifDead[t]] += weight
                        * dead[t + 1]
                        * afterDead
                        * ((tail.foundDead && t == length - 1 ? 1 : 0) - chances[1][tail.ifDead[t]]);
            }
            afterAlive *= asAlive[t];
            afterDead *= asDead[t];
            slopes[0][tail.survival[t]] += weight * alive[t] * s * (1 - s) * (afterAlive - afterDead);
            afterAlive = s * afterAlive + (1 - s) * afterDead;
        }
        return weight * log;
    }
}
