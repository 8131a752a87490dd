package org.jackpine.scenario.environment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.MappedOptions;
import org.jackpine.scenario.yaml.Length;
import org.jackpine.scenario.yaml.YamlNode;

/** The keys of the landscape, and how they become a {@link LandscapeDefinition}. */
public final class LandscapeKeys {
    private enum Source implements Form {
        SINGLE("a single population"),
        TABLE("a patch table"),
        LAYERS("a landscape of layers");

        private final String words;

        Source(String words) {
            this.words = words;
        }

        @Override
        public String words() {
            return words;
        }
    }

    private static final Section KEYS = new Section("The landscape", "patches.md").formedBy(LandscapeKeys::source);
    private static final Key<Formula> CAPACITY = KEYS.add(Key.of(
                    "capacity",
                    ValueKinds.FORMULA,
                    "Capacity",
                    "The animals that there is room for. Alone, it makes a single population. With `layers` it is for each habitat cell, and with `patches` for each patch.")
            .told("The capacity is {}.")
            .in("animals")
            .otherwise("a patch table's column `capacity`"));
    private static final Key<FeatureSource> PATCHES = KEYS.add(Key.of(
                    "patches",
                    FeatureSource.KIND,
                    "Patch table",
                    "A table with the `id, x, y, capacity` of each patch, or a vector file with a feature for each. Its other columns become variables.")
            .toldAsMap(
                    "The patches are listed one by one, and formulas can use their columns or attributes by name. Any position is in metres as `x` and `y`, or in degrees as `lon` and `lat`, unless a coordinate system is stated.")
            .onlyFor(Source.TABLE));
    public static final Key<List<Layer>> LAYERS = ofLayers(Key.of(
                    "layers",
                    Layer.KIND.each(),
                    "Layers",
                    "The maps in which the patches are found. Formulas use each by its name.")
            .toldAsMap("The patches are found in these map layers:"));
    public static final Key<Map<String, Formula>> CELLS = ofLayers(Key.of(
                    "cells",
                    ValueKinds.DEFINITIONS,
                    "Formulas of cells",
                    "Named formulas that are worked out for every cell, in order, such as the age of a stand.")
            .toldAsMap("These formulas are worked out for every cell, in order:")
            .toldForEach("`{name} = {}`")
            .overridden(Key.Overriding.IN_ORDER_OF_USE)
            .emptyByDefault());
    private static final Key<Formula> HABITAT = ofLayers(Key.of(
                    "habitat",
                    ValueKinds.FORMULA,
                    "A cell is habitat where",
                    "The condition under which a cell is habitat, such as `forest > 0.5`.")
            .told("A cell is habitat where {}.")
            .required());
    private static final Key<Length> NEIGHBOURHOOD = ofLayers(
            Key.of(
                            "neighbourhood",
                            new ValueKind<>(
                                    "a length, or a number of `cells`",
                                    Shape.Single.LENGTH,
                                    (node, around) -> around.reader().length(node)),
                            "Neighbourhood",
                            "Two habitat cells belong to one patch when their centres are at most this far apart, such as `500 m`. Give this or `patch`.")
                    .told(
                            "Two habitat cells belong to one patch if their centres are at most {} apart, or if a chain of such cells joins them."));
    private static final Key<Formula> PATCH = ofLayers(Key.of(
                    "patch",
                    ValueKinds.FORMULA,
                    "Patch of a cell",
                    "In place of `neighbourhood`. The habitat cells in which this has the same whole number make the patch of that id.")
            .told("The habitat cells in which {} has the same whole number make one patch."));
    private static final Key<FeatureSource> NAMES = ofLayers(Key.of(
                    "names",
                    FeatureSource.KIND,
                    "Names of patches",
                    "A vector file of named places. Each name goes to the patch that holds most of its feature.")
            .toldAsMap("The patches take the names of the places that they hold most of.")
            .otherwise("patches have numbers"));
    private static final Key<Double> SMALLEST = KEYS.add(Key.of(
                    "smallest",
                    ValueKinds.number(0, (double) Limits.ANIMALS),
                    "Least capacity of a patch",
                    "A patch with less capacity than this is left out. Land cover yields many such specks, and dispersers die in them.")
            .told("A patch with a capacity below {} is left out.")
            .in("animals")
            .byDefault("0")
            .onlyFor(Source.TABLE, Source.LAYERS));
    private static final Key<LandscapeDefinition.Crs> CRS = KEYS.add(Key.of(
                    "crs",
                    FeatureSource.SYSTEM,
                    "Coordinate system",
                    "The coordinate system of any map or table that states none. Give a code such as `EPSG:27700`, the text of a `.prj` file, or `metres` for a local grid.")
            .told("A map or table that states no coordinate system is taken to be in {}.")
            .onlyFor(Source.TABLE, Source.LAYERS));
    private static final Key<Boolean> ALIGN = ofLayers(Key.of(
                    "align",
                    ValueKinds.FLAG,
                    "Align the rasters",
                    "Whether rasters on other grids are resampled to that of the first. If not, they are refused.")
            .toldAs("true", "Rasters on other grids are resampled to that of the first.")
            .toldAs("false", "All the rasters must be on one grid.")
            .otherwise("`false`, unless there is a `cell_size`")
            .idleWhen(IdleWhen.ALIGNED_ANYWAY));
    private static final Key<Length> CELL_SIZE = ofLayers(Key.of(
                    "cell_size",
                    new ValueKind<>(
                            "a length, an area in `ha`, or a number of `cells`",
                            Shape.Single.LENGTH,
                            (node, around) -> around.reader().side(node)),
                    "Size of a cell",
                    "The size of the cells of a new grid, to which every layer is resampled.")
            .told("Every layer is resampled to cells of {}.")
            .otherwise("that of the first raster"));
    private static final Key<Integer> YEAR = ofLayers(Key.of(
                    "year",
                    ValueKinds.YEAR,
                    "Hold the habitat at",
                    "Holds the habitat as it is in this year, for the whole projection.")
            .told("The habitat is held as it is in the year {}.")
            .otherwise("the habitat follows the years")
            .idleWhen(IdleWhen.FIXED_HABITAT));
    private static final Key<LandscapeDefinition.MissingYears> MISSING_YEARS = ofLayers(Key.of(
                    "missing_years",
                    ValueKinds.choice(LandscapeDefinition.MissingYears.class),
                    "Missing years",
                    "What serves in a year for which a series of maps has none: nothing, the last map, a blend of those on either side, or the record over again.")
            .toldAs("refuse", "A series of maps must have every year.")
            .toldAs("hold", "A year that a series of maps lacks takes the last map before it.")
            .toldAs("interpolate", "A year that a series of maps lacks takes a blend of the maps on either side.")
            .toldAs("cycle", "Beyond its ends, a series of maps is repeated.")
            .byDefault("refuse")
            .idleWhen(IdleWhen.FIXED_MAPS));
    private static final Key<Formula> RESISTANCE = ofLayers(Key.of(
                    "resistance",
                    ValueKinds.FORMULA,
                    "Resistance to dispersers",
                    "How hard each cell is to cross, where 1 is open ground. It must be above 0, and `1 / 0` makes a wall.")
            .told("A cell’s resistance to dispersers is {}, where 1 is open ground.")
            .otherwise("1"));
    private static final Key<Formula> MORTALITY = ofLayers(Key.of(
                    "mortality",
                    ValueKinds.FORMULA,
                    "Deaths on entering a cell",
                    "The chance that a disperser on a least-cost path dies on entering each cell, such as `0.3 * road`. It is for one cell, so it depends on their size.")
            .told("A disperser dies on entering a cell with the chance {}.")
            .otherwise("0")
            .idleWhen(IdleWhen.NO_DISPERSAL));

