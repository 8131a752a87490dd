package org.jackpine.landscape;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.landscape.corridors.Terrain;
import org.jackpine.landscape.corridors.Terrains;
import org.jackpine.landscape.layers.Layers;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jspecify.annotations.Nullable;

/** A mapped landscape's terrain as its years go by. It is worked out again only when a layer or the year can change it. */
final class YearlyTerrain {
    private final LandscapeDefinition.Mapped definition;
    private final LandscapeInputs inputs;
    private final Layers layers;
    private final Terrains terrains;
    private final boolean usesYear;
    private final Object lock;
    private Optional<Terrains.Known> known = Optional.empty();
    private Optional<Crossings> crossings = Optional.empty();
    private @Nullable Object stack;
    private @Nullable Object crossed;

    /** The lock is the one under which the layers are read. */
    YearlyTerrain(
            LandscapeDefinition.Mapped definition,
            LandscapeInputs inputs,
            Layers layers,
            Terrains terrains,
            Object lock) {
        this.definition = definition;
        this.inputs = inputs;
        this.layers = layers;
        this.terrains = terrains;
        this.lock = lock;
        this.usesYear = definition.behind(definition.terrainFormulas()).contains("year");
    }

    private Supplier<Terrain> maker(int year) {
        return () -> {
            synchronized (lock) {
                return new CellFormulas(definition, layers, inputs, year).terrain(layers);
            }
        };
    }

    @SuppressWarnings("ReferenceEquality") // A year with the same maps has the very same stack.
    void enter(int year) {
        Object now = layers.in(year).withData();
        if (now != stack || usesYear) {
            known = definition.terrainFormulas().isEmpty()
                    ? Optional.empty()
                    : Optional.of(terrains.know(
                            maker(year), List.of(layers.grid(), layers.metric().toString())));
            crossings = Optional.empty();
        }
        stack = now;
    }

    CellMap split(CellMap map) {
        return definition.resistance().isPresent()
                ? terrains.split(map, known.orElseThrow(), definition.neighbourhood())
                : map;
    }

    @SuppressWarnings("ReferenceEquality") // Patches that have not changed keep their map.
    Crossings crossings(CellMap map, int year) {
        if (crossings.isEmpty() || crossed != map) {
            crossings = Optional.of(known.map(land -> terrains.shared(map, land, definition.place()))
                    .orElseGet(() -> terrains.alone(map, maker(year), definition.place())));
            crossed = map;
        }
        return crossings.get();
    }
}
