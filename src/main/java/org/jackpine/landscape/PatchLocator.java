package org.jackpine.landscape;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.landscape.cells.Overlap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patch that holds a named place. Where no patch has the id, because a plan or the years have joined that
 * patch to another, it is the one that covers most of the cells that last had it.
 */
public final class PatchLocator {
    private final List<Patches> byStep;
    private final List<PatchIds.Anchor> anchors;
    private final int firstYear;
    private final Optional<RemovedPlace> removed;
    private @Nullable Set<String> ids;
    private final Map<List<Object>, Integer> found = new ConcurrentHashMap<>();

    PatchLocator(List<Patches> byStep, List<PatchIds.Anchor> anchors, int firstYear, Optional<RemovedPlace> removed) {
        this.removed = removed;
        this.byStep = byStep;
        this.anchors = anchors;
        this.firstYear = firstYear;
    }

    private Stream<Patches> everyYear() {
        return Stream.concat(byStep.stream(), anchors.stream().flatMap(anchor -> anchor.landscape().byStep().stream()));
    }

    /** Whether any year of this landscape or of its anchors has the id, or it is that of a removed patch. */
    public boolean knows(String id) {
        return wasRemoved(id) || everyYear().anyMatch(patches -> patches.indexOf(id) >= 0);
    }

    public boolean wasRemoved(String id) {
        return removed.filter(place -> place.hadName(id)).isPresent();
    }

    /** The patches' own ids among those that it {@link #knows}, in their natural order. */
    public synchronized Set<String> ids() {
        if (ids == null) {
            ids = Stream.concat(
                            everyYear().flatMap(patches -> patches.ids().stream()),
                            removed.map(RemovedPlace::id).stream())
                    .distinct()
                    .sorted(Names.NATURAL)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        return ids;
    }

    /** The patch's index at a step, or −1 if the place is in no patch then. */
    public int find(String id, int step) {
        int at = Math.min(step, byStep.size() - 1);
        return found.computeIfAbsent(List.of(id, at), key -> search(id, at));
    }

    private int search(String id, int step) {
        Patches now = byStep.get(step);
        if (now.indexOf(id) >= 0 || now.geography().cells().isEmpty() || wasRemoved(id)) {
            return now.indexOf(id);
        }
        return Stream.of(
                        anchors.stream().flatMap(anchor -> anchor.in(firstYear + step, step == 0).stream()),
                        IntStream.range(0, step).mapToObj(back -> byStep.get(step - 1 - back)))
                .flatMap(some -> some)
                .filter(patches -> patches.indexOf(id) >= 0)
                .findFirst()
                .flatMap(then -> {
                    int patch = then.indexOf(id);
                    return Overlap.between(
                                    now.geography().cells().orElseThrow(),
                                    then.geography().cells().orElseThrow())
                            .stream()
                            .filter(overlap -> overlap.other() == patch)
                            .findFirst();
                })
                .map(Overlap::patch)
                .orElse(-1);
    }
}
