package org.jackpine.landscape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.RawTable;
import org.jackpine.io.table.Table;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.landscape.layers.StatedSystem;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.FeatureSource;
import org.jackpine.scenario.environment.LandscapeDefinition;

/** Patches from a table, or a single one. They are put in order of id, so the order of the rows does not matter. */
final class PatchTable {
    private static final int MOST_CATEGORIES = 50;

    private final Table table;
    private final int[] order;

    private PatchTable(Table table, Column id) {
        this.table = table;
        this.order = IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.comparing(id::text, Names.NATURAL))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static Patches single(Place place) {
        double[] unknown = {Double.NaN};
        return new Patches(
                List.of("1"),
                PatchLabels.NONE,
                new double[1],
                new double[1],
                unknown,
                new int[1],
                Map.of(),
                Map.of(),
                new int[1],
                1,
                new Geography(MapMetric.METRES, unknown, unknown, Optional.empty(), List.of(), place));
    }

    /** The table's patches. Their capacity is still among the variables, as written. */
    static Patches read(LandscapeDefinition.Listed definition, Journal journal) {
        FeatureSource source = definition.source();
        boolean mapped = !source.file().toString().matches("(?is).*\\.(xls[xm]?|ods)(#.+)?")
                && MapFormat.of(source.file(), journal).isVector()
                && !RawTable.isWorkbook(source.file());
        if (!mapped
                && (source.field().isPresent()
                        || source.layer().isPresent()
                        || !source.wanted().isEmpty()
                        || source.condition().isPresent())) {
            throw source.place().error("\"field\", \"layer\" and \"where\" are for a vector file, and this is a table");
        }
        Optional<FeatureTable> features =
                mapped ? Optional.of(FeatureTable.read(definition, journal)) : Optional.empty();
        RawTable raw = features.map(FeatureTable::table).orElseGet(() -> RawTable.read(source.file(), journal));
        if (raw.rows().size() > Limits.PATCHES + 1) {
            throw raw.place().error("has more than the limit of " + Limits.PATCHES + " patches");
        }
        Table table = mapped
                ? new Table(raw, 0)
                : definition.capacity().isPresent() ? Table.of(raw) : Table.of(raw, "capacity");
        if (definition.capacity().isEmpty() && table.find("capacity").isEmpty()) {
            throw definition
                    .place()
                    .error(
                            source.file()
                                    + " has no field \"capacity\"; give the landscape a formula for it, as in capacity: hectares / 10");
        }
        Column id = table.column("id", "patch", "name");
        PatchTable sorted = new PatchTable(table, id);
        return sorted.patches(
                id, () -> features.map(sorted::geography).orElseGet(() -> sorted.geography(definition, journal)));
    }

    private Geography geography(FeatureTable features) {
        return new Geography(
                features.metric(),
                sorted(table.column("x").numbers()),
                sorted(table.column("y").numbers()),
                Optional.empty(),
                Arrays.stream(order).mapToObj(features.shapes()::get).toList(),
                table.place());
    }

    private Patches patches(Column id, Supplier<Geography> geography) {
        List<String> ids = Arrays.stream(order).mapToObj(id::text).toList();
        for (int i = 0; i < order.length; i++) {
            if (ids.get(i).isEmpty()) {
                throw id.error(order[i], "is empty; every patch needs one");
            }
            if (i > 0 && ids.get(i).equals(ids.get(i - 1))) {
                throw id.error(
                        order[i],
                        Names.quote(ids.get(i)) + " is given twice (also on line "
                                + table.place(order[i - 1]).line() + ")");
            }
        }
        Map<String, double[]> variables = new LinkedHashMap<>();
        Map<String, InputException> faults = new LinkedHashMap<>();
        table.find("capacity")
                .ifPresent(column -> variables.put("capacity", within(column, 0, (double) Limits.ANIMALS)));
        Set<String> taken =
                Set.of(id.name(), "x", "y", "lon", "lat", "longitude", "latitude", "capacity", "hectares", "cells");
        table.columns().stream()
                .filter(column -> !taken.contains(column.name()))
                .forEach(column -> addVariable(table.column(column.heading()), variables, faults));
        double[] hectares = table.find("hectares")
                .map(column -> sorted(column.numbersOrMissing()))
                .orElseGet(this::unknown);
        return new Patches(
                ids,
                PatchLabels.NONE,
                new double[order.length],
                new double[order.length],
                hectares,
                new int[order.length],
                variables,
                faults,
                order,
                order.length,
                geography.get());
    }

