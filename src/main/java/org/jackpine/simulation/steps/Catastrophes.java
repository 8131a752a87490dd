package org.jackpine.simulation.steps;

import org.jackpine.simulation.environment.CatastropheDraws;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;

/** Lets a season's catastrophes strike. Each sees the animals that the last one left. */
public abstract class Catastrophes {
    protected final CatastropheDraws draws;
    private final ReplicateClock clock;
    private final Recorder recorder;

    protected Catastrophes(ReplicateClock clock, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.draws = environment.catastrophes();
        this.recorder = recorder;
    }

    public final void strike(int season) {
        double gained = 0;
        for (int which = 0; which < draws.count(); which++) {
            if (draws.season(which) == season) {
                draws.draw(which);
                gained += takeToll(which, recorder.ledger());
                clock.animalsChanged();
            }
        }
        recorder.multiplied(gained);
    }

    /** Books one catastrophe's deaths, and gives the counted animals that multipliers above 1 added. */
    protected abstract double takeToll(int which, Ledger ledger);
}
