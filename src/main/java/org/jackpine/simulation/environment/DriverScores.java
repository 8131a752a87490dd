package org.jackpine.simulation.environment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.matrix.Cholesky;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.simulation.model.ReplicateClock;

/** The normal scores of the drivers that are correlated with one another, between patches or in time. */
final class DriverScores {
    private final ReplicateClock clock;
    private final List<Driver> drivers;
    private final long[] purposes;
    private final double[][] firstRoot;
    private final double[][] laterRoot;
    private final double[][] scores;
    private final double[][] noise;
    private final RandomStream random = new RandomStream(0);

    DriverScores(ReplicateClock clock) {
        this.clock = clock;
        List<Correlation> pairs = clock.scenario().correlations();
        this.drivers = clock.scenario().drivers().stream()
                .filter(driver -> driver.autocorrelation() != 0
                        || !clock.model().spatialRoots(driver.across()).isEmpty()
                        || pairs.stream()
                                .anyMatch(pair -> pair.first().equals(driver.name())
                                        || pair.second().equals(driver.name())))
                .toList();
        this.purposes = drivers.stream()
                .mapToLong(driver -> RandomStream.key(0, driver.name()))
                .toArray();
        this.firstRoot = root(drivers, pairs, false);
        this.laterRoot = root(drivers, pairs, true);
        this.scores = new double[drivers.size()][clock.model().landscape().mostPatches()];
        this.noise = new double[drivers.size()][clock.model().landscape().mostPatches()];
    }

    /** A driver's scores for each patch, or one for all; empty if it needs none. The array is refilled each year. */
    Optional<double[]> of(Driver driver) {
        return drivers.contains(driver) ? Optional.of(scores[drivers.indexOf(driver)]) : Optional.empty();
    }

    /** With autocorrelation, the yearly innovations need a stronger correlation than the values are to have. */
    static double[][] root(List<Driver> drivers, List<Correlation> pairs, boolean ofInnovations) {
        List<String> names = drivers.stream().map(Driver::name).toList();
        double[][] matrix = new double[names.size()][names.size()];
        IntStream.range(0, names.size()).forEach(i -> matrix[i][i] = 1);
        for (Correlation pair : pairs) {
            int i = names.indexOf(pair.first());
            int j = names.indexOf(pair.second());
            if (i < 0 || j < 0) {
                continue;
            }
            double p = drivers.get(i).autocorrelation();
            double q = drivers.get(j).autocorrelation();
            matrix[Math.max(i, j)][Math.min(i, j)] = pair.value()
                    * (ofInnovations && p != q && pair.value() != 0
                            ? (1 - p * q) / Math.sqrt((1 - p * p) * (1 - q * q))
                            : 1);
        }
        return Cholesky.of(matrix)
                .orElseThrow(() -> pairs.get(0)
                        .place()
                        .error("no drivers can have all these correlations"
                                + (ofInnovations ? " and autocorrelations" : "") + " at once; weaken them"));
    }

    void draw() {
        for (int d = 0; d < purposes.length; d++) {
            Driver driver = drivers.get(d);
            boolean shared = driver.across() instanceof SpatialPattern.Shared;
            int width = shared ? 1 : clock.patches().count();
            if (!shared) {
                PatchMemory.apply(clock, scores[d], noise[d], Double.NaN);
            }
            random.restart(clock.key(purposes[d], driver.per()));
            for (int patch = 0; patch < width; patch++) {
                noise[d][patch] = random.normal();
            }
            List<double[][]> roots = clock.model().spatialRoots(driver.across());
            if (!roots.isEmpty()) {
                Cholesky.correlate(roots.get(Math.min(clock.step(), roots.size() - 1)), noise[d]);
            }
            double memory = driver.autocorrelation();
            for (int patch = 0; patch < width; patch++) {
                boolean first = clock.isFirstYear() || Double.isNaN(scores[d][patch]);
                double[] weights = first ? firstRoot[d] : laterRoot[d];
                double fresh = 0;
                for (int k = 0; k <= d; k++) {
                    fresh += weights[k] * noise[k][patch];
                }
                scores[d][patch] = first ? fresh : memory * scores[d][patch] + Math.sqrt(1 - memory * memory) * fresh;
            }
        }
    }
}
