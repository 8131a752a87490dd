package org.jackpine.estimation.inference;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Split R-hat and the effective number of draws of one quantity (Gelman et al. 2013, chapter 11). */
public record ChainDiagnostics(double rhat, double effective) {
    /** From chains of equal length. */
    public static ChainDiagnostics of(double[][] chains) {
        int length = chains[0].length / 2;
        double[][] halves = Arrays.stream(chains)
                .flatMap(chain ->
                        Stream.of(Arrays.copyOfRange(chain, 0, length), Arrays.copyOfRange(chain, length, 2 * length)))
                .toArray(double[][]::new);
        double[] means = Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray();
        double within =
                Arrays.stream(halves).mapToDouble(StatUtils::variance).average().orElseThrow();
        double whole = within * (length - 1) / length + StatUtils.variance(means);
        IntToDoubleFunction correlation = lag -> {
            double sum = 0;
            for (int i = 0; i < halves.length; i++) {
                for (int t = lag; t < length; t++) {
                    sum += (halves[i][t] - means[i]) * (halves[i][t - lag] - means[i]);
                }
            }
            return lag == 0 ? 1 : 1 - (within - sum / halves.length / length) / whole;
        };
        // Geyer's initial monotone sequence of paired autocorrelations.
        double time = -1;
        double last = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length && last > 0; lag += 2) {
            last = Math.min(last, correlation.applyAsDouble(lag) + correlation.applyAsDouble(lag + 1));
            time += 2 * Math.max(0, last);
        }
        // Draws that beat independent ones for the mean do not for the tails, so they never count as more than they
        // are.
        return new ChainDiagnostics(Math.sqrt(whole / within), halves.length * length / Math.max(1, time));
    }
}
