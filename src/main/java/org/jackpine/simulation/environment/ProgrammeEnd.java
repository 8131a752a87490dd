package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/** Tells a programme of releases that is over within the projection from one that would go on after it. */
public final class ProgrammeEnd {
    private static final int UNKNOWN = Cause.ANIMALS | Cause.HAZARD;
    private static final int YEARS_TRIED = 200;

    private final ReplicateClock clock;
    private final Quantity[] conditions;
    private final List<Quantity> amounts;

    private ProgrammeEnd(Model model, Abundance abundance, Action action) {
        this.clock = new ReplicateClock(model);
        PatchVariables variables = new PatchVariables(clock, abundance);
        Drivers drivers = new Drivers(clock);
        Quantity unknown = clock.graph().single(Cause.HAZARD, () -> Double.NaN);
        Scope ofPatch = variables.calm(
                variables.fixed(), driver -> driver.isRandom() ? unknown : drivers.expected(driver), false);
        for (Catastrophe catastrophe : model.scenario().catastrophes()) {
            ofPatch.bind(catastrophe.name(), unknown);
            ofPatch.bind(catastrophe.sinceName(), unknown);
        }
        if (model.scenario().isIndividual()) {
            Stream.of("age", "animal_age", "inbreeding", "gene_diversity")
                    .forEach(name -> ofPatch.offerIfFree(name, () -> unknown));
        }
        variables.complete(ofPatch, variables.capacity(ofPatch, clock.graph().constant(1)));
        Scope scope = ActionRates.withPosition(clock, ofPatch);
        this.conditions = new Quantity[] {
            scope.compile(action.when()), scope.compile(action.patches().where())
        };
        this.amounts = action.amounts().stream().map(scope::compile).toList();
    }

    /** Whether an action could move no animal after the last year, by its calendar or by its formulas. */
    public static boolean isReached(Model model, Abundance abundance, Action action) {
        Schedule schedule = model.scenario().schedule();
        int[] due = IntStream.rangeClosed(schedule.years() + 1, schedule.years() + Limits.YEARS)
                .filter(step -> action.inYear().test(schedule.start() + step))
                .limit(YEARS_TRIED)
                .toArray();
        if (due.length == 0) {
            return true;
        }
        ProgrammeEnd later = new ProgrammeEnd(model, abundance, action);
        later.clock.enter(model.landscape().byStep().size() - 1);
        return Arrays.stream(due).allMatch(later::isIdle);
    }

    private boolean isIdle(int step) {
        clock.enter(step);
        try {
            return IntStream.range(0, clock.patches().count())
                    .allMatch(patch -> Arrays.stream(conditions).anyMatch(it -> it.isSurelyZero(UNKNOWN, patch))
                            || amounts.stream()
                                    .allMatch(it -> it.dependsOn(UNKNOWN)
                                            ? it.isSurelyZero(UNKNOWN, patch)
                                            : !(it.at(patch) > 0)));
        } catch (InputException beyondItsTable) {
            return true;
        }
    }
}
