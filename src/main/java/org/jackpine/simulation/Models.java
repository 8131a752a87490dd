package org.jackpine.simulation;

import java.util.function.Function;
import org.jackpine.landscape.Landscape;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.simulation.model.Model;

/** Makes scenarios into models. Making one checks every formula. */
public final class Models {
    private Models() {}

    public static Model of(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        Model model = unchecked(scenario, landscapes);
        RateCheck.run(model);
        return model;
    }

    /** A model with one replicate's draws in place of their columns. */
    static Model forReplicate(Model model, int replicate) {
        Scenario scenario = model.scenario();
        Draws draws = scenario.draws();
        return unchecked(
                scenario.with()
                        .apply(draws.values(draws.rows(scenario.schedule().seed(), replicate))),
                model.landscapes());
    }

    /** The routes come last, since their formulas need the rest of the model. */
    private static Model unchecked(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        Model model = new Model(scenario, landscapes);
        return scenario.dispersal()
                .map(dispersal -> RoutePlanner.addTo(model, dispersal))
                .orElse(model);
    }
}
