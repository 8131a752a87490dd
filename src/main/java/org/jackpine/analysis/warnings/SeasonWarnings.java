package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Caution;

/** The ways in which a year of seasons may not do what its file seems to say. */
record SeasonWarnings(Scenario scenario, Warnings warnings) {
    void find() {
        if (scenario.seasons().get(0).name().isEmpty()) {
            return;
        }
        if (scenario.density().isEmpty()
                && scenario.vitalFormulas().stream()
                        .flatMap(formula -> formula.names().stream())
                        .noneMatch(name -> name.matches("(?i)capacity|(total_)?abundance.*"))) {
            warnings.add(
                    Caution.NO_DENSITY,
                    "no season has \"density\", so nothing holds the animals to the capacity: a model with seasons has no ceiling by default."
                            + " Put \"density: ceiling\" in the season in which room runs short, or \"density: none\" if there is no limit");
        }
        scenario.density().stream()
                .filter(rule -> rule.scalesRates() && scenario.migrates())
                .findFirst()
                .ifPresent(
                        rule -> warnings.add(
                                Caution.MIGRANTS,
                                rule.place()
                                        .say(
                                                "this curve sets a patch's growth as if its animals stayed there all year, and these migrate, so they will not settle at the capacity; write the crowding into the rate's own formula")));
        scenario.catastrophes().forEach(this::catastrophe);
    }

    private void catastrophe(Catastrophe catastrophe) {
        Season season = scenario.seasons().get(scenario.seasonOf(catastrophe));
        Formula[][] multipliers = catastrophe.survival();
        int size = multipliers.length;
        int[] lowered = IntStream.range(0, size * size)
                .filter(i -> !multipliers[i / size][i % size].is(1))
                .toArray();
        if (lowered.length > 0
                && Arrays.stream(lowered)
                        .allMatch(i ->
                                season.vitals().survival()[i / size][i % size].is(0))) {
            warnings.add(
                    Caution.IDLE_CATASTROPHE,
                    catastrophe
                            .probability()
                            .place()
                            .say(
                                    "the catastrophe " + Names.quote(catastrophe.name()) + " strikes in the season "
                                            + Names.quote(season.name())
                                            + ", which has none of the survival rates that it multiplies; give it the \"season\" that has them"));
        }
    }
}
