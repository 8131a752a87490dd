package org.jackpine.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jackpine.io.InputException;
import org.jackpine.io.Numbers;
import org.jackpine.random.RandomStream;

/**
 * The points of a sweep. A space-filling design has the samples (A), then for the indices a second set (B) and, for
 * each parameter, A with that one parameter from B (Saltelli et al. 2010). A grid needs no more than its samples.
 *
 * @param levels of each parameter in a grid; 0 for a space-filling design
 */
public record SweepDesign(List<Range> ranges, int samples, int levels, boolean withIndices, long seed) {
    private static final int MOST_PARAMETERS = 200;
    private static final int MOST_POINTS = 100_000_000;

    public static SweepDesign of(List<Range> ranges, int samples, boolean grid, boolean withIndices, long seed) {
        if (ranges.stream().map(Range::parameter).distinct().count() < ranges.size()) {
            throw new InputException("--vary names a parameter twice");
        }
        if (samples < 2 || ranges.size() > MOST_PARAMETERS || samples * (ranges.size() + 2L) > MOST_POINTS) {
            throw new InputException("a sweep needs --samples of 2 or more, at most " + MOST_PARAMETERS
                    + " parameters, and at most " + MOST_POINTS + " projections");
        }
        int levels = grid ? (int) (Math.pow(samples, 1.0 / ranges.size()) + 1e-9) : 0;
        if (levels == 1) {
            throw new InputException("a grid over " + ranges.size() + " parameters needs --samples of at least "
                    + Numbers.brief(Math.pow(2, ranges.size())));
        }
        return new SweepDesign(
                ranges, grid ? (int) Math.round(Math.pow(levels, ranges.size())) : samples, levels, withIndices, seed);
    }

    /** How many parameter sets are projected. */
    public int points() {
        return levels == 0 && withIndices && ranges.size() > 1 ? samples * (ranges.size() + 2) : samples;
    }

    /** Gives any point's values. For one thread. */
    IntFunction<Map<String, Double>> reader() {
        int size = ranges.size();
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * size);
        return point -> {
            int block = point / samples;
            double[] both = sequence.skipTo(point % samples);
            Map<String, Double> values = new LinkedHashMap<>();
            for (int i = 0; i < size; i++) {
                int axis = block == 1 || block == i + 2 ? size + i : i;
                // A random digital shift keeps the sequence's evenness and takes it off the corners.
                long digits = (long) (both[axis] * 0x1p52)
                        ^ (RandomStream.key(RandomStream.key(seed, "design"), axis) >>> 12);
                values.put(
                        ranges.get(i).parameter(),
                        ranges.get(i).at(levels > 0 ? level(point, i) / (levels - 1.0) : (double) digits * 0x1p-52));
            }
            return values;
        };
    }

    /** In a grid the last parameter changes fastest. */
    int level(int point, int parameter) {
        return point / stride(parameter) % levels;
    }

    int stride(int parameter) {
        return (int) Math.round(Math.pow(levels, ranges.size() - 1.0 - parameter));
    }
}
