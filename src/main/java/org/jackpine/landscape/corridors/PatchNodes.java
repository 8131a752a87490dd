package org.jackpine.landscape.corridors;

import java.util.Arrays;
import java.util.BitSet;
import org.jackpine.landscape.cells.CellMap;

/** The nodes of a terrain that each patch holds. */
final class PatchNodes {
    private final Terrain terrain;
    private final CellMap map;
    private final BitSet all = new BitSet();
    private final int[][] byPatch;

    PatchNodes(Terrain terrain, CellMap map) {
        this.terrain = terrain;
        this.map = map;
        int[] sizes = new int[map.patches()];
        map.habitat().stream().forEach(cell -> sizes[map.patchOf(cell)]++);
        int[][] nodes = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        map.habitat().stream().forEach(cell -> {
            int patch = map.patchOf(cell);
            nodes[patch][--sizes[patch]] = terrain.node(cell);
            all.set(terrain.node(cell));
        });
        this.byPatch = nodes;
    }

    int count() {
        return byPatch.length;
    }

    int[] of(int patch) {
        return byPatch[patch];
    }

    BitSet all() {
        return all;
    }

    int patchOf(int node) {
        return map.patchOf(terrain.cell(node));
    }
}
