package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.population.VitalRates;

/** A quantity for each entry of the fecundity and survival matrices. Row: to; column: from. */
public record Matrices(Quantity[][] fecundity, Quantity[][] survival) {
    /** Makes the quantity of one entry. */
    public interface Entry {
        Quantity at(int to, int from);
    }

    public static Matrices compile(Scope scope, VitalRates vitals) {
        int size = vitals.survival().length;
        return new Matrices(
                build(size, (to, from) -> scope.compile(vitals.fecundity()[to][from])),
                build(size, (to, from) -> scope.compile(vitals.survival()[to][from])));
    }

    public static Quantity[][] build(int size, Entry entry) {
        Quantity[][] matrix = new Quantity[size][size];
        for (int to = 0; to < size; to++) {
            for (int from = 0; from < size; from++) {
                matrix[to][from] = entry.at(to, from);
            }
        }
        return matrix;
    }

    public int size() {
        return survival.length;
    }

    public Matrices times(Entry forFecundity, Entry forSurvival) {
        return new Matrices(
                build(size(), (to, from) -> fecundity[to][from].times(forFecundity.at(to, from))),
                build(size(), (to, from) -> survival[to][from].times(forSurvival.at(to, from))));
    }

    public Quantity[] quantities() {
        return Stream.of(fecundity, survival)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(Quantity[]::new);
    }

    /** Copies one patch's values, with 0 for a negative one. */
    public static double[][] read(Quantity[][] quantities, int patch, double[][] into) {
        for (int to = 0; to < quantities.length; to++) {
            for (int from = 0; from < quantities.length; from++) {
                into[to][from] = Math.max(0, quantities[to][from].at(patch));
            }
        }
        return into;
    }

    /** One patch's projection matrix. */
    public double[][] sum(int patch, double[][] into) {
        for (int to = 0; to < size(); to++) {
            for (int from = 0; from < size(); from++) {
                into[to][from] = Math.max(0, fecundity[to][from].at(patch)) + Math.max(0, survival[to][from].at(patch));
            }
        }
        return into;
    }
}