    public static final Key<LandscapeDefinition> KEY = Key.of(
                    "landscape",
                    KEYS.reading(LandscapeKeys::read),
                    "Landscape",
                    "Where the patches come from. A patch is a piece of habitat that holds one population.")
            .toldAsMap("The animals live in patches of habitat, each of which holds one population.")
            .required();

    private LandscapeKeys() {}

    private static <T> Key<T> ofLayers(Key<T> key) {
        return KEYS.add(key.onlyFor(Source.LAYERS));
    }

    private static Optional<Source> source(YamlNode node) {
        return PATCHES.under(node)
                .map(any -> Source.TABLE)
                .or(() -> LAYERS.under(node).map(any -> Source.LAYERS))
                .or(() -> CAPACITY.under(node).map(any -> Source.SINGLE));
    }

    private static LandscapeDefinition read(KeyReader keys) {
        List<MappedOptions> options = MappedOptions.of(keys.top());
        if (keys.has(LAYERS)) {
            return mapped(keys, options);
        }
        if (!options.isEmpty()) {
            throw options.get(0)
                    .place()
                    .error(
                            Names.quote(options.get(0).name())
                                    + " takes its options from a map, so the landscape needs \"layers\"; for a table of patches, write {each: patch, cost: COLUMN}");
        }
        if (keys.has(PATCHES)) {
            return new LandscapeDefinition.Listed(
                    keys.place(),
                    keys.get(PATCHES),
                    keys.find(CAPACITY),
                    keys.find(CRS).or(keys.get(PATCHES)::crs),
                    keys.get(SMALLEST));
        }
        return new LandscapeDefinition.Single(
                keys.place(),
                keys.find(CAPACITY)
                        .orElseThrow(() -> keys.error(
                                "needs \"layers\" (rasters), \"patches\" (a table) or \"capacity\" (one population)")));
    }

    /** Each map of options adds a layer, and a formula of the cells that the file's own can use. */
    private static LandscapeDefinition mapped(KeyReader keys, List<MappedOptions> options) {
        if (keys.has(NEIGHBOURHOOD)) {
            keys.refuse(PATCH, "stands in place of \"neighbourhood\"; keep one of them");
        }
        List<Layer> layers = new ArrayList<>(keys.get(LAYERS));
        Map<String, Formula> cells = new LinkedHashMap<>();
        for (MappedOptions group : options) {
            if (Stream.of(LAYERS, CELLS).anyMatch(key -> keys.written(key).has(group.name()))) {
                throw group.place()
                        .error(Names.quote(group.name()) + " is also a layer or a cell formula; rename one of them");
            }
            keys.reader().declare(group.positions(), group.place());
            layers.add(Layer.of(group));
            cells.put(keys.reader().declare(group.name(), group.place()), group.inChosen());
        }
        cells.putAll(keys.get(CELLS));
        return new LandscapeDefinition.Mapped(
                keys.place(),
                List.copyOf(layers),
                keys.find(CRS),
                keys.find(ALIGN).orElse(keys.has(CELL_SIZE)),
                keys.find(CELL_SIZE),
                keys.find(YEAR),
                keys.get(MISSING_YEARS),
                Collections.unmodifiableMap(cells),
                keys.get(HABITAT),
                keys.has(PATCH) ? new Length(0, true) : keys.get(NEIGHBOURHOOD),
                keys.find(PATCH),
                keys.find(NAMES),
                keys.get(CAPACITY),
                keys.get(SMALLEST),
                keys.find(RESISTANCE),
                keys.find(MORTALITY),
                keys.values());
    }
}
