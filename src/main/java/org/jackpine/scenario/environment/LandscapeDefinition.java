package org.jackpine.scenario.environment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.Length;

/** Where a scenario's patches come from. */
public sealed interface LandscapeDefinition {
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
    record Single(Place place, Formula capacity) implements LandscapeDefinition {
        @Override
        public List<Formula> formulas() {
            return List.of(capacity);
        }
    }

    /** A table with a row for each patch, or a vector file with a feature for each. The capacity formula may use their columns. */
    record Listed(Place place, FeatureSource source, Optional<Formula> capacity, Optional<Crs> crs, double smallest)
            implements LandscapeDefinition {
        @Override
        public List<Formula> formulas() {
            return capacity.stream().toList();
        }
    }

    /**
     * Map files, and the formulas that turn their cells into patches.
     *
     * @param heldYear the year at which the habitat is held, if it is
     * @param align whether layers on other grids are resampled to the first raster's
     * @param cellSize of a grid to use in place of that raster's
     * @param zone a formula whose value is each habitat cell's patch, in place of the neighbourhood
     * @param names the features that patches are named after
     * @param resistance of each cell to a disperser, with 1 for open ground
     * @param mortality the chance that a disperser dies on entering each cell
     */
    record Mapped(
            Place place,
            List<Layer> layers,
            Optional<Crs> crs,
            boolean align,
            Optional<Length> cellSize,
            Optional<Integer> heldYear,
            MissingYears missingYears,
            Map<String, Formula> cells,
            Formula habitat,
            Length neighbourhood,
            Optional<Formula> zone,
            Optional<FeatureSource> names,
            Formula capacity,
            double smallest,
            Optional<Formula> resistance,
            Optional<Formula> mortality,
            KeyValues keys)
            implements LandscapeDefinition {
        @Override
        public List<Formula> formulas() {
            return Stream.of(
                            cells.values().stream(),
                            Stream.of(habitat, capacity),
                            zone.stream(),
                            terrainFormulas().stream())
                    .flatMap(some -> some)
                    .toList();
        }

        public List<Formula> terrainFormulas() {
            return Stream.concat(resistance.stream(), mortality.stream()).toList();
        }

        /** The names that some formulas use, directly or through the cell formulas, in any case. */
        public Set<String> behind(List<Formula> users) {
            Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            users.forEach(formula -> used.addAll(formula.names()));
            Parameters.behind(used, cells)
                    .forEach(name ->
                            used.addAll(Objects.requireNonNull(cells.get(name)).names()));
            return used;
        }
    }

    /** What stands in for a year that a series lacks: nothing, the last year before it, a blend of those around it, or the record over again. */
    enum MissingYears {
        REFUSE,
        HOLD,
        INTERPOLATE,
        CYCLE
    }

    /** The name of a coordinate system, as the user gave it. */
    record Crs(String name, Place place) {}
}
