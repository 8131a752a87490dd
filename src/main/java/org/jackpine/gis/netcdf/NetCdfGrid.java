package org.jackpine.gis.netcdf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.GridMapping;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** One gridded variable of a NetCDF file that follows the CF conventions. The file is opened anew for each reading. */
public final class NetCdfGrid {
    /** Values are read in pieces of about this many. */
    private static final int PIECE = 1 << 24;

    /** How far a coordinate may be from an even spacing, in cells. */
    private static final double EVEN = 0.02;

    private final Path file;
    private final Journal journal;
    private final String name;
    private final int[] shape;
    private final int xAxis;
    private final int yAxis;
    private final int stepAxis;
    private final Optional<TimeAxis> time;
    private final double[] corner;
    private final Optional<MapMetric> metric;

    private NetCdfGrid(
            Path file,
            List<NetCdfVariable> variables,
            Optional<String> wanted,
            Optional<MapMetric> named,
            Journal journal) {
        this.file = file;
        this.journal = journal;
        Place place = Place.of(file);
        Map<String, NetCdfVariable> byName = new LinkedHashMap<>();
        variables.forEach(it -> byName.put(it.name(), it));
        NetCdfVariable variable = choose(byName, wanted, place);
        this.name = variable.name();
        this.shape = variable.shape();
        List<Optional<NetCdfVariable>> axes = IntStream.range(0, shape.length)
                .mapToObj(axis -> Optional.ofNullable(
                                byName.get(variable.dimensions().get(axis)))
                        .filter(it -> it.bits() > 0 && Arrays.equals(it.shape(), new int[] {variable.shape()[axis]})))
                .toList();
        this.xAxis = find(axes, it -> is(it, "x", "lon", "east")).orElse(shape.length - 1);
        this.yAxis = find(axes, it -> is(it, "y", "lat", "north")).orElse(shape.length - 2);
        NetCdfVariable x = axes.get(xAxis).filter(it -> xAxis != yAxis).orElseThrow(() -> irregular(place));
        NetCdfVariable y = axes.get(yAxis).orElseThrow(() -> irregular(place));
        Grid.requireRoom(shape[xAxis], shape[yAxis], 2 * Double.BYTES, place);
        int[] others = IntStream.range(0, shape.length)
                .filter(axis -> axis != xAxis && axis != yAxis && shape[axis] != 1)
                .toArray();
        if (others.length > 1
                || Arrays.stream(shape).anyMatch(size -> size == 0)
                || Arrays.stream(others).anyMatch(axis -> shape[axis] > Limits.TIME_STEPS)) {
            throw place.error(
                    Names.quote(name) + " has the dimensions " + Names.list(variable.dimensions()) + ", of sizes "
                            + Arrays.toString(shape) + "; beside its rows and columns it can vary along one, of 1 to "
                            + Limits.TIME_STEPS + " steps, so cut out one level first");
        }
        this.stepAxis =
                others.length == 1 ? others[0] : find(axes, TimeAxis::isTime).orElse(-1);
        this.time = stepAxis < 0
                ? Optional.empty()
                : axes.get(stepAxis)
                        .filter(TimeAxis::isTime)
                        .map(it -> TimeAxis.of(it, Optional.ofNullable(byName.get(it.text("bounds"))), place));
        double[] across = spacing(x, place);
        double[] down = spacing(y, place);
        this.corner = new double[] {across[0], across[1], 0, down[0], 0, down[1]};
        this.metric = metric(
                Optional.ofNullable(byName.get(variable.text("grid_mapping").replaceFirst(":.*", ""))),
                x,
                named,
                place);
    }

    /** The variable may be left out if the file has only one grid. The metric serves a projected file that states none. */
    public static NetCdfGrid open(Path file, Optional<String> variable, Optional<MapMetric> named, Journal journal) {
        return with(file, journal, variables -> new NetCdfGrid(file, variables, variable, named, journal));
    }

    private static <T> T with(Path path, Journal journal, Function<List<NetCdfVariable>, T> reader) {
        if (MapFormat.of(path, journal) == MapFormat.HDF5) {
            return Hdf5File.with(path, reader);
        }
        try (BinaryFile file = new BinaryFile(path, "NetCDF file", journal)) {
            return reader.apply(ClassicFile.variables(file));
        }
    }

