package org.jackpine.gis.netcdf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.MapMetric;

/**
 * The longitude and latitude of each cell, which a file may give beside its rows' and columns' own coordinates. Where the two
 * disagree, the grid is curved and these are the truth.
 */
record CellPositions(
        NetCdfVariable longitudes, NetCdfVariable latitudes, String across, String down, int columns, int rows) {
    private static final int ROWS_SAMPLED = 7;
    private static final int COLUMNS_SAMPLED = 64;

    static Optional<CellPositions> of(Variables all, NetCdfVariable grid, int xAxis, int yAxis) {
        String across = grid.dimensions().get(xAxis);
        String down = grid.dimensions().get(yAxis);
        Function<MapAxis, Optional<NetCdfVariable>> find = axis -> all.alongside(grid)
                .filter(it -> axis.isAngle(it)
                        && !it.dimensions().equals(List.of(it.path()))
                        && (it.dimensions().contains(across) || it.dimensions().contains(down)))
                .findFirst();
        return find.apply(MapAxis.X)
                .flatMap(longitudes -> find.apply(MapAxis.Y)
                        .map(latitudes -> new CellPositions(
                                longitudes, latitudes, across, down, grid.shape()[xAxis], grid.shape()[yAxis])));
    }

    /** Along the first row. */
    double[] columnCentres() {
        return line(longitudes, across, columns, 0);
    }

    /** Down the first column. */
    double[] rowCentres() {
        return line(latitudes, down, rows, 0);
    }

    /** The values along one direction, at a position in the other. */
    private double[] line(NetCdfVariable angles, String along, int length, int position) {
        List<String> dimensions = angles.dimensions();
        double[] values = angles.read(
                dimensions.stream()
                        .mapToInt(it -> !it.equals(along) && (it.equals(across) || it.equals(down)) ? position : 0)
                        .toArray(),
                dimensions.stream()
                        .mapToInt(it -> it.equals(along) ? length : 1)
                        .toArray());
        return IntStream.range(0, length)
                .mapToDouble(i -> values[Math.min(i, values.length - 1)])
                .toArray();
    }

    /**
     * How far, at worst, a sample of the cells lies from where an even grid has them, in cells.
     *
     * @param corner the six numbers of GDAL's geotransform
     * @param allowance the metres that do not count, since the file's angles may be on another datum
     */
    double cellsAstray(double[] corner, MapMetric metric, double allowance) {
        double worst = 0;
        for (int sample = 0; sample < ROWS_SAMPLED; sample++) {
            int row = (int) ((rows - 1L) * sample / (ROWS_SAMPLED - 1));
            double[] east = line(longitudes, across, columns, row);
            double[] north = line(latitudes, across, columns, row);
            for (int i = 0; i < COLUMNS_SAMPLED; i++) {
                int column = (int) ((columns - 1L) * i / (COLUMNS_SAMPLED - 1));
                double x = corner[0] + (column + 0.5) * corner[1];
                double y = corner[3] + (row + 0.5) * corner[5];
                double[] even = metric.onEllipsoid(x, y);
                double side = Math.sqrt(Math.max(
                        MapMetric.squaredDistance(even, metric.onEllipsoid(x + corner[1], y)),
                        MapMetric.squaredDistance(even, metric.onEllipsoid(x, y + corner[5]))));
                double astray =
                        (Math.sqrt(MapMetric.squaredDistance(even, Ellipsoid.position(east[column], north[column])))
                                        - allowance)
                                / side;
                worst = astray > worst ? astray : worst;
            }
        }
        return worst;
    }
}
