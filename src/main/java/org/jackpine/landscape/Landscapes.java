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
import org.jackpine.landscape.corridors.Terrains;
import org.jackpine.landscape.layers.Layers;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.RemovedPatch;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.settings.Schedule;

/** Builds landscapes, and keeps recent ones so that scenarios and samples with the same inputs share one. */
public final class Landscapes {
    private static final int KEPT = 64;

    private final Journal journal;
    private final Map<Object, SoftReference<Landscape>> built = new LinkedHashMap<>(KEPT, 1, true);
    private final Set<Object> failedAnchors = new HashSet<>();
    private final Map<Object, Layers> layers = new HashMap<>();
    private final Map<Object, Patches> tables = new HashMap<>();

    private final Terrains terrains;

    /** The threads serve the searches for least-cost paths. */
    public Landscapes(Journal journal, int threads) {
        this.terrains = new Terrains(threads);
        this.journal = journal;
    }

    public synchronized Landscape of(LandscapeInputs inputs) {
        List<LandscapeInputs> anchors = anchorsOf(inputs);
        Object key = Stream.concat(anchors.stream(), Stream.of(inputs))
                .map(Landscapes::key)
                .toList();
        Landscape landscape = Optional.ofNullable(built.get(key))
                .map(SoftReference::get)
                .orElseGet(() -> build(
                        inputs,
                        anchors,
                        inputs.firstYear(),
                        changes(inputs) ? inputs.schedule().years() : 0));
        built.put(key, new SoftReference<>(landscape));
        if (built.size() > KEPT) {
            built.remove(built.keySet().iterator().next());
        }
        return landscape;
    }

    /** The patches of one year, whatever year the habitat is held at. Within a projection's years they have its ids. */
    public synchronized Patches inYear(LandscapeInputs inputs, int year) {
        int step = year - inputs.schedule().start();
        return step > 0 && step <= inputs.schedule().years() && changes(inputs)
                ? build(inputs, anchorsOf(inputs), inputs.firstYear(), step).at(step)
                : build(inputs, anchorsOf(inputs), year, 0).at(0);
    }

    /** Empty for a landscape without layers. */
    public synchronized Optional<CellValues> cells(LandscapeInputs inputs, int year) {
        if (!(inputs.definition() instanceof LandscapeDefinition.Mapped definition)) {
            return Optional.empty();
        }
        Layers loaded = layers(definition, inputs.firstYear());
        return Optional.of(new CellValues(loaded, new CellFormulas(definition, loaded, inputs, year)));
    }

    /** Whether the habitat differs from year to year. Only a NetCDF file itself shows whether it has several. */
    public synchronized boolean changes(LandscapeInputs inputs) {
        return inputs.definition().changes()
                || (inputs.definition() instanceof LandscapeDefinition.Mapped definition
                        && definition.heldYear().isEmpty()
                        && layers(definition, inputs.firstYear()).change());
    }

    private Layers layers(LandscapeDefinition.Mapped definition, int firstYear) {
        return layers.computeIfAbsent(
                List.of(
                        definition.layers(),
                        definition.crs(),
                        definition.align(),
                        definition.cellSize(),
                        definition.missingYears()),
                key -> new Layers(definition, firstYear, journal));
    }

    /** Equal for inputs that give the same patches. */
    private static Object key(LandscapeInputs inputs) {
        List<Formula> formulas = inputs.definition().formulas();
        Map<String, Double> values = new HashMap<>(inputs.parameters().values());
        values.keySet().retainAll(inputs.parameters().behind(formulas));
        Schedule schedule = inputs.schedule();
        return List.of(
                inputs.definition(),
                values,
                schedule.start(),
                schedule.years(),
                formulas.stream().anyMatch(formula -> formula.mentions("random")) ? schedule.seed() : 0,
                inputs.wholeAnimals(),
                inputs.removed().map(patch -> List.of(patch.id(), key(patch.from()))));
    }

    /** The distinct mapped anchors, up to one that has these same inputs. A landscape that lost a patch goes first by its whole self. */
    private static List<LandscapeInputs> anchorsOf(LandscapeInputs inputs) {
        Object own = key(inputs);
        Set<Object> seen = new HashSet<>();
        return Stream.concat(inputs.removed().map(RemovedPatch::from).stream(), inputs.anchors().stream())
                .filter(anchor -> inputs.definition() instanceof LandscapeDefinition.Mapped
                        && anchor.definition() instanceof LandscapeDefinition.Mapped)
                .takeWhile(anchor -> !key(anchor).equals(own))
                .filter(anchor -> seen.add(key(anchor)))
                .toList();
    }

    private Stream<PatchIds.Anchor> anchor(LandscapeInputs inputs) {
        try {
            return failedAnchors.contains(key(inputs))
                    ? Stream.empty()
                    : Stream.of(new PatchIds.Anchor(of(inputs), inputs.firstYear()));
        } catch (InputException e) {
            failedAnchors.add(key(inputs));
            journal.warn(
                    "patch ids follow the file as it is written, and that landscape cannot be built, so check where any management acts: "
                            + e.getMessage());
            return Stream.empty();
        }
    }

    private Landscape build(LandscapeInputs inputs, List<LandscapeInputs> anchors, int firstYear, int steps) {
        Optional<RemovedPlace> removed = inputs.removed().map(patch -> {
            Patches whole = of(patch.from()).at(0);
            return new RemovedPlace(whole, whole.ids().indexOf(patch.id()));
        });
        if (inputs.definition() instanceof LandscapeDefinition.Mapped definition) {
            Layers loaded = layers(definition, firstYear);
            PatchIds ids = new PatchIds(anchors.stream().flatMap(this::anchor).toList(), loaded.grid(), removed);
            return new MappedLandscapeBuilder(
                            definition,
                            inputs,
                            loaded,
                            ids,
                            new YearlyTerrain(definition, inputs, loaded, terrains, this),
                            removed,
                            journal)
                    .build(firstYear, steps);
        }
        Patches all = inputs.definition() instanceof LandscapeDefinition.Listed definition
                ? tables.computeIfAbsent(definition, key -> PatchTable.read(definition, journal))
                : PatchTable.single(inputs.definition().place());
        Patches listed = removed.map(place -> all.only(
                        IntStream.range(0, all.count())
                                .filter(row -> !all.ids().get(row).equals(place.id()))
                                .toArray(),
                        0))
                .orElse(all);
        Limits.requireMemory(
                8.0 * listed.count() * steps, inputs.definition().place(), "a capacity for each patch and year");
        List<Patches> byStep = withoutSmall(
                IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> PatchTable.withCapacity(
                                listed, inputs.definition().formulas().stream().findFirst(), inputs, firstYear + step))
                        .toList(),
                inputs.definition().smallest());
        return new Landscape(byStep, Map.of(), List.of(), new PatchLocator(byStep, List.of(), firstYear, removed));
    }

    /** A table has the same patches in every year, so it loses only those that are never large enough. */
    private static List<Patches> withoutSmall(List<Patches> byStep, double smallest) {
        if (smallest == 0) {
            return byStep;
        }
        int[] kept = IntStream.range(0, byStep.get(0).count())
                .filter(patch -> byStep.stream().anyMatch(year -> Patches.reaches(year.capacity()[patch], smallest)))
                .toArray();
        return byStep.stream().map(year -> year.only(kept, smallest)).toList();
    }
}
