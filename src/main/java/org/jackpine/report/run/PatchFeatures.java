package org.jackpine.report.run;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.Projection;
import org.jackpine.gis.vector.Rings;
import org.jackpine.io.output.FileSet;
import org.jackpine.report.Results;
import org.jackpine.simulation.record.PatchSums;

/** The last year's patches of every scenario with their results, as GeoJSON for a GIS. */
final class PatchFeatures {

    private PatchFeatures() {}

    static FileSet of(List<Projection> all, List<String> notes) {
        List<Projection> placed = all.stream()
                .filter(projection -> projection.tally().patches().isKept()
                        && Arrays.stream(projection
                                        .metadata()
                                        .at(projection.schedule().years())
                                        .x())
                                .anyMatch(Double::isFinite))
                .toList();
        Gson json = new Gson();
        return placed.isEmpty()
                ? new FileSet()
                : new FileSet().text(Results.PATCH_MAP, out -> {
                    out.write("{\"type\": \"FeatureCollection\", "
                            + (placed.get(0).metadata().at(0).inDegrees() ? "" : "\"local\": true, ") + "\"notes\": "
                            + json.toJson(notes) + ", \"features\": [");
                    String joint = "\n";
                    for (Projection projection : placed) {
                        for (int patch = 0;
                                patch
                                        < projection
                                                .metadata()
                                                .at(projection.schedule().years())
                                                .ids()
                                                .size();
                                patch++) {
                            out.write(joint + json.toJson(feature(projection, patch)));
                            joint = ",\n";
                        }
                    }
                    out.write("\n]}\n");
                });
    }

    private static Map<String, Object> feature(Projection projection, int patch) {
        int step = projection.schedule().years();
        PatchLayout layout = projection.metadata().at(step);
        PatchSums sums = projection.tally().patches();
        Map<String, Object> properties = new TreeMap<>(Map.of(
                "scenario",
                projection.name(),
                "patch",
                layout.ids().get(patch),
                "year",
                projection.schedule().end(),
                "capacity",
                PatchTables.capacity(projection, step, patch),
                "mean",
                projection.mean(sums.animals()[step].get(patch)),
                "occupancy",
                projection.mean(sums.occupied()[step][patch])));
        List<double[]> rings =
                layout.outlines().isEmpty() ? List.of() : layout.outlines().get(patch);
        Object coordinates = rings.isEmpty()
                ? point(layout.x()[patch], layout.y()[patch])
                : Rings.polygons(rings).stream()
                        .map(polygon -> polygon.stream()
                                .map(ring -> IntStream.range(0, ring.length / 2)
                                        .mapToObj(i -> point(ring[2 * i], ring[2 * i + 1]))
                                        .toList())
                                .toList())
                        .toList();
        return new TreeMap<>(Map.of(
                "type",
                "Feature",
                "properties",
                properties,
                "geometry",
                new TreeMap<>(Map.of("type", rings.isEmpty() ? "Point" : "MultiPolygon", "coordinates", coordinates))));
    }

    private static double[] point(double x, double y) {
        return new double[] {Math.rint(x * 1e7) / 1e7, Math.rint(y * 1e7) / 1e7};
    }
}
