package org.jackpine.analysis.methods;

import java.util.List;
import java.util.Optional;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.prose.KeySentence;
import org.jackpine.scenario.prose.Narrator;
import org.jackpine.scenario.prose.ParameterFacts;
import org.jackpine.scenario.settings.Variant;

/** All that is told of one scenario. */
record Account(Scenario scenario, List<KeySentence> sentences, List<ParameterFacts> parameters) {
    static Account of(Scenario scenario) {
        return new Account(scenario, Narrator.tell(scenario), ParameterFacts.of(scenario));
    }

    /** Its title, with the name by which the tables know it. */
    String heading() {
        String name = Optional.ofNullable(scenario.caption().variant())
                .map(Variant::plan)
                .orElse(scenario.name());
        String title = scenario.caption().variant() == null ? scenario.caption().title() : "";
        return title.isEmpty() ? "“" + name + "”" : title + " (“" + name + "”)";
    }
}
