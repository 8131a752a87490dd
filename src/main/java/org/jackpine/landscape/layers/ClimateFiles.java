package org.jackpine.landscape.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Journal;
import org.jackpine.scenario.environment.Layer;

/** The NetCDF files of a layer that has one for each year. A file's name gives its year, and the files should be alike. */
final class ClimateFiles {
    private final Layer layer;
    private final boolean bridged;
    private final Optional<MapMetric> named;
    private final Journal journal;
    private final Map<Integer, ClimateSeries> opened = new HashMap<>();
    private Optional<ClimateSeries> firstRead = Optional.empty();

    // Each is warned of once, and not for every file.
    private boolean misdated;
    private boolean unlike;

    /** Where missing years are bridged, so is one whose file lacks its season. Otherwise reading it says what it lacks. */
    ClimateFiles(Layer layer, boolean bridged, Optional<MapMetric> named, Journal journal) {
        this.layer = layer;
        this.bridged = bridged;
        this.named = named;
        this.journal = journal;
    }

    private ClimateSeries file(int year) {
        return opened.computeIfAbsent(
                year, key -> new ClimateSeries(layer, layer.fileIn(year), bridged, named, journal));
    }

    private boolean isOnlyBegun(int year) {
        return IntStream.of(year - 1, year + 1)
                .anyMatch(other -> layer.hasFileIn(other) && file(year).isOnlyBegunBeside(() -> file(other)));
    }

    boolean has(int year) {
        return layer.hasFileIn(year) && (!bridged || (file(year).serves(year) && !isOnlyBegun(year)));
    }

    /** With nothing earlier to stand in for a year, what its own file lacks is the cause to give. */
    void requireBridge(int year) {
        if (bridged
                && layer.hasFileIn(year)
                && !file(year).hasSeason()
                && IntStream.range(year - YearBlend.LONGEST_RECORD, year).noneMatch(this::has)) {
            throw file(year).withoutSeason();
        }
    }

    /** The years of a run that count as missing, up to its last file. */
    List<String> yearsLacking(int first, int end) {
        int last =
                IntStream.rangeClosed(first, end).filter(layer::hasFileIn).max().orElse(first - 1);
        return IntStream.rangeClosed(first, last)
                .filter(year -> !has(year))
                .mapToObj(Integer::toString)
                .toList();
    }

    Raster in(int year) {
        ClimateSeries series = file(year);
        if (!series.hasSeason()) {
            throw series.withoutSeason();
        }
        if (isOnlyBegun(year)) {
            throw layer.place()
                    .error(
                            layer.fileIn(year)
                                    + " has only one step, which covers less than the files beside it do; if it is incomplete, say how to bridge its year with \"missing_years\"");
        }
        if (series.changes() && !series.has(year)) {
            throw layer.place()
                    .error(layer.fileIn(year) + " has whole seasons from " + series.years() + ", and none for " + year);
        }
        if (!misdated && series.onlyYear().orElse(year) != year) {
            misdated = true;
            journal.warn(layer.place()
                    .say(layer.fileIn(year) + " serves for " + year
                            + " because of its name, although its dates put its season in "
                            + series.onlyYear().getAsInt() + "; if its dates are right, rename the files"));
        }
        firstRead = firstRead.or(() -> Optional.of(series));
        firstRead
                .filter(first -> !unlike)
                .flatMap(first -> first.differenceOf(series))
                .ifPresent(difference -> {
                    unlike = true;
                    journal.warn(layer.place().say(difference));
                });
        return series.in(year);
    }
}
