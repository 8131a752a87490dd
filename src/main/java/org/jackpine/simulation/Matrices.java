package org.jackpine.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Vitals;

/** A cell for each entry of the fecundity and survival matrices. Row: to; column: from. */
record Matrices(Cell[][] fecundity, Cell[][] survival) {
    /** Makes the cell of one entry. */
    interface Entry {
        Cell at(int to, int from);
    }

    static Matrices compile(Scope scope, Vitals vitals) {
        int size = vitals.survival().length;
        return new Matrices(
                build(size, (to, from) -> scope.compile(vitals.fecundity()[to][from])),
                build(size, (to, from) -> scope.compile(vitals.survival()[to][from])));
    }

    static Cell[][] build(int size, Entry entry) {
        Cell[][] matrix = new Cell[size][size];
        for (int to = 0; to < size; to++) {
            for (int from = 0; from < size; from++) {
                matrix[to][from] = entry.at(to, from);
            }
        }
        return matrix;
    }

    int size() {
        return survival.length;
    }

    Matrices times(Entry forFecundity, Entry forSurvival) {
        return new Matrices(
                build(size(), (to, from) -> fecundity[to][from].times(forFecundity.at(to, from))),
                build(size(), (to, from) -> survival[to][from].times(forSurvival.at(to, from))));
    }

    Cell[] cells() {
        return Stream.of(fecundity, survival)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(Cell[]::new);
    }

    /** Copies one patch's values, with 0 for a negative one. */
    static double[][] read(Cell[][] cells, int patch, double[][] into) {
        for (int to = 0; to < cells.length; to++) {
            for (int from = 0; from < cells.length; from++) {
                into[to][from] = Math.max(0, cells[to][from].at(patch));
            }
        }
        return into;
    }

    /** One patch's projection matrix. */
    double[][] sum(int patch, double[][] into) {
        for (int to = 0; to < size(); to++) {
            for (int from = 0; from < size(); from++) {
                into[to][from] = Math.max(0, fecundity[to][from].at(patch)) + Math.max(0, survival[to][from].at(patch));
            }
        }
        return into;
    }
}
