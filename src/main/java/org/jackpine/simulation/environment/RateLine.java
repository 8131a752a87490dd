package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;

/** The entries of a matrix's row or column that are not always 0, and the stages that they belong to. */
public record RateLine(int[] stages, Quantity[] rates) {
    public static RateLine of(int size, IntFunction<Quantity> entry) {
        int[] stages = IntStream.range(0, size)
                .filter(stage -> !entry.apply(stage).isConstant(0))
                .toArray();
        return new RateLine(stages, Arrays.stream(stages).mapToObj(entry).toArray(Quantity[]::new));
    }

    /** For each stage, where its animals or their young go. */
    public static RateLine[] columns(Quantity[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(from -> of(matrix.length, to -> matrix[to][from]))
                .toArray(RateLine[]::new);
    }
}
