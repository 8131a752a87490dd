package org.jackpine.simulation.individuals;

import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.Catastrophes;

/** The draws of catastrophes among individuals, each of which has its own chance of being spared. */
final class IndividualCatastrophes extends Catastrophes {
    private final Herd herd;
    private final RandomStream random;

    IndividualCatastrophes(ReplicateClock clock, Herd herd, Environment environment, Recorder recorder) {
        super(clock, environment, recorder);
        this.herd = herd;
        this.random = clock.demographicChance();
    }

    @Override
    protected double takeToll(int which, Ledger ledger) {
        int killed = 0;
        for (int i = 0; i < herd.size(); i++) {
            Animal animal = herd.get(i);
            if (draws.struck(which, animal.patch)) {
                herd.focus(animal);
                double spared = draws.sparedIndividual(which, animal.stage, animal.patch);
                killed += spared < 1 && random.uniform() >= spared ? herd.kill(animal) : 0;
            }
        }
        ledger.add(Flow.DEATHS_IN_CATASTROPHES, killed);
        herd.sweep();
        herd.settle();
        return 0;
    }
}
