package org.jackpine.experiment.choice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.io.Names;
import org.jackpine.scenario.Changes;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.RemovedPatch;
import org.jackpine.simulation.model.Model;

/** What the goal loses without one patch, on the same random numbers. */
public record PatchWorth(
        Site site, double capacity, Estimate without, Estimate loss, Outlook outlookWith, Outlook outlookWithout) {
    /** For the patches of the first census, the dearest first. */
    public static List<PatchWorth> of(Model model, Judge judge) {
        PatchLayout layout = ScenarioMetadata.layouts(model, true).get(0);
        LandscapeInputs whole = LandscapeInputs.of(model.scenario());
        List<Score> scores = judge.score(
                Stream.concat(
                                Stream.of(new Candidate("with every patch", Changes.NONE)),
                                layout.ids().stream()
                                        .map(id -> new Candidate(
                                                "without the patch " + Names.quote(id),
                                                Changes.removing(new RemovedPatch(id, whole)))))
                        .toList(),
                judge.asRun());
        return IntStream.range(0, layout.ids().size())
                .mapToObj(patch -> {
                    Score without = scores.get(patch + 1);
                    return new PatchWorth(
                            Site.of(layout.ids().get(patch), layout, patch),
                            layout.capacity()[patch],
                            without.value(),
                            judge.goal().raised() ? scores.get(0).less(without) : without.less(scores.get(0)),
                            scores.get(0).outlook(),
                            without.outlook());
                })
                .sorted(Comparator.comparingDouble(worth -> -worth.loss.value()))
                .toList();
    }
}
