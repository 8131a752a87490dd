package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.Length;

/** Where a scenario's patches come from. */
public sealed interface LandscapePlan {
    Place place();

    /** Every formula that shapes the patches or gives their capacity. */
    List<Formula> formulas();

    /** The least capacity that makes a patch. */
    default double smallest() {
        return 0;
    }

    /** Whether the patches may differ from year to year. */
    default boolean changes() {
        boolean series =
                this instanceof Mapped mapped && mapped.layers().stream().anyMatch(Layer::isSeries);
        return !(this instanceof Mapped held && held.heldYear().isPresent())
                && (series || formulas().stream().anyMatch(formula -> formula.mentions("year")));
    }

    /** One population. */
    record Single(Place place, Formula capacity) implements LandscapePlan {
        @Override
        public List<Formula> formulas() {
            return List.of(capacity);
        }
    }

    /** A table with a row for each patch. The capacity formula, if any, may use the table's columns. */
    record Listed(Place place, Path table, Optional<Formula> capacity, Optional<Crs> crs, double smallest)
            implements LandscapePlan {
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
            MissingYears missingYears,
            Map<String, Formula> cells,
            Formula habitat,
            Length neighbourhood,
            Formula capacity,
            double smallest)
            implements LandscapePlan {
        @Override
        public List<Formula> formulas() {
            return Stream.concat(cells.values().stream(), Stream.of(habitat, capacity))
                    .toList();
        }
    }

    /** A raster or a polygon file. Bands count from 1. */
    record Layer(String name, Place place, Path file, int band) {
        /** Stands for the year in the path of a series. */
        public static final String YEAR = "{year}";

        public boolean isSeries() {
            return file.toString().contains(YEAR);
        }

        public Path fileIn(int year) {
            return Path.of(file.toString().replace(YEAR, Integer.toString(year)));
        }
    }

    /** What stands in for a year that a series lacks: nothing, the last year before it, or a blend of those around it. */
    enum MissingYears {
        REFUSE,
        HOLD,
        INTERPOLATE
    }

    /** The name of a coordinate system, as the user gave it. */
    record Crs(String name, Place place) {}
}
