package org.jackpine.simulation.steps;

import java.util.Arrays;
import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;

/** Actions on animals that are held as a number for each stage and patch. */
public abstract class ActionsByStage extends Actions {
    private final Abundance abundance;
    private final Ledger ledger;
    private final double[] chosen;
    private final double[] moving;

    protected ActionsByStage(ReplicateClock clock, Abundance abundance, Environment environment, Recorder recorder) {
        super(clock, environment, recorder);
        this.abundance = abundance;
        this.ledger = recorder.ledger();
        this.chosen = new double[abundance.stages()];
        this.moving = new double[abundance.stages()];
    }

    @Override
    protected void carryOut(ActionRates rates, Destinations targets) {
        boolean adds = rates.action().kind() == Action.Kind.INTRODUCE;
        Arrays.fill(moving, 0);
        for (int patch = 0; patch < abundance.patches(); patch++) {
            if (rates.applies().at(patch) == 0) {
                continue;
            }
            choose(rates, patch, adds, chosen);
            for (int stage = 0; stage < chosen.length; stage++) {
                change(stage, patch, adds ? chosen[stage] : -chosen[stage]);
                ledger.add(adds ? Flow.ADDED : Flow.REMOVED, abundance.isCounted(stage) ? chosen[stage] : 0);
                rates.noteTaken(patch, chosen[stage]);
                moving[stage] += survivors(chosen[stage], rates.survival().at(patch));
            }
        }
        for (int stage = 0; targets.size() > 0 && stage < moving.length; stage++) {
            deliver(stage, moving[stage], targets);
            ledger.add(Flow.ADDED, abundance.isCounted(stage) ? moving[stage] : 0);
        }
    }

    /** Fills in how many of each stage are added to a patch, or taken from those that it has. */
    protected abstract void choose(ActionRates rates, int patch, boolean adds, double[] animals);

    protected abstract void change(int stage, int patch, double animals);

    protected abstract double survivors(double animals, double survival);

    /** Divides moved animals among the targets. */
    protected abstract void deliver(int stage, double animals, Destinations targets);
}
