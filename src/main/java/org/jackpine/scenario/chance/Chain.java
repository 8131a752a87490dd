package org.jackpine.scenario.chance;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A yearly choice among some tables, which may depend on the last year's.
 *
 * @param first the chance of each in the first year
 * @param next by the last year's table, the chance of each
 * @param longRun the share of all years that each has
 */
public record Chain(double[] first, double[][] next, double[] longRun) {
    private static final double ROUNDING = 1e-6;

    public static final Section KEYS = Section.part();
    private static final Key<YamlNode> WEIGHTS = KEYS.add(Key.of(
                    "weights",
                    ValueKinds.written(
                            "a list of numbers, or a number for each state",
                            Shape.either(Shape.oneOrMore(Shape.Single.FORMULA), Shape.formulaBy(Shape.Single.STATE))),
                    "Weights",
                    "How often each table or state comes, beside the others.")
            .told("The years are independent, and the tables or states come with the weights {}.")
            .otherwise("all alike")
            .idleWhen(IdleWhen.ONE_MATRIX));
    private static final Key<YamlNode> TRANSITIONS = KEYS.add(Key.of(
                    "transitions",
                    ValueKinds.written("entries such as `good -> poor: 0.2`", Shape.formulaByPair(Shape.Single.STATE)),
                    "Transitions",
                    "In place of `weights`, the chance of each state in the year after another. What a state's entries leave over is the chance of staying in it.")
            .told(
                    "The states follow a Markov chain, whose yearly chances are {}. A state’s chances sum to 1, and any that is left over goes to staying in it or, if that is given, to the one move that is not. Unless a first state is given, the first year takes each state in its long-run share.")
            .idleWhen(IdleWhen.ONE_MATRIX));
    private static final Key<YamlNode> FIRST = KEYS.add(Key.of(
                    "first",
                    ValueKinds.written("a state", Shape.Single.STATE),
                    "First state",
                    "The state of the first year.")
            .told("The first year is in the state {}.")
            .otherwise("each state in its long-run share")
            .idleWhen(IdleWhen.ONE_MATRIX));

    /** The sizes say how many tables each state has. Within a state they are alike in chance. Without states, each table has a size of its own. */
    public static Chain read(KeyReader keys, List<String> states, int[] sizes) {
        if (states.isEmpty() || keys.has(WEIGHTS)) {
            keys.refuse(TRANSITIONS, "needs \"states\", and no \"weights\"");
        }
        double[][] moves = keys.find(TRANSITIONS)
                .map(node -> transitions(node, states, keys.reader()))
                .orElseGet(() -> independent(keys.find(WEIGHTS), states, sizes.length, keys.reader()));
        int[] stateOf = IntStream.range(0, sizes.length)
                .flatMap(state -> IntStream.generate(() -> state).limit(sizes[state]))
                .toArray();
        UnaryOperator<double[]> byTable = byState -> Arrays.stream(stateOf)
                .mapToDouble(state -> byState[state] / sizes[state])
                .toArray();
        double[] start = new double[sizes.length];
        Arrays.fill(start, keys.has(FIRST) ? 0 : 1.0 / sizes.length);
        keys.find(FIRST).ifPresent(name -> start[indexOf(name.text(), states, name)] = 1);
        double[] longRun = longRun(start, moves);
        return new Chain(
                byTable.apply(keys.has(FIRST) ? start : longRun),
                Arrays.stream(stateOf)
                        .mapToObj(state -> byTable.apply(moves[state]))
                        .toArray(double[][]::new),
                byTable.apply(longRun));
    }

    private static int indexOf(String state, List<String> states, YamlNode user) {
        if (!states.contains(state)) {
            throw user.place().error("there is no state " + Names.quote(state) + Names.suggest(state, states));
        }
        return states.indexOf(state);
    }

    private static double[][] independent(Optional<YamlNode> node, List<String> states, int count, ValueReader reader) {
        double[] weights = new double[count];
        Arrays.fill(weights, node.isPresent() ? 0 : 1);
        node.ifPresent(given -> {
            if (given.isMap()) {
                given.entries()
                        .forEach((state, weight) -> weights[indexOf(state, states, weight)] =
                                reader.number(weight, 0, Double.POSITIVE_INFINITY));
            } else if (given.oneOrMore().size() != count) {
                throw given.error(
                        "needs one number for each of the " + count + (states.isEmpty() ? " tables" : " states"));
            } else {
                Arrays.setAll(weights, i -> reader.number(given.oneOrMore().get(i), 0, Double.POSITIVE_INFINITY));
            }
            if (StatUtils.sum(weights) == 0) {
                throw given.error("cannot all be 0");
            }
        });
        double[] shares = Arrays.stream(weights)
                .map(weight -> weight / StatUtils.sum(weights))
                .toArray();
        return Collections.nCopies(count, shares).toArray(double[][]::new);
    }

    /** The chance that a state's entries leave over goes to staying in it, or to the only move that they leave out. */
    private static double[][] transitions(YamlNode node, List<String> states, ValueReader reader) {
        double[][] moves = new double[states.size()][states.size()];
        Arrays.stream(moves).forEach(row -> Arrays.fill(row, Double.NaN));
        node.entries().forEach((key, chance) -> {
            String[] ends = key.split("->", -1);
            if (ends.length != 2) {
                throw chance.error("must name two states, as in \"good -> poor\"");
            }
            moves[indexOf(ends[0].strip(), states, chance)][indexOf(ends[1].strip(), states, chance)] =
                    reader.number(chance, 0, 1);
        });
        for (int from = 0; from < moves.length; from++) {
            double[] row = moves[from];
            int[] open = IntStream.range(0, row.length)
                    .filter(to -> Double.isNaN(row[to]))
                    .toArray();
            int rest = Double.isNaN(row[from]) ? from : open.length == 1 ? open[0] : -1;
            Arrays.stream(open).forEach(to -> row[to] = 0);
            double sum = StatUtils.sum(row);
            if (sum > 1 + ROUNDING || (rest < 0 && sum < 1 - ROUNDING)) {
                throw node.error("from " + Names.quote(states.get(from)) + " sum to " + Numbers.brief(sum)
                        + "; they must sum to 1");
            }
            row[rest < 0 ? from : rest] += Math.max(0, 1 - sum);
        }
        return moves;
    }

    /** A chain that stays put half the time has the same long run and no period, and squaring it reaches that quickly. */
    private static double[] longRun(double[] start, double[][] moves) {
        RealMatrix power = MatrixUtils.createRealMatrix(moves)
                .add(MatrixUtils.createRealIdentityMatrix(start.length))
                .scalarMultiply(0.5);
        double[] shares = power.power(1 << 24).preMultiply(start);
        return Arrays.stream(shares).map(share -> share / StatUtils.sum(shares)).toArray();
    }

    /** The table that a uniform value picks, under some chances. */
    public static int pick(double[] chances, double uniform) {
        double left = uniform;
        int picked = 0;
        for (int table = 0; table < chances.length && left >= 0; table++) {
            picked = chances[table] > 0 ? table : picked;
            left -= chances[table];
        }
        return picked;
    }
}
