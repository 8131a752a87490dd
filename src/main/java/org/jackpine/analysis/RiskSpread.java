package org.jackpine.analysis;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.InputException;
import org.jackpine.io.Parallel;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.record.Outcome;

/**
 * How the risk depends on the drawn parameters, from further replicates that hold them still.
 *
 * @param byDraw for each of some draws, the share of its replicates that died out; none if nothing is drawn
 * @param each how many replicates a draw had
 * @param atMeans the risk with every drawn parameter at its mean
 */
public record RiskSpread(double[] byDraw, int each, double atMeans) {
    public static final RiskSpread NONE = new RiskSpread(new double[0], 0, Double.NaN);

    /** A fate that is surer than this leaves no doubt to apportion. */
    public static final double LEAST_DOUBT = 0.005;

    private static final int EACH = 20;
    private static final int MOST_DRAWS = 100;
    private static final int LEAST_DRAWS = 10;

    /** It takes about as long as the run itself, up to 3,000 replicates. A run of under 200 gets none. */
    public static RiskSpread of(Model model, int threads) {
        int total = model.scenario().schedule().total();
        int draws = Math.min(MOST_DRAWS, total / EACH);
        if (model.scenario().draws().parameters().isEmpty() || draws < LEAST_DRAWS) {
            return NONE;
        }
        Simulator alone = new Simulator(1, false, done -> {});
        try {
            return new RiskSpread(
                    Parallel.each(
                                    draws,
                                    threads,
                                    draw -> risk(alone.run(
                                            Models.forReplicate(model, draw), draw * EACH, (draw + 1) * EACH)))
                            .stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    EACH,
                    risk(new Simulator(threads, false, done -> {}).run(Models.atMeans(model), 0, draws * EACH / 2)));
        } catch (InputException onlyInTheseFurtherReplicates) {
            return NONE;
        }
    }

    private static double risk(Outcome outcome) {
        return Arrays.stream(outcome.byReplicate().extinctAt())
                .map(Integer::signum)
                .average()
                .orElseThrow();
    }

    /** The share of the variance in a population's fate that knowing the rates would remove. The noise of each draw's few replicates is taken out. */
    public double share() {
        double mean = StatUtils.mean(byDraw);
        return Math.max(
                0, Math.min(1, (StatUtils.variance(byDraw) / (mean * (1 - mean)) - 1.0 / each) / (1 - 1.0 / each)));
    }

    /** Whether a small run left it fewer draws than it can use. */
    public boolean isRough() {
        return byDraw.length < MOST_DRAWS;
    }

    /** Whether the fate is in doubt, and the draws say nothing of how much of that comes from the rates. */
    public boolean isUnknown(double risk) {
        return risk > 0 && risk < 1 && !isMeasured();
    }

    /** Whether the draws differ by more than their few replicates would by luck alone, by a chi-squared test at the 5% level. */
    private boolean isMeasured() {
        double mean = StatUtils.mean(byDraw);
        int freedom = byDraw.length - 1;
        return freedom * StatUtils.variance(byDraw) * each / (mean * (1 - mean))
                > new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(0.95);
    }

    /** A quantile of the risk over the draws, taken as a beta distribution with that spread about the run's own risk. */
    public double quantile(double chance, double risk) {
        double size = 1 / Math.min(0.99, share()) - 1;
        return Double.isNaN(size)
                ? Double.NaN
                : size > 1e6 || risk == 0 || risk == 1
                        ? risk
                        : Math.rint(1e4
                                        * new BetaDistribution(null, risk * size, (1 - risk) * size)
                                                .inverseCumulativeProbability(chance))
                                / 1e4;
    }
}
