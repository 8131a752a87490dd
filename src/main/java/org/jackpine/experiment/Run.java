package org.jackpine.experiment;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.analysis.warnings.ResultWarnings;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.io.Journal;
import org.jackpine.io.output.Provenance;
import org.jackpine.landscape.Landscape;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.record.Outcome;

/**
 * The projections of a study's scenarios, or one shard of their replicates.
 *
 * @param foresawCuts for each scenario, whether its warnings already tell of cut rates
 */
public record Run(List<Projection> projections, List<Boolean> foresawCuts) {
    public static Run of(Study study, List<ModelWarnings> inspections, ShardIndex part, Simulator simulator) {
        study.models()
                .forEach(model -> simulator.requireMemory(
                        model, part.size(model.scenario().schedule().total())));
        IdentityHashMap<Landscape, List<PatchLayout>> drawn = new IdentityHashMap<>();
        List<Projection> projections = new ArrayList<>();
        for (Model model : study.models()) {
            int total = model.scenario().schedule().total();
            List<PatchLayout> layouts =
                    drawn.computeIfAbsent(model.landscape(), key -> ScenarioMetadata.layouts(model, part.index() == 1));
            projections.add(new Projection(
                    ScenarioMetadata.whole(
                            model,
                            study.generationYears(),
                            inspections.get(projections.size()).preview(),
                            layouts,
                            part.index() == 1 ? RiskSpread.of(model, simulator.threads()) : RiskSpread.NONE),
                    study.file()
                            .naming(
                                    model.scenario().name(),
                                    () -> simulator.run(model, part.from(total), part.to(total)))));
        }
        return new Run(
                projections,
                inspections.stream().map(ModelWarnings::foresawCuts).toList());
    }

    /** This shard with room for all the replicates. */
    public Run widened() {
        return new Run(
                projections.stream()
                        .map(projection -> new Projection(
                                projection.metadata(),
                                new Outcome(
                                        projection.tally(),
                                        projection
                                                .byReplicate()
                                                .widened(
                                                        projection.schedule().total(),
                                                        projection
                                                                .metadata()
                                                                .traits()
                                                                .byReplicate(),
                                                        projection.hasGenes()))))
                        .toList(),
                foresawCuts);
    }

    public void include(Run shard) {
        for (int i = 0; i < projections.size(); i++) {
            projections.get(i).tally().add(shard.projections.get(i).tally());
            projections.get(i).byReplicate().include(shard.projections.get(i).byReplicate());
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
