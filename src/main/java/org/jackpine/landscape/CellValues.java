package org.jackpine.landscape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jackpine.landscape.layers.Layers;

/** What the layers and the formulas of a mapped landscape come to in its cells, in one year. For one thread. */
public final class CellValues {
    private final Layers layers;
    private final CellFormulas formulas;
    private final MapView view;

    CellValues(Layers layers, CellFormulas formulas) {
        this.layers = layers;
        this.formulas = formulas;
        this.view = MapView.of(layers.grid(), layers.metric());
    }

    /** The layers, the formulas of cells, and then the landscape's own rules. */
    public List<String> names() {
        return List.copyOf(formulas.shown().keySet());
    }

    public boolean inDegrees() {
        return view.inDegrees();
    }

    public double metresPerUnit() {
        return layers.metric().metresPerUnit();
    }

    /** The whole grid on the map: west, south, east and north. */
    public double[] bounds() {
        return view.bounds(layers.grid());
    }

    /** Each one's value at a point of the map, with NaN for no data; none if the point is off the grid. */
    public Map<String, Double> at(double x, double y) {
        int cell = view.cellAt(layers.grid(), x, y);
        Map<String, Double> values = new LinkedHashMap<>();
        names().stream()
                .filter(any -> cell >= 0)
                .forEach(name -> values.put(name, formulas.valuesOf(name, new int[] {cell})[0]));
        return values;
    }

    /** The values under the pixels of a square picture of a part of the map, row by row. */
    public double[] under(String name, double[] bounds, int side) {
        return formulas.valuesOf(name, view.cellsUnder(layers.grid(), bounds, side));
    }

    /** Takes the value of every cell that has one. */
    public void forEach(String name, DoubleConsumer action) {
        formulas.forEachValue(name, action);
    }
}
