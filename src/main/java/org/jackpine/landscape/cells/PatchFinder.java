package org.jackpine.landscape.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;

/**
 * Groups habitat cells into patches, in time proportional to the cells whatever the neighbourhood.
 *
 * <p>The grid is cut into square blocks so small that all the cells of a block are neighbours. A block can then reach
 * only a fixed number of others. Two blocks touch if their facing cells do, one for each row or column, and comparing
 * those costs no more than a block has cells.
 */
public final class PatchFinder {
    private final Grid grid;
    private final BitSet habitat;
    private final Neighbourhood neighbourhood;
    private final int side;
    private final int across;
    private final int down;
    private final int[] facingA;
    private final int[] facingB;

    private PatchFinder(Grid grid, BitSet habitat, Neighbourhood neighbourhood) {
        this.grid = grid;
        this.habitat = habitat;
        this.neighbourhood = neighbourhood;
        this.side = neighbourhood.blockSide();
        this.across = (grid.columns() + side - 1) / side;
        this.down = (grid.rows() + side - 1) / side;
        this.facingA = new int[side];
        this.facingB = new int[side];
    }

    /** Patches are numbered from 0 in the order of their first cells, row by row from the north-west. */
    public static CellMap find(Grid grid, BitSet habitat, Neighbourhood neighbourhood, Place place) {
        return new PatchFinder(grid, habitat, neighbourhood).find(place);
    }

    private CellMap find(Place place) {
        Limits.requireMemory(8.0 * across * down + 4.0 * grid.cells(), place, "finding the patches");
        BitSet used = new BitSet();
        for (int cell = habitat.nextSetBit(0); cell >= 0; cell = habitat.nextSetBit(cell + 1)) {
            used.set(blockOf(cell));
        }
        UnionFind sets = new UnionFind(across * down);
        for (int block = used.nextSetBit(0); block >= 0; block = used.nextSetBit(block + 1)) {
            joinOnward(block, used, sets);
        }
        if (neighbourhood.seam().exists()) {
            joinAcrossSeam(sets);
        }
        int[] labels = new int[across * down];
        Arrays.fill(labels, -1);
        int patches = 0;
        for (int cell = habitat.nextSetBit(0); cell >= 0; cell = habitat.nextSetBit(cell + 1)) {
            int block = blockOf(cell);
            if (labels[block] < 0) {
                int root = sets.root(block);
                labels[root] = labels[root] < 0 ? patches++ : labels[root];
                labels[block] = labels[root];
            }
        }
        if (patches > Limits.PATCHES) {
            throw place.error("the landscape has " + patches + " patches, above the limit of " + Limits.PATCHES
                    + "; widen the neighbourhood");
        }
        return new CellMap(grid, habitat, side, across, labels, patches);
    }

    private int blockOf(int cell) {
        return cell / grid.columns() / side * across + cell % grid.columns() / side;
    }

    /** Joins a block to those after it that it touches. */
    private void joinOnward(int block, BitSet used, UnionFind sets) {
        int blockRow = block / across;
        int blockColumn = block % across;
        int top = blockRow * side;
        int bottom = lastRow(blockRow);
        for (int otherRow = blockRow; otherRow < down && otherRow * side - bottom <= neighbourhood.rows(); otherRow++) {
            // On a globe, cells narrow towards the pole, so either edge of the rows may reach furthest.
            int widest = Math.max(
                    neighbourhood.columns(top, top), neighbourhood.columns(lastRow(otherRow), lastRow(otherRow)));
            int reach = (widest + side - 1) / side;
            int from = otherRow == blockRow ? blockColumn + 1 : Math.max(0, blockColumn - reach);
            for (int otherColumn = from; otherColumn <= Math.min(across - 1, blockColumn + reach); otherColumn++) {
                int other = otherRow * across + otherColumn;
                if (used.get(other)
                        && sets.root(block) != sets.root(other)
                        && (neighbourhood.isUneven()
                                ? touchOnGround(block, other)
                                : otherColumn == blockColumn
                                        ? touchDownward(blockRow, otherRow, blockColumn)
                                        : touchSideways(blockRow, blockColumn, otherRow, otherColumn))) {
                    sets.join(block, other);
                }
            }
        }
    }

