package org.jackpine.estimation.recapture;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.InputException;

/** The likelihood of capture histories given first capture, by a forward pass, and its gradient by a backward one. */
final class MultistateLikelihood {
    /** The moves from one state: each destination's row, −1 for staying, and its fixed chance or NaN. */
    private record Moves(int[] rows, double[] fixed) {}

    private record History(int[] seen, int[] rows, double count) {}

    private final int states;
    private final Predictor transition;
    private final Map<Object, Integer> indices = new HashMap<>();
    private final List<Moves> moves = new ArrayList<>();
    private final Map<Object, History> histories = new LinkedHashMap<>();

    MultistateLikelihood(int states, Predictor transition) {
        this.states = states;
        this.transition = transition;
    }

    /** The index of the moves that a case faces. The states that they can lead to are added to the set. */
    int moves(ParameterUse use, BitSet reached) {
        int[] rows = IntStream.range(0, states)
                .map(to -> to == use.state() ? -1 : transition.row(use.towards(to)))
                .toArray();
        int index = indices.computeIfAbsent(IntBuffer.wrap(rows), key -> {
            moves.add(new Moves(
                    rows,
                    Arrays.stream(rows)
                            .mapToDouble(row -> row < 0
                                    ? Double.NaN
                                    : transition.rows().get(row).fixed())
                            .toArray()));
            if (Arrays.stream(moves.get(moves.size() - 1).fixed)
                            .filter(Double::isFinite)
                            .sum()
                    > 1 + 1e-12) {
                throw new InputException("the fixed transitions from one state sum to more than 1");
            }
            return moves.size() - 1;
        });
        double[] possible = shares(moves.get(index).fixed, new double[states]);
        IntStream.range(0, states).filter(to -> possible[to] > 0).forEach(reached::set);
        return index;
    }

    void add(int[] seen, int[] rows, double count) {
        if (rows.length > 0) {
            histories.merge(
                    List.of(IntBuffer.wrap(seen), IntBuffer.wrap(rows)),
                    new History(seen, rows, count),
                    (a, b) -> new History(seen, rows, a.count + b.count));
        }
    }

    /** A multinomial logit, with staying as the reference, over what the fixed chances leave. */
    static double[] shares(double[] fixed, double[] eta) {
        double left = 1;
        double top = 0;
        for (int to = 0; to < fixed.length; to++) {
            left -= Double.isNaN(fixed[to]) ? 0 : fixed[to];
            top = Double.isNaN(fixed[to]) ? Math.max(top, eta[to]) : top;
        }
        double[] shares = new double[fixed.length];
        double sum = 0;
        for (int to = 0; to < fixed.length; to++) {
            shares[to] = Double.isNaN(fixed[to]) ? Math.exp(eta[to] - top) : 0;
            sum += shares[to];
        }
        for (int to = 0; to < fixed.length; to++) {
            shares[to] = Double.isNaN(fixed[to]) ? Math.max(0, left) * shares[to] / sum : fixed[to];
        }
        return shares;
    }

    Likelihood finished() {
        History[] all = histories.values().toArray(History[]::new);
        int longest = Arrays.stream(all)
                .mapToInt(history -> history.seen.length)
                .max()
                .orElse(0);
        return (eta, slopes, weights) -> {
            Pass pass = new Pass(eta, slopes, longest);
            double sum = 0;
            for (History history : all) {
                double weight = history.count * weights.getAsDouble();
                sum += weight * pass.forward(history);
                pass.backward(history, weight);
            }
            pass.finishMoves();
            return sum;
        };
    }

    /** The working arrays of one evaluation. The state after the last is death. */
    private final class Pass {
        private final double[][] slopes;
        private final double[] survival;
        private final double[] detection;
        private final double[][] shares;
        /** The expected number of animals that made each move. */
        private final double[][] moved;

        private final double[][] ahead;
        /** The chance of each occasion's record in each state, over that of the record given the past. */
        private final double[][] fits;

        private final double[] behind = new double[states + 1];
        private final double[] arriving = new double[states + 1];

