package org.jackpine.landscape.corridors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the cheapest paths from one patch after another, for one thread. */
final class LinkFinder implements CostSearch.Watcher {
    /** Paths are kept for about this many links in all, and for at least a few of each patch's. */
    private static final int PATHS = 20_000;

    private static final int LEAST_PATHS = 6;

    private final Terrain terrain;
    private final PatchNodes patches;
    private final Crossings.Reach reach;
    private final CostSearch search;
    private final int[] nearest;
    private final List<Integer> found = new ArrayList<>();
    private int source;
    private int wanted;

    LinkFinder(Terrain terrain, PatchNodes patches, Crossings.Reach reach) {
        this.terrain = terrain;
        this.patches = patches;
        this.reach = reach;
        this.search = new CostSearch(terrain);
        this.nearest = new int[patches.count()];
    }

    /** Where every link is wanted, a pair is searched once, from its first patch, and gives the links both ways. */
    List<Passage> from(int patch) {
        source = patch;
        found.forEach(other -> nearest[other] = 0);
        found.clear();
        wanted = reach.isMutual() ? patches.count() - 1 - patch : reach.neighbours();
        search.run(patches.of(patch), reach.limit(), patches.all(), this);
        found.sort(Comparator.<Integer>comparingDouble(other -> search.cost(nearest[other]))
                .thenComparing(other -> other));
        List<Passage> links = new ArrayList<>();
        int counted = 0;
        for (int rank = 0; rank < found.size() && counted < wanted; rank++) {
            counted += counts(found.get(rank)) ? 1 : 0;
            add(found.get(rank), rank < Math.max(LEAST_PATHS, PATHS / patches.count()), links);
        }
        return links;
    }

    private boolean counts(int other) {
        return reach.isMutual() || reach.open().get(other);
    }

    @Override
    public void reached(int node, double cost) {
        int other = patches.patchOf(node);
        if (other == source || (reach.isMutual() && other < source)) {
            return;
        }
        if (nearest[other] == 0) {
            found.add(other);
            nearest[other] = node;
        } else if (cost < search.cost(nearest[other])) {
            nearest[other] = node;
        }
    }

    @Override
    public boolean isDone(double floor) {
        return found.size() >= wanted
                && found.stream()
                                .filter(other -> counts(other) && search.cost(nearest[other]) < floor)
                                .count()
                        >= wanted;
    }

    private void add(int other, boolean withPath, List<Passage> links) {
        int end = nearest[other];
        int start = end;
        int heading = 0;
        double between = 1;
        boolean slips = false;
        IntStream.Builder corners = IntStream.builder();
        for (int before = search.previous(end);
                before >= 0 && (withPath || terrain.isDeadly());
                before = search.previous(start)) {
            if (withPath && start - before != heading) {
                corners.add(terrain.cell(start));
                heading = start - before;
            }
            slips |= withPath && terrain.slips(before, start);
            between *= start == end ? 1 : terrain.survival(start);
            start = before;
        }
        int[] path = withPath ? corners.add(terrain.cell(start)).build().toArray() : new int[0];
        links.add(new Passage(source, other, search.cost(end), between * terrain.survival(end), slips, path));
        if (reach.isMutual()) {
            links.add(new Passage(other, source, search.cost(end), between * terrain.survival(start), slips, path));
        }
    }
}