    /** If any cell of one row reaches any of another across the seam, it reaches the one that is nearest the seam. */
    private void joinAcrossSeam(UnionFind sets) {
        int columns = grid.columns();
        int period = neighbourhood.seam().period();
        int[] west = IntStream.range(0, grid.rows())
                .map(row -> firstHabitat(row * columns, 1, columns, false))
                .toArray();
        int[] east = IntStream.range(0, grid.rows())
                .map(row -> firstHabitat(row * columns, 1, columns, true))
                .toArray();
        for (int row = 0; row < grid.rows(); row++) {
            for (int other = Math.max(0, row - neighbourhood.rows());
                    west[row] >= 0 && other <= Math.min(grid.rows() - 1, row + neighbourhood.rows());
                    other++) {
                int reach = neighbourhood.columns(row, other);
                if (reach >= 0 && west[other] >= 0) {
                    joinStretch(row * columns + west[row], other, west[row] + period - reach, east[other], sets);
                    joinStretch(row * columns + east[row], other, west[other], east[row] - period + reach, sets);
                }
            }
        }
    }

    /** Joins a cell to the habitat of a row between two columns. */
    private void joinStretch(int cell, int row, int first, int last, UnionFind sets) {
        for (int column = Math.max(0, first); column <= Math.min(last, grid.columns() - 1); column++) {
            int other = row * grid.columns() + column;
            if (habitat.get(other) && (!neighbourhood.isUneven() || neighbourhood.joins(cell, other))) {
                sets.join(blockOf(cell), blockOf(other));
                column += side - 1 - column % side;
            }
        }
    }

    /** Where a projection shears, any two cells on the rims of the blocks' habitat may be the nearest. */
    private boolean touchOnGround(int blockA, int blockB) {
        int[] rimB = rim(blockB).toArray();
        return rim(blockA).anyMatch(cell -> Arrays.stream(rimB).anyMatch(other -> neighbourhood.joins(cell, other)));
    }

    private IntStream rim(int block) {
        int top = block / across * side;
        int left = block % across * side;
        int wide = Math.min(side, grid.columns() - left);
        int high = lastRow(block / across) - top + 1;
        int below = grid.columns();
        return IntStream.range(0, wide * high)
                .map(i -> {
                    int cell = (top + i / wide) * below + left + i % wide;
                    boolean inner = i % wide > 0
                            && i % wide < wide - 1
                            && i / wide > 0
                            && i / wide < high - 1
                            && habitat.get(cell - 1)
                            && habitat.get(cell + 1)
                            && habitat.get(cell - below)
                            && habitat.get(cell + below);
                    return habitat.get(cell) && !inner ? cell : -1;
                })
                .filter(cell -> cell >= 0);
    }

    private boolean touchSideways(int rowA, int columnA, int rowB, int columnB) {
        int highA = facingColumns(rowA, columnA, columnB > columnA, facingA);
        int highB = facingColumns(rowB, columnB, columnB < columnA, facingB);
        for (int a = 0; a < highA; a++) {
            for (int b = 0; facingA[a] >= 0 && b < highB; b++) {
                if (facingB[b] >= 0
                        && Math.abs(facingA[a] - facingB[b])
                                <= neighbourhood.columns(rowA * side + a, rowB * side + b)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean touchDownward(int upper, int lower, int blockColumn) {
        int wide = facingRows(upper, blockColumn, true, facingA);
        facingRows(lower, blockColumn, false, facingB);
        for (int a = 0; a < wide; a++) {
            for (int b = 0; facingA[a] >= 0 && b < wide; b++) {
                if (facingB[b] >= 0 && Math.abs(a - b) <= neighbourhood.columns(facingA[a], facingB[b])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** For each row of a block, the column of its most eastern or western habitat cell, or −1. Gives the number of rows. */
    private int facingColumns(int blockRow, int blockColumn, boolean east, int[] facing) {
        int west = blockColumn * side;
        int wide = Math.min(side, grid.columns() - west);
        int high = lastRow(blockRow) - blockRow * side + 1;
        for (int i = 0; i < high; i++) {
            int offset = firstHabitat((blockRow * side + i) * grid.columns() + west, 1, wide, east);
            facing[i] = offset < 0 ? -1 : west + offset;
        }
        return high;
    }

    /** For each column of a block, the row of its most southern or northern habitat cell, or −1. Gives the number of columns. */
    private int facingRows(int blockRow, int blockColumn, boolean south, int[] facing) {
        int top = blockRow * side;
        int wide = Math.min(side, grid.columns() - blockColumn * side);
        for (int i = 0; i < wide; i++) {
            int offset = firstHabitat(
                    top * grid.columns() + blockColumn * side + i, grid.columns(), lastRow(blockRow) - top + 1, south);
            facing[i] = offset < 0 ? -1 : top + offset;
        }
        return wide;
    }

    private int firstHabitat(int origin, int stride, int count, boolean fromEnd) {
        for (int i = 0; i < count; i++) {
            int offset = fromEnd ? count - 1 - i : i;
            if (habitat.get(origin + offset * stride)) {
                return offset;
            }
        }
        return -1;
    }

    private int lastRow(int blockRow) {
        return Math.min(grid.rows(), (blockRow + 1) * side) - 1;
    }
}
