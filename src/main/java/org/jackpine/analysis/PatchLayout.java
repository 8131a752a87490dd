package org.jackpine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.landscape.MapView;
import org.jackpine.landscape.PatchFiles;
import org.jackpine.landscape.Patches;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jspecify.annotations.Nullable;

/**
 * One year's patches as the results need them.
 *
 * @param outlines for each patch, its rings as x, y pairs; empty if there are none to draw
 * @param backdrop only for the first year of a mapped landscape
 */
public record PatchLayout(
        List<String> ids,
        double[] capacity,
        double[] x,
        double[] y,
        boolean inDegrees,
        double metresPerUnit,
        List<List<double[]>> outlines,
        MapView.@Nullable Backdrop backdrop) {
    /** With 0 for the most runs of cells that are outlined, it is not made for drawing. */
    public static PatchLayout of(Patches patches, int mostRuns, Optional<LandscapeDefinition> withBackdrop) {
        Geography geography = patches.geography();
        Optional<MapView> view = mostRuns == 0 ? Optional.empty() : Optional.of(MapView.of(geography));
        List<double[]> centres = IntStream.range(0, patches.count())
                .mapToObj(patch -> new double[] {geography.x(patch), geography.y(patch)})
                .map(centre -> view.map(map -> map.shown(centre)).orElse(centre))
                .toList();
        return new PatchLayout(
                patches.ids(),
                patches.capacity(),
                centres.stream().mapToDouble(centre -> centre[0]).toArray(),
                centres.stream().mapToDouble(centre -> centre[1]).toArray(),
                view.map(MapView::inDegrees).orElse(geography.inDegrees()),
                geography.metresPerUnit(),
                view.map(map -> new PatchFiles(patches)
                                .rings(mostRuns).stream()
                                        .map(rings ->
                                                rings.stream().map(map::shown).toList())
                                        .toList())
                        .orElse(List.of()),
                view.flatMap(map -> withBackdrop.flatMap(
                                definition -> geography.cells().map(cells -> map.backdrop(cells, definition))))
                        .orElse(null));
    }
}
