package org.jackpine.landscape.layers;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.scenario.environment.LandscapeDefinition;

/**
 * The years whose maps serve a layer in one year.
 *
 * @param weight of the later one, when two are blended; 0 when the earlier one serves alone
 */
record YearBlend(int earlier, int later, double weight) {
    /** Of a layer that never changes. */
    static final YearBlend FIXED = new YearBlend(0, 0, 0);

    static final int LONGEST_RECORD = 300;

    /** The lack is what a message says if the year has no map. */
    static YearBlend of(
            int year, IntPredicate available, LandscapeDefinition.MissingYears way, Place place, String lack) {
        if (available.test(year)) {
            return new YearBlend(year, year, 0);
        }
        if (way == LandscapeDefinition.MissingYears.REFUSE) {
            throw place.error(
                    lack
                            + "; add it, or say how to bridge it with \"missing_years\": hold, interpolate, or for weather, cycle");
        }
        int before = nearest(available, year, -1)
                .orElseThrow(() -> place.error(lack + " or any year before it; start the projection later"));
        if (way == LandscapeDefinition.MissingYears.CYCLE) {
            int[] record = IntStream.rangeClosed(before - LONGEST_RECORD, before)
                    .filter(available)
                    .toArray();
            int again = record[(year - before - 1) % record.length];
            return new YearBlend(again, again, 0);
        }
        OptionalInt after =
                way == LandscapeDefinition.MissingYears.INTERPOLATE ? nearest(available, year, 1) : OptionalInt.empty();
        return new YearBlend(
                before,
                after.orElse(before),
                after.isEmpty() ? 0 : (double) (year - before) / (after.getAsInt() - before));
    }

    private static OptionalInt nearest(IntPredicate available, int year, int direction) {
        return IntStream.rangeClosed(1, Limits.YEARS)
                .map(gap -> year + direction * gap)
                .filter(available)
                .findFirst();
    }
}
