package org.jackpine.estimation.knownfate;

import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;

/**
 * The likelihood of known fates: time survived, and deaths at some unknown moment within a span. Nests, telemetry and
 * cohorts all come down to it.
 */
public final class ExposureLikelihood {
    /** Death within the intervals of these rows, each of the same length. */
    private record Death(int[] rows, double length, double count) {}

    private final Map<Integer, Double> survived = new TreeMap<>();
    private final Map<List<Object>, Death> deaths = new LinkedHashMap<>();

    public void survive(int row, double time) {
        if (time > 0) {
            survived.merge(row, time, Double::sum);
        }
    }

    public void die(int[] rows, double length, double count) {
        if (count > 0) {
            deaths.merge(
                    List.of(IntBuffer.wrap(rows), length),
                    new Death(rows, length, count),
                    (a, b) -> new Death(rows, length, a.count + b.count));
        }
    }

    /** The likelihood in one predictor, which is the logit of survival, or with a sign of −1 the logit of mortality. */
    public Likelihood likelihood(int predictor, int sign) {
        int[] rows = survived.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] times =
                survived.values().stream().mapToDouble(Double::doubleValue).toArray();
        Death[] failures = deaths.values().toArray(Death[]::new);
        return (eta, slopes, weights) -> {
            double[] logs = new double[eta[predictor].length];
            for (int row = 0; row < logs.length; row++) {
                logs[row] = Link.logLogistic(sign * eta[predictor][row]);
            }
            double[] pull = new double[logs.length];
            double sum = 0;
            for (int i = 0; i < rows.length; i++) {
                double time = times[i] * weights.getAsDouble();
                sum += time * logs[rows[i]];
                pull[rows[i]] += time;
            }
            for (Death death : failures) {
                double log = 0;
                for (int row : death.rows) {
                    log += death.length * logs[row];
                }
                double count = death.count * weights.getAsDouble();
                double chance = -Math.expm1(log);
                sum += count * Math.log(chance);
                for (int row : death.rows) {
                    pull[row] -= count * death.length * (1 - chance) / chance;
                }
            }
            for (int row = 0; row < logs.length; row++) {
                slopes[predictor][row] -= sign * pull[row] * Math.expm1(logs[row]);
            }
            return sum;
        };
    }
}
