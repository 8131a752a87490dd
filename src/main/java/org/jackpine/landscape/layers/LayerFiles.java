package org.jackpine.landscape.layers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Layer;

/** Reads one layer's file or files, on their own grids. */
final class LayerFiles {
    private final Layer layer;
    private final LandscapeDefinition.MissingYears missing;
    private final Optional<MapMetric> named;
    private final Journal journal;
    private final MapFormat format;
    private final Optional<ClimateSeries> climate;
    private final Optional<ClimateFiles> climateFiles;
    private Optional<Map.Entry<Integer, Raster>> last = Optional.empty();

    LayerFiles(Layer layer, LandscapeDefinition.Mapped definition, int firstYear, Journal journal) {
        this.layer = layer;
        this.missing = definition.missingYears();
        this.journal = journal;
        this.named = layer.source().crs().or(definition::crs).map(crs -> MapMetric.named(crs.name(), crs.place()));
        Path file = layer.fileIn(
                layer.isSeries() ? fileYears(firstYear, layer::hasFileIn).earlier() : 0);
        this.format = MapFormat.of(file, journal);
        if (!format.isNetCdf()) {
            layer.requireKind(format.isVector() ? Layer.FileKind.VECTOR : Layer.FileKind.RASTER);
        }
        boolean bridged = missing != LandscapeDefinition.MissingYears.REFUSE;
        this.climate = format.isNetCdf() && !layer.isSeries()
                ? Optional.of(new ClimateSeries(layer, file, bridged, named, journal))
                : Optional.empty();
        this.climateFiles = format.isNetCdf() && layer.isSeries()
                ? Optional.of(new ClimateFiles(layer, bridged, named, journal))
                : Optional.empty();
        climate.map(ClimateSeries::onlyYear)
                .filter(only -> only.isPresent() && only.getAsInt() != firstYear && firstYear != 0)
                .ifPresent(only -> journal.warn(layer.place()
                        .say("the layer " + Names.quote(layer.name()) + " has only the year " + only.getAsInt()
                                + ", which serves for every year")));
    }

    private YearBlend fileYears(int year, IntPredicate available) {
        return YearBlend.of(
                year,
                available,
                missing,
                layer.place(),
                "the layer " + Names.quote(layer.name())
                        + (layer.hasFileIn(year) ? " has no whole season for " : " has no file for ") + year + " ("
                        + layer.fileIn(year) + ")");
    }

    Layer layer() {
        return layer;
    }

    MapFormat format() {
        return format;
    }

    boolean changes() {
        return layer.isSeries() || climate.filter(ClimateSeries::changes).isPresent();
    }

    YearBlend in(int year) {
        if (layer.isSeries()) {
            climateFiles.ifPresent(files -> files.requireBridge(year));
            return fileYears(year, climateFiles.isPresent() ? climateFiles.get()::has : layer::hasFileIn);
        }
        return climate.filter(ClimateSeries::changes)
                .map(series -> YearBlend.of(
                        year,
                        series::has,
                        missing,
                        layer.place(),
                        "the layer " + Names.quote(layer.name()) + ", whose whole seasons run from " + series.years()
                                + ", has none for " + year))
                .orElse(YearBlend.FIXED);
    }

    /** Refuses a year that has no map, and warns where other years' weather stands in. */
    void requireYears(int first, int end) {
        IntStream.rangeClosed(first, end).forEach(this::in);
        List<String> lacking = climate.map(series -> series.yearsLacking(first, end))
                .or(() -> climateFiles.map(files -> files.yearsLacking(first, end)))
                .orElse(List.of());
        if (!lacking.isEmpty()) {
            journal.warn(layer.place()
                    .say("the layer " + Names.quote(layer.name()) + " lacks some or all of its season in "
                            + Names.list(lacking) + ", so other years' weather is used for it"));
        }
        int held = in(end).later();
        if (format.isNetCdf() && changes() && missing != LandscapeDefinition.MissingYears.CYCLE && held < end - 1) {
            journal.warn(layer.place()
                    .say("the layer " + Names.quote(layer.name()) + " ends in " + held
                            + ", so the weather of that one year is repeated until " + end
                            + " and may decide the result; \"missing_years: cycle\" repeats the whole record"));
        }
    }

    /** The year is one that a blend names. The last raster is kept, since choosing the grid has already read it. */
    Raster raster(int year) {
        Raster raster = last.filter(kept -> kept.getKey() == year)
                .map(Map.Entry::getValue)
                .orElseGet(() -> classed(read(year)));
        // With "no_data", a blank raster is an ordinary thing, such as the map of a year without fires.
        if ((format.isNetCdf() || Double.isNaN(layer.noData())) && raster.isBlank()) {
            journal.warn(raster.place()
                    .say("has no data in any cell" + (format.isNetCdf() && changes() ? " in " + year : "")
                            + ", so the layer " + Names.quote(layer.name())
                            + (Double.isNaN(layer.noData())
                                    ? " rules out all habitat while that map serves"
                                    : " is " + Numbers.brief(layer.noData()) + " everywhere while that map serves")));
        }
        last = Optional.of(Map.entry(year, raster));
        return raster;
    }

    Features features(int year) {
        return FeatureChoice.read(layer.source(), layer.fileIn(year), journal);
    }

    private Raster read(int year) {
        return climate.map(series -> series.in(year))
                .or(() -> climateFiles.map(files -> files.in(year)))
                .orElseGet(() -> Raster.read(layer.fileIn(year), layer.band(), layer.place(), named, journal));
    }

    private Raster classed(Raster raster) {
        double[] classes = layer.classes().stream()
                .mapToDouble(value -> value + 0.0)
                .sorted()
                .toArray();
        return classes.length == 0
                ? raster
                : raster.with(cell -> {
                    double value = raster.at(cell);
                    return Double.isNaN(value) ? value : Arrays.binarySearch(classes, value + 0.0) >= 0 ? 1 : 0;
                });
    }
}
