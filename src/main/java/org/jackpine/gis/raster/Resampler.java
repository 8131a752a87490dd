package org.jackpine.gis.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.MapMetric;

/** Puts rasters of one grid on another, which may be in another coordinate system. For one thread. */
public final class Resampler {
    /** An overlap of less than this share of a cell is only rounding. */
    private static final double SLIVER = 1e-8;

    /** Where cells are turned, each is sampled at up to this many points along a side. */
    private static final int MOST_POINTS = 256;

    private final Grid from;
    private final Grid to;
    private final boolean turns;
    private final boolean wraps;
    private final Consumer<double[]> move;
    private final double[] point = new double[2];
    private final Map<Double, double[]> votes = new HashMap<>();
    private int[] nearest = new int[0];
    private double sum;
    private double weights;
    private double chosen;

    public Resampler(Grid from, MapMetric fromMetric, Grid to, MapMetric toMetric) {
        this.from = from;
        this.to = to;
        this.wraps = fromMetric.inDegrees();
        this.move = toMetric.system()
                .flatMap(target -> fromMetric
                        .system()
                        .map(source -> target.to(source, to.x(to.columns() / 2.0), to.y(to.rows() / 2.0))))
                .orElse(unmoved -> {});
        this.turns = toMetric.system().isPresent()
                && fromMetric.system().isPresent()
                && !(wraps && toMetric.inDegrees())
                && !toMetric.system().get().isSameAs(fromMetric.system().get());
    }

    public IntToDoubleFunction apply(Raster raster, Resampling method) {
        Grid.requireRoom(
                to.columns(), to.rows(), method == Resampling.NEAREST ? Integer.BYTES : Double.BYTES, raster.place());
        if (method == Resampling.NEAREST) {
            if (nearest.length == 0) {
                nearest = IntStream.range(0, to.cells())
                        .map(cell -> {
                            int row = cell / to.columns();
                            locate(cell % to.columns() + 0.5, row + 0.5);
                            return cellAt(point[0], point[1]);
                        })
                        .toArray();
            }
            int[] sources = nearest;
            return cell -> sources[cell] < 0 ? Double.NaN : raster.at(sources[cell]);
        }
        double[] values = new double[to.cells()];
        double[][] above = corners(0);
        for (int row = 0; row < to.rows(); row++) {
            double[][] below = corners(row + 1);
            for (int column = 0; column < to.columns(); column++) {
                locate(column + 0.5, row + 0.5);
                double[][] outline = {
                    near(above[column]), near(above[column + 1]), near(below[column]), near(below[column + 1])
                };
                values[row * to.columns() + column] = combine(raster, method, outline);
            }
            above = below;
        }
        return cell -> values[cell];
    }

    private double[][] corners(int row) {
        return IntStream.rangeClosed(0, to.columns())
                .mapToObj(column -> {
                    locate(column, row);
                    return point.clone();
                })
                .toArray(double[][]::new);
    }

    /** Leaves a position of the target grid in the point, as the source's columns and rows. */
    private void locate(double column, double row) {
        point[0] = to.x(column);
        point[1] = to.y(row);
        move.accept(point);
        double middle = from.x(from.columns() / 2.0);
        point[0] = ((wraps && Math.abs(point[0] - middle) > 180
                                ? middle + Math.IEEEremainder(point[0] - middle, 360)
                                : point[0])
                        - from.west())
                / from.dx();
        point[1] = (from.north() - point[1]) / from.dy();
    }

    /** A corner on the same side of the date line as the point. */
    private double[] near(double[] corner) {
        double turn = 360 / from.dx();
        return wraps ? new double[] {corner[0] - turn * Math.rint((corner[0] - point[0]) / turn), corner[1]} : corner;
    }

    private int cellAt(double column, double row) {
        boolean global = wraps && Math.abs(from.columns() * from.dx() - 360) < from.dx() / 100;
        double across = global ? column - from.columns() * Math.floor(column / from.columns()) : column;
        return across >= 0 && across < from.columns() && row >= 0 && row < from.rows()
                ? ((int) row) * from.columns() + (int) across
                : -1;
    }

