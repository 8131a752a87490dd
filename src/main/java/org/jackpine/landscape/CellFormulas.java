package org.jackpine.landscape;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.gis.Grid;
import org.jackpine.gis.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.LandscapePlan;

/** Evaluates a landscape's cell formulas for one year, a batch of cells at a time. */
final class CellFormulas {
    private static final int BATCH = 1024;
    private static final int NEXT_BATCH = 1;

    private final LandscapePlan.Mapped plan;
    private final Grid grid;
    private final Layers.Stack stack;
    private final QuantityGraph graph = new QuantityGraph(BATCH);
    private final int[] batch = new int[BATCH];
    private final Map<String, Quantity> variables = new LinkedHashMap<>();
    private final Quantity hectares;
    private final Quantity habitat;
    private final Quantity capacity;

    CellFormulas(LandscapePlan.Mapped plan, Layers layers, LandscapeInputs inputs, int year) {
        this.plan = plan;
        this.grid = layers.grid();
        this.stack = layers.in(year);
        Scope scope = new Scope(graph);
        inputs.parameters().values().forEach(scope::constant);
        scope.constant("year", year);
        long key = RandomStream.key(inputs.schedule().seed(), "cells");
        scope.bind("random", input(cell -> RandomStream.uniform(RandomStream.key(key, cell))));
        Grid cells = grid;
        double[] byRow = IntStream.range(0, grid.rows())
                .mapToDouble(row -> layers.metric().hectares(cells, row))
                .toArray();
        hectares = input(cell -> byRow[cell / cells.columns()]);
        scope.bind("hectares", hectares);
        stack.rasters().forEach((name, raster) -> variables.put(name, input(raster.values())));
        variables.forEach(scope::bind);
        plan.cells().forEach((name, formula) -> variables.put(name, scope.define(name, formula)));
        habitat = scope.compile(plan.habitat());
        capacity = scope.compile(plan.capacity());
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
        forEach(stack.withData(), i -> {
            double value = habitat.at(i);
            if (Double.isNaN(value)) {
                throw fault(plan.habitat(), "habitat", value, i);
            }
            if (value != 0) {
                found.set(batch[i]);
            }
        });
        return found;
    }

    /** Sums the cells of each patch. */
    Patches patches(CellMap map, MapMetric metric, List<String> ids) {
        int count = map.patches();
        int[] cells = new int[count];
        double[] area = new double[count];
        double[] room = new double[count];
        double[] x = new double[count];
        double[] y = new double[count];
        Quantity[] sources = variables.values().toArray(Quantity[]::new);
        double[][] means = new double[sources.length][count];
        forEach(map.habitat(), i -> {
            int column = batch[i] % grid.columns();
            int row = batch[i] / grid.columns();
            int patch = map.patchAt(column, row);
            double weight = 1.0 / ++cells[patch];
            area[patch] += hectares.at(i);
            room[patch] += capacityAt(i);
            // Running means: a patch whose cells all hold 0.1 has exactly 0.1.
            x[patch] += (grid.x(column + 0.5) - x[patch]) * (hectares.at(i) / area[patch]);
            y[patch] += (grid.y(row + 0.5) - y[patch]) * (hectares.at(i) / area[patch]);
            for (int v = 0; v < sources.length; v++) {
                means[v][patch] += (sources[v].at(i) - means[v][patch]) * weight;
            }
        });
        Map<String, double[]> named = new LinkedHashMap<>();
        variables.keySet().forEach(name -> named.put(name, means[named.size()]));
        return new Patches(
                ids,
                Patches.wholeAnimals(room, ids, plan.capacity().place()),
                area,
                cells,
                named,
                Map.of(),
                IntStream.range(0, count).toArray(),
                count,
                new Geography(metric, x, y, Optional.of(map), plan.place()));
    }

    /** The map without its patches of less than a given capacity. */
    CellMap withoutSmall(CellMap map, double smallest) {
        if (smallest == 0) {
            return map;
        }
        double[] room = new double[map.patches()];
        forEachCapacity(map, (cell, value) -> room[map.patchOf(cell)] += value);
        return map.keeping(patch -> Patches.rounded(room[patch]) >= smallest);
    }

    /** Takes a habitat cell and its capacity. */
    interface CellCapacity {
        void accept(int cell, double capacity);
    }

    void forEachCapacity(CellMap map, CellCapacity action) {
        forEach(map.habitat(), i -> action.accept(batch[i], capacityAt(i)));
    }

    private double capacityAt(int i) {
        double value = capacity.at(i);
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw fault(plan.capacity(), "capacity", value, i);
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
        List<String> values = variables.entrySet().stream()
                .map(entry ->
                        entry.getKey() + " = " + Numbers.brief(entry.getValue().at(i)))
                .toList();
        return formula.place()
                .error(what + " is " + Numbers.brief(value) + " in the cell at row " + (batch[i] / grid.columns() + 1)
                        + ", column " + (batch[i] % grid.columns() + 1) + ", where " + Names.list(values)
                        + "; it must be a number of 0 or more (and pick needs a whole index within its choices)");
    }
}
