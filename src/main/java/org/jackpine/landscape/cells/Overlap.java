package org.jackpine.landscape.cells;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.gis.Grid;

/** The cells that a patch of one map shares with a patch of another, in the same coordinate system. */
public record Overlap(int patch, int other, int cells) {
    /** Every pair that shares a cell, from the largest. The grids may differ: a cell goes by its centre. */
    public static List<Overlap> between(CellMap own, CellMap other) {
        Grid grid = own.grid();
        boolean same = grid.matches(other.grid());
        Map<Long, int[]> counts = new HashMap<>();
        long lastPair = -1;
        int[] count = {0};
        for (int cell = own.habitat().nextSetBit(0);
                cell >= 0;
                cell = own.habitat().nextSetBit(cell + 1)) {
            int row = cell / grid.columns();
            int there = same ? cell : other.grid().cellAt(grid.x(cell % grid.columns() + 0.5), grid.y(row + 0.5));
            if (there >= 0 && other.habitat().get(there)) {
                long pair = ((long) own.patchOf(cell) << Integer.SIZE) | other.patchOf(there);
                count = pair == lastPair ? count : counts.computeIfAbsent(pair, key -> new int[1]);
                lastPair = pair;
                count[0]++;
            }
        }
        return counts.entrySet().stream()
                .map(pair -> new Overlap(
                        (int) (pair.getKey() >> Integer.SIZE), pair.getKey().intValue(), pair.getValue()[0]))
                .sorted(Comparator.comparingInt((Overlap it) -> -it.cells)
                        .thenComparingInt(Overlap::other)
                        .thenComparingInt(Overlap::patch))
                .toList();
    }
}
