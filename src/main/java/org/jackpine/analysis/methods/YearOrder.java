package org.jackpine.analysis.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.model.Model;

/** The steps of a year, as Replicate.advance has them, without those that no scenario takes. */
final class YearOrder {
    private final List<Model> models;
    private final List<String> steps = new ArrayList<>();

    private YearOrder(List<Model> models) {
        this.models = models;
    }

    static List<TextBlock> of(List<Model> models) {
        YearOrder order = new YearOrder(models);
        order.list();
        return Stream.concat(
                        Stream.of(
                                TextBlock.of(
                                        TextBlock.Kind.PARAGRAPH,
                                        "A year runs from one census to the next, and is known by the later one. Its steps come in this order:")),
                        order.steps.stream().map(step -> TextBlock.of(TextBlock.Kind.ITEM, step)))
                .toList();
    }

    private void list() {
        if (models.stream().anyMatch(model -> !model.landscape().transfers().isEmpty())) {
            steps.add(
                    "If the habitat has changed, an old patch’s animals are divided among the new patches within its neighbourhood, in proportion to their capacity there. With no such patch, they are lost.");
        }
        add(scenario -> !scenario.keys().get(Driver.KEY).isEmpty(), "The drivers take the year’s values.");
        add(
                scenario -> scenario.seasons().stream()
                        .anyMatch(season -> season.vitals().choice().isPresent()),
                "The year’s matrix is drawn.");
        List<String> seasons = models.get(0).scenario().seasons().stream()
                .map(season -> "“" + season.name() + "”")
                .toList();
        if (seasons.size() > 1) {
            steps.add("The seasons then pass in the order " + String.join(", ", seasons)
                    + ". Each has all the steps below but the last, which comes once, at the end of "
                    + seasons.get(seasons.size() - 1) + ".");
        }
        add(
                scenario -> !scenario.catastrophes().isEmpty(),
                "Catastrophes are drawn, and those that strike kill their share.");
        steps.add(
                "The animals give birth, and survive or die. Births and survival both go by the animals that are alive before this step, so the young face no further deaths in it.");
        add(
                scenario -> scenario.density().stream().anyMatch(rule -> rule.type() == Density.Type.CEILING),
                "The ceiling removes any animals above the capacity.");
        add(
                scenario -> acts(scenario, Action.Timing.BEFORE_DISPERSAL),
                "Harvests, releases and translocations are done.");
        add(Scenario::disperses, "Animals disperse, from all the patches at once.");
        add(
                scenario -> acts(scenario, Action.Timing.AFTER_DISPERSAL),
                "The actions that come after dispersal are done.");
        steps.add(
                any(scenario -> !scenario.variables().isEmpty())
                        ? "The carried variables are updated, and the animals are counted."
                        : "The animals are counted.");
    }

    private static boolean acts(Scenario scenario, Action.Timing timing) {
        return scenario.management().stream().anyMatch(action -> action.timing() == timing);
    }

    private void add(Predicate<Scenario> takes, String step) {
        if (any(takes)) {
            steps.add(step);
        }
    }

    private boolean any(Predicate<Scenario> holds) {
        return models.stream().map(Model::scenario).anyMatch(holds);
    }
}
