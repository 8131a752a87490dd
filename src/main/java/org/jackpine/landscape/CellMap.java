package org.jackpine.landscape;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Which patch each habitat cell belongs to. All the habitat in a square block is in one patch, so labels are kept by block. */
record CellMap(Grid grid, BitSet habitat, int side, int blocksAcross, int[] labels, int patches) {
    /** The patch of a cell, or −1. */
    int patchAt(int column, int row) {
        return habitat.get(row * grid.columns() + column) ? labels[row / side * blocksAcross + column / side] : -1;
    }

    int patchOf(int cell) {
        return patchAt(cell % grid.columns(), cell / grid.columns());
    }

    /** The same patches drawn with whole blocks. */
    CellMap inBlocks() {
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
}
