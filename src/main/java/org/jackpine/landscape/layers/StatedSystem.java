package org.jackpine.landscape.layers;

import java.util.Optional;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.scenario.environment.LandscapeDefinition;

/**
 * The coordinate system that a file turned out to have, which a scenario's "crs" cannot overrule.
 *
 * @param x of a point in the file, as is y
 */
public record StatedSystem(Place file, MapMetric own, double x, double y) {
    /** One system goes by many names, whose formulas can differ by this much. */
    private static final double ALIKE_METRES = 5;

    static StatedSystem of(Place file, MapMetric own, Grid grid) {
        return new StatedSystem(file, own, grid.x(grid.columns() / 2.0), grid.y(grid.rows() / 2.0));
    }

    /** Warns if the scenario names a system that would have put the file elsewhere. */
    public void warnOf(Optional<LandscapeDefinition.Crs> named, Journal journal) {
        named.filter(this::differs)
                .ifPresent(crs -> journal.warn(crs.place()
                        .say("\"crs\" has no effect on " + file.file() + ", which is in "
                                + own.system()
                                        .map(CoordinateSystem::toString)
                                        .orElse(own.inDegrees() ? "degrees" : "a local grid")
                                + "; if that is wrong, mend it in the file, and otherwise remove this \"crs\"")));
    }

    boolean differs(LandscapeDefinition.Crs crs) {
        try {
            MapMetric named = MapMetric.named(crs.name(), crs.place());
            if (named.inDegrees() != own.inDegrees()) {
                return true;
            }
            if (named.system().isEmpty() || own.system().isEmpty()) {
                return !own.inDegrees() && named.metresPerUnit() != own.metresPerUnit();
            }
            double[] moved = {x, y};
            own.system().get().to(named.system().get(), x, y).accept(moved);
            return !(own.metres(own.position(x, y), own.position(moved[0], moved[1])) < ALIKE_METRES);
        } catch (InputException unlike) {
            return true;
        }
    }
}