    private double combine(Raster raster, Resampling method, double[][] outline) {
        double left = Math.min(Math.min(outline[0][0], outline[1][0]), Math.min(outline[2][0], outline[3][0]));
        double right = Math.max(Math.max(outline[0][0], outline[1][0]), Math.max(outline[2][0], outline[3][0]));
        double top = Math.min(Math.min(outline[0][1], outline[1][1]), Math.min(outline[2][1], outline[3][1]));
        double bottom = Math.max(Math.max(outline[0][1], outline[1][1]), Math.max(outline[2][1], outline[3][1]));
        sum = 0;
        weights = 0;
        chosen = Double.NaN;
        votes.clear();
        if (!(right > 0 && left < from.columns() && bottom > 0 && top < from.rows())) {
            return Double.NaN;
        }
        if (method == Resampling.BILINEAR) {
            blend(raster, Math.max(1, side(outline, 1)), Math.max(1, side(outline, 2)));
        } else if (turns) {
            sample(raster, method, outline, (int) Math.min(MOST_POINTS, 3 + 2 * Math.max(right - left, bottom - top)));
        } else {
            for (int row = (int) Math.max(0, top + SLIVER); row < Math.min(from.rows(), bottom - SLIVER); row++) {
                for (int column = (int) Math.max(-from.columns(), Math.floor(left + SLIVER));
                        column < Math.min(2.0 * from.columns(), right - SLIVER);
                        column++) {
                    take(
                            raster,
                            cellAt(column, row),
                            (Math.min(right, column + 1) - Math.max(left, column))
                                    * (Math.min(bottom, row + 1) - Math.max(top, row)),
                            method);
                }
            }
        }
        return method == Resampling.MEAN || method == Resampling.BILINEAR ? (weights > 0 ? sum : Double.NaN) : chosen;
    }

    private static double side(double[][] outline, int corner) {
        return Math.hypot(outline[corner][0] - outline[0][0], outline[corner][1] - outline[0][1]);
    }

    /** A tent over the centre, which is as wide as the new cell where that is the larger. */
    private void blend(Raster raster, double wide, double high) {
        int centre = cellAt(point[0], point[1]);
        for (int row = (int) Math.max(0, point[1] - high);
                centre >= 0 && !Double.isNaN(raster.at(centre)) && row < Math.min(from.rows(), point[1] + high);
                row++) {
            for (int column = (int) Math.max(-from.columns(), Math.floor(point[0] - wide));
                    column < Math.min(2.0 * from.columns(), point[0] + wide);
                    column++) {
                take(
                        raster,
                        cellAt(column, row),
                        Math.max(0, 1 - Math.abs(column + 0.5 - point[0]) / wide)
                                * Math.max(0, 1 - Math.abs(row + 0.5 - point[1]) / high),
                        Resampling.MEAN);
            }
        }
    }

    private void sample(Raster raster, Resampling method, double[][] outline, int points) {
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < points; j++) {
                double down = (i + 0.5) / points;
                double across = (j + 0.5) / points;
                take(raster, cellAt(inside(outline, across, down, 0), inside(outline, across, down, 1)), 1, method);
            }
        }
    }

    private static double inside(double[][] outline, double across, double down, int axis) {
        return (1 - down) * ((1 - across) * outline[0][axis] + across * outline[1][axis])
                + down * ((1 - across) * outline[2][axis] + across * outline[3][axis]);
    }

    private void take(Raster raster, int cell, double weight, Resampling method) {
        double value = cell < 0 ? Double.NaN : raster.at(cell);
        if (Double.isNaN(value) || weight <= 0) {
            return;
        }
        switch (method) {
            case MIN -> chosen = value >= chosen ? chosen : value;
            case MAX -> chosen = value <= chosen ? chosen : value;
            case MODE -> {
                double count = ++votes.computeIfAbsent(value, key -> new double[1])[0];
                chosen = count > weights ? value : chosen;
                weights = Math.max(weights, count);
            }
            default -> {
                // A running mean, so that cells which all hold 0.1 give exactly 0.1.
                weights += weight;
                sum += (value - sum) * (weight / weights);
            }
        }
    }
}
