package org.jackpine.estimation.recapture;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.design.Goodness;

/**
 * The contingency tests of Burnham and others (1987) and of Pradel (1993), which ask whether an animal's past bears on its
 * future. They hold whatever the rates do over time.
 */
final class ReleaseTests {
    private static final List<String> NAMES = List.of(
            "transience (3.SR): new and old animals are seen again alike",
            "heterogeneity (3.Sm): they are seen again equally soon",
            "trap dependence (2.CT): being seen does not bear on the next occasion");

    private final List<Map<Object, double[]>> tables = Stream.<Map<Object, double[]>>generate(LinkedHashMap::new)
            .limit(NAMES.size())
            .toList();

    /** Animals with the same key share their rates. A negative count was lost on its last capture. */
    void add(int[] seen, Object key, int count, boolean oneState) {
        if (Arrays.stream(seen).anyMatch(state -> state == Histories.NOT_SOUGHT)) {
            return;
        }
        int[] captures = IntStream.range(0, seen.length)
                .filter(occasion -> seen[occasion] >= 0)
                .toArray();
        for (int i = 0; i < captures.length; i++) {
            int occasion = captures[i];
            boolean again = i + 1 < captures.length;
            if (again || (count > 0 && occasion < seen.length - 1)) {
                count(0, List.of(key, occasion, seen[occasion]), i == 0, again, count);
            }
            if (again) {
                count(1, List.of(key, occasion, seen[occasion]), i == 0, captures[i + 1] == occasion + 1, count);
                for (int between = occasion; oneState && between < captures[i + 1]; between++) {
                    count(2, List.of(key, between), between == occasion, captures[i + 1] == between + 1, count);
                }
            }
        }
    }

    private void count(int test, Object table, boolean row, boolean column, int animals) {
        tables.get(test).computeIfAbsent(table, key -> new double[4])[(row ? 2 : 0) + (column ? 1 : 0)] +=
                Math.abs(animals);
    }

    /** A model with age already allows new animals to differ, so the tests of that are then no part of the sum. */
    List<Goodness> results(boolean survivalByAge, boolean detectionByAge) {
        List<Goodness> tests = IntStream.range(0, NAMES.size())
                .filter(test -> test == 0 ? !survivalByAge && !detectionByAge : !detectionByAge)
                .mapToObj(test -> {
                    double[] squares = tables.get(test).values().stream()
                            .mapToDouble(ReleaseTests::chiSquare)
                            .filter(Double::isFinite)
                            .toArray();
                    return Goodness.of(NAMES.get(test), Arrays.stream(squares).sum(), squares.length);
                })
                .filter(test -> test.freedom() > 0)
                .toList();
        return Stream.concat(
                        tests.stream(),
                        Stream.of(Goodness.of(
                                "all the tests of the histories",
                                tests.stream().mapToDouble(Goodness::chiSquare).sum(),
                                tests.stream().mapToDouble(Goodness::freedom).sum())))
                .toList();
    }

    /** One rare event makes Pearson's statistic huge in a sparse table, which then takes the χ² that matches its exact mid-p value. */
    private static double chiSquare(double[] n) {
        double all = StatUtils.sum(n);
        double row = n[0] + n[1];
        double column = n[0] + n[2];
        double pearson =
                (all - 1) * Math.pow(n[0] * n[3] - n[1] * n[2], 2) / (row * (all - row) * column * (all - column));
        if (!Double.isFinite(pearson) || Math.min(row, all - row) * Math.min(column, all - column) / all >= 5) {
            return pearson;
        }
        HypergeometricDistribution exact = new HypergeometricDistribution(null, (int) all, (int) row, (int) column);
        double seen = exact.logProbability((int) n[0]);
        double p = IntStream.rangeClosed(exact.getSupportLowerBound(), exact.getSupportUpperBound())
                .mapToDouble(exact::logProbability)
                .map(log -> Math.exp(log) * (Math.abs(log - seen) < 1e-9 ? 0.5 : log < seen ? 1 : 0))
                .sum();
        return p < 1e-15 ? pearson : 2 * Math.pow(Erf.erfcInv(p), 2);
    }
}
