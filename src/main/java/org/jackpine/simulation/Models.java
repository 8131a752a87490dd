package org.jackpine.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.Landscape;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.ProgrammeEnd;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.YearlyRoutes;

/** Makes scenarios into models. Making one checks every formula. */
public final class Models {
    private Models() {}

    public static Model of(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        Model model = unchecked(scenario, landscapes);
        RateCheck.run(model);
        return model;
    }

    /** A model whose drawn parameters are fixed at their means. */
    public static Model atMeans(Model model) {
        Map<String, Double> means = new HashMap<>(model.scenario().parameters().values());
        means.keySet().retainAll(model.scenario().draws().parameters().keySet());
        return unchecked(model.scenario().setting(means), model.landscapes());
    }

    /** A model with one replicate's draws in place of their columns. */
    public static Model forReplicate(Model model, int replicate) {
        Scenario scenario = model.scenario();
        Draws draws = scenario.draws();
        Map<String, Double> values = draws.values(draws.rows(scenario.schedule().seed(), replicate));
        try {
            return unchecked(scenario.setting(values), model.landscapes());
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + " (in a replicate that draws " + Names.list(Numbers.assignments(values)) + ")");
        }
    }

    /** The routes come last, since their formulas need the rest of the model. */
    private static Model unchecked(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        Model model = new Model(scenario, landscapes);
        return model.withRoutes(scenario.seasons().stream()
                .map(season -> season.dispersal()
                        .map(dispersal -> RoutePlanner.plan(model, dispersal))
                        .orElse(YearlyRoutes.NONE))
                .toList());
    }

    /** Whether some action of a kind would go on after the last year. */
    public static boolean hasEndless(Model model, Action.Kind kind) {
        return model.scenario().management().stream()
                .anyMatch(action -> action.kind() == kind
                        && !ProgrammeEnd.isReached(
                                model,
                                new StageCounts(
                                        model.scenario().counted(),
                                        model.landscape().mostPatches()),
                                action));
    }
}
