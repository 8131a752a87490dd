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
import org.jackpine.scenario.environment.LandscapePlan;
import org.jspecify.annotations.Nullable;

/** A mapped landscape's terrain as its years go by. It is worked out again only when a layer or the year can change it. */
final class YearlyTerrain {
    private final LandscapePlan.Mapped plan;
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
    YearlyTerrain(LandscapePlan.Mapped plan, LandscapeInputs inputs, Layers layers, Terrains terrains, Object lock) {
        this.plan = plan;
        this.inputs = inputs;
        this.layers = layers;
        this.terrains = terrains;
        this.lock = lock;
        this.usesYear = plan.behind(plan.terrainFormulas()).contains("year");
    }

    private Supplier<Terrain> maker(int year) {
        return () -> {
            synchronized (lock) {
                return new CellFormulas(plan, layers, inputs, year).terrain(layers);
            }
        };
    }

    @SuppressWarnings("ReferenceEquality") // A year with the same maps has the very same stack.
    void enter(int year) {
        Object now = layers.in(year).withData();
        if (now != stack || usesYear) {
            known = plan.terrainFormulas().isEmpty()
                    ? Optional.empty()
                    : Optional.of(terrains.know(
                            maker(year), List.of(layers.grid(), layers.metric().toString())));
            crossings = Optional.empty();
        }
        stack = now;
    }

    CellMap split(CellMap map) {
        return plan.resistance().isPresent() ? terrains.split(map, known.orElseThrow(), plan.neighbourhood()) : map;
    }

    @SuppressWarnings("ReferenceEquality") // Patches that have not changed keep their map.
    Crossings crossings(CellMap map, int year) {
        if (crossings.isEmpty() || crossed != map) {
            crossings = Optional.of(known.map(land -> terrains.shared(map, land, plan.place()))
                    .orElseGet(() -> terrains.alone(map, maker(year), plan.place())));
            crossed = map;
        }
        return crossings.get();
    }
}
