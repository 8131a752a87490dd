package org.jackpine.landscape.corridors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.GroundScale;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;

/**
 * One year's resistance and mortality in every cell. Its arrays have a frame of barriers around the map, so that a
 * search needs no test for the edge; a position in them is a <i>node</i>.
 */
public final class Terrain {
    static final int DIRECTIONS = 8;

    /** Under a stretching projection, the steps of a row are measured in so many stretches of it. */
    private static final int STRETCHES = 64;

    private static final double SLIP = 10;
    private static final int[] ACROSS = {1, -1, 0, 0, 1, -1, -1, 1};
    private static final int[] DOWN = {0, 0, 1, -1, 1, -1, 1, -1};

    private final Grid grid;
    private final int width;
    private final double[] resistance;
    private final double[] mortality;
    private final int[] offsets = new int[DIRECTIONS];
    private final int stretches;

    /** Half the metres of each step: one set for a true map, and otherwise one for each stretch of each row. */
    private final double[] halfSteps;

    private double lowest = Double.POSITIVE_INFINITY;

    /** A terrain that is all barrier until its cells are set. */
    public Terrain(Grid grid, MapMetric metric, GroundScale ground, boolean deadly, Place place) {
        Limits.requireMemory((deadly ? 32.0 : 24.0) * grid.cells(), place, "finding least-cost paths");
        this.grid = grid;
        this.width = grid.columns() + 2;
        this.resistance = new double[width * (grid.rows() + 2)];
        this.mortality = new double[deadly ? resistance.length : 0];
        Arrays.fill(resistance, Double.POSITIVE_INFINITY);
        Arrays.setAll(offsets, direction -> DOWN[direction] * width + ACROSS[direction]);
        this.stretches = metric.stretchesDistances() ? Math.min(STRETCHES, grid.columns()) : 1;
        this.halfSteps = new double[DIRECTIONS * (metric.onGlobe() ? grid.rows() * stretches : 1)];
        for (int i = 0; i < halfSteps.length; i++) {
            int row = i / DIRECTIONS / stretches;
            double column = (i / DIRECTIONS % stretches + 0.5) * grid.columns() / stretches - 0.5;
            int across = ACROSS[i % DIRECTIONS];
            int down = DOWN[i % DIRECTIONS];
            halfSteps[i] = 0.5
                    * (metric.stretchesDistances()
                            ? ground.at(column, Math.max(0, Math.min(grid.rows() - 1, row + down / 2.0)))
                                    .metres(across * grid.dx(), -down * grid.dy())
                            : metric.inDegrees()
                                    ? metric.metres(
                                            metric.position(0, grid.y(row + 0.5)),
                                            metric.position(across * grid.dx(), grid.y(row + down + 0.5)))
                                    : Math.hypot(across * grid.dx(), down * grid.dy()) * metric.metresPerUnit());
        }
    }

    public void set(int cell, double itsResistance, double itsMortality) {
        int node = node(cell);
        resistance[node] = itsResistance;
        lowest = Math.min(lowest, itsResistance);
        if (mortality.length > 0) {
            mortality[node] = itsMortality;
        }
    }

    /** Two sums of the values' bits, which maps with the same cells share and others do not. */
    List<Long> fingerprint() {
        long first = 0;
        long second = 0;
        for (double[] values : List.of(resistance, mortality)) {
            for (double value : values) {
                long bits = Double.doubleToRawLongBits(value);
                first = Long.rotateLeft(first ^ bits, 23) * 0x9e3779b97f4a7c15L + 1;
                second = Long.rotateLeft(second + bits, 41) * 0xbf58476d1ce4e5b9L + 1;
            }
        }
        return List.of(first, second);
    }

    Grid grid() {
        return grid;
    }

    int node(int cell) {
        return cell + width + 1 + 2 * (cell / grid.columns());
    }

    int cell(int node) {
        return node - width - 1 - 2 * (node / width - 1);
    }

    double[] resistance() {
        return resistance;
    }

    boolean isDeadly() {
        return mortality.length > 0;
    }

    /** The chance of living through an entry into a node. */
    double survival(int node) {
        return mortality.length == 0 ? 1 : 1 - mortality[node];
    }

    /** Whether a step is a diagonal between two cells that are both far harder or deadlier than its ends. */
    boolean slips(int from, int to) {
        int gap = Math.abs(to - from);
        if (gap == 1 || gap == width) {
            return false;
        }
        int upper = Math.min(from, to);
        return IntStream.of(upper + width, upper + gap - width)
                .allMatch(side -> resistance[side] >= SLIP * Math.max(resistance[from], resistance[to])
                        || survival(side) < 0.9 * Math.min(survival(from), survival(to)));
    }

    int[] offsets() {
        return offsets;
    }

    double[] halfSteps() {
        return halfSteps;
    }

    /** Where a node's steps start among the half steps. */
    int stepsOf(int node) {
        return halfSteps.length == DIRECTIONS
                ? 0
                : DIRECTIONS * ((node / width - 1) * stretches + (node % width - 1) * stretches / grid.columns());
    }

    /** No step costs less. */
    double cheapestStep() {
        return 2
                * lowest
                * Arrays.stream(halfSteps).filter(step -> step > 0).min().orElse(1);
    }

    /** The metres in the longer side of a cell. */
    double longestSide() {
        return 2
                * IntStream.range(0, halfSteps.length)
                        .filter(i -> i % DIRECTIONS < 4)
                        .mapToDouble(i -> halfSteps[i])
                        .max()
                        .orElseThrow();
    }

    /** The most by which a path of steps in eight directions exceeds the straight line: 8% on square cells. */
    double worstDetour() {
        int middle = halfSteps.length / DIRECTIONS / 2 * DIRECTIONS;
        double ratio = halfSteps[middle] / halfSteps[middle + 2];
        return 1 / Math.cos(Math.atan(Math.max(ratio, 1 / ratio)) / 2);
    }
}
