package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.settings.Caution;

/** The ways in which a catastrophe may not do the harm that was meant. */
record CatastropheWarnings(Scenario scenario, Warnings warnings) {
    /** A multiplier from this to 100 is more often a percentage than a gain. */
    private static final double LEAST_PERCENTAGE = 5;

    void find() {
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            unfeltCapacity(catastrophe);
            percentage(catastrophe, "abundance", catastrophe.abundance().stream());
            percentage(
                    catastrophe,
                    "fecundity",
                    Arrays.stream(catastrophe.fecundity()).flatMap(Arrays::stream));
            percentage(
                    catastrophe,
                    "survival",
                    Arrays.stream(catastrophe.survival()).flatMap(Arrays::stream));
            percentage(catastrophe, "capacity", Stream.of(catastrophe.capacity()));
        }
    }

    private void unfeltCapacity(Catastrophe catastrophe) {
        boolean capacityMatters = scenario.density().stream()
                        .anyMatch(rule -> rule.type() != Density.Type.NONE
                                && rule.capacity().isEmpty())
                || scenario.parameters().mentioned().stream().anyMatch(name -> name.matches("(?i).*capacity.*"));
        if (!catastrophe.capacity().is(1) && !capacityMatters) {
            warnings.add(
                    Caution.IDLE_CATASTROPHE,
                    catastrophe
                            .capacity()
                            .place()
                            .say(
                                    "the catastrophe " + Names.quote(catastrophe.name())
                                            + " changes the \"capacity\", and no density rule or formula goes by that, so the animals do not feel it"));
        }
    }

    private void percentage(Catastrophe catastrophe, String what, Stream<Formula> multipliers) {
        Map<String, Double> values = scenario.parameters().values();
        for (Formula formula : multipliers.distinct().toList()) {
            double value = formula.needsOnly(values.keySet()) ? formula.evaluate(values) : Double.NaN;
            if (value >= LEAST_PERCENTAGE && value <= 100) {
                warnings.add(
                        Caution.PERCENTAGE,
                        formula.place()
                                .say("the catastrophe " + Names.quote(catastrophe.name()) + " multiplies the " + what
                                        + " by " + Numbers.brief(value) + ", which is a gain; to leave "
                                        + Numbers.brief(value) + "% of it, write " + Numbers.brief(value / 100)));
                return;
            }
        }
    }
}
