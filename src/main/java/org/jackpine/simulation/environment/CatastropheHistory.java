package org.jackpine.simulation.environment;

import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** One catastrophe in one replicate: where it struck this year, and how long ago it last struck each patch. */
final class CatastropheHistory {
    private final ReplicateClock clock;
    private final Catastrophe catastrophe;
    private final long purpose;
    private final double[] since;
    private final double[] scratch;
    private final Quantity sinceAtStart;
    private final Quantity sinceStruck;
    private final Quantity strength;

    /** Binds the catastrophe's name and the years since it. */
    CatastropheHistory(ReplicateClock clock, Catastrophe catastrophe, Scope scope) {
        this.clock = clock;
        this.catastrophe = catastrophe;
        this.purpose = RandomStream.key(0, catastrophe.name());
        double[] years = new double[clock.model().landscape().mostPatches()];
        this.since = years;
        this.scratch = years.clone();
        this.sinceAtStart = clock.bounded(scope, catastrophe.since(), (double) Limits.ANIMALS, "since");
        Quantity elapsed = clock.graph().wide(Cause.HAZARD | Cause.YEAR, patch -> years[patch]);
        this.sinceStruck = elapsed;
        this.strength =
                clock.graph().map(patch -> Math.max(0, 1 - elapsed.at(patch) / catastrophe.recoveryYears()), elapsed);
        scope.bind(catastrophe.sinceName(), elapsed);
        scope.bind(
                catastrophe.name(),
                clock.graph().map(patch -> elapsed.at(patch) == 0 && clock.step() > 0 ? 1 : 0, sinceStruck));
    }

    Catastrophe catastrophe() {
        return catastrophe;
    }

    /** A multiplier that has its full effect in the year of a strike and fades to 1 over the recovery. */
    Quantity fading(Scope scope, Formula formula) {
        Quantity full = clock.boundedByAnimal(scope, formula, (double) Limits.ANIMALS, "a catastrophe's multiplier");
        Quantity one = clock.graph().constant(1);
        return full.isConstant(1) ? one : one.minus(strength.times(one.minus(full)));
    }

    void begin() {
        for (int patch = 0; patch < clock.patches().count(); patch++) {
            since[patch] = sinceAtStart.at(patch);
        }
    }

    void age() {
        PatchMemory.apply(clock, since, scratch, Catastrophe.NEVER);
        for (int patch = 0; patch < clock.patches().count(); patch++) {
            since[patch]++;
        }
    }

    /** A regional catastrophe compares one draw with each patch's probability. */
    void draw(Quantity probability) {
        long key = clock.key(purpose, Driver.Per.REPLICATE);
        double[] chances = probability.values();
        for (int patch = 0; patch < clock.patches().count(); patch++) {
            if (RandomStream.uniform(
                            catastrophe.extent() == Catastrophe.Extent.LOCAL ? RandomStream.key(key, patch) : key)
                    < chances[patch & probability.mask()]) {
                since[patch] = 0;
            }
        }
    }

    boolean struck(int patch) {
        return since[patch] == 0;
    }
}
