package org.jackpine.landscape;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.LandscapePlan;

/**
 * The files that serve a layer in one year.
 *
 * @param weight of the later file, when two are blended; 0 when the earlier one serves alone
 */
record YearFiles(Path earlier, Path later, double weight) {
    /** How far to look for a file that can bridge a missing year. */
    private static final int REACH_YEARS = Limits.YEARS;

    static YearFiles of(LandscapePlan.Layer layer, int year, LandscapePlan.MissingYears way) {
        Path file = layer.fileIn(year);
        if (!layer.isSeries() || Files.isRegularFile(file)) {
            return new YearFiles(file, file, 0);
        }
        String lack = "the layer " + Names.quote(layer.name()) + " has no file for " + year + " (" + file + ")";
        if (way == LandscapePlan.MissingYears.REFUSE) {
            throw layer.place()
                    .error(
                            lack
                                    + "; add it, or say how to bridge it with \"missing_years: hold\" or \"missing_years: interpolate\"");
        }
        int before = nearest(layer, year, -1)
                .orElseThrow(() -> layer.place().error(lack + " or any year before it; start the projection later"));
        OptionalInt after =
                way == LandscapePlan.MissingYears.INTERPOLATE ? nearest(layer, year, 1) : OptionalInt.empty();
        return new YearFiles(
                layer.fileIn(before),
                layer.fileIn(after.orElse(before)),
                after.isEmpty() ? 0 : (double) (year - before) / (after.getAsInt() - before));
    }

    private static OptionalInt nearest(LandscapePlan.Layer layer, int year, int direction) {
        return IntStream.rangeClosed(1, REACH_YEARS)
                .map(gap -> year + direction * gap)
                .filter(other -> layer.fileIn(other).toFile().isFile())
                .findFirst();
    }
}
