package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Neighbourhood;
import org.jackpine.random.Destinations;

/** Links two years' patches: a new patch receives from an old one by the capacity of its cells near the old one's. */
final class Succession {
    private static final int CELLS = 0;
    private static final int CAPACITY = 1;

    /** For each old patch and each new one near it, the number of near cells and their capacity. */
    private final List<NavigableMap<Integer, double[]>> links;

    private final int[] lastCredited;
    private final int[] sources;
    private final int[] predecessors;

    private Succession(int oldPatches, int newPatches) {
        this.links = Stream.<NavigableMap<Integer, double[]>>generate(TreeMap::new)
                .limit(oldPatches)
                .toList();
        this.lastCredited = IntStream.generate(() -> -1).limit(oldPatches).toArray();
        this.sources = new int[newPatches];
        this.predecessors = IntStream.generate(() -> -1).limit(newPatches).toArray();
    }

    static Succession near(CellMap before, CellMap after, CellFormulas formulas, Neighbourhood neighbourhood) {
        Succession succession = new Succession(before.patches(), after.patches());
        formulas.forEachCapacity(
                after, (cell, capacity) -> succession.link(before, neighbourhood, cell, after.patchOf(cell), capacity));
        succession.findPredecessors();
        return succession;
    }

    /** Each patch passes into the one with its number, if there still is one. */
    static Succession byNumber(List<String> before, List<String> after) {
        Succession succession = new Succession(before.size(), after.size());
        Map<String, Integer> index = new HashMap<>();
        after.forEach(number -> index.put(number, index.size()));
        IntStream.range(0, before.size())
                .forEach(old -> Optional.ofNullable(index.get(before.get(old)))
                        .ifPresent(heir -> succession.credit(old, 0, heir, 1)));
        succession.findPredecessors();
        return succession;
    }

    private void findPredecessors() {
        double[] most = new double[sources.length];
        for (int old = 0; old < links.size(); old++) {
            for (Map.Entry<Integer, double[]> link : links.get(old).entrySet()) {
                sources[link.getKey()]++;
                if (link.getValue()[CELLS] > most[link.getKey()]) {
                    most[link.getKey()] = link.getValue()[CELLS];
                    predecessors[link.getKey()] = old;
                }
            }
        }
    }

    private void link(CellMap before, Neighbourhood neighbourhood, int cell, int patch, double capacity) {
        // Any old cell near a cell that was already habitat is in that cell's own old patch.
        if (before.habitat().get(cell)) {
            credit(before.patchOf(cell), cell, patch, capacity);
            return;
        }
        int column = cell % before.grid().columns();
        int period = neighbourhood.seam().period();
        linkAround(before, neighbourhood, cell, column, patch, capacity);
        if (period > 0) {
            linkAround(before, neighbourhood, cell, column - period, patch, capacity);
            linkAround(before, neighbourhood, cell, column + period, patch, capacity);
        }
    }

    /** The column is the cell's own, or where it would be after one more turn of the globe. */
    private void linkAround(
            CellMap before, Neighbourhood neighbourhood, int cell, int column, int patch, double capacity) {
        int columns = before.grid().columns();
        int row = cell / columns;
        int found = -1;
        for (int other = Math.max(0, row - neighbourhood.rows());
                other <= Math.min(before.grid().rows() - 1, row + neighbourhood.rows());
                other++) {
            int reach = neighbourhood.columns(row, other);
            int last = other * columns + Math.min(columns - 1, column + reach);
            int from = other * columns + Math.max(0, column - reach);
            while (from <= last) {
                found = found >= from ? found : before.habitat().nextSetBit(from);
                if (found < 0) {
                    return;
                }
                if (found > last) {
                    break;
                }
                if (neighbourhood.isUneven() && !neighbourhood.joins(cell, found)) {
                    from = found + 1;
                    continue;
                }
                credit(before.patchOf(found), cell, patch, capacity);
                from = found + before.side() - found % columns % before.side();
            }
        }
    }

    private void credit(int old, int cell, int patch, double capacity) {
        if (lastCredited[old] != cell) {
            lastCredited[old] = cell;
            double[] link = links.get(old).computeIfAbsent(patch, key -> new double[2]);
            link[CELLS]++;
            link[CAPACITY] += capacity;
        }
    }

    /** Where the near cells have no capacity at all, their number serves as the weight. */
    Transfer transfer() {
        return new Transfer(
                links.stream()
                        .map(near -> {
                            int weight = near.values().stream().anyMatch(link -> link[CAPACITY] > 0) ? CAPACITY : CELLS;
                            return new Destinations(
                                    near.keySet().stream()
                                            .mapToInt(Integer::intValue)
                                            .toArray(),
                                    near.values().stream()
                                            .mapToDouble(link -> link[weight])
                                            .toArray());
                        })
                        .toArray(Destinations[]::new),
                predecessors);
    }

    /** A new patch keeps an old one's id when each is the other's largest link. Any other gets empty text. */
    List<String> inheritedIds(List<String> oldIds) {
        int[] heirs = links.stream()
                .mapToInt(near -> near.entrySet().stream()
                        .max(Comparator.comparingDouble(link -> link.getValue()[CELLS]))
                        .map(Map.Entry::getKey)
                        .orElse(-1))
                .toArray();
        List<String> ids = new ArrayList<>();
        for (int old : predecessors) {
            ids.add(old >= 0 && heirs[old] == ids.size() ? oldIds.get(old) : "");
        }
        return List.copyOf(ids);
    }

    List<PatchChange> changes(int year, Transfer transfer, List<String> oldIds, List<String> ids) {
        List<PatchChange> changes = new ArrayList<>();
        for (int old = 0; old < oldIds.size(); old++) {
            Destinations to = transfer.destinations()[old];
            if (to.size() == 0) {
                changes.add(new PatchChange(year, "vanished", oldIds.get(old), "", Double.NaN));
            }
            for (int i = 0; i < to.size(); i++) {
                boolean merged = sources[to.place(i)] > 1;
                if (merged || to.size() > 1) {
                    changes.add(new PatchChange(
                            year,
                            to.size() == 1 ? "merge" : merged ? "split-and-merge" : "split",
                            oldIds.get(old),
                            ids.get(to.place(i)),
                            to.weight(i) / to.total()));
                }
            }
        }
        IntStream.range(0, ids.size())
                .filter(patch -> sources[patch] == 0)
                .forEach(patch -> changes.add(new PatchChange(year, "appeared", "", ids.get(patch), Double.NaN)));
        return changes;
    }
}
