package org.jackpine.importing.ramas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Limits;
import org.jackpine.io.output.OutputTable;

/**
 * The results that RAMAS left in a model's file.
 *
 * @param trajectory from step 1: the total's mean, SD, minimum and maximum
 * @param minima each replicate's lowest total
 */
record StoredResults(int replications, double[][] trajectory, double[] minima) {
    static Optional<StoredResults> read(LineCursor lines, int steps) {
        if (!lines.peek().matches("(?is)Simulation results.*")) {
            lines.expect("-End of file-.*", "\"-End of file-\" or the stored results");
            return Optional.empty();
        }
        lines.text("the results");
        int replications = lines.count("the stored replications", 0, Limits.REPLICATES);
        lines.text("a heading");
        lines.expect("Pop\\. ALL", "\"Pop. ALL\"");
        List<double[]> trajectory = new ArrayList<>();
        while (trajectory.size() < steps && lines.peek().matches("[\\d.].*")) {
            trajectory.add(lines.row("a stored step", 4));
        }
        double[] minima = new double[0];
        while (!lines.peek().matches("(?is)-End of file-.*")) {
            if (lines.text("\"-End of file-\"").matches("(?i)Min\\.\\s+Max\\.\\s+Ter\\.")) {
                minima = Stream.generate(() -> lines.row("a stored replicate", 3))
                        .limit(replications)
                        .mapToDouble(row -> row[0])
                        .toArray();
            }
        }
        return Optional.of(new StoredResults(replications, trajectory.toArray(double[][]::new), minima));
    }

    List<OutputTable> tables() {
        return List.of(
                OutputTable.of(
                        "ramas_results",
                        "year, mean, sd, min, max",
                        rows -> IntStream.range(0, trajectory.length)
                                .forEach(step -> rows.add(
                                        step + 1,
                                        trajectory[step][0],
                                        trajectory[step][1],
                                        trajectory[step][2],
                                        trajectory[step][3]))),
                OutputTable.of(
                        "ramas_summary",
                        "replications, expected_minimum, minimum_sd",
                        rows -> rows.add(replications, StatUtils.mean(minima), Math.sqrt(StatUtils.variance(minima)))));
    }
}
