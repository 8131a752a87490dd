package org.jackpine.estimation.knownfate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.Vectors;

/** Sets the deaths of each day or interval beside those that a model expects. Weather or a predator that takes many at once shows here. */
public final class DeathsByTime {
    /** Neighbouring times are pooled until so many deaths are expected. */
    private static final double ENOUGH = 3;

    private record Spell(int first, int[] rows, boolean endsInDeath, double count) {}

    private final List<Spell> spells = new ArrayList<>();

    /** Some times in a row, by their rows of survival, that were all lived through or that hold a death at some point. */
    public void add(int first, int[] rows, boolean endsInDeath, double count) {
        spells.add(new Spell(first, rows, endsInDeath, count));
    }

    /** Survival must be the model's first parameter. */
    public Goodness test(ModelOnData problem, double[] beta) {
        double[] eta = problem.predict(beta)[0];
        NavigableMap<Integer, double[]> byTime = new TreeMap<>();
        for (Spell spell : spells) {
            double through = Arrays.stream(spell.rows)
                    .mapToDouble(row -> Link.logistic(eta[row]))
                    .reduce(1, (a, b) -> a * b);
            double reaching = 1;
            for (int i = 0; i < spell.rows.length; i++) {
                double hazard = Link.logistic(-eta[spell.rows[i]]);
                double atRisk = spell.count * (spell.endsInDeath ? (reaching - through) / (1 - through) : 1);
                double[] sums = byTime.computeIfAbsent(spell.first + i, time -> new double[3]);
                sums[0] += spell.endsInDeath ? spell.count * reaching * hazard / (1 - through) : 0;
                sums[1] += atRisk * hazard;
                sums[2] += atRisk * hazard * (1 - hazard);
                reaching *= 1 - hazard;
            }
        }
        double scale = byTime.values().stream().mapToDouble(sums -> sums[0]).sum()
                / byTime.values().stream().mapToDouble(sums -> sums[1]).sum();
        List<double[]> pools = new ArrayList<>(List.of(new double[3]));
        for (double[] sums : byTime.values()) {
            if (pools.get(pools.size() - 1)[1] >= ENOUGH) {
                pools.add(new double[3]);
            }
            Vectors.addTo(pools.get(pools.size() - 1), 1, sums);
        }
        if (pools.size() > 1 && pools.get(pools.size() - 1)[1] < ENOUGH) {
            double[] rest = pools.remove(pools.size() - 1);
            Vectors.addTo(pools.get(pools.size() - 1), 1, rest);
        }
        DesignMatrix design = problem.designs().get(0);
        long inTime = design.kept().stream()
                .filter(term -> term.name().matches("(?i).*\\b(time|trend|age|nestage)\\b.*"))
                .count();
        return Goodness.of(
                "deaths by time, against those expected",
                pools.stream()
                        .mapToDouble(sums -> Math.pow(sums[0] - scale * sums[1], 2) / (scale * sums[2]))
                        .filter(Double::isFinite)
                        .sum(),
                pools.size() - 1.0 - (double) inTime);
    }
}
