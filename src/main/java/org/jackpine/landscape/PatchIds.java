package org.jackpine.landscape;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jackpine.gis.Grid;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Overlap;

/**
 * Numbers a landscape's patches year by year. A patch takes the id of the anchor's patch that it overlaps most, or
 * else the id that it inherits from last year, or else a number that no anchor ever uses.
 */
final class PatchIds {
    /** A landscape whose ids are kept, and the year of its first habitat. */
    record Anchor(Landscape landscape, int firstYear) {
        /** Past the end of a changing anchor, only the first census goes by it. */
        Optional<Patches> in(int year, boolean atStart) {
            int steps = landscape.byStep().size();
            return atStart || steps == 1 || (year >= firstYear && year < firstYear + steps)
                    ? Optional.of(landscape.at(Math.max(0, year - firstYear)))
                    : Optional.empty();
        }
    }

    private final List<Anchor> anchors;
    private final Optional<RemovedPlace> removed;
    private int last;

    /** An anchor whose map lies elsewhere has no place in common with the grid, and is dropped. */
    PatchIds(List<Anchor> candidates, Grid grid, Optional<RemovedPlace> removed) {
        this.removed = removed;
        this.anchors = candidates.stream()
                .filter(anchor -> anchor.landscape
                        .at(0)
                        .geography()
                        .cells()
                        .filter(map -> map.grid().intersects(grid))
                        .isPresent())
                .toList();
        this.last = anchors.stream()
                .flatMap(anchor -> anchor.landscape.byStep().stream())
                .flatMap(patches -> patches.labels().numbers().stream())
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    List<Anchor> anchors() {
        return anchors;
    }

    /** The inherited ids are empty text for a patch that has none, and absent in the first year. */
    List<String> of(CellMap map, int year, Optional<List<String>> inherited) {
        String[] ids = new String[map.patches()];
        Arrays.fill(ids, "");
        Set<String> used = new HashSet<>();
        for (Anchor anchor : anchors) {
            anchor.in(year, inherited.isEmpty()).ifPresent(theirs -> {
                for (Overlap overlap :
                        Overlap.between(map, theirs.geography().cells().orElseThrow())) {
                    String number = theirs.labels().numbers().get(overlap.other());
                    String old = inherited.isPresent() ? inherited.get().get(overlap.patch()) : "";
                    if (ids[overlap.patch()].isEmpty() && mayTake(number, old) && used.add(number)) {
                        ids[overlap.patch()] = number;
                    }
                }
                used.addAll(theirs.labels().numbers());
            });
        }
        for (int patch = 0; patch < ids.length; patch++) {
            if (ids[patch].isEmpty()) {
                String old = inherited.isPresent() ? inherited.get().get(patch) : "";
                ids[patch] = !old.isEmpty() && used.add(old) ? old : Integer.toString(++last);
            }
        }
        return List.of(ids);
    }

    /** A patch that would have joined the removed one keeps its own number. */
    private boolean mayTake(String number, String inherited) {
        return inherited.isEmpty()
                || inherited.equals(number)
                || removed.filter(place -> place.number().equals(number)).isEmpty();
    }
}
