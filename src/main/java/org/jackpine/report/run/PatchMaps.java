package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.Projection;
import org.jackpine.io.Journal;
import org.jackpine.landscape.MapView;
import org.jackpine.simulation.record.PatchSums;
import org.jspecify.annotations.Nullable;

/** The data behind the page's map, thinned to some of the years where all of them would make the page too large. */
public final class PatchMaps {
    /** The most patch-years over all scenarios, and the most outline coordinates. */
    private static final int MOST_VALUES = 130_000;

    private static final int MOST_COORDINATES = 250_000;

    /** Positions are in degrees, or else in the landscape's own units. */
    private record Shapes(
            List<String> ids,
            List<Double> x,
            List<Double> y,
            List<List<List<Double>>> outlines,
            MapView.@Nullable Backdrop backdrop) {}

    private record Frame(
            int year,
            int shapes,
            List<Double> capacity,
            List<Double> mean,
            List<Double> occupancy,
            List<Double> growth) {}

    private record Series(String name, List<Frame> frames) {}

    private final List<Shapes> shapes = new ArrayList<>();
    private final Map<String, Integer> known = new HashMap<>();
    private final IdentityHashMap<PatchLayout, Integer> seen = new IdentityHashMap<>();
    private long coordinates;

    private PatchMaps() {}

    /** One year's patches, before any projection. Empty if they have no positions. */
    public static Map<String, Object> of(PatchLayout layout) {
        if (layout.backdrop() == null && (layout.x().length == 0 || Double.isNaN(layout.x()[0]))) {
            return Map.of();
        }
        PatchMaps maps = new PatchMaps();
        return Map.of(
                "inDegrees",
                layout.inDegrees(),
                "metresPerUnit",
                layout.metresPerUnit(),
                "shapes",
                maps.shapes.get(maps.indexOf(layout)),
                "capacity",
                layout.capacity());
    }

    /** Empty if no scenario has patches with positions, or there are too many to draw. */
    static Map<String, Object> of(List<Projection> all) {
        List<Projection> projections = all.stream()
                .filter(projection -> projection.tally().patches().isKept()
                        && projection.metadata().layouts().stream()
                                .anyMatch(layout -> layout.x().length > 0 && !Double.isNaN(layout.x()[0])))
                .toList();
        int frames = MOST_VALUES
                / Math.max(
                        1,
                        projections.stream()
                                .mapToInt(projection -> projection.metadata().layouts().stream()
                                                .mapToInt(layout -> layout.ids().size())
                                                .max()
                                                .orElseThrow()
                                        * (projection.metadata().changes().isEmpty() ? 1 : 2))
                                .sum());
        if (projections.isEmpty() || frames < 2) {
            return Map.of();
        }
        PatchMaps maps = new PatchMaps();
        List<Object> scenarios = new ArrayList<>();
        for (Projection projection : projections) {
            int years = projection.schedule().years();
            int count = Math.min(years + 1, frames);
            scenarios.add(new Series(
                    projection.name(),
                    IntStream.range(0, count)
                            .mapToObj(i -> maps.frame(projection, (int) ((long) i * years / (count - 1))))
                            .toList()));
        }
        return new TreeMap<>(Map.of(
                "inDegrees",
                projections.get(0).metadata().at(0).inDegrees(),
                "metresPerUnit",
                projections.get(0).metadata().at(0).metresPerUnit(),
                "shapes",
                maps.shapes,
                "scenarios",
                scenarios));
    }

    private Frame frame(Projection projection, int step) {
        PatchLayout layout = projection.metadata().at(step);
        PatchSums sums = projection.tally().patches();
        Function<IntToDoubleFunction, List<Double>> each =
                value -> IntStream.range(0, layout.ids().size())
                        .mapToObj(patch -> rounded(value.applyAsDouble(patch), 1e4))
                        .toList();
        return new Frame(
                projection.schedule().start() + step,
                seen.computeIfAbsent(layout, this::indexOf),
                each.apply(patch -> PatchTables.capacity(projection, step, patch)),
                each.apply(patch -> projection.mean(sums.animals()[step].get(patch))),
                each.apply(patch -> projection.mean(sums.occupied()[step][patch])),
                each.apply(patch -> PatchTables.growthForRole(
                        projection, layout.ids().get(patch), PatchTables.localGrowth(sums, step, patch))));
    }

    private int indexOf(PatchLayout layout) {
        Function<double[], List<Double>> scaled = values -> Arrays.stream(values)
                .mapToObj(value -> rounded(value, layout.inDegrees() ? 1e5 : Math.max(1, layout.metresPerUnit())))
                .toList();
        Shapes full = new Shapes(
                layout.ids(),
                scaled.apply(layout.x()),
                scaled.apply(layout.y()),
                layout.outlines().stream()
                        .map(rings -> rings.stream().map(scaled).toList())
                        .toList(),
                layout.backdrop());
        return known.computeIfAbsent(
                Journal.checksum(
                        List.of(full.ids, full.x, full.y, full.outlines).toString()),
                key -> {
                    coordinates += layout.outlines().stream()
                            .flatMap(List::stream)
                            .mapToLong(ring -> ring.length)
                            .sum();
                    shapes.add(
                            coordinates <= MOST_COORDINATES
                                    ? full
                                    : new Shapes(full.ids, full.x, full.y, List.of(), full.backdrop));
                    return shapes.size() - 1;
                });
    }

    private static double rounded(double value, double scale) {
        return Math.rint(value * scale) / scale;
    }
}