    /** A column of numbers is a variable; one of categories gives a 0-or-1 variable for each, such as habitat_burn. */
    private void addVariable(Column column, Map<String, double[]> variables, Map<String, InputException> faults) {
        try {
            variables.put(column.name(), sorted(column.numbers()));
        } catch (InputException unusable) {
            faults.put(column.name(), unusable);
            List<String> levels = Arrays.stream(order)
                    .mapToObj(row -> Names.identifier(column.text(row)))
                    .toList();
            Set<String> distinct = new TreeSet<>(levels);
            if (!column.isNumeric() && distinct.size() <= MOST_CATEGORIES) {
                distinct.forEach(level -> variables.put(
                        column.name() + "_" + level,
                        levels.stream()
                                .mapToDouble(its -> its.equals(level) ? 1 : 0)
                                .toArray()));
            }
        }
    }

    private Geography geography(LandscapeDefinition.Listed definition, Journal journal) {
        Optional<Column> x = table.find("x");
        Optional<Column> longitude = x.isPresent() ? Optional.empty() : table.find("lon", "longitude");
        if (x.isEmpty() && longitude.isEmpty()) {
            return new Geography(MapMetric.METRES, unknown(), unknown(), Optional.empty(), List.of(), table.place());
        }
        MapMetric metric = longitude.isPresent()
                ? MapMetric.DEGREES
                : definition
                        .crs()
                        .map(crs -> MapMetric.named(crs.name(), crs.place()))
                        .orElse(MapMetric.METRES);
        double bound = metric.inDegrees() ? 360 : 1e12;
        double[] east = within(x.or(() -> longitude).orElseThrow(), -bound, bound);
        double[] north =
                within(x.isPresent() ? table.column("y") : table.column("lat", "latitude"), -bound / 4, bound / 4);
        if (x.isPresent()
                && definition.crs().isEmpty()
                && Arrays.stream(east).allMatch(value -> Math.abs(value) <= 180)
                && Arrays.stream(north).allMatch(value -> Math.abs(value) <= 90)
                && Arrays.stream(east).anyMatch(value -> value % 1 != 0)) {
            journal.warn(
                    table.place()
                            .say(
                                    "x and y look like degrees and were taken as metres; if they are degrees, name the columns lon and lat"));
        }
        StatedSystem stated = new StatedSystem(table.place(), metric, east[0], north[0]);
        Stream.of(definition.crs(), definition.source().crs())
                .distinct()
                .forEach(named -> stated.warnOf(named, journal));
        return new Geography(
                metric.over(StatUtils.min(east), StatUtils.max(east), StatUtils.min(north), StatUtils.max(north)),
                east,
                north,
                Optional.empty(),
                List.of(),
                table.place());
    }

    private double[] within(Column column, double least, double most) {
        double[] values = column.numbers();
        for (int row = 0; row < values.length; row++) {
            if (values[row] < least || values[row] > most) {
                throw column.error(
                        row,
                        "is " + column.text(row) + "; it must be from " + Numbers.full(least) + " to "
                                + Numbers.full(most));
            }
        }
        return sorted(values);
    }

    private double[] sorted(double[] values) {
        return Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
    }

    private double[] unknown() {
        return DoubleStream.generate(() -> Double.NaN).limit(order.length).toArray();
    }

    /** The same patches with their capacity in a year: by the formula if there is one, or else as the table gives it. */
    static Patches withCapacity(Patches listed, Optional<Formula> formula, LandscapeInputs inputs, int year) {
        QuantityGraph graph = new QuantityGraph(listed.count());
        Scope scope = new Scope(graph);
        listed.faults()
                .forEach((name, fault) -> scope.offer(name, () -> {
                    throw fault;
                }));
        Map<String, double[]> variables = new LinkedHashMap<>(listed.variables());
        variables.put("hectares", listed.hectares());
        variables.forEach((name, values) -> scope.offer(
                name, () -> graph.quantity(true, 0, (out, width) -> System.arraycopy(values, 0, out, 0, width))));
        inputs.parameters().values().forEach(scope::constant);
        scope.constant("year", year);
        Quantity capacity = formula.map(scope::compile).orElseGet(() -> scope.get("capacity"));
        variables.keySet().removeAll(Set.of("capacity", "hectares"));
        double[] room =
                IntStream.range(0, listed.count()).mapToDouble(capacity::at).toArray();
        return new Patches(
                listed.ids(),
                listed.labels(),
                Patches.inAnimals(
                        room,
                        inputs.wholeAnimals(),
                        listed.ids(),
                        formula.map(Formula::place).orElse(inputs.definition().place())),
                room,
                listed.hectares(),
                listed.cells(),
                variables,
                listed.faults(),
                listed.fileOrder(),
                listed.listed(),
                listed.geography());
    }
}
