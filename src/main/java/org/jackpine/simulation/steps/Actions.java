package org.jackpine.simulation.steps;

import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.record.Releases;

/** Carries out the harvests, releases and translocations. Each sees the animals as the one before it left them. */
public abstract class Actions {
    private final ReplicateClock clock;
    private final Releases releases;
    private final ActionRates[][] bySeason;

    protected Actions(ReplicateClock clock, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.releases = recorder.releases();
        this.bySeason = clock.scenario().seasons().stream()
                .map(season -> season.management().stream()
                        .map(action -> ActionRates.of(clock, environment, action))
                        .toArray(ActionRates[]::new))
                .toArray(ActionRates[][]::new);
    }

    /** Carries out those that are due at this point of a season, in order. */
    public final void manage(int season, Action.Timing timing) {
        for (ActionRates rates : bySeason[season]) {
            releases.watch(
                    rates.action(), () -> rates.prepare(clock, timing).ifPresent(targets -> carryOut(rates, targets)));
        }
    }

    /** There are targets only for a translocation. */
    protected abstract void carryOut(ActionRates rates, Destinations targets);
}
