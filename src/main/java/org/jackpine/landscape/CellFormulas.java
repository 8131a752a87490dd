package org.jackpine.landscape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Seam;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.landscape.corridors.Terrain;
import org.jackpine.landscape.layers.Layers;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.LandscapeDefinition;

/** Evaluates a landscape's cell formulas for one year, a batch of cells at a time. */
final class CellFormulas {
    private static final int BATCH = 1024;
    private static final int NEXT_BATCH = 1;
    private static final String HABITAT = "Is habitat";
    private static final String CAPACITY = "Room for animals";

    private final LandscapeDefinition.Mapped definition;
    private final boolean wholeAnimals;
    private final Grid grid;
    private final Layers.Stack stack;
    private final QuantityGraph graph = new QuantityGraph(BATCH);
    private final int[] batch = new int[BATCH];
    private final Map<String, Quantity> variables = new LinkedHashMap<>();
    private final Quantity hectares;
    private final Quantity habitat;
    private final Quantity capacity;
    private final Optional<Quantity> zone;
    private final Quantity resistance;
    private final Quantity mortality;

    CellFormulas(LandscapeDefinition.Mapped definition, Layers layers, LandscapeInputs inputs, int year) {
        this.definition = definition;
        this.wholeAnimals = inputs.wholeAnimals();
        this.grid = layers.grid();
        this.stack = layers.in(year);
        Scope scope = new Scope(graph);
        inputs.parameters().values().forEach(scope::constant);
        scope.constant("year", year);
        long key = RandomStream.key(inputs.schedule().seed(), "cells");
        scope.bind("random", input(cell -> RandomStream.uniform(RandomStream.key(key, cell))));
        hectares = input(layers.ground()::hectares);
        scope.bind("hectares", hectares);
        stack.values().forEach((name, values) -> variables.put(name, input(values)));
        variables.forEach(scope::bind);
        definition.cells().forEach((name, formula) -> variables.put(name, scope.define(name, formula)));
        habitat = scope.compile(definition.habitat());
        capacity = scope.compile(definition.capacity());
        zone = definition.zone().map(scope::compile);
        resistance = definition.resistance().map(scope::compile).orElseGet(() -> graph.constant(1));
        mortality = definition.mortality().map(scope::compile).orElseGet(() -> graph.constant(0));
    }

    /** A gap in the climate rules a cell out only if the patches depend on that layer. */
    private List<String> gappyAndUsed() {
        Set<String> used = definition.behind(
                Stream.concat(Stream.of(definition.habitat(), definition.capacity()), definition.zone().stream())
                        .toList());
        return stack.climateGaps().keySet().stream()
                .filter(used::contains)
                .sorted()
                .toList();
    }

    private BitSet withData() {
        BitSet cells = (BitSet) stack.withData().clone();
        gappyAndUsed().stream().map(stack.climateGaps()::get).forEach(cells::andNot);
        return cells;
    }

    /** A remark on the cells that only a gap in the climate keeps from being habitat, as along a coarse map's coast. */
    Optional<String> lostToClimate() {
        // Where the climate is the only map, its gaps are the edge of the landscape.
        if (gappyAndUsed().isEmpty()
                || stack.climateGaps().keySet().containsAll(stack.values().keySet())) {
            return Optional.empty();
        }
        BitSet ruledOut = (BitSet) stack.withData().clone();
        ruledOut.andNot(withData());
        double[] lost = {0};
        forEach(ruledOut, i -> lost[0] += habitat.at(i) == 0 ? 0 : hectares.at(i));
        return Optional.of(
                        Numbers.brief(lost[0]) + " ha that could be habitat are left out, because the climate ("
                                + Names.list(gappyAndUsed())
                                + ") has no data there; \"no_data\" gives a layer a value there, or fill its gaps with cdo setmisstonn")
                .filter(remark -> lost[0] > 0);
    }

