package org.jackpine.landscape;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.InputException;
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
    private final Set<Object> failedAnchors = new HashSet<>();
    private final Map<Object, Layers> layers = new HashMap<>();
    private final Map<Object, Patches> tables = new HashMap<>();

    public Landscapes(Journal journal) {
        this.journal = journal;
    }

    public synchronized Landscape of(Ground ground) {
        List<Ground> anchors = anchorsOf(ground);
        Object key = Stream.concat(anchors.stream(), Stream.of(ground))
                .map(Landscapes::key)
                .toList();
        Landscape landscape = Optional.ofNullable(built.get(key))
                .map(SoftReference::get)
                .orElseGet(() -> build(
                        ground,
                        anchors,
                        ground.firstYear(),
                        ground.plan().changes() ? ground.schedule().years() : 0));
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
                ? build(ground, anchorsOf(ground), ground.firstYear(), step).at(step)
                : build(ground, anchorsOf(ground), year, 0).at(0);
    }

    /** Equal for grounds that give the same patches. */
    private static Object key(Ground ground) {
        List<Formula> formulas = ground.plan().formulas();
        Map<String, Double> values = new HashMap<>(ground.parameters().values());
        values.keySet().retainAll(ground.parameters().behind(formulas));
        Schedule schedule = ground.schedule();
        return List.of(
                ground.plan(),
                values,
                schedule.start(),
                schedule.years(),
                formulas.stream().anyMatch(formula -> formula.mentions("random")) ? schedule.seed() : 0);
    }

    /** The distinct mapped anchors, up to one that is this same ground. */
    private static List<Ground> anchorsOf(Ground ground) {
        Object own = key(ground);
        Set<Object> seen = new HashSet<>();
        return ground.anchors().stream()
                .filter(anchor ->
                        ground.plan() instanceof LandscapePlan.Mapped && anchor.plan() instanceof LandscapePlan.Mapped)
                .takeWhile(anchor -> !key(anchor).equals(own))
                .filter(anchor -> seen.add(key(anchor)))
                .toList();
    }

    private Stream<PatchIds.Anchor> anchor(Ground ground) {
        try {
            return failedAnchors.contains(key(ground))
                    ? Stream.empty()
                    : Stream.of(new PatchIds.Anchor(of(ground), ground.firstYear()));
        } catch (InputException e) {
            failedAnchors.add(key(ground));
            journal.warn(
                    "patch ids follow the file as it is written, and that landscape cannot be built, so check where any management acts: "
                            + e.getMessage());
            return Stream.empty();
        }
    }

    private Landscape build(Ground ground, List<Ground> anchors, int firstYear, int steps) {
        if (ground.plan() instanceof LandscapePlan.Mapped plan) {
            for (int step = 0; step <= steps; step++) {
                for (LandscapePlan.Layer layer : plan.layers()) {
                    YearFiles.of(layer, firstYear + step, plan.missingYears());
                }
            }
            Layers loaded = layers.computeIfAbsent(
                    List.of(plan.layers(), plan.crs(), plan.align(), plan.missingYears()),
                    key -> new Layers(plan, firstYear, journal));
            PatchIds ids = new PatchIds(anchors.stream().flatMap(this::anchor).toList(), loaded.grid());
            return new MappedLandscapeBuilder(plan, ground, loaded, ids).build(firstYear, steps);
        }
        Patches listed = ground.plan() instanceof LandscapePlan.Listed plan
                ? tables.computeIfAbsent(plan, key -> PatchTable.read(plan, journal))
                : PatchTable.single(ground.plan().place());
        Limits.requireMemory(8.0 * listed.count() * steps, ground.plan().place(), "a capacity for each patch and year");
        List<Patches> byStep = withoutSmall(
                IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> PatchTable.withCapacity(
                                listed, ground.plan().formulas().stream().findFirst(), ground, firstYear + step))
                        .toList(),
                ground.plan().smallest());
        return new Landscape(byStep, Map.of(), List.of(), new PatchLocator(byStep, List.of(), firstYear));
    }

    /** A table has the same patches in every year, so it loses only those that are never large enough. */
    private static List<Patches> withoutSmall(List<Patches> byStep, double smallest) {
        if (smallest == 0) {
            return byStep;
        }
        int[] kept = IntStream.range(0, byStep.get(0).count())
                .filter(patch -> byStep.stream().anyMatch(year -> year.capacity()[patch] >= smallest))
                .toArray();
        return byStep.stream().map(year -> year.only(kept, smallest)).toList();
    }
}
