package org.jackpine.landscape.layers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.netcdf.NetCdfGrid;
import org.jackpine.gis.netcdf.TimeAxis;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Layer;

/** A NetCDF variable as a map for each year. */
final class ClimateSeries {
    private static final double LEAP_AND_ROUNDING_DAYS = 2;

    private final Layer layer;
    private final NetCdfGrid grid;
    private final NavigableMap<Integer, int[]> seasons;
    private final Set<Integer> partYears;

    /** For the years that have been looked at, whether their map has any data. */
    private final Map<Integer, Boolean> withData = new HashMap<>();

    private final boolean bridged;
    private final Path file;

    /** Where missing years are bridged, one whose map is blank is among them. Finding that out costs a second reading. */
    ClimateSeries(Layer layer, Path file, boolean bridged, Optional<MapMetric> named, Journal journal) {
        this.file = file;
        this.bridged = bridged;
        layer.requireKind(Layer.FileKind.NETCDF);
        this.layer = layer;
        this.grid = NetCdfGrid.open(file, layer.variable(), !layer.keys().has(Layer.BAND), named, journal);
        String variable = Names.quote(grid.name());
        if (layer.band() > grid.steps()) {
            throw layer.place()
                    .error(variable + " has " + Names.count(grid.steps(), "step") + ", and band " + layer.band()
                            + " was asked for");
        }
        boolean oneStep =
                grid.time().isEmpty() || (grid.steps() == 1 && layer.months().isEmpty());
        if (oneStep && !layer.months().isEmpty()) {
            throw layer.place()
                    .error(
                            layer.keys().has(Layer.BAND)
                                    ? "\"months\" and \"band\" both choose steps; keep one"
                                    : "\"months\" needs a variable with dates, and the steps of " + variable + " in "
                                            + file
                                            + " have none: they need a coordinate with units such as \"days since 2000-01-01\"; add those with a program such as ncatted, or choose a step with \"band\"");
        }
        Optional<TimeAxis> time = grid.time().filter(dates -> !oneStep);
        this.seasons = time.map(dates -> dates.seasons(layer.months(), true))
                .orElseGet(() -> new TreeMap<>(Map.of(0, new int[] {layer.band() - 1})));
        this.partYears = time.map(
                        dates -> Set.copyOf(dates.seasons(layer.months(), false).keySet()))
                .orElse(Set.of());
        if (!layer.months().isEmpty() && time.orElseThrow().monthsPerStep() > 1 && seasons.isEmpty()) {
            throw layer.place()
                    .error(variable + " has a step only every " + time.get().monthsPerStep()
                            + " months, so \"months\" cannot be picked from it at will; "
                            + (time.get().spansMonths()
                                    ? "name all the months of a step"
                                    : "to pick a step, name the one month in which it is dated")
                            + ", which for the first is " + time.get().monthsOf(0));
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
        if (seasons.isEmpty() && !layer.isSeries()) {
            throw withoutSeason();
        }
        int steps = seasons.isEmpty() ? 0 : seasons.firstEntry().getValue().length;
        if (steps > 1 && !layer.keys().has(Layer.STATISTIC)) {
            journal.warn(
                    layer.place()
                            .say(
                                    variable + " has " + steps
                                            + " steps in a year, and their mean was taken; say \"statistic: mean\", or \"statistic: sum\" for a total such as rain"));
        } else if (oneStep && grid.steps() > 1 && !layer.keys().has(Layer.BAND)) {
            journal.warn(layer.place()
                    .say(variable + " has " + grid.steps()
                            + " levels or steps with no dates, and the first was taken; choose one with \"band\""));
        }
    }

    InputException withoutSeason() {
        boolean overNewYear =
                !layer.months().equals(layer.months().stream().sorted().toList());
        return layer.place()
                .error(
                        "no year of " + Names.quote(grid.name()) + " in " + file + " has every step of "
                                + (layer.months().isEmpty()
                                        ? "all twelve months; choose some with \"months\""
                                        : "the months " + layer.months())
                                + (!layer.isSeries()
                                        ? ""
                                        : overNewYear
                                                ? "; for a season that spans two files, join the years into one file first"
                                                : "; if that file is incomplete, say how to bridge its year with \"missing_years\""));
    }

    boolean hasSeason() {
        return !seasons.isEmpty();
    }

    /** Whether its one dated step covers less than another file of its series does, as a year's file does when it is begun. */
    boolean isOnlyBegunBeside(Supplier<ClimateSeries> other) {
        return grid.steps() == 1
                && grid.time().isPresent()
                && (other.get().stepsInSeason() > 1
                        || (daysPerStep() > 0
                                && other.get().grid.steps() == 1
                                && daysPerStep() + LEAP_AND_ROUNDING_DAYS
                                        < other.get().daysPerStep()));
    }

    private int stepsInSeason() {
        return hasSeason() ? seasons.firstEntry().getValue().length : grid.steps();
    }

    private double daysPerStep() {
        return grid.time().map(TimeAxis::daysPerStep).orElse(0.0);
    }

    /** How another file of its series differs, if that makes its numbers mean something else. */
    Optional<String> differenceOf(ClimateSeries other) {
        if (!grid.units().isEmpty()
                && !other.grid.units().isEmpty()
                && !Names.key(grid.units()).equals(Names.key(other.grid.units()))) {
            return Optional.of(file + " is in " + Names.quote(grid.units()) + " and " + other.file + " is in "
                    + Names.quote(other.grid.units()) + ", and no unit is converted");
        }
        int steps = stepsInSeason();
        int others = other.stepsInSeason();
        return Optional.of(file + " has " + Names.count(steps, "step") + " in its season and " + other.file + " has "
                        + others + ", so their sums may not be alike")
                .filter(remark -> layer.statistic() == Layer.Statistic.SUM
                        && Math.max(steps, others) >= 2 * Math.min(steps, others));
    }

    /** Whether the map that it would give for a year is there. */
    boolean serves(int year) {
        return hasSeason() && has(changes() ? year : seasons.firstKey());
    }

    /** A file with one year serves every year. */
    boolean changes() {
        return seasons.size() > 1;
    }

    /** The years of a run that lie within the record, or have part of their season, and count as missing. */
    List<String> yearsLacking(int first, int end) {
        return IntStream.rangeClosed(first, end)
                .filter(year -> partYears.contains(year)
                        || (year >= seasons.firstKey() && year <= seasons.lastKey() && changes() && !has(year)))
                .mapToObj(Integer::toString)
                .toList();
    }

    boolean has(int year) {
        return seasons.containsKey(year)
                && (!bridged
                        || !Double.isNaN(layer.noData())
                        || withData.computeIfAbsent(year, key -> !folded(year).isBlank()));
    }

    String years() {
        return seasons.firstKey() + " to " + seasons.lastKey();
    }

    /** The only year of a file that has dates. */
    OptionalInt onlyYear() {
        return seasons.size() != 1 || seasons.firstKey() == 0
                ? OptionalInt.empty()
                : OptionalInt.of(seasons.firstKey());
    }

    /** A blank map would wipe out every patch that depends on it, so it is refused unless "no_data" fills it. */
    Raster in(int year) {
        Raster raster = folded(year);
        if (raster.isBlank() && Double.isNaN(layer.noData())) {
            throw layer.place()
                    .error(Names.quote(grid.name()) + " in " + file + " has no data in any cell"
                            + Arrays.stream(steps(year))
                                    .filter(step -> grid.read(new int[] {step}, Double::sum, 1)
                                            .isBlank())
                                    .limit(1)
                                    .mapToObj(step -> " at step " + (step + 1)
                                            + grid.time()
                                                    .map(dates -> ", in " + dates.dateOf(step))
                                                    .orElse(""))
                                    .collect(Collectors.joining())
                            + (changes() || layer.isSeries()
                                    ? "; say how to bridge that year with \"missing_years\""
                                    : ""));
        }
        return raster;
    }

    private int[] steps(int year) {
        return seasons.getOrDefault(year, seasons.firstEntry().getValue());
    }

    private Raster folded(int year) {
        int[] steps = steps(year);
        return switch (layer.statistic()) {
            case MEAN -> grid.read(steps, Double::sum, steps.length);
            case SUM -> grid.read(steps, Double::sum, 1);
            case MIN -> grid.read(steps, Math::min, 1);
            case MAX -> grid.read(steps, Math::max, 1);
        };
    }
}
