package org.jackpine.gis.netcdf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/** One gridded variable of a NetCDF file that follows the CF conventions. The file is opened anew for each reading. */
public final class NetCdfGrid {
    /** Values are read in pieces of about this many. */
    private static final int PIECE = 1 << 23;

    private final Path file;
    private final Journal journal;
    private final String name;
    private final String units;
    private final int[] shape;
    private final Placement placement;
    private final int stepAxis;
    private final Optional<TimeAxis> time;

    private NetCdfGrid(
            Path file,
            Variables all,
            Optional<String> wanted,
            boolean byDates,
            Optional<MapMetric> named,
            Journal journal) {
        this.file = file;
        this.journal = journal;
        Place place = Place.of(file);
        NetCdfVariable variable = all.choose(wanted, place, journal);
        this.name = variable.path();
        this.units = variable.text("units");
        this.shape = variable.shape();
        if (Arrays.stream(shape).anyMatch(size -> size == 0)) {
            throw place.error(Names.quote(name) + " is empty: one of its dimensions has no steps");
        }
        this.placement = Placement.of(all, variable, named, journal);
        int[] beside = IntStream.range(0, shape.length)
                .filter(axis -> axis != placement.xAxis() && axis != placement.yAxis())
                .toArray();
        int[] varying = Arrays.stream(beside).filter(axis -> shape[axis] != 1).toArray();
        if (varying.length > 1 || Arrays.stream(varying).anyMatch(axis -> shape[axis] > Limits.TIME_STEPS)) {
            throw place.error(
                    Names.quote(name) + " has the dimensions " + Names.list(variable.dimensions()) + ", of sizes "
                            + Arrays.toString(shape) + "; beside its rows and columns it can vary along one, of 1 to "
                            + Limits.TIME_STEPS + " steps, so cut out one level first");
        }
        this.stepAxis = varying.length == 1
                ? varying[0]
                : Arrays.stream(beside)
                        .filter(axis -> dates(all, variable, axis).isPresent())
                        .findFirst()
                        .orElse(-1);
        this.time = stepAxis < 0 || !byDates
                ? Optional.empty()
                : dates(all, variable, stepAxis).map(it -> new TimeAxis(it, bounds(all, it, journal), journal));
        if (new Packing(variable).rangeIsInDoubt()) {
            journal.warn(
                    place.say(
                            "the valid_range of " + Names.quote(name)
                                    + " is not of the type of its stored numbers, so it was taken to be in their unpacked units; if that is wrong, correct it with a program such as ncatted"));
        }
    }

    /** Cutting a file up often loses the link to its bounds, and leaves them under their usual name. */
    private static Optional<NetCdfVariable> bounds(Variables all, NetCdfVariable time, Journal journal) {
        Optional<NetCdfVariable> bounds = all.namedBy(time, "bounds")
                .findFirst()
                .or(() -> time.text("climatology").isEmpty()
                        ? Stream.of("_bnds", "_bounds")
                                .flatMap(ending -> all.seenFrom(time, time.name() + ending).stream())
                                .findFirst()
                        : Optional.empty());
        if (bounds.isEmpty() && !time.text("bounds").isEmpty()) {
            journal.warn(
                    time.file()
                            .say(
                                    "its times name the bounds " + Names.quote(time.text("bounds"))
                                            + ", which it lacks, so each step was placed by its time alone; a model that stamps a month with its end is then a month late"));
        }
        return bounds;
    }

    /** The dates along a dimension: its own coordinate, or one that the variable names. */
    private static Optional<NetCdfVariable> dates(Variables all, NetCdfVariable variable, int axis) {
        return Stream.concat(all.coordinate(variable, axis).stream(), all.namedBy(variable, "coordinates"))
                .filter(it -> it.type().isPresent()
                        && it.dimensions().equals(List.of(variable.dimensions().get(axis)))
                        && TimeUnits.claimsDates(it))
                .findFirst();
    }

    /**
     * Finds the variable, and its place and dates.
     *
     * @param variable may be left out if the file has only one grid
     * @param byDates whether its steps will be picked by their dates, which must then be readable
     * @param named serves a projected file that states no system
     */
    public static NetCdfGrid open(
            Path file, Optional<String> variable, boolean byDates, Optional<MapMetric> named, Journal journal) {
        return with(file, journal, all -> new NetCdfGrid(file, all, variable, byDates, named, journal));
    }

    private static <T> T with(Path path, Journal journal, Function<Variables, T> reader) {
        return MemoryWatch.reading(Place.of(path), () -> {
            if (MapFormat.of(path, journal) == MapFormat.HDF5) {
                return Hdf5File.with(path, reader.compose(Variables::new));
            }
            try (BinaryFile file = new BinaryFile(path, "NetCDF file", journal)) {
                return reader.apply(new Variables(ClassicFile.variables(file)));
            }
        });
    }

    public String name() {
        return name;
    }

    /** Of its values, in the file's words; empty if it gives none. */
    public String units() {
        return units;
    }

    /** How many times or levels it has. */
    public int steps() {
        return stepAxis < 0 ? 1 : shape[stepAxis];
    }

    /** Empty if the steps have no dates, or were not to be picked by them. */
    public Optional<TimeAxis> time() {
        return time;
    }

    /** Folds some steps, counted from 0, into one raster. A cell that is missing in any of them has no data. */
    public Raster read(int[] steps, DoubleBinaryOperator fold, double divisor) {
        int columns = shape[placement.xAxis()];
        int rows = shape[placement.yAxis()];
        return with(file, journal, all -> {
            double[] values = new double[columns * rows];
            NetCdfVariable variable = all.at(name)
                    .filter(it -> Arrays.equals(it.shape(), shape))
                    .orElseThrow(() -> Place.of(file).error("changed while it was being read"));
            double doubtful = new Packing(variable).doubtfulByte();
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
                double[] piece = variable.read(start, size);
                if (!Double.isNaN(doubtful) && Arrays.stream(piece).anyMatch(value -> value == doubtful)) {
                    journal.warn(
                            Place.of(file)
                                    .say(
                                            Names.quote(name) + " holds " + Numbers.brief(doubtful)
                                                    + ", which was taken as a value, although cells that were never written hold it too; if it means no data, give the variable that _FillValue with a program such as ncatted"));
                }
                add(piece, size, done == 0, fold, values);
                done += count;
            }
            return Raster.placed(
                    Place.of(file),
                    columns,
                    rows,
                    placement.corner(),
                    placement.metric(),
                    cell -> values[cell] / divisor);
        });
    }

    private void add(double[] piece, int[] size, boolean first, DoubleBinaryOperator fold, double[] values) {
        IntUnaryOperator stride =
                axis -> axis < 0 ? 0 : Arrays.stream(size).skip(axis + 1L).reduce(1, (a, b) -> a * b);
        int across = stride.applyAsInt(placement.xAxis());
        int down = stride.applyAsInt(placement.yAxis());
        int columns = size[placement.xAxis()];
        int onward = stride.applyAsInt(stepAxis);
        for (int step = 0; step < piece.length / values.length; step++) {
            for (int cell = 0; cell < values.length; cell++) {
                double value = piece[step * onward + cell / columns * down + cell % columns * across];
                values[cell] = first && step == 0 ? value : fold.applyAsDouble(values[cell], value);
            }
        }
    }
}