    private static NetCdfVariable choose(Map<String, NetCdfVariable> byName, Optional<String> wanted, Place place) {
        Set<String> serving = byName.values().stream()
                .flatMap(it ->
                        Arrays.stream((it.text("bounds") + " " + it.text("climatology") + " " + it.text("coordinates"))
                                .split(" ", -1)))
                .collect(Collectors.toSet());
        List<String> grids = byName.values().stream()
                .filter(it -> it.shape().length >= 2
                        && it.bits() > 0
                        && !serving.contains(it.name())
                        && !it.name().matches(".*_(bnds|bounds)"))
                .map(NetCdfVariable::name)
                .toList();
        if (wanted.isEmpty() && grids.size() != 1) {
            throw place.error(
                    grids.isEmpty()
                            ? "holds no grid"
                            : "has several variables (" + Names.list(grids) + "); name one with \"variable\"");
        }
        String chosen = wanted.map(it -> Names.match(it, grids)
                        .orElseThrow(() ->
                                place.error("has no gridded variable " + Names.quote(it) + Names.suggest(it, grids))))
                .orElseGet(() -> grids.get(0));
        return Objects.requireNonNull(byName.get(chosen));
    }

    private static OptionalInt find(List<Optional<NetCdfVariable>> axes, Predicate<NetCdfVariable> test) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).filter(test).isPresent())
                .findFirst();
    }

    private static boolean is(NetCdfVariable coordinate, String letter, String angle, String direction) {
        return coordinate.text("axis").equalsIgnoreCase(letter)
                || coordinate.text("units").matches("(?i)degrees?_?(" + direction + "|" + direction.charAt(0) + ")")
                || coordinate.name().matches("(?i)" + letter + "|" + angle + "(g?itude)?|" + direction + "ing");
    }

    private static InputException irregular(Place place) {
        return place.error(
                "its cells are not on an evenly spaced grid with a coordinate for each row and column; put it on one with gdalwarp or cdo remapbil");
    }

    /** The outer edge of the first cell, and the step. */
    private static double[] spacing(NetCdfVariable coordinate, Place place) {
        double[] centres = coordinate.all();
        for (int i = 1;
                is(coordinate, "lon", "lon", "east") && !coordinate.name().matches("(?i)easting") && i < centres.length;
                i++) {
            centres[i] -= 360 * Math.rint((centres[i] - centres[i - 1]) / 360);
        }
        double step = (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
        if (!IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[0] + i * step - centres[i]) <= EVEN * Math.abs(step))) {
            throw irregular(place);
        }
        return new double[] {centres[0] - step / 2, step};
    }

    private static Optional<MapMetric> metric(
            Optional<NetCdfVariable> mapping, NetCdfVariable x, Optional<MapMetric> named, Place place) {
        String units = x.text("units").toLowerCase(Locale.ROOT);
        double metres = units.matches("km|kilomet.*")
                ? 1000
                : units.contains("survey") ? 1200 / 3937.0 : units.matches("f(oo|ee)?t") ? 0.3048 : 1;
        Optional<MapMetric> stated = mapping.flatMap(it -> Stream.of("crs_wkt", "spatial_ref", "esri_pe_string")
                .map(it::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> MapMetric.named(text, place))
                .or(() -> Optional.of(it.text("grid_mapping_name"))
                        .filter(text -> !text.isEmpty())
                        .map(text -> MapMetric.of(GridMapping.of(text, it::numbers, metres, place)))));
        boolean degrees =
                units.startsWith("degree") || (units.isEmpty() && x.name().matches("(?i)lon.*"));
        return stated.or(() -> degrees ? Optional.of(MapMetric.of(CoordinateSystem.WGS84)) : named)
                .map(it -> metres == 1000 && !it.inDegrees()
                        ? it.system()
                                .map(system -> MapMetric.of(system.inUnitsOf(metres)))
                                .orElse(MapMetric.local(metres))
                        : it)
                .or(() -> Optional.of(MapMetric.local(metres)).filter(local -> metres != 1));
    }

    public String name() {
        return name;
    }

    /** How many times or levels it has. */
    public int steps() {
        return stepAxis < 0 ? 1 : shape[stepAxis];
    }

    public boolean hasTime() {
        return time.isPresent();
    }

    /** The months that a step lasts; 0 if it is shorter than one. */
    public int monthsPerStep() {
        return time.orElseThrow().monthsPerStep();
    }

    /**
     * The steps of a season in each year that has all of it. A season that runs over the new year, such as 12, 1, 2,
     * belongs to the year in which it ends. With no months, it is the calendar year.
     */
    public NavigableMap<Integer, int[]> seasons(List<Integer> months) {
        TimeAxis axis = time.orElseThrow();
        Map<Integer, List<Integer>> byMonth =
                IntStream.range(0, steps()).boxed().collect(Collectors.groupingBy(step -> axis.months()[step]));
        int[] offsets =
                (months.isEmpty() ? IntStream.range(0, 12) : months.stream().mapToInt(month -> month - 1)).toArray();
        for (int i = offsets.length - 2; i >= 0; i--) {
            offsets[i] -= offsets[i] >= offsets[i + 1] ? 12 : 0;
        }
        // A file of yearly or quarterly steps has no step in most months.
        boolean sparse = months.isEmpty() && axis.monthsPerStep() > 1;
        NavigableMap<Integer, int[]> seasons = new TreeMap<>();
        byMonth.keySet().stream()
                .map(month -> Math.floorDiv(month, 12))
                .distinct()
                .forEach(year -> {
                    int[] steps = Arrays.stream(offsets)
                            .flatMap(offset -> byMonth.getOrDefault(12 * year + offset, List.of()).stream()
                                    .mapToInt(Integer::intValue))
                            .sorted()
                            .toArray();
                    if (sparse
                            ? steps.length >= Math.max(1, 12 / axis.monthsPerStep())
                            : Arrays.stream(offsets)
                                    .allMatch(offset -> axis.isWhole(
                                            12 * year + offset,
                                            byMonth.getOrDefault(12 * year + offset, List.of())
                                                    .size()))) {
                        seasons.put(year, steps);
                    }
                });
        return seasons;
    }

    /** Folds some steps, counted from 0, into one raster. A cell that is missing in any of them has no data. */
    public Raster read(int[] steps, DoubleBinaryOperator fold, double divisor) {
        int columns = shape[xAxis];
        int rows = shape[yAxis];
        double[] values = new double[columns * rows];
        return with(file, journal, variables -> {
            NetCdfVariable variable = variables.stream()
                    .filter(it -> it.name().equals(name) && Arrays.equals(it.shape(), shape))
                    .findFirst()
                    .orElseThrow(() -> Place.of(file).error("changed while it was being read"));
            for (int done = 0; done < steps.length; ) {
                int[] start = new int[shape.length];
                int[] size = shape.clone();
                int count = 1;
                while (done + count < steps.length
                        && steps[done + count] == steps[done] + count
                        && (count + 1L) * values.length <= PIECE) {
                    count++;
                }
                if (stepAxis >= 0) {
                    start[stepAxis] = steps[done];
                    size[stepAxis] = count;
                }
                add(variable.read(start, size), size, done == 0, fold, values);
                done += count;
            }
            return Raster.placed(Place.of(file), columns, rows, corner, metric, cell -> values[cell] / divisor);
        });
    }

    private void add(double[] piece, int[] size, boolean first, DoubleBinaryOperator fold, double[] values) {
        IntUnaryOperator stride =
                axis -> axis < 0 ? 0 : Arrays.stream(size).skip(axis + 1L).reduce(1, (a, b) -> a * b);
        int across = stride.applyAsInt(xAxis);
        int down = stride.applyAsInt(yAxis);
        int onward = stride.applyAsInt(stepAxis);
        for (int step = 0; step < piece.length / values.length; step++) {
            for (int cell = 0; cell < values.length; cell++) {
                double value = piece[step * onward + cell / size[xAxis] * down + cell % size[xAxis] * across];
                values[cell] = first && step == 0 ? value : fold.applyAsDouble(values[cell], value);
            }
        }
    }
}
