package org.jackpine.landscape.corridors;

import java.util.Arrays;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.UnionFind;
import org.jackpine.scenario.yaml.Length;

/**
 * Divides patches where their cells are near in a straight line and far by any path. Habitat cells that touch stay
 * together. Across a gap, a path must cost no more than the neighbourhood would over open ground.
 */
final class BarrierSplit {
    private BarrierSplit() {}

    /** One search from all the habitat gives each cell its nearest source, and two sources join where their cells meet. */
    static CellMap of(CellMap map, Terrain terrain, Length neighbourhood) {
        double limit = neighbourhood.value()
                * (neighbourhood.inCells() ? terrain.longestSide() : 1)
                * terrain.worstDetour()
                * (1 + 1e-9);
        CostSearch search = new CostSearch(terrain);
        search.run(map.habitat().stream().map(terrain::node).toArray(), limit / 2);
        int[] owners = new int[terrain.resistance().length];
        search.reached().forEach(node -> own(node, search, owners));
        UnionFind sets = new UnionFind(owners.length);
        search.reached().forEach(node -> {
            for (int direction = 0; direction < Terrain.DIRECTIONS; direction += 2) {
                int next = node + terrain.offsets()[direction];
                double apart = search.cost(node) + search.cost(next);
                double step = terrain.halfSteps()[terrain.stepsOf(node) + direction]
                        * (terrain.resistance()[node] + terrain.resistance()[next]);
                if ((apart == 0 || apart + step <= limit)
                        && owners[node] != owners[next]
                        && map.patchOf(terrain.cell(owners[node])) == map.patchOf(terrain.cell(owners[next]))) {
                    sets.join(owners[node], owners[next]);
                }
            }
        });
        Arrays.fill(owners, -1);
        int[] labels = new int[map.grid().cells()];
        Arrays.fill(labels, -1);
        int patches = 0;
        for (int cell = map.habitat().nextSetBit(0);
                cell >= 0;
                cell = map.habitat().nextSetBit(cell + 1)) {
            int root = sets.root(terrain.node(cell));
            owners[root] = owners[root] < 0 ? patches++ : owners[root];
            labels[cell] = owners[root];
        }
        return patches == map.patches()
                ? map
                : new CellMap(map.grid(), map.habitat(), 1, map.grid().columns(), labels, patches);
    }

    private static void own(int node, CostSearch search, int[] owners) {
        int known = node;
        while (owners[known] == 0 && search.previous(known) >= 0) {
            known = search.previous(known);
        }
        int owner = owners[known] == 0 ? known : owners[known];
        for (int on = node; on >= 0 && owners[on] == 0; on = search.previous(on)) {
            owners[on] = owner;
        }
    }
}
