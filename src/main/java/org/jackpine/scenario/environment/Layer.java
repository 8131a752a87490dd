package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jackpine.gis.raster.Resampling;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.io.table.Dates;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.MappedOptions;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A map file, and how it gives each cell a value. Only the file shows which kind it is, so the keys are checked then.
 *
 * @param band from 1
 * @param classes if any, the layer is 1 where a raster has one of them and 0 elsewhere, before it is resampled
 * @param noData the value of a cell with no data, or beyond the raster; NaN to leave it without
 * @param months of a time axis, from 1; empty for all
 * @param distance whether the value is the metres to the nearest feature
 */
public record Layer(
        String name,
        FeatureSource source,
        KeyValues keys,
        int band,
        List<Double> classes,
        Resampling resampling,
        double noData,
        Optional<String> variable,
        List<Integer> months,
        Statistic statistic,
        boolean distance) {
    /** Stands for the year in the path of a series. */
    public static final String YEAR = "{year}";

    /** The kinds of map file. */
    public enum FileKind implements Form {
        RASTER("a raster"),
        NETCDF("a NetCDF file"),
        VECTOR("a vector file");

        private final String words;

        FileKind(String words) {
            this.words = words;
        }

        @Override
        public String words() {
            return words;
        }
    }

    private static final Section KEYS = new Section("A layer", "maps.md");
    private static final Key<Path> FILE = KEYS.addShort(Key.of(
                    "file",
                    new ValueKind<>(
                            "a file",
                            Shape.Single.FILE,
                            (node, around) -> node.text().contains(YEAR)
                                    ? ValueReader.path(node)
                                    : ValueReader.existingFile(node)),
                    "File",
                    "A raster, a NetCDF file or a vector file. With `{year}` in its path there is a file for each year. It may be written alone, in place of the whole map.")
            .told("`{name}` is read from {}.")
            .required());
    public static final Key<Integer> BAND = ofGrids(Key.of(
                    "band",
                    ValueKinds.whole(1, Limits.TIME_STEPS),
                    "Band",
                    "The band to read. In a NetCDF file it picks one time step, in place of the dates.")
            .told("Its band {} is used.")
            .otherwise("a raster's first"));
    private static final Key<List<Double>> CLASSES = ofGrids(Key.of(
                    "classes",
                    ValueKinds.NUMBER.oneOrMore("a list of numbers"),
                    "Classes",
                    "The layer is 1 where the map has one of these values, such as the codes of forest, and 0 elsewhere.")
            .told("It is 1 where the map has any of the values {}, and 0 elsewhere.")
            .emptyByDefault());
    public static final Key<Resampling> RESAMPLE = ofGrids(Key.of(
                    "resample",
                    ValueKinds.choice(Resampling.class),
                    "Resampling",
                    "How a cell of the landscape's grid takes its value from a map on another grid.")
            .told("It is resampled to the landscape’s grid by the method {}.")
            .byDefault("nearest")
            .idleWhen(IdleWhen.NOT_RESAMPLED));
    private static final Key<Double> NO_DATA = ofGrids(Key.of(
                    "no_data",
                    ValueKinds.NUMBER,
                    "Where there is no data",
                    "The value of a cell for which the map has no data, or that lies beyond it.")
            .told("Where the map has no data, it is {}.")
            .otherwise("such a cell is not habitat"));
    private static final Key<String> VARIABLE = KEYS.add(Key.of(
                    "variable",
                    ValueKinds.TEXT,
                    "Variable",
                    "The variable to read. If several of the file's groups have one of that name, give its group too, as in `wet/pr`.")
            .told("The file’s variable {} is used.")
            .otherwise("the only grid")
            .onlyFor(FileKind.NETCDF));
    private static final Key<List<Integer>> MONTHS = KEYS.add(Key.of(
                    "months",
                    new ValueKind<>(
                            "a list of months",
                            Shape.oneOrMore(Shape.Single.FORMULA),
                            (node, around) -> months(node, around.reader())),
                    "Months",
                    "The months to use, in order. A season such as `[12, 1, 2]` belongs to the year in which it ends.")
            .told("Only the months {} are used, and a season belongs to the year in which it ends.")
            .otherwise("all")
            .onlyFor(FileKind.NETCDF));
    public static final Key<Statistic> STATISTIC = KEYS.add(Key.of(
                    "statistic",
                    ValueKinds.choice(Statistic.class),
                    "Statistic",
                    "How the time steps of the chosen months become one value for the year. Mind the unit, since a sum of daily means is no monthly total.")
            .told("A year’s value is the {} of its time steps.")
            .byDefault("mean")
            .onlyFor(FileKind.NETCDF)
            .idleWhen(IdleWhen.ONE_STEP));
    private static final Key<Boolean> DISTANCE = KEYS.add(Key.of(
                    "distance",
                    ValueKinds.FLAG,
                    "Distance to features",
                    "Whether the layer is the metres from each cell's centre to the nearest feature, even one beyond the grid. It is 0 inside a polygon.")
            .toldAs("true", "Its value is the metres from a cell’s centre to the nearest feature.")
            .toldAs("false", "Its value is that of the feature which covers the cell.")
            .byDefault("false")
            .onlyFor(FileKind.VECTOR));

    static final ValueKind<Layer> KIND = KEYS.with(FeatureSource.VECTOR_KEYS, FileKind.VECTOR)
            .with(FeatureSource.CRS)
            .reading(Layer::read)
            .called("a file or a map of keys");

    private static <T> Key<T> ofGrids(Key<T> key) {
        return KEYS.add(key.onlyFor(FileKind.RASTER, FileKind.NETCDF));
    }

    /** The layer in which each cell has the place of its option in the file. */
    static Layer of(MappedOptions options) {
        FeatureSource source = new FeatureSource(
                options.place(),
                options.file(),
                options.layer(),
                Optional.of(Features.POSITION),
                Map.of(),
                Optional.empty(),
                options.crs().map(node -> new LandscapeDefinition.Crs(node.text(), node.place())));
        return new Layer(
                options.positions(),
                source,
                KeyValues.NONE,
                1,
                List.of(),
                Resampling.NEAREST,
                Double.NaN,
                Optional.empty(),
                List.of(),
                Statistic.MEAN,
                false);
    }

    /** How the steps of a year become one value. */
    public enum Statistic {
        MEAN,
        SUM,
        MIN,
        MAX
    }

    public Place place() {
        return source.place();
    }

    public boolean isSeries() {
        return source.file().toString().contains(YEAR);
    }

    /** Only a NetCDF file itself shows whether it has several years, and it may have any name. */
    public boolean mayHaveYears() {
        return isSeries()
                || (mayBeGrid() && !keys.has(BAND) && !source.file().toString().matches("(?is).*\\.(tiff?|asc)"));
    }

    /** False only if its name shows it to be a vector file. */
    public boolean mayBeGrid() {
        return !source.file().toString().matches("(?is).*\\.(shp|gpkg|km[lz]|(geo)?json|zip)");
    }

    public Path fileIn(int year) {
        return Path.of(source.file().toString().replace(YEAR, Integer.toString(year)));
    }

    /** Refuses a key that the kind of file has no use for. */
    public void requireKind(FileKind kind) {
        keys.requireForm(
                KEYS,
                kind,
                place(),
                kind == FileKind.VECTOR
                        ? ". A raster must be unzipped, or taken out of its GeoPackage as a GeoTIFF"
                        : "");
    }

    private static Layer read(KeyReader keys) {
        if (keys.get(DISTANCE)) {
            keys.refuse(
                    FeatureSource.FIELD,
                    "cannot stand beside \"distance\"; make two layers, or choose features with \"where\"");
        }
        return new Layer(
                keys.declaredName(),
                FeatureSource.read(keys, keys.get(FILE)),
                keys.values(),
                keys.find(BAND).orElse(1),
                keys.get(CLASSES),
                keys.get(RESAMPLE),
                keys.find(NO_DATA).orElse(Double.NaN),
                keys.find(VARIABLE),
                keys.find(MONTHS).orElse(List.of()),
                keys.get(STATISTIC),
                keys.get(DISTANCE));
    }

    private static List<Integer> months(YamlNode list, ValueReader reader) {
        List<Integer> months = list.oneOrMore().stream()
                .map(month -> {
                    if (month.text().matches("\\w+\\s*[-\u2013:]\\s*\\w+")) {
                        throw month.error("has the range " + month.text() + "; list the months, as in [12, 1, 2]");
                    }
                    return Dates.plain("1 " + month.text() + " 2000")
                            .map(LocalDate::getMonthValue)
                            .orElseGet(() -> reader.integer(month, 1, 12));
                })
                .toList();
        long turns = IntStream.range(0, months.size())
                .filter(i -> months.get(i) >= months.get((i + 1) % months.size()))
                .count();
        if (turns != 1 || Set.copyOf(months).size() < months.size()) {
            throw list.error("must list each month once, in the order in which they come, as in [12, 1, 2]");
        }
        return months;
    }

    public boolean hasFileIn(int year) {
        return fileIn(year).toFile().isFile();
    }
}
