package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.raster.Resampling;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Dates;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A map file, and how it gives each cell a value. Only the file shows which kind it is, so the keys are checked then.
 *
 * @param keys those that the scenario gives
 * @param band from 1
 * @param classes if any, the layer is 1 where a raster has one of them and 0 elsewhere, before it is resampled
 * @param noData the value of a cell with no data, or beyond the raster; NaN to leave it without
 * @param months of a time axis, from 1; empty for all
 * @param distance whether the value is the metres to the nearest feature
 */
public record Layer(
        String name,
        FeatureSource source,
        Set<String> keys,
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

    public static final List<String> RASTER_KEYS = List.of("file", "crs", "band", "classes", "resample", "no_data");
    public static final List<String> NETCDF_KEYS =
            List.of("file", "crs", "band", "classes", "resample", "no_data", "variable", "months", "statistic");
    public static final List<String> VECTOR_KEYS = List.of("file", "crs", "layer", "field", "where", "distance");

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

    public Path fileIn(int year) {
        return Path.of(source.file().toString().replace(YEAR, Integer.toString(year)));
    }

    /** Refuses a key that the kind of file has no use for. */
    public void requireOnly(List<String> allowed, String kind) {
        keys.stream().filter(key -> !allowed.contains(key)).sorted().findFirst().ifPresent(key -> {
            throw place().error(
                            Names.quote(key) + " does not apply to " + kind + "; its keys are " + Names.list(allowed));
        });
    }

    static Layer read(YamlNode node, ValueReader reader) {
        YamlNode file = node.isMap()
                ? node.only(Stream.concat(NETCDF_KEYS.stream(), VECTOR_KEYS.stream())
                                .distinct()
                                .toList())
                        .get("file")
                : node;
        boolean distance = node.find("distance").map(YamlNode::flag).orElse(false);
        if (distance && node.has("field")) {
            throw node.get("field")
                    .error("cannot stand beside \"distance\"; make two layers, or choose features with \"where\"");
        }
        return new Layer(
                reader.declare(node.key(), node.place()),
                FeatureSource.read(
                        node, file.text().contains(YEAR) ? ValueReader.path(file) : ValueReader.existingFile(file)),
                node.isMap() ? Set.copyOf(node.entries().keySet()) : Set.of(),
                reader.integer(node, "band", 1, Limits.TIME_STEPS, 1),
                node.find("classes").map(YamlNode::oneOrMore).orElse(List.of()).stream()
                        .map(reader::number)
                        .toList(),
                node.find("resample").map(way -> way.choice(Resampling.class)).orElse(Resampling.NEAREST),
                node.find("no_data").map(reader::number).orElse(Double.NaN),
                node.find("variable").map(YamlNode::text),
                node.find("months").map(list -> months(list, reader)).orElse(List.of()),
                node.find("statistic").map(way -> way.choice(Statistic.class)).orElse(Statistic.MEAN),
                distance);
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
