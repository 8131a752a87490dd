package org.jackpine.landscape.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;

/**
 * Where the eastern edge of a grid that circles the globe meets its western one. Only a grid whose columns are meridians has
 * one: in degrees, or in a cylindrical projection such as Mercator's.
 *
 * @param period the columns in a whole turn; 0 if the grid has no seam
 */
public record Seam(Grid grid, int period) {
    /** Well under half the equator. A projected grid that is narrower is not looked at further. */
    private static final double HALF_TURN_METRES = 1.5e7;

    public static Seam of(Grid grid, MapMetric metric) {
        double degrees = metric.inDegrees()
                ? grid.dx() * metric.degreesPerUnit()
                : metric.system()
                        .filter(system -> grid.columns() * grid.dx() * system.unit() > HALF_TURN_METRES)
                        .map(system -> degreesPerColumn(grid, system))
                        .orElse(Double.NaN);
        double period = Math.rint(360 / degrees);
        // A grid may repeat its first column at its end.
        return new Seam(
                grid, period < 2.0 * grid.columns() && period >= Math.max(3, grid.columns() - 1) ? (int) period : 0);
    }

    /** NaN unless it is the same all over the grid. */
    private static double degreesPerColumn(Grid grid, CoordinateSystem system) {
        double[] widths = DoubleStream.of(0.1, 0.45, 0.8)
                .map(share -> {
                    double[] west = {grid.x(share * grid.columns()), grid.y(share * grid.rows())};
                    double[] east = {west[0] + grid.dx(), west[1]};
                    system.toDegrees(west);
                    system.toDegrees(east);
                    return Math.abs(east[1] - west[1]) < 1e-9 ? Math.IEEEremainder(east[0] - west[0], 360) : Double.NaN;
                })
                .toArray();
        return Arrays.stream(widths).allMatch(width -> Math.abs(width / widths[0] - 1) < 1e-6) ? widths[0] : Double.NaN;
    }

    public boolean exists() {
        return period > 0;
    }

    /** How many columns east of another one lies, the shorter way round. */
    int across(int column, int other) {
        return exists() ? (int) Math.IEEEremainder(column - other, period) : column - other;
    }

    /**
     * For each patch, the column at which it starts if one goes east along it without a break at the seam. That is 0 unless
     * the patch has a wider gap within the grid than across the seam.
     */
    public int[] firstColumns(CellMap map) {
        int[] west = IntStream.generate(grid::columns).limit(map.patches()).toArray();
        int[] east = new int[west.length];
        map.habitat().stream().forEach(cell -> {
            int patch = map.patchOf(cell);
            west[patch] = Math.min(west[patch], cell % grid.columns());
            east[patch] = Math.max(east[patch], cell % grid.columns());
        });
        Map<Integer, BitSet> columnsOfWide = new HashMap<>();
        map.habitat().stream().forEach(cell -> {
            int patch = map.patchOf(cell);
            if (2 * (east[patch] - west[patch]) > period) {
                columnsOfWide.computeIfAbsent(patch, key -> new BitSet()).set(cell % grid.columns());
            }
        });
        int[] first = new int[west.length];
        columnsOfWide.forEach((patch, columns) -> {
            int widest = Math.max(1, west[patch] + period - east[patch]);
            for (int column = west[patch]; column < east[patch]; ) {
                int next = columns.nextSetBit(column + 1);
                if (next - column > widest) {
                    widest = next - column;
                    first[patch] = next;
                }
                column = next;
            }
        });
        return first;
    }

    /** A coordinate that may lie beyond the eastern edge, brought back onto the grid. */
    public double onGrid(double x) {
        return exists() && x >= grid.x(period) ? x - period * grid.dx() : x;
    }
}
