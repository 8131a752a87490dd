package org.jackpine.job.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jackpine.landscape.CellValues;
import org.jackpine.landscape.MapView;

/**
 * How a layer's values are coloured on a map.
 *
 * @param classes its values, if it has only a few whole ones, each with a colour; none if the colours run from the least to the most
 */
public record Shading(String name, double least, double most, List<Double> classes, List<String> colours) {
    private static final int MOST_CLASSES = 20;
    private static final List<String> RAMP = List.of("#f6f1dc", "#dcd59a", "#a3bd78", "#5e9a62", "#2b6e4f", "#12403a");
    private static final List<String> DISTINCT = List.of(
            "#f1ecd8", "#5e9a62", "#e0b25c", "#6fa8cf", "#c98bb0", "#24594a", "#c8693c", "#b9d38a", "#7d6bb0",
            "#8c8c8c", "#f2d7a6", "#2f6f9f", "#a34a5e", "#9fd8cf", "#7a5a33", "#e8a9a0", "#4d4d4d", "#d6d04e",
            "#c3c8ee", "#3fae9a");

    static Shading of(CellValues cells, String name) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        NavigableSet<Double> distinct = new TreeSet<>();
        cells.forEach(name, value -> {
            if (Double.isFinite(value)) {
                seen.accept(value);
                if (distinct.size() <= MOST_CLASSES) {
                    distinct.add(value + 0.0);
                }
            }
        });
        boolean few = distinct.size() <= MOST_CLASSES && distinct.stream().allMatch(value -> value == Math.rint(value));
        return new Shading(
                name,
                seen.getMin(),
                seen.getMax(),
                few ? List.copyOf(distinct) : List.of(),
                few ? DISTINCT.subList(0, distinct.size()) : RAMP);
    }

    /** A square of values, row by row, as the address of a PNG. A pixel with no data is clear. */
    String picture(double[] values, int side) {
        int[] palette = colours.stream()
                .mapToInt(colour -> 0xff000000 | Integer.parseInt(colour.substring(1), 16))
                .toArray();
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0,
                0,
                side,
                side,
                Arrays.stream(values)
                        .mapToInt(value -> colourOf(value, palette))
                        .toArray(),
                0,
                side);
        return MapView.address(image);
    }

    private int colourOf(double value, int[] palette) {
        if (Double.isNaN(value) || palette.length == 0) {
            return 0;
        }
        if (Double.isInfinite(value)) {
            return 0xff000000;
        }
        if (!classes.isEmpty()) {
            return palette[Math.max(0, Collections.binarySearch(classes, value + 0.0))];
        }
        double place = (most > least ? Math.max(0, Math.min(1, (value - least) / (most - least))) : 0.5)
                * (palette.length - 1);
        int below = Math.min((int) place, palette.length - 2);
        int blend = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int from = palette[below] >>> shift & 0xff;
            blend |= (int) Math.round(from + (place - below) * ((palette[below + 1] >>> shift & 0xff) - from)) << shift;
        }
        return blend;
    }
}
