package org.jackpine.job.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.io.InputException;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.CellValues;
import org.jackpine.landscape.Landscapes;
import org.jackpine.landscape.Patches;
import org.jackpine.report.run.PatchMaps;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.ScenarioFile;

/** The patches of one plan in one year, and the values of the cells beneath them. */
public final class MapPreview {
    private static final int OUTLINE_RUNS = 40_000;
    private static final int PIXELS = 700;

    private final Landscapes landscapes;
    private final ScenarioFile source;
    private final String plan;
    private final Optional<Integer> chosenYear;

    MapPreview(ScenarioFile source, String plan, Optional<Integer> year, Landscapes landscapes) {
        this.source = source;
        this.plan = plan;
        this.chosenYear = year;
        this.landscapes = landscapes;
    }

    /**
     * A layer's picture.
     *
     * @param bounds of the picture, and likewise the extent of the whole grid: west, south, east and north
     * @param names of all that can be shown
     */
    public record Raster(
            String picture,
            double[] bounds,
            double[] extent,
            Shading shading,
            List<String> names,
            boolean inDegrees,
            double metresPerUnit) {}

    /** The year and the years that can be chosen, with the patches if they have positions. */
    public Map<String, Object> patches() {
        LandscapeInputs inputs = source.landscapeInputs(plan);
        Patches patches = landscapes.inYear(inputs, yearOf(inputs));
        Map<String, Object> found =
                new HashMap<>(PatchMaps.of(PatchLayout.of(patches, OUTLINE_RUNS, Optional.of(inputs.definition()))));
        found.put("ids", patches.ids());
        found.put("capacity", patches.capacity());
        found.put("year", yearOf(inputs));
        found.put(
                "years",
                landscapes.changes(inputs)
                        ? List.of(inputs.schedule().start(), inputs.schedule().end())
                        : List.of());
        return found;
    }

    /** A landscape that does not change is that of its first year throughout. */
    private int yearOf(LandscapeInputs inputs) {
        return chosenYear
                .filter(any -> landscapes.changes(inputs))
                .map(year -> Math.max(
                        inputs.schedule().start(), Math.min(inputs.schedule().end(), year)))
                .orElse(inputs.firstYear());
    }

    /** With a fault in the rules, the layers are still shown, since it takes their values to write the rules. */
    private Optional<CellValues> cells() {
        try {
            LandscapeInputs inputs = source.landscapeInputs(plan);
            return landscapes.cells(inputs, yearOf(inputs));
        } catch (InputException inTheRules) {
            LandscapeInputs inputs = source.layersAlone(plan);
            return landscapes.cells(inputs, yearOf(inputs));
        }
    }

    /** The first layer that varies serves for a name that is not known, and the whole grid if no part is asked for. Empty without layers. */
    public Optional<Raster> raster(String name, Optional<double[]> part) {
        synchronized (landscapes) {
            return cells().map(cells -> {
                Shading shading = cells.names().contains(name)
                        ? Shading.of(cells, name)
                        : cells.names().stream()
                                .map(each -> Shading.of(cells, each))
                                .filter(seen -> seen.least() < seen.most())
                                .findFirst()
                                .orElseGet(() -> Shading.of(cells, cells.names().get(0)));
                double[] whole = cells.bounds();
                double[] bounds = part.map(asked -> new double[] {
                            Math.max(whole[0], asked[0]),
                            Math.max(whole[1], asked[1]),
                            Math.min(whole[2], asked[2]),
                            Math.min(whole[3], asked[3])
                        })
                        .filter(cut -> cut[0] < cut[2] && cut[1] < cut[3])
                        .orElse(whole);
                return new Raster(
                        shading.picture(cells.under(shading.name(), bounds, PIXELS), PIXELS),
                        bounds,
                        whole,
                        shading,
                        cells.names(),
                        cells.inDegrees(),
                        cells.metresPerUnit());
            });
        }
    }

    /** Each name with its value, in words, at a point of the map. */
    public List<List<String>> cell(double x, double y) {
        synchronized (landscapes) {
            return cells().stream()
                    .flatMap(cells -> cells.at(x, y).entrySet().stream())
                    .map(value -> List.of(
                            value.getKey(), value.getValue().isNaN() ? "no data" : Numbers.brief(value.getValue(), 6)))
                    .toList();
        }
    }
}
