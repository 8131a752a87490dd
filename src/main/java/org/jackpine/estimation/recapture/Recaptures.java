package org.jackpine.estimation.recapture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.FixedParameter;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;

/** Cormack-Jolly-Seber and multistate models: an animal survives in its state, then moves, then may be seen. */
public final class Recaptures implements FieldData {
    private static final int MULTISTATE_STARTS = 4;

    private final FieldTable records;
    private final Histories histories;
    private final int[] counts;
    private final int[] order;
    private final int states;
    private final Optional<Variable> firstAge;

    /** The time of each occasion, from 0. */
    private final double[] elapsed;

    public Recaptures(FieldTable records) {
        this.records = records;
        this.histories = new Histories(records);
        this.counts = records.counts(true);
        this.order = records.order();
        this.states = histories.states().size();
        this.firstAge = records.column("initial_age");
        List<Double> intervals = records.intervals();
        if (!intervals.isEmpty()
                && (intervals.size() != histories.occasions() - 1
                        || !intervals.stream().allMatch(time -> time > 0))) {
            throw records.table()
                    .place()
                    .at(0)
                    .error("has " + histories.occasions() + " occasions, so it needs " + (histories.occasions() - 1)
                            + " intervals above 0; --intervals gives them");
        }
        this.elapsed = IntStream.range(0, histories.occasions())
                .mapToDouble(occasion -> intervals.isEmpty()
                        ? occasion
                        : intervals.stream()
                                .limit(occasion)
                                .mapToDouble(Double::doubleValue)
                                .sum())
                .toArray();
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] != 0 && Arrays.stream(histories.of(row)).allMatch(state -> state < 0)) {
                throw records.table()
                        .place(row)
                        .error("the history has no capture; every animal must be seen at least once");
            }
        }
    }

    @Override
    public int[] counts() {
        return counts;
    }

    @Override
    public int starts() {
        return states > 1 ? MULTISTATE_STARTS : 1;
    }

    private KnownVariables vocabulary(boolean forDetection) {
        return new KnownVariables(records)
                .withTime(
                        1,
                        histories.occasions() - 1,
                        records.reading().firstYear().orElse(1) - (forDetection ? 0 : 1))
                .with(Variable.number(
                        "trend", use -> forDetection ? elapsed[use.time()] - elapsed[1] : elapsed[use.time() - 1]))
                .with(Variable.number("age", ParameterUse::age))
                .with(new Variable("state", histories.states(), ParameterUse::state))
                .with(stem -> YearColumns.find(records.table(), stem, histories.occasions(), forDetection));
    }

    @Override
    public ModelOnData problem(ModelText written) {
        if (states < 2 && written.mentions("transition")) {
            throw records.table()
                    .place()
                    .error("the histories have one state, so the model " + Names.quote(written.name())
                            + " can have no transition");
        }
        ModelText model = written.with(records.reading().unseen().stream()
                .map(state ->
                        FixedParameter.parse("detection", "state=" + state, "0", "detection[state=" + state + "] = 0"))
                .toList());
        Variable from = new Variable("from", histories.states(), ParameterUse::state);
        Variable to = new Variable("to", histories.states(), ParameterUse::to);
        List<Predictor> predictors = List.of(
                new Predictor("survival", Link.LOGIT, model, records, vocabulary(false)),
                new Predictor("detection", Link.LOGIT, model, records, vocabulary(true)),
                new Predictor(
                        "transition",
                        Link.LOGIT,
                        model,
                        records,
                        vocabulary(false).with(from).with(to),
                        from,
                        to));
        if (!records.intervals().isEmpty()) {
            if (predictors.get(0).fixes().stream().anyMatch(fix -> fix.value() != 0 && fix.value() != 1)) {
                throw new InputException("with unequal intervals, survival can be fixed only at 0 or 1");
            }
            predictors
                    .get(0)
                    .distinguish(Variable.number(
                            "length of interval", use -> records.intervals().get(use.time() - 1)));
        }
        MultistateLikelihood likelihood = new MultistateLikelihood(states, predictors.get(2));
        double releases = 0;
        for (int row : order) {
            if (counts[row] != 0) {
                int[] seen = histories.of(row);
                int[] captures = IntStream.range(0, seen.length)
                        .filter(occasion -> seen[occasion] >= 0)
                        .toArray();
                int last = counts[row] < 0 ? captures[captures.length - 1] : seen.length - 1;
                releases += (double) Math.abs(counts[row])
                        * Arrays.stream(captures)
                                .filter(occasion -> occasion < last)
                                .count();
                likelihood.add(
                        Arrays.copyOfRange(seen, captures[0], last + 1),
                        rows(row, captures[0], last, predictors, likelihood),
                        Math.abs(counts[row]));
            }
        }
        return new ModelOnData(
                predictors,
                records.intervals().isEmpty()
                        ? likelihood.finished()
                        : overIntervals(likelihood.finished(), predictors.get(0)),
                releases);
    }

    /** Survival for a unit of time is raised to the length of each interval. */
    private Likelihood overIntervals(Likelihood ofIntervals, Predictor survival) {
        double[] lengths = survival.rows().stream()
                .mapToDouble(row -> records.intervals().get(row.first().time() - 1))
                .toArray();
        return (eta, slopes, weights) -> {
            double[] logs = IntStream.range(0, lengths.length)
                    .mapToDouble(row -> lengths[row] * Link.logLogistic(eta[0][row]))
                    .toArray();
            double value = ofIntervals.at(
                    new double[][] {
                        Arrays.stream(logs)
                                .map(log -> log - Math.log(Math.abs(Math.expm1(log))))
                                .toArray(),
                        eta[1],
                        eta[2]
                    },
                    slopes,
                    weights);
            Arrays.setAll(
                    slopes[0],
                    row -> logs[row] == 0
                            ? 0
                            : slopes[0][row] * lengths[row] * Link.logistic(-eta[0][row]) / -Math.expm1(logs[row]));
            return value;
        };
    }

    /** Animals are tested within the groups that the model's factors and 0-or-1 covariates make. */
    @Override
    public List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        List<Predictor> predictors =
                problem(general).designs().stream().map(DesignMatrix::predictor).toList();
        List<Column> groups = predictors.stream()
                .flatMap(predictor -> predictor.variables().stream())
                .map(Variable::name)
                .distinct()
                .flatMap(name -> records.table().find(name).stream())
                .filter(column -> !column.isNumeric()
                        || IntStream.range(0, column.size())
                                        .mapToObj(column::text)
                                        .distinct()
                                        .count()
                                <= 2)
                .toList();
        ReleaseTests tests = new ReleaseTests();
        Arrays.stream(order)
                .filter(row -> counts[row] != 0)
                .forEach(row -> tests.add(
                        histories.of(row),
                        groups.stream()
                                .map(column -> column.text(row).toLowerCase(Locale.ROOT))
                                .toList(),
                        counts[row],
                        states == 1));
        return tests.results(predictors.get(0).uses("age"), predictors.get(1).uses("age"));
    }

    /** For each interval and state: its rows of survival, of moves and of detection; −1 where the animal cannot be in it. */
    private int[] rows(int row, int first, int last, List<Predictor> predictors, MultistateLikelihood likelihood) {
        int[] seen = histories.of(row);
        int[] rows = new int[3 * states * (last - first)];
        Arrays.fill(rows, -1);
        BitSet possible = new BitSet();
        possible.set(seen[first]);
        double startAge = firstAge.map(age -> age.value().applyAsDouble(ParameterUse.of(row, 1)))
                .orElse(0.0);
        for (int occasion = first; occasion < last; occasion++) {
            int at = 3 * states * (occasion - first);
            double age = startAge + elapsed[occasion] - elapsed[first];
            BitSet reached = new BitSet();
            for (int state = possible.nextSetBit(0); state >= 0; state = possible.nextSetBit(state + 1)) {
                ParameterUse use = new ParameterUse(row, occasion + 1, age, state, state);
                rows[at + 3 * state] = predictors.get(0).row(use);
                rows[at + 3 * state + 1] = likelihood.moves(use, reached);
            }
            int next = seen[occasion + 1];
            possible.clear();
            for (int state = reached.nextSetBit(0); state >= 0; state = reached.nextSetBit(state + 1)) {
                ParameterUse use = new ParameterUse(
                        row, occasion + 1, startAge + elapsed[occasion + 1] - elapsed[first], state, state);
                if (next == state || next == Histories.UNSEEN) {
                    rows[at + 3 * state + 2] = predictors.get(1).row(use);
                }
                possible.set(
                        state,
                        next == Histories.NOT_SOUGHT
                                || (next == state && predictors.get(1).fixedValue(use) != 0)
                                || (next == Histories.UNSEEN
                                        && predictors.get(1).fixedValue(use) != 1));
            }
            if (next >= 0 && possible.isEmpty()) {
                throw records.table()
                        .place(row)
                        .error("the capture in state " + histories.states().get(next) + " on occasion " + (occasion + 2)
                                + " is impossible under the fixed parameters");
            }
        }
        return rows;
    }

    /** A transition's rate rests on the predictors of all the moves from its state, and staying has one too. */
    @Override
    public List<Rate> rates(DesignMatrix design, RateGroups groups) {
        Predictor predictor = design.predictor();
        if (!predictor.parameter().equals("transition")) {
            return groups.rates();
        }
        Map<String, Rate> rates = new TreeMap<>(Names.NATURAL);
        for (RateGroups.Member member : groups.members()) {
            int from = member.use().state();
            IntFunction<RateGroups.Member> towards =
                    to -> new RateGroups.Member(member.use().towards(to), member.held());
            double[] fixed = IntStream.range(0, states)
                    .mapToDouble(to -> to == from
                            ? Double.NaN
                            : predictor.fixedValue(member.use().towards(to)))
                    .toArray();
            List<ToDoubleFunction<double[]>> etas = IntStream.range(0, states)
                    .<ToDoubleFunction<double[]>>mapToObj(to -> to == from || !Double.isNaN(fixed[to])
                            ? beta -> 0
                            : groups.predictor(groups.values(towards.apply(to))))
                    .toList();
            boolean binary = Arrays.stream(fixed).filter(Double::isNaN).count() == 2
                    && Arrays.stream(fixed).noneMatch(value -> value > 0);
            for (int to : new int[] {member.use().to(), from}) {
                Rate.Group group = groups.group(towards.apply(to), "to_.*");
                rates.putIfAbsent(
                        group.label(),
                        new Rate(
                                "transition",
                                group,
                                binary
                                        ? beta -> (to == from ? -1 : 1)
                                                * etas.get(member.use().to()).applyAsDouble(beta)
                                        : beta -> Link.LOGIT.of(
                                                MultistateLikelihood.shares(
                                                        fixed,
                                                        etas.stream()
                                                                .mapToDouble(eta -> eta.applyAsDouble(beta))
                                                                .toArray())[to]),
                                Link::logistic,
                                binary));
            }
        }
        return List.copyOf(rates.values());
    }
}
