package org.jackpine.experiment;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.analysis.Layout;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ResultWarnings;
import org.jackpine.analysis.Setting;
import org.jackpine.analysis.Summary;
import org.jackpine.analysis.Traps;
import org.jackpine.analysis.Warnings;
import org.jackpine.io.Journal;
import org.jackpine.io.Provenance;
import org.jackpine.landscape.Landscape;
import org.jackpine.simulation.Fates;
import org.jackpine.simulation.Model;
import org.jackpine.simulation.Outcome;
import org.jackpine.simulation.Simulator;

/**
 * The projections of a study's scenarios, or one shard of their replicates.
 *
 * @param foresawCuts for each scenario, whether its warnings already tell of cut rates
 */
public record Run(List<Projection> projections, List<Boolean> foresawCuts) {
    public static Run of(Study study, List<Traps> traps, Part part, Simulator simulator) {
        study.models()
                .forEach(model -> simulator.requireMemory(
                        model, part.size(model.scenario().schedule().total())));
        IdentityHashMap<Landscape, List<Layout>> drawn = new IdentityHashMap<>();
        List<Projection> projections = new ArrayList<>();
        for (Model model : study.models()) {
            int total = model.scenario().schedule().total();
            List<Layout> layouts =
                    drawn.computeIfAbsent(model.landscape(), key -> Setting.layouts(model, part.index() == 1));
            projections.add(new Projection(
                    Setting.whole(
                            model,
                            study.generationYears(),
                            traps.get(projections.size()).preview(),
                            layouts),
                    simulator.run(model, part.from(total), part.to(total))));
        }
        return new Run(projections, traps.stream().map(Traps::foresawCuts).toList());
    }

    /** This shard with room for all the replicates. */
    Run widened() {
        return new Run(
                projections.stream()
                        .map(projection -> {
                            Fates all = Fates.of(0, projection.schedule().total());
                            all.include(projection.fates());
                            return new Projection(projection.setting(), new Outcome(projection.tally(), all));
                        })
                        .toList(),
                foresawCuts);
    }

    void include(Run shard) {
        for (int i = 0; i < projections.size(); i++) {
            projections.get(i).tally().add(shard.projections.get(i).tally());
            projections.get(i).fates().include(shard.projections.get(i).fates());
        }
    }

    public List<Summary> summaries() {
        return projections.stream().map(Summary::of).toList();
    }

    /** The record of the call, with the warnings that the results add. */
    public Provenance warned(Provenance call, List<Summary> summaries) {
        Map<String, Warnings> found = new LinkedHashMap<>();
        for (int i = 0; i < summaries.size(); i++) {
            found.put(
                    summaries.get(i).scenario(),
                    ResultWarnings.of(projections.get(i), summaries.get(i), foresawCuts.get(i)));
        }
        Journal more = new Journal();
        Warnings.note(found, more);
        return call.warning(more.warnings(), more.accepted());
    }
}
