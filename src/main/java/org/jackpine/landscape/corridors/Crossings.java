package org.jackpine.landscape.corridors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.jackpine.io.Limits;
import org.jackpine.io.Parallel;
import org.jackpine.io.Place;
import org.jackpine.landscape.cells.CellMap;

/** The least-cost links among one set of patches over one terrain. They are found when first asked for, and kept. */
public final class Crossings {
    /** A corridor holds the cells through which a path costs at most this many times the cheapest. */
    public static final double WIDEST = 2;

    private static final int KEPT = 4;
    private static final int BYTES_PER_LINK = 64;

    /**
     * How far each search goes.
     *
     * @param neighbours it stops after so many of the open patches
     */
    public record Reach(double limit, int neighbours, BitSet open) {
        /** The slack keeps a patch that is exactly at the limit from falling outside it by rounding. */
        public static Reach of(double limitMetres, int neighbours, IntPredicate open, int patches) {
            BitSet counted = new BitSet();
            boolean all = neighbours >= patches - 1;
            IntStream.range(0, all ? 0 : patches).filter(open).forEach(counted::set);
            return new Reach(
                    Math.min(Double.MAX_VALUE, limitMetres * (1 + 1e-12)),
                    all ? Integer.MAX_VALUE : neighbours,
                    counted);
        }

        boolean isMutual() {
            return neighbours == Integer.MAX_VALUE;
        }
    }

    private final CellMap map;
    private final Supplier<Terrain> terrain;
    private final int threads;
    private final Place place;
    private final Map<Reach, List<List<Passage>>> found = new LinkedHashMap<>(KEPT, 1, true);

    /** A terrain is large, so it is asked for only while it is searched. */
    Crossings(CellMap map, Supplier<Terrain> terrain, int threads, Place place) {
        this.map = map;
        this.terrain = terrain;
        this.threads = threads;
        this.place = place;
    }

    /** For each patch, its links in the order of the patches that they lead to. */
    public synchronized List<List<Passage>> within(Reach reach) {
        List<List<Passage>> links = found.computeIfAbsent(reach, this::search);
        if (found.size() > KEPT) {
            found.remove(found.keySet().iterator().next());
        }
        return links;
    }

    private List<List<Passage>> search(Reach reach) {
        int count = map.patches();
        if (reach.isMutual() && reach.limit == Double.MAX_VALUE) {
            if (count > Limits.PAIRED_PATCHES) {
                throw place.error("paths between all pairs of " + count + " patches are above the limit of "
                        + Limits.PAIRED_PATCHES + "; give the dispersal a \"limit\" or \"neighbours\"");
            }
            Limits.requireMemory(
                    (double) BYTES_PER_LINK * count * count,
                    place,
                    "a path between all pairs of " + count + " patches");
        }
        Terrain land = terrain.get();
        PatchNodes patches = new PatchNodes(land, map);
        int workers = Math.max(1, Math.min(threads, count - 1));
        while (workers > 1
                && !Limits.fits((32.0 + workers * CostSearch.BYTES_PER_NODE)
                        * map.grid().cells())) {
            workers--;
        }
        AtomicInteger next = new AtomicInteger();
        List<List<Passage>> byPatch =
                Stream.<List<Passage>>generate(ArrayList::new).limit(count).toList();
        Parallel.each(workers, workers, worker -> {
                    LinkFinder finder = new LinkFinder(land, patches, reach);
                    List<Passage> links = new ArrayList<>();
                    for (int patch = next.getAndIncrement(); patch < count; patch = next.getAndIncrement()) {
                        links.addAll(finder.from(patch));
                        Limits.requireMemory(
                                (double) BYTES_PER_LINK * threads * links.size(), place, "holding these paths");
                    }
                    return links;
                })
                .forEach(links -> links.forEach(link -> byPatch.get(link.from()).add(link)));
        byPatch.forEach(links -> links.sort(Comparator.comparingInt(Passage::to)));
        return byPatch;
    }

    /** For each cell, the cost of the cheapest path through it over that of its link, for whichever link gives the least. NaN outside the corridors. */
    public float[] corridors(List<Passage> links) {
        Terrain land = terrain.get();
        Limits.requireMemory(
                (36.0 + 2 * CostSearch.BYTES_PER_NODE) * map.grid().cells(), place, "mapping the corridors");
        PatchNodes patches = new PatchNodes(land, map);
        CostSearch out = new CostSearch(land);
        CostSearch back = new CostSearch(land);
        float[] detours = new float[map.grid().cells()];
        Arrays.fill(detours, Float.NaN);
        for (Passage link : links) {
            out.run(patches.of(link.from()), WIDEST * link.metres());
            back.run(patches.of(link.to()), WIDEST * link.metres());
            out.reached().forEach(node -> {
                double detour = (out.cost(node) + back.cost(node)) / link.metres();
                if (detour <= WIDEST && !(detours[land.cell(node)] <= detour)) {
                    detours[land.cell(node)] = (float) detour;
                }
            });
        }
        return detours;
    }

    /** A path's corners as x, y pairs. */
    public double[] course(Passage link) {
        Grid grid = map.grid();
        int[] corners = link.corners();
        boolean forward = corners.length == 0 || map.patchOf(corners[0]) == link.from();
        return IntStream.range(0, corners.length)
                .map(i -> corners[forward ? i : corners.length - 1 - i])
                .mapToObj(cell -> {
                    int row = cell / grid.columns();
                    return DoubleStream.of(grid.x(cell % grid.columns() + 0.5), grid.y(row + 0.5));
                })
                .flatMapToDouble(point -> point)
                .toArray();
    }
}
