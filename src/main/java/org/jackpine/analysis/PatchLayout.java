package org.jackpine.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.landscape.PatchFiles;
import org.jackpine.landscape.Patches;
import org.jackpine.landscape.connectivity.Geography;

/**
 * One year's patches as the results need them.
 *
 * @param outlines for each patch, its rings as x, y pairs; empty if there are none to draw
 */
public record PatchLayout(
        List<String> ids,
        long[] capacity,
        double[] x,
        double[] y,
        boolean inDegrees,
        double metresPerUnit,
        List<List<double[]>> outlines) {
    static PatchLayout of(Patches patches, int mostRuns) {
        Geography geography = patches.geography();
        return new PatchLayout(
                patches.ids(),
                patches.capacity(),
                IntStream.range(0, patches.count()).mapToDouble(geography::x).toArray(),
                IntStream.range(0, patches.count()).mapToDouble(geography::y).toArray(),
                geography.inDegrees(),
                geography.metresPerUnit(),
                mostRuns == 0 ? List.of() : new PatchFiles(patches).rings(mostRuns));
    }
}
