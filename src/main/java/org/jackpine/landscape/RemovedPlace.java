package org.jackpine.landscape;

import java.util.BitSet;
import org.jackpine.gis.Grid;
import org.jackpine.landscape.cells.CellMap;

/**
 * A removed patch, as it was at the first census of the landscape that had it.
 *
 * @param index its place among those patches
 */
record RemovedPlace(Patches patches, int index) {
    /** Whether an id, a number or the name of a place stood for this patch. */
    boolean hadName(String name) {
        return patches.indexOf(name) == index;
    }

    String id() {
        return patches.ids().get(index);
    }

    /** Only a mapped patch has one. */
    String number() {
        return patches.labels().numbers().get(index);
    }

    /** A mapped patch's cells, on a grid that need not be its own. A cell goes by its centre. */
    BitSet cellsOn(Grid grid) {
        CellMap map = patches.geography().cells().orElseThrow();
        BitSet cells = new BitSet();
        if (grid.matches(map.grid())) {
            map.habitat().stream().filter(cell -> map.patchOf(cell) == index).forEach(cells::set);
            return cells;
        }
        for (int cell = 0; cell < grid.cells(); cell++) {
            int row = cell / grid.columns();
            int own = map.grid().cellAt(grid.x(cell % grid.columns() + 0.5), grid.y(row + 0.5));
            cells.set(cell, own >= 0 && map.patchOf(own) == index);
        }
        return cells;
    }
}
