package org.jackpine.landscape;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The patches of a scenario at each census, counted from 0.
 *
 * @param byStep a single entry if the habitat never changes
 * @param transfers for each step at which the patches' cells changed, how the animals are carried over
 */
public record Landscape(
        List<Patches> byStep, Map<Integer, Transfer> transfers, List<PatchChange> changes, PatchLocator locator) {
    public Patches at(int step) {
        return byStep.get(Math.min(step, byStep.size() - 1));
    }

    public boolean changesAt(int step) {
        return step > 0 && step < byStep.size();
    }

    public Optional<Transfer> transferAt(int step) {
        return changesAt(step) ? Optional.ofNullable(transfers.get(step)) : Optional.empty();
    }

    /** At least 1, so that arrays by patch are never empty. */
    public int mostPatches() {
        return Math.max(1, byStep.stream().mapToInt(Patches::count).max().orElseThrow());
    }

    /** Whether another landscape has the same patches in every year, whatever their capacity. */
    public boolean hasPatchesOf(Landscape other) {
        return byStep.size() == other.byStep.size()
                && IntStream.range(0, byStep.size())
                        .allMatch(step -> at(step).ids().equals(other.at(step).ids())
                                && Arrays.equals(
                                        at(step).cells(), other.at(step).cells()));
    }
}
