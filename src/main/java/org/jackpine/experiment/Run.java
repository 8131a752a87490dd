package org.jackpine.experiment;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Setting;
import org.jackpine.analysis.Summary;
import org.jackpine.analysis.Traps;
import org.jackpine.landscape.Landscape;
import org.jackpine.simulation.Fates;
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
        IdentityHashMap<Landscape, Setting> drawn = new IdentityHashMap<>();
        return new Run(
                study.models().stream()
                        .map(model -> {
                            int total = model.scenario().schedule().total();
                            Setting alike = drawn.get(model.landscape());
                            Setting setting = Setting.of(model, alike == null && part.index() == 1);
                            drawn.putIfAbsent(model.landscape(), setting);
                            return new Projection(
                                    alike == null
                                            ? setting
                                            : new Setting(
                                                    setting.name(),
                                                    setting.schedule(),
                                                    setting.sharedWithinRuns(),
                                                    setting.risk(),
                                                    alike.layouts(),
                                                    setting.changes()),
                                    simulator.run(model, part.from(total), part.to(total)));
                        })
                        .toList(),
                traps.stream().map(Traps::foresawCuts).toList());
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

    public List<String> warnings(List<Summary> summaries) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (int i = 0; i < summaries.size(); i++) {
            found.put(
                    summaries.get(i).scenario(), Traps.after(projections.get(i), summaries.get(i), foresawCuts.get(i)));
        }
        return Traps.join(found);
    }
}
