package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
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

    private final CellMap before;
    private final CellMap after;
    private final Neighbourhood neighbourhood;
    /** For each old patch and each new one near it, the number of near cells and their capacity. */
    private final List<NavigableMap<Integer, double[]>> links;

    private final int[] lastCredited;
    private final int[] sources;
    private final int[] predecessors;

    Succession(CellMap before, CellMap after, CellFormulas formulas, Neighbourhood neighbourhood) {
        this.before = before;
        this.after = after;
        this.neighbourhood = neighbourhood;
        this.links = Stream.<NavigableMap<Integer, double[]>>generate(TreeMap::new)
                .limit(before.patches())
                .toList();
        this.lastCredited = IntStream.generate(() -> -1).limit(before.patches()).toArray();
        this.sources = new int[after.patches()];
        this.predecessors = IntStream.generate(() -> -1).limit(after.patches()).toArray();
        formulas.forEachCapacity(after, this::link);
        double[] most = new double[after.patches()];
        for (int old = 0; old < before.patches(); old++) {
            for (Map.Entry<Integer, double[]> link : links.get(old).entrySet()) {
                sources[link.getKey()]++;
                if (link.getValue()[CELLS] > most[link.getKey()]) {
                    most[link.getKey()] = link.getValue()[CELLS];
                    predecessors[link.getKey()] = old;
                }
            }
        }
    }

    private void link(int cell, double capacity) {
        // Any old cell near a cell that was already habitat is in that cell's own old patch.
        if (before.habitat().get(cell)) {
            credit(before.patchOf(cell), cell, capacity);
            return;
        }
        int columns = before.grid().columns();
        int row = cell / columns;
        int found = -1;
        for (int other = Math.max(0, row - neighbourhood.rows());
                other <= Math.min(before.grid().rows() - 1, row + neighbourhood.rows());
                other++) {
            int reach = neighbourhood.columns(row, other);
            int last = other * columns + Math.min(columns - 1, cell % columns + reach);
            int from = other * columns + Math.max(0, cell % columns - reach);
            while (from <= last) {
                found = found >= from ? found : before.habitat().nextSetBit(from);
                if (found < 0) {
                    return;
                }
                if (found > last) {
                    break;
                }
                credit(before.patchOf(found), cell, capacity);
                from = found + before.side() - found % columns % before.side();
            }
        }
    }

    private void credit(int old, int cell, double capacity) {
        if (lastCredited[old] != cell) {
            lastCredited[old] = cell;
            double[] link = links.get(old).computeIfAbsent(after.patchOf(cell), key -> new double[2]);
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
