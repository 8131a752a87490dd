package org.jackpine.landscape.layers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.netcdf.NetCdfGrid;
import org.jackpine.gis.netcdf.TimeAxis;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Layer;

/** A NetCDF variable as a map for each year. */
final class ClimateSeries {
    private final Layer layer;
    private final NetCdfGrid grid;
    private final NavigableMap<Integer, int[]> seasons;
    private final Set<Integer> partYears;

    ClimateSeries(Layer layer, Path file, Optional<MapMetric> named, Journal journal) {
        layer.requireOnly(Layer.NETCDF_KEYS, "a NetCDF file");
        this.layer = layer;
        this.grid = NetCdfGrid.open(file, layer.variable(), !layer.keys().contains("band"), named, journal);
        String variable = Names.quote(grid.name());
        if (layer.band() > grid.steps()) {
            throw layer.place()
                    .error(variable + " has " + Names.count(grid.steps(), "step") + ", and band " + layer.band()
                            + " was asked for");
        }
        boolean oneStep =
                grid.time().isEmpty() || (grid.steps() == 1 && layer.months().isEmpty());
        if (oneStep && !layer.months().isEmpty()) {
            throw layer.place().error("\"months\" needs a variable with dates, and no \"band\"");
        }
        Optional<TimeAxis> time = grid.time().filter(dates -> !oneStep);
        this.seasons = time.map(dates -> dates.seasons(layer.months(), true))
                .orElseGet(() -> new TreeMap<>(Map.of(0, new int[] {layer.band() - 1})));
        this.partYears = time.map(
                        dates -> Set.copyOf(dates.seasons(layer.months(), false).keySet()))
                .orElse(Set.of());
        if (!layer.months().isEmpty()
                && (time.orElseThrow().spansMonths() || (time.get().monthsPerStep() > 1 && seasons.isEmpty()))) {
            throw layer.place()
                    .error(variable + " has steps of more than one month, so \"months\" cannot be picked from it");
        }
        if (layer.statistic() == Layer.Statistic.SUM
                && time.filter(TimeAxis::straddlesMonths).isPresent()
                && !layer.months().isEmpty()) {
            journal.warn(
                    layer.place()
                            .say(
                                    "the steps of " + variable
                                            + " run on over the ends of months, so a season's sum has more of them in some years than in others; \"statistic: mean\" does not suffer from that"));
        }
        if (seasons.isEmpty()) {
            throw layer.place()
                    .error("no year of " + variable + " in " + file + " has every step of "
                            + (layer.months().isEmpty()
                                    ? "all twelve months; choose some with \"months\""
                                    : "the months " + layer.months()
                                            + (layer.isSeries()
                                                    ? "; for a season that spans two files, join the years into one file first"
                                                    : "")));
        }
        int steps = seasons.firstEntry().getValue().length;
        if (steps > 1 && !layer.keys().contains("statistic")) {
            journal.warn(
                    layer.place()
                            .say(
                                    variable + " has " + steps
                                            + " steps in a year, and their mean was taken; say \"statistic: mean\", or \"statistic: sum\" for a total such as rain"));
        } else if (oneStep && grid.steps() > 1 && !layer.keys().contains("band")) {
            journal.warn(layer.place()
                    .say(variable + " has " + grid.steps()
                            + " levels or steps with no dates, and the first was taken; choose one with \"band\""));
        }
    }

    /** A file with one year serves every year. */
    boolean changes() {
        return seasons.size() > 1;
    }

    /** The years of a run that have some of their season's steps and not all, and so count as missing. */
    List<String> partYears(int first, int end) {
        return partYears.stream()
                .filter(year -> year >= first && year <= end)
                .sorted()
                .map(String::valueOf)
                .toList();
    }

    boolean has(int year) {
        return seasons.containsKey(year);
    }

    String years() {
        return seasons.firstKey() + " to " + seasons.lastKey();
    }

    /** The only year of a file that has dates. */
    OptionalInt onlyYear() {
        return changes() || seasons.firstKey() == 0 ? OptionalInt.empty() : OptionalInt.of(seasons.firstKey());
    }

    Raster in(int year) {
        int[] steps = seasons.getOrDefault(year, seasons.firstEntry().getValue());
        return switch (layer.statistic()) {
            case MEAN -> grid.read(steps, Double::sum, steps.length);
            case SUM -> grid.read(steps, Double::sum, 1);
            case MIN -> grid.read(steps, Math::min, 1);
            case MAX -> grid.read(steps, Math::max, 1);
        };
    }
}
