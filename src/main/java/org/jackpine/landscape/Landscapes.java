package org.jackpine.landscape;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.scenario.Ground;
import org.jackpine.scenario.LandscapePlan;
import org.jackpine.scenario.Schedule;

/** Builds landscapes, and keeps recent ones so that scenarios and samples with the same ground share one. */
public final class Landscapes {
    private static final int KEPT = 64;

    private final Journal journal;
    private final Map<Object, SoftReference<Landscape>> built = new LinkedHashMap<>(KEPT, 1, true);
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
        Landscape landscape = Optional.ofNullable(built.get(key))
                .map(SoftReference::get)
                .orElseGet(() -> build(ground, ground.firstYear(), ground.plan().changes() ? schedule.years() : 0));
        built.put(key, new SoftReference<>(landscape));
        if (built.size() > KEPT) {
            built.remove(built.keySet().iterator().next());
        }
        return landscape;
    }

    /** The patches of one year, whatever year the habitat is held at. Within a projection's years they have its ids. */
    public synchronized Patches inYear(Ground ground, int year) {
        int step = year - ground.schedule().start();
        return ground.plan().changes() && step > 0 && step <= ground.schedule().years()
                ? build(ground, ground.firstYear(), step).at(step)
                : build(ground, year, 0).at(0);
    }

    private Landscape build(Ground ground, int firstYear, int steps) {
        if (ground.plan() instanceof LandscapePlan.Mapped plan) {
            return mapped(plan, ground, firstYear, steps);
        }
        Patches listed = ground.plan() instanceof LandscapePlan.Listed plan
                ? tables.computeIfAbsent(plan, key -> PatchTable.read(plan, journal))
                : PatchTable.single(ground.plan().place());
        Limits.requireMemory(8.0 * listed.count() * steps, ground.plan().place(), "a capacity for each patch and year");
        return new Landscape(
                IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> PatchTable.withCapacity(
                                listed, ground.plan().formulas().stream().findFirst(), ground, firstYear + step))
                        .toList(),
                Map.of(),
                List.of());
    }

    private Landscape mapped(LandscapePlan.Mapped plan, Ground ground, int firstYear, int steps) {
        for (int step = 0; step <= steps; step++) {
            for (LandscapePlan.Layer layer : plan.layers()) {
                YearFiles.of(layer, firstYear + step, plan.missingYears());
            }
        }
        Layers loaded = layers.computeIfAbsent(
                List.of(plan.layers(), plan.crs(), plan.align(), plan.missingYears()),
                key -> new Layers(plan, firstYear, journal));
        Neighbourhood neighbourhood = new Neighbourhood(loaded.grid(), loaded.space(), plan.neighbourhood());
        AtomicInteger lastId = new AtomicInteger();
        Supplier<String> fresh = () -> Integer.toString(lastId.incrementAndGet());
        List<Patches> byStep = new ArrayList<>();
        Map<Integer, Transfer> transfers = new HashMap<>();
        List<PatchChange> changes = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            CellFormulas formulas = new CellFormulas(plan, loaded, ground, firstYear + step);
            BitSet habitat = formulas.habitat();
            Optional<CellMap> before = step == 0
                    ? Optional.empty()
                    : byStep.get(step - 1).geography().cells();
            CellMap map = before.filter(old -> old.habitat().equals(habitat))
                    .orElseGet(() -> PatchFinder.find(loaded.grid(), habitat, neighbourhood, plan.place()));
            List<String> ids = step == 0
                    ? Stream.generate(fresh).limit(map.patches()).toList()
                    : byStep.get(step - 1).ids();
            if (before.isPresent() && !before.get().habitat().equals(habitat)) {
                Succession succession = new Succession(before.get(), map, formulas, neighbourhood);
                Transfer transfer = succession.transfer();
                List<String> oldIds = ids;
                ids = succession.ids(oldIds, fresh);
                transfers.put(step, transfer);
                changes.addAll(succession.changes(firstYear + step, transfer, oldIds, ids));
            }
            byStep.add(formulas.patches(map, loaded.space(), ids));
        }
        return new Landscape(List.copyOf(byStep), transfers, List.copyOf(changes));
    }
}