    /** The NetCDF layers that have no data in some of a map's habitat. */
    List<String> gapsIn(CellMap map) {
        return stack.climateGaps().entrySet().stream()
                .filter(gaps -> gaps.getValue().intersects(map.habitat()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Each habitat cell's value of the "patch" formula. */
    int[] zones(BitSet cells) {
        Limits.requireMemory(8.0 * grid.cells(), definition.place(), "finding the patches");
        int[] zones = new int[grid.cells()];
        forEach(cells, i -> {
            double value = zone.orElseThrow().at(i);
            if (!(value >= 0 && value <= Integer.MAX_VALUE / 2.0 && value == Math.rint(value))) {
                throw fault(definition.zone().orElseThrow(), "patch, which must be a whole number,", value, i);
            }
            zones[batch[i]] = (int) value;
        });
        return zones;
    }

    /** A cell is a barrier where a layer that the terrain uses has no data, or where no raster has any. */
    Terrain terrain(Layers layers) {
        Set<String> used = definition.behind(definition.terrainFormulas());
        Quantity[] sources = stack.values().keySet().stream()
                .filter(used::contains)
                .map(variables::get)
                .toArray(Quantity[]::new);
        Terrain terrain = new Terrain(
                grid, layers.metric(), layers.ground(), definition.mortality().isPresent(), definition.place());
        forEach(stack.withAnyData(), i -> {
            for (Quantity source : sources) {
                if (Double.isNaN(source.at(i))) {
                    return;
                }
            }
            if (!(resistance.at(i) > 0)) {
                throw fault(
                        definition.resistance().orElseThrow(),
                        "resistance",
                        resistance.at(i),
                        i,
                        "above 0, with 1 for open ground");
            }
            if (!(mortality.at(i) >= 0 && mortality.at(i) <= 1)) {
                throw fault(
                        definition.mortality().orElseThrow(), "mortality", mortality.at(i), i, "a chance from 0 to 1");
            }
            terrain.set(batch[i], resistance.at(i), mortality.at(i));
        });
        return terrain;
    }

    /** Whether some patch has both safe cells and deadly ones, as where a road runs through it. */
    boolean hidesDanger(CellMap map) {
        int[] kinds = new int[map.patches()];
        if (definition.mortality().isPresent()) {
            forEach(map.habitat(), i -> kinds[map.patchOf(batch[i])] |= mortality.at(i) >= 0.05 ? 1 : 2);
        }
        return Arrays.stream(kinds).anyMatch(both -> both == 3);
    }

    /** What a map can show, by name. A cell that is no habitat has no capacity, and one without data is no habitat. */
    Map<String, Quantity> shown() {
        Map<String, Quantity> shown = new LinkedHashMap<>(variables);
        if (!definition.habitat().is(0)) {
            shown.put(HABITAT, habitat);
            shown.put(CAPACITY, capacity);
        }
        definition.resistance().ifPresent(any -> shown.put("Resistance to dispersers", resistance));
        definition.mortality().ifPresent(any -> shown.put("Deaths on entering", mortality));
        return shown;
    }

    /** Takes each of some cells with its value of one of those. */
    private void forEachShown(String name, BitSet cells, CellValue action) {
        Quantity quantity = Objects.requireNonNull(shown().get(name));
        BitSet known = stack.values().containsKey(name) ? cells : withData();
        known.and(cells);
        forEach(
                known,
                i -> action.accept(
                        batch[i],
                        switch (name) {
                            case HABITAT -> Math.abs(Math.signum(habitat.at(i)));
                            case CAPACITY -> habitat.at(i) == 0 ? 0 : capacity.at(i);
                            default -> quantity.at(i);
                        }));
    }

    void forEachValue(String name, DoubleConsumer action) {
        BitSet all = new BitSet();
        all.set(0, grid.cells());
        forEachShown(name, all, (cell, value) -> action.accept(value));
    }

    /** NaN for a cell of −1, and for one without data. */
    double[] valuesOf(String name, int[] cells) {
        BitSet wanted = new BitSet();
        Arrays.stream(cells).filter(cell -> cell >= 0).forEach(wanted::set);
        int[] distinct = wanted.stream().toArray();
        double[] values = new double[distinct.length];
        Arrays.fill(values, Double.NaN);
        forEachShown(name, wanted, (cell, value) -> values[Arrays.binarySearch(distinct, cell)] = value);
        return Arrays.stream(cells)
                .mapToDouble(cell -> cell < 0 ? Double.NaN : values[Arrays.binarySearch(distinct, cell)])
                .toArray();
    }

    private Quantity input(IntToDoubleFunction source) {
        return graph.quantity(true, NEXT_BATCH, (values, width) -> {
            for (int i = 0; i < width; i++) {
                values[i] = source.applyAsDouble(batch[i]);
            }
        });
    }

    BitSet habitat() {
        BitSet found = new BitSet(grid.cells());
        forEach(withData(), i -> {
            double value = habitat.at(i);
            if (Double.isNaN(value)) {
                throw fault(definition.habitat(), "habitat", value, i);
            }
            if (value != 0) {
                found.set(batch[i]);
            }
        });
        return found;
    }

    /** Sums the cells of each patch. */
    Patches patches(CellMap map, MapMetric metric, List<String> ids, PatchLabels labels, Crossings crossings) {
        int count = map.patches();
        int[] cells = new int[count];
        double[] area = new double[count];
        double[] room = new double[count];
        double[] x = new double[count];
        double[] y = new double[count];
        Seam seam = Seam.of(grid, metric);
        int[] firstColumns = seam.exists() ? seam.firstColumns(map) : new int[count];
        Quantity[] sources = variables.values().toArray(Quantity[]::new);
        double[][] means = new double[sources.length][count];
        int[][] skipped = new int[sources.length][stack.climateGaps().isEmpty() ? 0 : count];
        forEach(map.habitat(), i -> {
            int column = batch[i] % grid.columns();
            int row = batch[i] / grid.columns();
            int patch = map.patchAt(column, row);
            double weight = 1.0 / ++cells[patch];
            area[patch] += hectares.at(i);
            room[patch] += capacityAt(i);
            // Running means: a patch whose cells all hold 0.1 has exactly 0.1.
            x[patch] += (grid.x(column + 0.5 + (column < firstColumns[patch] ? seam.period() : 0)) - x[patch])
                    * (hectares.at(i) / area[patch]);
            y[patch] += (grid.y(row + 0.5) - y[patch]) * (hectares.at(i) / area[patch]);
            for (int v = 0; v < sources.length; v++) {
                double value = sources[v].at(i);
                if (skipped[v].length == 0) {
                    means[v][patch] += (value - means[v][patch]) * weight;
                } else if (Double.isNaN(value)) {
                    skipped[v][patch]++;
                } else {
                    means[v][patch] += (value - means[v][patch]) / (cells[patch] - skipped[v][patch]);
                }
            }
        });
        for (int v = 0; v < sources.length; v++) {
            for (int patch = 0; patch < skipped[v].length; patch++) {
                means[v][patch] = skipped[v][patch] == cells[patch] ? Double.NaN : means[v][patch];
            }
        }
        Arrays.setAll(x, patch -> seam.onGrid(x[patch]));
        Map<String, double[]> named = new LinkedHashMap<>();
        variables.keySet().forEach(name -> named.put(name, means[named.size()]));
        return new Patches(
                ids,
                labels,
                Patches.inAnimals(room, wholeAnimals, ids, definition.capacity().place()),
                room,
                area,
                cells,
                named,
                Map.of(),
                IntStream.range(0, count).toArray(),
                count,
                new Geography(metric, x, y, Optional.of(map), List.of(), definition.place()).over(crossings));
    }

    /** The map without its patches of less than a given capacity. */
    CellMap withoutSmall(CellMap map, double smallest) {
        if (smallest == 0) {
            return map;
        }
        double[] room = new double[map.patches()];
        forEachCapacity(map, (cell, value) -> room[map.patchOf(cell)] += value);
        return map.keeping(
                patch -> Patches.reaches(wholeAnimals ? Patches.rounded(room[patch]) : room[patch], smallest));
    }

    /** Takes a cell and a value of it. */
    interface CellValue {
        void accept(int cell, double value);
    }

    void forEachCapacity(CellMap map, CellValue action) {
        forEach(map.habitat(), i -> action.accept(batch[i], capacityAt(i)));
    }

    private double capacityAt(int i) {
        double value = capacity.at(i);
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw fault(definition.capacity(), "capacity", value, i);
        }
        return value;
    }

    /** Calls the action with each cell's place in the current batch. */
    private void forEach(BitSet cells, IntConsumer action) {
        int next = cells.nextSetBit(0);
        while (next >= 0) {
            int width = 0;
            for (; next >= 0 && width < BATCH; next = cells.nextSetBit(next + 1)) {
                batch[width++] = next;
            }
            graph.width(width);
            graph.changed(NEXT_BATCH);
            for (int i = 0; i < width; i++) {
                action.accept(i);
            }
        }
    }

    private InputException fault(Formula formula, String what, double value, int i) {
        return fault(
                formula, what, value, i, "a number of 0 or more (and pick needs a whole index within its choices)");
    }

    private InputException fault(Formula formula, String what, double value, int i, String allowed) {
        List<String> values = variables.entrySet().stream()
                .map(entry ->
                        entry.getKey() + " = " + Numbers.brief(entry.getValue().at(i)))
                .toList();
        return formula.place()
                .error(what + " is " + Numbers.brief(value) + " in the cell at row " + (batch[i] / grid.columns() + 1)
                        + ", column " + (batch[i] % grid.columns() + 1) + ", where " + Names.list(values)
                        + "; it must be " + allowed);
    }
}
