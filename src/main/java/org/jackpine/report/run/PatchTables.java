package org.jackpine.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.Projection;
import org.jackpine.io.output.OutputTable;
import org.jackpine.simulation.model.Sums;
import org.jackpine.simulation.record.PatchSums;

/** The tables by patch that a run writes. */
record PatchTables(RunTables tables) {
    OutputTable trajectory() {
        return tables.each(
                "patch_trajectory", "year, patch, capacity, mean, occupancy, local_growth", (projection, rows) -> {
                    PatchSums sums = projection.tally().patches();
                    for (int step = 0; step < sums.animals().length; step++) {
                        PatchLayout layout = projection.metadata().at(step);
                        for (int patch = 0; patch < layout.ids().size(); patch++) {
                            rows.add(
                                    projection.name(),
                                    projection.schedule().start() + step,
                                    layout.ids().get(patch),
                                    capacity(projection, step, patch),
                                    projection.mean(sums.animals()[step].get(patch)),
                                    projection.mean(sums.occupied()[step][patch]),
                                    localGrowth(sums, step, patch));
                        }
                    }
                });
    }

    static double capacity(Projection projection, int step, int patch) {
        Sums[] sums = projection.tally().patches().capacity();
        return sums.length > 0
                ? projection.mean(sums[step].get(patch))
                : projection.metadata().at(step).capacity()[patch];
    }

    /** Animals after births and deaths for each animal before: above 1 the patch is a source (Pulliam 1988). */
    static double localGrowth(PatchSums sums, int step, int patch) {
        return step == 0 ? Double.NaN : sums.grown()[step].get(patch) / sums.before(step, patch);
    }

    /** NaN unless crowding can hide how fast the patch would grow. */
    static double growthWhenRare(Projection projection, String id) {
        return projection.metadata().growthWhenRare().getOrDefault(id, Double.NaN);
    }

    /** The growth that decides a patch's role. A patch that only crowding holds back is a source (Watkinson and Sutherland 1995). */
    static double growthForRole(Projection projection, String id, double local) {
        double rare = growthWhenRare(projection, id);
        return projection.metadata().traits().migrates() ? Double.NaN : rare > local ? rare : local;
    }

    /** A migrant's births and deaths fall in different patches, so none is a source or a sink by itself. */
    private static String role(Projection projection, boolean held, double growth) {
        return projection.metadata().traits().migrates()
                ? "seasonal"
                : !held || Double.isNaN(growth) ? "empty" : growth > 1 ? "source" : growth < 1 ? "sink" : "balanced";
    }

    OutputTable sources() {
        return tables.each(
                "sources", "patch, role, local_growth, surplus, years, growth_when_rare", (projection, rows) -> {
                    PatchSums sums = projection.tally().patches();
                    Map<String, double[]> byPatch = new LinkedHashMap<>();
                    for (int step = 1; step < sums.animals().length; step++) {
                        List<String> ids = projection.metadata().at(step).ids();
                        for (int patch = 0; patch < ids.size(); patch++) {
                            double[] own = byPatch.computeIfAbsent(ids.get(patch), id -> new double[3]);
                            own[0] += sums.before(step, patch);
                            own[1] += sums.grown()[step].get(patch);
                            own[2]++;
                        }
                    }
                    byPatch.forEach((id, own) -> rows.add(
                            projection.name(),
                            id,
                            role(projection, own[0] > 0, growthForRole(projection, id, own[1] / own[0])),
                            own[1] / own[0],
                            (own[1] - own[0])
                                    / own[2]
                                    / projection.byReplicate().count(),
                            own[2],
                            growthWhenRare(projection, id)));
                });
    }

    OutputTable changes() {
        return tables.each(
                "patch_changes",
                "year, event, from, to, share",
                (projection, rows) -> projection
                        .metadata()
                        .changes()
                        .forEach(change -> rows.add(
                                projection.name(),
                                change.year(),
                                change.event(),
                                change.from(),
                                change.to(),
                                change.share())));
    }
}
