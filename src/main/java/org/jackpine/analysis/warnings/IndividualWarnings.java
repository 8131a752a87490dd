package org.jackpine.analysis.warnings;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.genetics.Genetics;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Sexes;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.model.Model;

/** The ways in which a model of individuals may not do what its file seems to say. */
final class IndividualWarnings {
    private IndividualWarnings() {}

    static Map<Caution, String> of(Model model) {
        Scenario scenario = model.scenario();
        Map<Caution, String> warnings = new EnumMap<>(Caution.class);
        Optional<Sexes> sexes = scenario.seasons().get(0).vitals().sexes();

        if (scenario.genetics().isEmpty()) {
            Stream.of("inbreeding", "gene_diversity")
                    .filter(name -> !scenario.declared().containsKey(name))
                    .flatMap(
                            name -> scenario.vitalFormulas().stream()
                                    .filter(formula -> formula.mentions(name))
                                    .map(
                                            formula -> formula.place()
                                                    .say(
                                                            "a rate uses " + Names.quote(name)
                                                                    + ", which never changes here; it needs \"animals: individuals\", with genetics")))
                    .findFirst()
                    .ifPresent(text -> warnings.put(Caution.NO_INDIVIDUALS, text));
        }
        if (!scenario.isIndividual()) {
            return warnings;
        }
        if (sexes.isEmpty() && scenario.genetics().isPresent()) {
            warnings.put(
                    Caution.NO_SEXES,
                    "there are no \"sexes\", so every breeder is both mother and father. If the stages hold only females, inbreeding comes twice as fast as it should; count both sexes and give \"sexes\"");
        }
        scenario.genetics()
                .map(Genetics::kinshipBetween)
                .filter(kinship -> !kinship.is(0) && !patchesMix(model))
                .ifPresent(
                        kinship -> warnings.put(
                                Caution.IDLE_KEY,
                                kinship.place()
                                        .say(
                                                "\"kinship_between\" makes no young inbred, since animals of different patches never meet")));
        if (scenario.dependsOnAge()
                && (scenario.initial() instanceof Initial.Total
                        || scenario.density().stream().anyMatch(Density::scalesRates))) {
            warnings.put(
                    Caution.MEAN_AGE,
                    "the mean matrix has no greatest age and takes every animal as one year old, and the stable start, the generation time and any Ricker or Beverton-Holt density go by it;"
                            + " give \"initial\" by stage and \"risk\" a \"generation_time\", or make the ages stages");
        }
        return warnings;
    }

    private static boolean patchesMix(Model model) {
        Scenario scenario = model.scenario();
        return model.landscape().mostPatches() > 1
                && (scenario.disperses()
                        || !model.landscape().transfers().isEmpty()
                        || scenario.management().stream().anyMatch(action -> action.kind() == Action.Kind.TRANSLOCATE));
    }
}
