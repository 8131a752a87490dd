package org.jackpine.analysis.warnings;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.environment.Layer;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.DispersalKeys;
import org.jackpine.scenario.population.Records;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.model.Model;

/** Names each key that a file gives and that has no effect. One that says only what holds by default misleads nobody, and passes. */
final class IdleKeys {
    private static final String ONE_PATCH = "since the landscape has only one patch";

    private final Model model;
    private final Scenario scenario;

    IdleKeys(Model model) {
        this.model = model;
        this.scenario = model.scenario();
    }

    void find(Warnings warnings) {
        for (Setting setting : Settings.of(scenario)) {
            if (setting.isAsDefault() || setting.place().isEmpty()) {
                continue;
            }
            String start = setting.place().get().say(Names.quote(setting.name()) + " has no effect ");
            Key<?> key = setting.key();
            if (!key.animals().contains(scenario.animals())) {
                // The keys within such a map are named one by one.
                if (key.kind().shape().section().isEmpty()) {
                    warnings.add(
                            key.animals().equals(Set.of(Animals.INDIVIDUALS))
                                    ? Caution.NO_INDIVIDUALS
                                    : Caution.IDLE_KEY,
                            start + "with " + quoted(scenario.animals()) + "; it needs "
                                    + ValueKinds.alternatives(key.animals().stream()
                                            .sorted()
                                            .map(IdleKeys::quoted)
                                            .toList()));
                }
            } else if (!key.needs().isEmpty() && Collections.disjoint(key.needs(), setting.beside())) {
                warnings.add(
                        Caution.IDLE_KEY,
                        start + "without "
                                + ValueKinds.alternatives(
                                        key.needs().stream().map(Names::quote).toList()) + " beside it");
            } else {
                inThisModel(setting).ifPresent(reason -> warnings.add(Caution.IDLE_KEY, start + reason));
            }
        }
    }

    private static String quoted(Animals animals) {
        return Names.quote(Animals.KEY.name() + ": " + animals.word());
    }

    /** The reasons that no declaration can give, since they lie elsewhere in the model. */
    private Optional<String> inThisModel(Setting setting) {
        Predicate<Key<?>> is = setting.key()::equals;
        if (Stream.of(DispersalKeys.KEY, Driver.ACROSS, Density.WITHIN).anyMatch(is)
                && model.landscape().mostPatches() == 1
                && !scenario.drawsChangeStructure()) {
            return Optional.of(ONE_PATCH);
        }
        if (Stream.of(Driver.PER, Driver.ACROSS, Driver.AUTOCORRELATION).anyMatch(is)
                && setting.beside().contains(Driver.SERIES.name())
                && !setting.beside().contains(Driver.OTHERWISE.name())) {
            return Optional.of("on a series, in which nothing is drawn");
        }
        if (Stream.of(Density.STAGES, Density.WHERE, Density.CAPACITY, Density.WITHIN)
                        .anyMatch(is)
                && scenario.density().stream()
                        .anyMatch(rule -> rule.type() == Density.Type.NONE
                                && !rule.keys().has(Density.ALLEE)
                                && rule.keys().given().equals(setting.beside()))) {
            return Optional.of("in a rule of the type none that has no \"allee\"");
        }
        if (is.test(DispersalKeys.BETWEEN) && dispersals().noneMatch(IdleKeys::measuresDistances)) {
            return Optional.of("without \"distance\", \"neighbours\" or \"limit\" beside it");
        }
        if (is.test(Records.RECORD)
                && scenario.records().flows()
                && dispersals().findAny().isEmpty()) {
            return Optional.of("on the flows, since no animal disperses");
        }
        if (is.test(Catastrophe.SINCE)
                && scenario.catastrophes().stream()
                        .anyMatch(it -> it.name().equals(setting.path().get(1))
                                && it.recoveryYears() == 1
                                && !scenario.parameters().mentioned().contains(it.sinceName()))) {
            return Optional.of("without a \"recovery\", or a formula that uses since_"
                    + setting.path().get(1));
        }
        if (scenario.landscape() instanceof LandscapePlan.Mapped map
                && map.layers().stream().noneMatch(Layer::mayHaveYears)
                && (is.test(LandscapeKeys.MISSING_YEARS)
                        || (is.test(LandscapeKeys.YEAR)
                                && map.formulas().stream().noneMatch(formula -> formula.mentions("year"))))) {
            return Optional.of("since the maps are the same in every year");
        }
        return Optional.empty();
    }

    private Stream<Dispersal> dispersals() {
        return scenario.seasons().stream().flatMap(season -> season.dispersal().stream());
    }

    private static boolean measuresDistances(Dispersal dispersal) {
        return dispersal.leastCost().isPresent()
                || dispersal.survivalByDistance().isPresent()
                || (dispersal.shares() instanceof Dispersal.Kernel kernel && kernel.needsDistances());
    }
}
