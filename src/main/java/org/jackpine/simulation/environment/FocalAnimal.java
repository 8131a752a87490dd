package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** The individual whose rates are being read, as formulas see it. */
public final class FocalAnimal {
    private final ReplicateClock clock;
    private final Set<String> used = new HashSet<>();
    private int age = 1;
    private double inbreeding;
    private Quantity.Rule diversity = (values, width) -> Arrays.fill(values, 1);

    FocalAnimal(ReplicateClock clock) {
        this.clock = clock;
    }

    /** Where there are no individuals, as in the mean matrix, an animal is one year old and not inbred. */
    static void bindTypical(Scenario scenario, Scope scope) {
        bind(
                scenario,
                scope,
                () -> scope.graph().constant(1),
                () -> scope.graph().constant(0),
                () -> scope.graph().constant(1));
    }

    void bind(Scope scope) {
        QuantityGraph graph = clock.graph();
        bind(
                clock.scenario(),
                scope,
                () -> {
                    used.add("age");
                    return graph.single(Cause.INDIVIDUAL, () -> age);
                },
                () -> {
                    used.add("inbreeding");
                    return graph.single(Cause.INDIVIDUAL, () -> inbreeding);
                },
                () -> graph.quantity(
                        true, Cause.ANIMALS | Cause.HABITAT, (values, width) -> diversity.fill(values, width)));
    }

    private static void bind(
            Scenario scenario,
            Scope scope,
            Supplier<Quantity> age,
            Supplier<Quantity> inbreeding,
            Supplier<Quantity> diversity) {
        if (scenario.isIndividual()) {
            scope.offerIfFree("age", age);
            scope.offerIfFree("animal_age", age);
        } else {
            Stream.of("age", "animal_age")
                    .forEach(name ->
                            scope.explainAbsence(name, "an animal has an age only with \"animals: individuals\""));
        }
        scope.offerIfFree("inbreeding", inbreeding);
        scope.offerIfFree("gene_diversity", diversity);
    }

    /** Whether some formula that has been compiled looks at the individual. */
    public boolean isUsed() {
        return !used.isEmpty();
    }

    public boolean usesInbreeding() {
        return used.contains("inbreeding");
    }

    /** Gives the rule for each patch's gene diversity. */
    public void diversity(Quantity.Rule rule) {
        diversity = rule;
    }

    public void become(int otherAge, double otherInbreeding) {
        if (otherAge != age || otherInbreeding != inbreeding) {
            age = otherAge;
            inbreeding = otherInbreeding;
            clock.graph().changed(Cause.INDIVIDUAL);
        }
    }
}
