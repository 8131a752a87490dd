package org.jackpine.landscape;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.math3.util.FastMath;
import org.jackpine.gis.Grid;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.Journal;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.landscape.layers.FeaturesOnGrid;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Layer;

/** Moves a landscape's coordinates to those that a map is drawn in: degrees where its system is known, and otherwise its own. */
public final class MapView {
    private static final int PIXELS = 900;
    private static final long MOST_CONTEXT_BYTES = 4 << 20;
    private static final int MOST_CONTEXT_POINTS = 40_000;

    /** One of the user's vector layers, as paths of x, y pairs. */
    public record Context(String name, List<double[]> paths) {}

    /**
     * What lies under the patches.
     *
     * @param picture the habitat cells, as the address of a PNG that holds its own data
     * @param bounds of the picture: west, south, east and north
     */
    public record Backdrop(String picture, double[] bounds, List<Context> layers) {}

    private final MapMetric metric;
    private final Consumer<double[]> out;
    private final Consumer<double[]> back;
    private final double middle;

    /** The point is one near the middle of what is to be shown. */
    private MapView(MapMetric metric, double[] near) {
        this.metric = metric;
        Optional<CoordinateSystem> system = metric.system().filter(known -> !Double.isNaN(near[0]));
        Consumer<double[]> forth = system.map(own -> own.to(CoordinateSystem.WGS84, near[0], near[1]))
                .orElse(point -> {});
        forth.accept(near);
        this.out = forth;
        this.back = system.map(own -> CoordinateSystem.WGS84.to(own, near[0], near[1]))
                .orElse(point -> {});
        this.middle = near[0];
    }

    public static MapView of(Geography geography) {
        return geography
                .cells()
                .map(map -> of(map.grid(), geography.metric()))
                .orElseGet(() -> new MapView(
                        geography.metric(),
                        geography.count() == 0 ? new double[2] : new double[] {geography.x(0), geography.y(0)}));
    }

    static MapView of(Grid grid, MapMetric metric) {
        return new MapView(metric, new double[] {grid.x(grid.columns() / 2.0), grid.y(grid.rows() / 2.0)});
    }

    public boolean inDegrees() {
        return metric.inDegrees() || metric.system().isPresent();
    }

    /** Longitudes run on past 180°, so that a map is never cut there. */
    public double[] shown(double[] pairs) {
        double[] moved = new double[pairs.length];
        for (int i = 0; i < pairs.length; i += 2) {
            double[] point = {pairs[i], pairs[i + 1]};
            out.accept(point);
            moved[i] = point[0] + (inDegrees() ? 360 * Math.rint((middle - point[0]) / 360) : 0);
            moved[i + 1] = point[1];
        }
        return moved;
    }

    /** A grid on the map: west, south, east and north. */
    double[] bounds(Grid grid) {
        double[] edge = shown(IntStream.range(0, 81)
                .mapToObj(i -> new double[] {
                    grid.x(i % 9 * (double) grid.columns() / 8), grid.y(Math.floorDiv(i, 9) * (double) grid.rows() / 8)
                })
                .flatMapToDouble(Arrays::stream)
                .toArray());
        IntFunction<DoubleSummaryStatistics> span = axis -> IntStream.range(0, 81)
                .mapToDouble(i -> edge[2 * i + axis])
                .filter(Double::isFinite)
                .map(value -> axis == 1 && inDegrees() ? Math.max(-85, Math.min(85, value)) : value)
                .summaryStatistics();
        return new double[] {
            span.apply(0).getMin(),
            span.apply(1).getMin(),
            span.apply(0).getMax(),
            span.apply(1).getMax()
        };
    }

    public Backdrop backdrop(CellMap map, LandscapeDefinition definition) {
        double[] bounds = bounds(map.grid());
        return new Backdrop(
                picture(map, bounds),
                bounds,
                definition instanceof LandscapeDefinition.Mapped mapped
                        ? mapped.layers().stream()
                                .flatMap(layer -> context(layer, map.grid()).stream())
                                .toList()
                        : List.of());
    }

    private Optional<Context> context(Layer layer, Grid grid) {
        Path file = layer.source().file();
        Journal unheard = new Journal();
        if (layer.isSeries()
                || file.toFile().length() > MOST_CONTEXT_BYTES
                || !MapFormat.of(file, unheard).isVector()) {
            return Optional.empty();
        }
        List<double[]> paths = FeaturesOnGrid.sketch(layer.source(), grid, metric, unheard);
        return paths.stream().mapToLong(path -> path.length / 2).sum() > MOST_CONTEXT_POINTS
                ? Optional.empty()
                : Optional.of(new Context(
                        layer.name(), paths.stream().map(this::shown).toList()));
    }

    /** The cell at a point of the map, or −1. */
    int cellAt(Grid grid, double x, double y) {
        double[] point = {x, y};
        back.accept(point);
        point[0] += metric.inDegrees() ? 360 * Math.ceil((grid.west() - point[0]) / 360) : 0;
        return grid.cellAt(point[0], point[1]);
    }

    /** The cell under each pixel of a square picture. In degrees its rows are spaced as on a web map, which is a Mercator. */
    int[] cellsUnder(Grid grid, double[] bounds, int side) {
        int[] cells = new int[side * side];
        DoubleUnaryOperator stretch = y -> inDegrees() ? FastMath.asinh(Math.tan(Math.toRadians(y))) : y;
        for (int row = 0; row < side; row++) {
            double stretched = stretch.applyAsDouble(bounds[3])
                    + (row + 0.5) / side * (stretch.applyAsDouble(bounds[1]) - stretch.applyAsDouble(bounds[3]));
            double y = inDegrees() ? Math.toDegrees(Math.atan(Math.sinh(stretched))) : stretched;
            for (int column = 0; column < side; column++) {
                cells[row * side + column] =
                        cellAt(grid, bounds[0] + (column + 0.5) / side * (bounds[2] - bounds[0]), y);
            }
        }
        return cells;
    }

    private String picture(CellMap map, double[] bounds) {
        int side =
                Math.min(PIXELS, 6 * Math.max(map.grid().columns(), map.grid().rows()));
        BufferedImage image = new BufferedImage(
                side,
                side,
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(2, 3, new int[] {0, 0x60ffffff, 0xffc4b7a2}, 0, true, 0, DataBuffer.TYPE_BYTE));
        image.getRaster()
                .setSamples(
                        0,
                        0,
                        side,
                        side,
                        0,
                        Arrays.stream(cellsUnder(map.grid(), bounds, side))
                                .map(cell -> cell < 0 ? 0 : map.habitat().get(cell) ? 2 : 1)
                                .toArray());
        return address(image);
    }

    /** A picture as the address of a PNG that holds its own data. */
    public static String address(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream png = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