        Pass(double[][] eta, double[][] slopes, int longest) {
            this.slopes = slopes;
            this.survival = Arrays.stream(eta[0]).map(Link::logistic).toArray();
            this.detection = Arrays.stream(eta[1]).map(Link::logistic).toArray();
            this.shares = moves.stream()
                    .map(set -> shares(
                            set.fixed,
                            Arrays.stream(set.rows)
                                    .mapToDouble(row -> row < 0 ? 0 : eta[2][row])
                                    .toArray()))
                    .toArray(double[][]::new);
            this.moved = new double[shares.length][states];
            this.ahead = new double[longest][states + 1];
            this.fits = new double[longest][states + 1];
        }

        double forward(History history) {
            Arrays.fill(ahead[0], 0);
            ahead[0][history.seen[0]] = 1;
            double log = 0;
            double product = 1;
            for (int t = 1; t < history.seen.length; t++) {
                int at = 3 * states * (t - 1);
                int seen = history.seen[t];
                double[] next = ahead[t];
                Arrays.fill(next, 0);
                next[states] = ahead[t - 1][states];
                for (int from = 0; from < states; from++) {
                    if (history.rows[at + 3 * from] >= 0) {
                        double alive = ahead[t - 1][from] * survival[history.rows[at + 3 * from]];
                        next[states] += ahead[t - 1][from] - alive;
                        for (int to = 0; to < states; to++) {
                            next[to] += alive * shares[history.rows[at + 3 * from + 1]][to];
                        }
                    }
                }
                double total = 0;
                for (int state = 0; state <= states; state++) {
                    int row = state < states ? history.rows[at + 3 * state + 2] : -1;
                    fits[t][state] = row < 0 ? (seen < 0 ? 1 : 0) : seen < 0 ? 1 - detection[row] : detection[row];
                    total += next[state] * fits[t][state];
                }
                for (int state = 0; state <= states; state++) {
                    fits[t][state] /= total;
                    next[state] *= fits[t][state];
                }
                product *= total;
                if (product < 1e-100) {
                    log += Math.log(product);
                    product = 1;
                }
            }
            return log + Math.log(product);
        }

        void backward(History history, double weight) {
            Arrays.fill(behind, weight);
            for (int t = history.seen.length - 1; t > 0; t--) {
                int at = 3 * states * (t - 1);
                for (int state = 0; state <= states; state++) {
                    int row = state < states ? history.rows[at + 3 * state + 2] : -1;
                    if (row >= 0) {
                        slopes[1][row] +=
                                ahead[t][state] * behind[state] * ((history.seen[t] < 0 ? 0 : 1) - detection[row]);
                    }
                    arriving[state] = behind[state] * fits[t][state];
                }
                behind[states] = arriving[states];
                for (int from = 0; from < states; from++) {
                    int row = history.rows[at + 3 * from];
                    double ifAlive = 0;
                    for (int to = 0; row >= 0 && to < states; to++) {
                        double part = shares[history.rows[at + 3 * from + 1]][to] * arriving[to];
                        moved[history.rows[at + 3 * from + 1]][to] += ahead[t - 1][from] * survival[row] * part;
                        ifAlive += part;
                    }
                    if (row >= 0) {
                        slopes[0][row] +=
                                ahead[t - 1][from] * survival[row] * (1 - survival[row]) * (ifAlive - arriving[states]);
                    }
                    behind[from] = row < 0 ? 0 : survival[row] * ifAlive + (1 - survival[row]) * arriving[states];
                }
            }
        }

        void finishMoves() {
            for (int set = 0; set < shares.length; set++) {
                Moves these = moves.get(set);
                double animals = 0;
                double chance = 0;
                for (int to = 0; to < states; to++) {
                    animals += Double.isNaN(these.fixed[to]) ? moved[set][to] : 0;
                    chance += Double.isNaN(these.fixed[to]) ? shares[set][to] : 0;
                }
                for (int to = 0; to < states && chance > 0; to++) {
                    if (these.rows[to] >= 0) {
                        slopes[2][these.rows[to]] += moved[set][to] - animals * shares[set][to] / chance;
                    }
                }
            }
        }
    }
}
