package org.jackpine.gis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.LocalScale;
import org.jackpine.gis.crs.MapMetric;

/**
 * The ground that the cells of a grid cover. Under a stretching projection that is worked out on a lattice of up to 257
 * points a side and interpolated, since projecting every cell would take minutes.
 */
public final class GroundScale {
    private static final int MOST_STEPS = 256;
    private static final double HECTARE = 10_000;

    /** The most that a scale may differ from the map's own, so that the rim of a world map cannot stall a search. */
    private static final double WORST = 20;

    private final Grid grid;
    private final MapMetric metric;
    private final double[] byRow;
    private final int across;
    private final int down;
    private final LocalScale[] lattice;

    public GroundScale(Grid grid, MapMetric metric) {
        this.grid = grid;
        this.metric = metric;
        double unit = metric.inDegrees() ? metric.degreesPerUnit() : metric.metresPerUnit();
        this.byRow = IntStream.range(0, grid.rows())
                .mapToDouble(row -> (metric.inDegrees()
                                ? Ellipsoid.squareMetres(grid.y(row + 1) * unit, grid.y(row) * unit, grid.dx() * unit)
                                : grid.dx() * grid.dy() * unit * unit)
                        / HECTARE)
                .toArray();
        this.across = Math.max(1, Math.min(MOST_STEPS, grid.columns() - 1));
        this.down = Math.max(1, Math.min(MOST_STEPS, grid.rows() - 1));
        this.lattice = IntStream.range(
                        0, metric.stretchesAreas() || metric.stretchesDistances() ? (across + 1) * (down + 1) : 0)
                .mapToObj(node -> {
                    int row = node / (across + 1);
                    return metric.scaleAt(
                            grid.x(0.5 + (grid.columns() - 1.0) * (node % (across + 1)) / across),
                            grid.y(0.5 + (grid.rows() - 1.0) * row / down));
                })
                .toArray(LocalScale[]::new);
    }

    public double hectares(int cell) {
        int row = cell / grid.columns();
        return metric.stretchesAreas()
                ? at(cell % grid.columns(), row).area() * grid.dx() * grid.dy() / HECTARE
                : byRow[row];
    }

    /** At the centre of a cell, or between cells. Off the map it is the map's own scale. */
    public LocalScale at(double column, double row) {
        double u = column / Math.max(1, grid.columns() - 1) * across;
        double v = row / Math.max(1, grid.rows() - 1) * down;
        int left = Math.min(across - 1, (int) u);
        int top = Math.min(down - 1, (int) v);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            LocalScale node = lattice[(top + corner / 2) * (across + 1) + left + corner % 2];
            double weight = (corner % 2 == 0 ? left + 1 - u : u - left) * (corner < 2 ? top + 1 - v : v - top);
            if (!Double.isNaN(node.xx())) {
                xx += weight * node.xx();
                xy += weight * node.xy();
                yy += weight * node.yy();
                weights += weight;
            }
        }
        double own = metric.metresPerUnit() * metric.metresPerUnit();
        return weights > 0 ? new LocalScale(xx / weights, xy / weights, yy / weights) : new LocalScale(own, 0, own);
    }

    /** The most metres in a unit, anywhere and in any direction. */
    public double longest() {
        return Math.min(
                WORST * metric.metresPerUnit(),
                Arrays.stream(lattice)
                        .mapToDouble(LocalScale::longest)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(metric.metresPerUnit()));
    }

    public double shortest() {
        return Math.max(
                metric.metresPerUnit() / WORST,
                Arrays.stream(lattice)
                        .mapToDouble(LocalScale::shortest)
                        .filter(Double::isFinite)
                        .min()
                        .orElse(metric.metresPerUnit()));
    }
}
