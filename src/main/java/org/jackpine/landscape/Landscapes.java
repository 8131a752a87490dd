package org.jackpine.landscape;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Ground;
import org.jackpine.scenario.LandscapePlan;
import org.jackpine.scenario.Schedule;

/** Builds landscapes, and keeps the last few so that scenarios and samples with the same ground share one. */
public final class Landscapes {
    private static final int KEPT = 8;

    private final Journal journal;
    private final Map<Object, Landscape> built = new LinkedHashMap<>(KEPT, 1, true);
    private final Map<Object, Layers> layers = new HashMap<>();
    private final Map<Object, Patches> tables = new HashMap<>();

    public Landscapes(Journal journal) {
        this.journal = journal;
    }

    public synchronized Landscape of(Ground ground) {
        List<Formula> formulas = ground.plan().formulas();
        Map<String, Double> values = new HashMap<>(ground.parameters().values());
        values.keySet().retainAll(ground.parameters().behind(formulas));
        Schedule schedule = ground.schedule();
        Object key = List.of(
                ground.plan(),
                values,
                schedule.start(),
                schedule.years(),
                formulas.stream().anyMatch(formula -> formula.mentions("random")) ? schedule.seed() : 0);
        Landscape landscape = built.get(key);
        if (landscape == null) {
            landscape = build(ground);
            built.put(key, landscape);
            if (built.size() > KEPT) {
                built.remove(built.keySet().iterator().next());
            }
        }
        return landscape;
    }

    /** The patches of one year, whatever year the habitat is held at. */
    public synchronized Patches inYear(Ground ground, int year) {
        if (ground.plan() instanceof LandscapePlan.Mapped plan) {
            Layers loaded = layersOf(plan);
            CellFormulas formulas = new CellFormulas(plan, loaded, ground, year);
            CellMap map = PatchFinder.find(
                    loaded.grid(),
                    formulas.habitat(),
                    new Neighbourhood(loaded.grid(), loaded.space(), plan.neighbourhood()),
                    plan.place());
            return formulas.patches(
                    map,
                    loaded.space(),
                    IntStream.rangeClosed(1, map.patches())
                            .mapToObj(Integer::toString)
                            .toList());
        }
        if (ground.plan() instanceof LandscapePlan.Listed plan) {
            return PatchTable.withCapacity(
                    tables.computeIfAbsent(plan, key -> PatchTable.read(plan, journal)), plan.capacity(), ground, year);
        }
        return PatchTable.withCapacity(
                PatchTable.single(ground.plan().place()),
                Optional.of(ground.plan().formulas().get(0)),
                ground,
                year);
    }

    private Landscape build(Ground ground) {
        return new Landscape(inYear(ground, ground.firstYear()));
    }

    private Layers layersOf(LandscapePlan.Mapped plan) {
        return layers.computeIfAbsent(
                List.of(plan.layers(), plan.crs(), plan.align()), key -> new Layers(plan, journal));
    }
}
