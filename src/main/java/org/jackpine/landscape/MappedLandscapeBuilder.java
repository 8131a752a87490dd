package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Neighbourhood;
import org.jackpine.landscape.cells.PatchFinder;
import org.jackpine.landscape.layers.FeaturesOnGrid;
import org.jackpine.landscape.layers.Layers;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.LandscapeDefinition;

/** Finds the patches of a landscape's layers in each year, and links each year's to the last's. */
final class MappedLandscapeBuilder {
    private final LandscapeDefinition.Mapped definition;
    private final LandscapeInputs inputs;
    private final Layers layers;
    private final PatchIds numbering;
    private final Optional<RemovedPlace> removed;
    private final BitSet removedCells;
    private final Journal journal;
    private final YearlyTerrain terrain;
    private final Neighbourhood neighbourhood;
    private final List<Patches> byStep = new ArrayList<>();
    private final Map<Integer, Transfer> transfers = new HashMap<>();
    private final List<PatchChange> changes = new ArrayList<>();
    private Optional<CellMap> found = Optional.empty();

    MappedLandscapeBuilder(
            LandscapeDefinition.Mapped definition,
            LandscapeInputs inputs,
            Layers layers,
            PatchIds numbering,
            YearlyTerrain terrain,
            Optional<RemovedPlace> removed,
            Journal journal) {
        this.removed = removed;
        this.removedCells = removed.map(place -> place.cellsOn(layers.grid())).orElseGet(BitSet::new);
        this.terrain = terrain;
        this.definition = definition;
        this.inputs = inputs;
        this.layers = layers;
        this.numbering = numbering;
        this.journal = journal;
        this.neighbourhood =
                new Neighbourhood(layers.grid(), layers.metric(), layers.ground(), definition.neighbourhood());
    }

    Landscape build(int firstYear, int steps) {
        layers.requireYears(firstYear, firstYear + steps);
        if (neighbourhood.seam().exists() && !definition.terrainFormulas().isEmpty()) {
            journal.warn(
                    definition
                            .place()
                            .say(
                                    "the grid goes round the globe, and least-cost paths do not cross from its eastern edge to its western one, so with \"resistance\" patches do not join there either; if the species lives near that edge, crop or re-centre the map in a GIS"));
        }
        Optional<String> lost = Optional.empty();
        for (int year = firstYear; year <= firstYear + steps; year++) {
            CellFormulas formulas = new CellFormulas(definition, layers, inputs, year);
            String when = steps > 0 ? "in " + year + ", " : "";
            lost = lost.or(() -> formulas.lostToClimate().map(remark -> when + remark));
            terrain.enter(year);
            Patches patches = definition.zone().isPresent() ? zoned(formulas, year) : grouped(formulas, year);
            byStep.add(patches);
            formulas.gapsIn(patches.geography().cells().orElseThrow())
                    .forEach(
                            name -> journal.warn(
                                    definition
                                            .place()
                                            .say(
                                                    "the layer " + Names.quote(name)
                                                            + " has no data in some habitat, so a patch's mean of it is over its other cells, and is undefined if it has none; \"no_data\" gives the layer a value there")));
        }
        lost.map(definition.place()::say).ifPresent(journal::warn);
        List<Patches> years = List.copyOf(byStep);
        return new Landscape(
                years,
                transfers,
                List.copyOf(changes),
                new PatchLocator(years, numbering.anchors(), firstYear, removed));
    }

    private BitSet habitat(CellFormulas formulas) {
        BitSet habitat = formulas.habitat();
        habitat.andNot(removedCells);
        return habitat;
    }

