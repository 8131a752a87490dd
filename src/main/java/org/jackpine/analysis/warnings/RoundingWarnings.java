package org.jackpine.analysis.warnings;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Density;
import org.jackpine.simulation.RoundedCapacity;
import org.jackpine.simulation.model.Model;

/** Says when rounding each patch's capacity to whole animals changes a total, or the difference between two plans. */
public final class RoundingWarnings {
    private static final double OF_TOTAL = 0.02;
    private static final double OF_DIFFERENCE = 0.2;
    private static final String CURE =
            "; join small patches with a wider \"neighbourhood\", or use \"animals: continuous\", which rounds nothing";

    private final List<RoundedCapacity> capacities;

    public RoundingWarnings(Model model) {
        Scenario scenario = model.scenario();
        boolean used = scenario.density().stream().anyMatch(rule -> rule.type() != Density.Type.NONE)
                || scenario.vitalFormulas().stream().anyMatch(formula -> formula.mentions("capacity"));
        this.capacities = used && !scenario.isContinuous() ? RoundedCapacity.of(model) : List.of();
    }

    Optional<String> ofTotal() {
        return capacities.stream()
                .filter(it -> Math.abs(it.rounded() - it.unrounded()) >= Math.max(1, OF_TOTAL * it.unrounded()))
                .findFirst()
                .map(it -> "each patch's capacity is rounded to whole animals, which makes the total "
                        + Numbers.brief(it.rounded()) + " where the formulas give " + Numbers.brief(it.unrounded())
                        + ", in a mean year"
                        + CURE);
    }

    /**
     * Compares this model with another.
     *
     * @param change names what turns the other into this one
     */
    public Optional<String> beside(RoundingWarnings other, String change) {
        return IntStream.range(0, Math.min(capacities.size(), other.capacities.size()))
                .mapToObj(i -> new RoundedCapacity(
                        capacities.get(i).rounded() - other.capacities.get(i).rounded(),
                        capacities.get(i).unrounded() - other.capacities.get(i).unrounded()))
                .filter(gap -> Math.abs(gap.rounded() - gap.unrounded())
                        >= Math.max(1, OF_DIFFERENCE * Math.abs(gap.unrounded())))
                .findFirst()
                .map(gap -> change + " changes the total capacity by " + Numbers.brief(gap.unrounded(), 3) + ", but by "
                        + Numbers.brief(gap.rounded(), 3) + " once each patch's is rounded to whole animals" + CURE);
    }
}
