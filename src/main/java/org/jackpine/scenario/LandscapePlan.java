package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;

/** Where a scenario's patches come from. */
public sealed interface LandscapePlan {
    Place place();

    /** Every formula that shapes the patches or gives their capacity. */
    List<Formula> formulas();

    /** One population. */
    record Single(Place place, Formula capacity) implements LandscapePlan {
        @Override
        public List<Formula> formulas() {
            return List.of(capacity);
        }
    }

    /** A table with a row for each patch. The capacity formula, if any, may use the table's columns. */
    record Listed(Place place, Path table, Optional<Formula> capacity, Optional<Crs> crs) implements LandscapePlan {
        @Override
        public List<Formula> formulas() {
            return capacity.stream().toList();
        }
    }

    /**
     * Rasters and polygons, and the formulas that turn their cells into patches.
     *
     * @param heldYear the year at which the habitat is held, if it is
     * @param align whether layers on other grids are resampled to the first raster's
     */
    record Mapped(
            Place place,
            List<Layer> layers,
            Optional<Crs> crs,
            boolean align,
            Optional<Integer> heldYear,
            Map<String, Formula> cells,
            Formula habitat,
            Length neighbourhood,
            Formula capacity)
            implements LandscapePlan {
        @Override
        public List<Formula> formulas() {
            return Stream.concat(cells.values().stream(), Stream.of(habitat, capacity))
                    .toList();
        }
    }

    /** A raster or a polygon file. Bands count from 1. */
    record Layer(String name, Place place, Path file, int band) {}

    /** The name of a coordinate system, as the user gave it. */
    record Crs(String name, Place place) {}
}
