package org.jackpine.landscape.cells;

import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.GroundScale;
import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.scenario.yaml.Length;

/** Which cells lie within the neighbourhood of one another, centre to centre. */
public final class Neighbourhood {
    /** Keeps a distance that is exactly the neighbourhood from falling outside it by rounding. */
    private static final double SLACK = 1 + 1e-9;

    /** Cells that touch, and are neighbours by the map's own scale, stay so under a stretch of up to this much. */
    private static final double TOUCHING = 1.05;

    private final Grid grid;
    private final GroundScale ground;
    private final Seam seam;
    private final boolean uneven;
    private final double metresPerUnit;
    private final double degreesAcross;
    private final double radius;
    /** For a length on a grid in degrees: each row's distance from the Earth's axis and height above the equator. */
    private final double[][] parallels;

    private final int[] columnsByRowGap;
    private final int rows;

    public Neighbourhood(Grid grid, MapMetric metric, GroundScale ground, Length length) {
        this.ground = ground;
        this.seam = Seam.of(grid, metric);
        this.uneven = metric.stretchesDistances() && !length.inCells();
        this.metresPerUnit = metric.metresPerUnit();
        this.degreesAcross = grid.dx() * metric.degreesPerUnit();
        double least = uneven ? ground.shortest() / TOUCHING : metresPerUnit;
        this.grid = grid;
        boolean onGlobe = metric.inDegrees() && !length.inCells();
        this.radius = (onGlobe ? Ellipsoid.chord(length.value()) : length.value()) * SLACK;
        this.parallels = IntStream.range(0, onGlobe ? grid.rows() : 0)
                .mapToObj(row -> Ellipsoid.position(0, grid.y(row + 0.5) * metric.degreesPerUnit()))
                .toArray(double[][]::new);
        double wide = length.inCells() ? 1 : grid.dx() * least;
        double high = length.inCells()
                ? 1
                : onGlobe ? Ellipsoid.position(0, grid.dy() * metric.degreesPerUnit())[2] : grid.dy() * least;
        this.rows = (int) Math.min(grid.rows() - 1, onGlobe ? length.value() / high + 1 : radius / high);
        this.columnsByRowGap = IntStream.rangeClosed(0, onGlobe ? -1 : rows)
                .map(gap -> (int) Math.min(
                        grid.columns(), Math.sqrt(Math.max(0, radius * radius - gap * high * gap * high)) / wide))
                .toArray();
    }

    /** Whether the map's scale differs from place to place. The rows and columns below are then only bounds, and {@link #joins} decides. */
    public boolean isUneven() {
        return uneven;
    }

    public Seam seam() {
        return seam;
    }

    /** For an uneven map. */
    public boolean joins(int cellA, int cellB) {
        int across = seam.across(cellA % grid.columns(), cellB % grid.columns());
        int rowA = cellA / grid.columns();
        int rowB = cellB / grid.columns();
        double metres = ground.at(
                        Math.max(0, Math.min(grid.columns() - 1, cellB % grid.columns() + across / 2.0)),
                        (rowA + rowB) / 2.0)
                .metres(across * grid.dx(), (rowB - rowA) * grid.dy());
        return metres <= radius
                || (Math.max(Math.abs(across), Math.abs(rowA - rowB)) == 1
                        && metres <= TOUCHING * radius
                        && Math.hypot(across * grid.dx(), (rowB - rowA) * grid.dy()) * metresPerUnit <= radius);
    }

    /** The most rows that neighbours can be apart. */
    public int rows() {
        return rows;
    }

    /** The most columns that neighbours in these two rows can be apart; −1 if the rows are too far apart. */
    public int columns(int rowA, int rowB) {
        if (parallels.length == 0) {
            int gap = Math.abs(rowA - rowB);
            return gap > rows ? -1 : columnsByRowGap[gap];
        }
        double left = radius * radius - MapMetric.squaredDistance(parallels[rowA], parallels[rowB]);
        if (left < 0) {
            return -1;
        }
        double sine = Math.sqrt(left / Math.abs(4 * parallels[rowA][0] * parallels[rowB][0]));
        return sine < 1
                ? (int) Math.min(grid.columns(), Math.toDegrees(2 * Math.asin(sine)) / degreesAcross)
                : grid.columns();
    }

    /** The side of the largest square block of cells that are all neighbours, wherever it lies. */
    int blockSide() {
        if (uneven) {
            return 1
                    + (int) Math.min(
                            Math.max(grid.rows(), grid.columns()),
                            radius / ground.longest() / Math.hypot(grid.dx(), grid.dy()));
        }
        int side = 1;
        while (side < Math.max(grid.rows(), grid.columns()) && holdsBlock(side + 1)) {
            side++;
        }
        return side;
    }

    private boolean holdsBlock(int side) {
        int high = Math.min(side, grid.rows()) - 1;
        int positions = parallels.length == 0 ? 1 : grid.rows() - high;
        return IntStream.range(0, positions)
                .allMatch(row -> columns(row, row + high) >= Math.min(side, grid.columns()) - 1);
    }
}
