package org.jackpine.simulation.environment;

import java.util.List;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** Decides where each catastrophe strikes this year, and what share of each stage it would spare. */
public final class CatastropheDraws {
    private static final double LARGEST_MULTIPLIER = 1000;

    private final ReplicateClock clock;
    private final List<CatastropheHistory> histories;
    private final Quantity[] probabilities;
    private final Quantity[][] spared;
    private final int[] seasons;

    CatastropheDraws(ReplicateClock clock, List<CatastropheHistory> histories, Scope scope) {
        this.clock = clock;
        this.histories = histories;
        this.seasons = histories.stream()
                .map(CatastropheHistory::catastrophe)
                .mapToInt(clock.scenario()::seasonOf)
                .toArray();
        this.probabilities = histories.stream()
                .map(history -> clock.bounded(scope, history.catastrophe().probability(), 1, "the probability"))
                .toArray(Quantity[]::new);
        this.spared = histories.stream()
                .map(history -> history.catastrophe().abundance().stream()
                        .map(share -> clock.boundedByAnimal(
                                scope, share, LARGEST_MULTIPLIER, "a catastrophe's multiplier of abundance"))
                        .toArray(Quantity[]::new))
                .toArray(Quantity[][]::new);
    }

    public int count() {
        return probabilities.length;
    }

    void begin() {
        histories.forEach(CatastropheHistory::begin);
        clock.graph().changed(Cause.HAZARD);
    }

    /** Adds a year to the time since each last struck. */
    void age() {
        for (int i = 0; i < probabilities.length; i++) {
            histories.get(i).age();
        }
    }

    public int season(int which) {
        return seasons[which];
    }

    /** Draws one catastrophe, and fixes its toll before any animal dies of it. */
    public void draw(int which) {
        clock.graph().changed(Cause.HAZARD);
        histories.get(which).draw(probabilities[which]);
        clock.graph().changed(Cause.HAZARD);
        for (Quantity share : spared[which]) {
            share.values();
        }
    }

    public boolean struck(int which, int patch) {
        return histories.get(which).struck(patch);
    }

    /** The share that lives through it; above 1, a gain. */
    public double spared(int which, int stage, int patch) {
        return spared[which][stage].at(patch);
    }

    /** The same for an individual, which cannot be multiplied. */
    public double sparedIndividual(int which, int stage, int patch) {
        double share = spared(which, stage, patch);
        if (share > 1) {
            throw histories
                    .get(which)
                    .catastrophe()
                    .abundance()
                    .get(stage)
                    .place()
                    .error("a catastrophe cannot multiply individuals; raise its \"fecundity\" instead");
        }
        return share;
    }

    /** Refuses a multiplier above 1 in any patch that a catastrophe could strike this year. */
    public void requireNoGains() {
        for (int which = 0; which < count(); which++) {
            for (int patch = 0; patch < clock.patches().count(); patch++) {
                for (int stage = 0; probabilities[which].at(patch) > 0 && stage < spared[which].length; stage++) {
                    sparedIndividual(which, stage, patch);
                }
            }
        }
    }
}
