package org.jackpine.simulation.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.SquareTable;
import org.jackpine.landscape.Patches;
import org.jackpine.matrix.Cholesky;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.scenario.population.Dispersal;

/** Factors the correlations of a driver between patches. */
final class SpatialCorrelation {
    private static final double ROUNDING = 1e-6;

    private SpatialCorrelation() {}

    static double[][] root(Driver driver, Patches patches) {
        int count = patches.count();
        if (count > Limits.PAIRED_PATCHES) {
            throw driver.place()
                    .error("correlation between all pairs of " + count + " patches is above the limit of "
                            + Limits.PAIRED_PATCHES);
        }
        Limits.requireMemory(8.0 * count * count, driver.place(), "correlation among " + count + " patches");
        double[][] matrix = new double[count][];
        if (driver.across() instanceof SpatialPattern.ByDistance decay) {
            patches.geography().require(Dispersal.Between.CENTROIDS, driver.place());
            Arrays.setAll(
                    matrix,
                    i -> IntStream.rangeClosed(0, i)
                            .mapToDouble(j -> i == j
                                    ? 1
                                    : decay.correlation(patches.geography().metres(i, j, Dispersal.Between.CENTROIDS)))
                            .toArray());
        } else {
            SquareTable table = ((SpatialPattern.ByMatrix) driver.across()).table();
            int[] rows = patches.rowsOf(table);
            Arrays.setAll(
                    matrix,
                    i -> IntStream.rangeClosed(0, i)
                            .mapToDouble(j -> entry(table, rows[i], rows[j]))
                            .toArray());
        }
        return Cholesky.of(matrix)
                .orElseThrow(
                        () -> driver.place()
                                .error(
                                        "no values can have the correlations that " + Names.quote(driver.name())
                                                + " asks for between the patches (the matrix is not positive semi-definite); weaken them, or use a shape of at most 2"));
    }

    private static double entry(SquareTable table, int row, int column) {
        double value = table.values()[row][column];
        if (Math.abs(value) > 1 || Math.abs(value - (row == column ? 1 : table.values()[column][row])) > ROUNDING) {
            throw table.lines()
                    .get(row)
                    .error("has " + Numbers.brief(value) + " in column " + (column + 1)
                            + "; correlations lie from -1 to 1, mirror across the diagonal, and are 1 on it");
        }
        return value;
    }
}
