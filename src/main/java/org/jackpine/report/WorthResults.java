package org.jackpine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.PatchWorth;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.model.Model;

/** Gathers what each patch is worth. */
public final class WorthResults {
    private static final int SHOWN = 15;
    private static final double FEWER_RELEASED = 0.05;

    private WorthResults() {}

    public static Results of(List<PatchWorth> patches, Model model, Goal goal, Provenance provenance) {
        DoubleFunction<String> form = ChoiceResults.form(goal);
        String name = goal.column().replace('_', ' ');
        PatchWorth first = patches.get(0);
        List<String> findings = new ArrayList<>(List.of(
                first.loss().low() > 0
                        ? "The patch " + Names.quote(first.site().name()) + " is worth most: without it the " + name
                                + " goes from "
                                + form.apply(first.without().value()
                                        + goal.sign() * first.loss().value()) + " to "
                                + form.apply(first.without().value()) + "."
                        : "No patch's loss can be told from the simulation's noise."));
        List<String> level = patches.stream()
                .skip(1)
                .filter(patch -> first.loss().low() > 0
                        && patch.loss().high() >= first.loss().low())
                .map(patch -> patch.site().name())
                .toList();
        if (!level.isEmpty()) {
            findings.add("It may be no dearer than " + Phrases.names(level) + ", whose intervals meet its own.");
        }
        List<String> drains = patches.stream()
                .filter(patch -> patch.loss().high() < 0)
                .map(patch -> patch.site().name())
                .toList();
        if (!drains.isEmpty()) {
            findings.add("The population seems to do better without " + Phrases.names(drains)
                    + ". Such a patch may be a sink"
                    + (model.scenario().management().stream()
                                    .anyMatch(action -> action.kind() == Action.Kind.TRANSLOCATE)
                            ? ", or the animals that are moved to it may do better in the others"
                            : "")
                    + ", and one in forty looks so by chance.");
        }
        findings.add("The patches were weighed under "
                + Names.list(provenance.scenarios().keySet().stream()
                        .map(Names::quote)
                        .toList())
                + ", with its options as it sets them"
                + (goal.isChance() ? ", and losses are in percentage points." : "."));
        findings.add(
                "Each patch is removed alone. Two that can stand in for each other both look cheap, so the losses do not add up.");
        findings.addAll(caveats(patches, model, goal));
        return new Results(
                Results.Kind.WORTH,
                provenance,
                findings,
                OutputTable.of(
                        "The dearest patches",
                        "patch, capacity, loss in " + name + ", 95% interval",
                        rows -> patches.stream()
                                .limit(SHOWN)
                                .forEach(patch -> rows.add(
                                        patch.site().name(),
                                        Numbers.brief(patch.capacity(), 7),
                                        form.apply(patch.loss().value()),
                                        Phrases.span(
                                                patch.loss().low(), patch.loss().high(), form)))),
                List.of(OutputTable.of(
                        "worth",
                        "patch, capacity, without, loss, low, high",
                        rows -> patches.forEach(patch -> rows.add(
                                patch.site().name(),
                                patch.capacity(),
                                patch.without().value(),
                                patch.loss().value(),
                                patch.loss().low(),
                                patch.loss().high())))),
                () -> new TreeMap<>(Map.of(
                        "goal",
                        goal.column(),
                        "sites",
                        patches.stream().map(PatchWorth::site).toList())));
    }

    private static List<String> caveats(List<PatchWorth> patches, Model model, Goal goal) {
        Outlook whole = patches.get(0).outlookWith();
        List<String> sentences = new ArrayList<>(Caveats.naming(Stream.concat(
                                Stream.of(new Caveats.Case("the whole landscape", whole)),
                                patches.stream()
                                        .filter(patch -> patch.outlookWithout().foundedAt() != whole.foundedAt())
                                        .map(patch -> new Caveats.Case(
                                                "the landscape without "
                                                        + Names.quote(
                                                                patch.site().name()),
                                                patch.outlookWithout())))
                        .toList())
                .timing());
        Caveats own = Caveats.of(whole);
        Stream.of(own.falling(), own.own(), own.ofColumn(goal.column())).forEach(sentences::addAll);
        List<String> stocked = patches.stream()
                .filter(patch -> patch.outlookWithout().added() < (1 - FEWER_RELEASED) * whole.added())
                .map(patch -> patch.site().name())
                .toList();
        if (!stocked.isEmpty()) {
            sentences.add("Fewer animals are released or moved without " + Phrases.names(stocked)
                    + ", and that is counted as part of the patch's worth.");
        }
        if (model.scenario().initial().formulas().stream().anyMatch(formula -> formula.mentions("share"))) {
            sentences.add(
                    "The start is shared out by capacity, so a removed patch's animals start in the others, and only its habitat is lost.");
        }
        List<String> later = model.landscape().byStep().stream()
                .flatMap(year -> year.ids().stream())
                .distinct()
                .skip(patches.size())
                .toList();
        if (!later.isEmpty()) {
            sentences.add("Only the patches of the first census are weighed, and not the "
                    + Names.count(later.size(), "patch") + " that the later years bring.");
        }
        return sentences;
    }
}