    /** Habitat cells within the neighbourhood of one another are a patch. */
    private Patches grouped(CellFormulas formulas, int year) {
        BitSet habitat = habitat(formulas);
        found = found.filter(old -> old.habitat().equals(habitat))
                .or(() -> Optional.of(PatchFinder.find(layers.grid(), habitat, neighbourhood, definition.place())));
        CellMap map = formulas.withoutSmall(terrain.split(found.orElseThrow()), definition.smallest());
        if (formulas.hidesDanger(map)) {
            journal.warn(
                    definition
                            .mortality()
                            .orElseThrow()
                            .place()
                            .say(
                                    "cells with a mortality of 0.05 or more lie inside a patch, whose animals cross them freely and safely; to let a road divide a patch, leave its cells out of \"habitat\""));
        }
        if (byStep.isEmpty()) {
            return named(formulas, map, numbering.of(map, year, Optional.empty()), year);
        }
        Patches last = byStep.get(byStep.size() - 1);
        CellMap before = last.geography().cells().orElseThrow();
        if (before.habitat().equals(map.habitat()) && Arrays.equals(before.labels(), map.labels())) {
            return formulas.patches(
                    before, layers.metric(), last.ids(), last.labels(), terrain.crossings(before, year));
        }
        Succession succession = Succession.near(before, map, formulas, neighbourhood);
        return linked(
                succession,
                last,
                named(
                        formulas,
                        map,
                        numbering.of(
                                map,
                                year,
                                Optional.of(
                                        succession.inheritedIds(last.labels().numbers()))),
                        year),
                year);
    }

    /** Habitat cells with the same value of a formula are the patch of that number, and its animals stay with the number. */
    private Patches zoned(CellFormulas formulas, int year) {
        BitSet habitat = habitat(formulas);
        int[] zones = formulas.zones(habitat);
        BitSet used = new BitSet();
        habitat.stream().forEach(cell -> used.set(zones[cell]));
        if (used.cardinality() > Limits.PATCHES) {
            throw definition.place().error("the landscape has more than the limit of " + Limits.PATCHES + " patches");
        }
        if (used.get(0)) {
            journal.warn(
                    definition
                            .zone()
                            .orElseThrow()
                            .place()
                            .say(
                                    "habitat where \"patch\" is 0, as it is outside a layer's polygons, forms one patch with the id 0; leave it out of \"habitat\" if that is not meant"));
        }
        int[] distinct = used.stream().toArray();
        CellMap all = CellMap.ofZones(layers.grid(), habitat, zones, distinct);
        CellMap map = formulas.withoutSmall(all, definition.smallest());
        int[] kept = new int[map.patches()];
        map.habitat().stream().forEach(cell -> kept[map.patchOf(cell)] = distinct[all.patchOf(cell)]);
        List<String> numbers = Arrays.stream(kept).mapToObj(Integer::toString).toList();
        if (byStep.isEmpty()) {
            return named(formulas, map, numbers, year);
        }
        Patches last = byStep.get(byStep.size() - 1);
        CellMap before = last.geography().cells().orElseThrow();
        return numbers.equals(last.labels().numbers()) && Arrays.equals(before.labels(), map.labels())
                ? formulas.patches(before, layers.metric(), last.ids(), last.labels(), terrain.crossings(before, year))
                : linked(
                        Succession.byNumber(last.labels().numbers(), numbers),
                        last,
                        named(formulas, map, numbers, year),
                        year);
    }

    private Patches named(CellFormulas formulas, CellMap map, List<String> numbers, int year) {

        PatchLabels labels = definition
                .names()
                .map(source -> {
                    FeaturesOnGrid places = layers.features(source);
                    PatchLabels given = PatchLabels.of(
                            numbers,
                            map,
                            places,
                            places.features().field(source.field().orElse("name"), source.place()));
                    if (given.places().isEmpty() && byStep.isEmpty()) {
                        journal.warn(source.place()
                                .say("no named feature of " + source.file()
                                        + " touches a habitat cell, so the patches keep their numbers"));
                    }
                    List<String> outside = places.features().all().stream()
                            .map(feature -> feature.get(places.features()
                                            .field(source.field().orElse("name"), source.place()))
                                    .strip())
                            .filter(name ->
                                    !name.isEmpty() && !given.places().containsKey(name) && !numbers.contains(name))
                            .distinct()
                            .sorted()
                            .toList();
                    if (!given.places().isEmpty() && !outside.isEmpty() && byStep.isEmpty()) {
                        journal.warn(source.place()
                                .say("these named places lie in no patch: " + Names.list(outside)
                                        + "; if the species lives there, check \"habitat\""));
                    }
                    return given;
                })
                .orElseGet(() -> new PatchLabels(numbers, Map.of()));
        return formulas.patches(map, layers.metric(), labels.ids(), labels, terrain.crossings(map, year));
    }

    private Patches linked(Succession succession, Patches last, Patches now, int year) {
        Transfer transfer = succession.transfer();
        transfers.put(byStep.size(), transfer);
        changes.addAll(succession.changes(year, transfer, last.ids(), now.ids()));
        return now;
    }
}
