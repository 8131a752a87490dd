package org.jackpine.landscape.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;

/** Which patch each habitat cell belongs to. All the habitat in a square block is in one patch, so labels are kept by block. */
public record CellMap(Grid grid, BitSet habitat, int side, int blocksAcross, int[] labels, int patches) {
    /** The patch of a cell, or −1. */
    public int patchAt(int column, int row) {
        return habitat.get(row * grid.columns() + column) ? labels[row / side * blocksAcross + column / side] : -1;
    }

    public int patchOf(int cell) {
        return patchAt(cell % grid.columns(), cell / grid.columns());
    }

    /** The same patches drawn with whole blocks. */
    public CellMap inBlocks() {
        BitSet used = new BitSet();
        IntStream.range(0, labels.length).filter(block -> labels[block] >= 0).forEach(used::set);
        return new CellMap(
                new Grid(
                        blocksAcross,
                        labels.length / blocksAcross,
                        grid.west(),
                        grid.north(),
                        grid.dx() * side,
                        grid.dy() * side),
                used,
                1,
                blocksAcross,
                labels,
                patches);
    }

    /** The map of some of the patches, numbered anew in the same order. */
    public CellMap keeping(IntPredicate kept) {
        int[] numbers = new int[patches];
        int count = 0;
        for (int patch = 0; patch < patches; patch++) {
            numbers[patch] = kept.test(patch) ? count++ : -1;
        }
        BitSet left = new BitSet(grid.cells());
        habitat.stream().filter(cell -> numbers[patchOf(cell)] >= 0).forEach(left::set);
        return new CellMap(
                grid,
                left,
                side,
                blocksAcross,
                Arrays.stream(labels)
                        .map(label -> label < 0 ? -1 : numbers[label])
                        .toArray(),
                count);
    }

    /** The map in which each habitat cell's zone is its patch. The zones, which this takes over, are numbered in rising order. */
    public static CellMap ofZones(Grid grid, BitSet habitat, int[] zones, int[] distinct) {
        Arrays.setAll(zones, cell -> habitat.get(cell) ? Arrays.binarySearch(distinct, zones[cell]) : -1);
        return new CellMap(grid, habitat, 1, grid.columns(), zones, distinct.length);
    }
}
