package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Neighbourhood;
import org.jackpine.landscape.cells.PatchFinder;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.environment.LandscapePlan;

/** Finds the patches of a landscape's layers in each year, and links each year's to the last's. */
final class MappedLandscapeBuilder {
    private final LandscapePlan.Mapped plan;
    private final LandscapeInputs inputs;
    private final Layers layers;
    private final PatchIds numbering;
    private final Neighbourhood neighbourhood;
    private final List<Patches> byStep = new ArrayList<>();
    private final Map<Integer, Transfer> transfers = new HashMap<>();
    private final List<PatchChange> changes = new ArrayList<>();

    MappedLandscapeBuilder(LandscapePlan.Mapped plan, LandscapeInputs inputs, Layers layers, PatchIds numbering) {
        this.plan = plan;
        this.inputs = inputs;
        this.layers = layers;
        this.numbering = numbering;
        this.neighbourhood = new Neighbourhood(layers.grid(), layers.metric(), plan.neighbourhood());
    }

    Landscape build(int firstYear, int steps) {
        Optional<CellMap> found = Optional.empty();
        for (int year = firstYear; year <= firstYear + steps; year++) {
            CellFormulas formulas = new CellFormulas(plan, layers, inputs, year);
            BitSet habitat = formulas.habitat();
            CellMap all = found.filter(old -> old.habitat().equals(habitat))
                    .orElseGet(() -> PatchFinder.find(layers.grid(), habitat, neighbourhood, plan.place()));
            found = Optional.of(all);
            byStep.add(next(formulas.withoutSmall(all, plan.smallest()), formulas, year));
        }
        List<Patches> years = List.copyOf(byStep);
        return new Landscape(
                years, transfers, List.copyOf(changes), new PatchLocator(years, numbering.anchors(), firstYear));
    }

    private Patches next(CellMap map, CellFormulas formulas, int year) {
        if (byStep.isEmpty()) {
            return formulas.patches(map, layers.metric(), numbering.of(map, year, Optional.empty()));
        }
        Patches last = byStep.get(byStep.size() - 1);
        CellMap before = last.geography().cells().orElseThrow();
        if (before.habitat().equals(map.habitat())) {
            return formulas.patches(before, layers.metric(), last.ids());
        }
        Succession succession = new Succession(before, map, formulas, neighbourhood);
        Transfer transfer = succession.transfer();
        List<String> ids = numbering.of(map, year, Optional.of(succession.inheritedIds(last.ids())));
        transfers.put(byStep.size(), transfer);
        changes.addAll(succession.changes(year, transfer, last.ids(), ids));
        return formulas.patches(map, layers.metric(), ids);
    }
}
