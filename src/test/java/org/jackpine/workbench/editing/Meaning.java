package org.jackpine.workbench.editing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jackpine.formula.Formula;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.population.Season;

/** What the engine itself makes of a file, for comparing before and after an edit. It owes nothing to the editor's reading. */
final class Meaning {
    private Meaning() {}

    /** Each plan's values by their names. A plan that is refused is left out. */
    static Map<String, Map<String, String>> of(Path file) {
        Map<String, Map<String, String>> plans = new LinkedHashMap<>();
        ScenarioFile source;
        try {
            source = ScenarioFile.read(file, Overrides.NONE, new Journal());
        } catch (InputException e) {
            return plans;
        }
        for (String name : source.names()) {
            try {
                plans.put(name, of(source.scenario(name)));
            } catch (InputException e) {
                plans.remove(name);
            }
        }
        return plans;
    }

    /** A matrix may be rewritten from rows to entries, so it counts by its formulas, and a stated default counts for nothing. */
    private static Map<String, String> of(Scenario scenario) {
        Map<String, String> values = new TreeMap<>();
        for (Setting setting : Settings.of(scenario)) {
            boolean isMatrix = setting.key().kind().shape().equals(StageKinds.MATRIX.shape());
            if (!isMatrix
                    && !setting.isAsDefault()
                    && !setting.value().isEmpty()
                    && !setting.value().equals("ceiling")) {
                values.put(setting.name(), setting.value());
            }
        }
        for (Season season : scenario.seasons()) {
            add(season.index() + " fecundity", season.vitals().fecundity(), scenario, values);
            add(season.index() + " survival", season.vitals().survival(), scenario, values);
            season.vitals()
                    .survivalVariation()
                    .ifPresent(spread -> add(season.index() + " survival SD", spread.sd(), scenario, values));
        }
        scenario.catastrophes().forEach(event -> add(event.name() + " survival", event.survival(), scenario, values));
        return values;
    }

    private static void add(String label, Formula[][] matrix, Scenario scenario, Map<String, String> values) {
        for (int to = 0; to < matrix.length; to++) {
            for (int from = 0; from < matrix.length; from++) {
                if (!matrix[to][from].is(0)) {
                    values.put(
                            label + " " + scenario.stages().name(from) + " -> "
                                    + scenario.stages().name(to),
                            matrix[to][from].is(1) ? "1" : matrix[to][from].toString());
                }
            }
        }
    }
}
