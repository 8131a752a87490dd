package org.jackpine.simulation;

import org.jackpine.formula.Cell;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Catastrophe;
import org.jackpine.scenario.Driver;

/** One catastrophe in one replicate: where it struck this year, and how long ago it last struck each patch. */
final class Hazard {
    private final Moment moment;
    private final Catastrophe catastrophe;
    private final long purpose;
    private final double[] since;
    private final double[] scratch;
    private final Cell sinceAtStart;
    private final Cell sinceCell;
    private final Cell strength;

    /** Binds the catastrophe's name and the years since it. */
    Hazard(Moment moment, Catastrophe catastrophe, Scope scope) {
        this.moment = moment;
        this.catastrophe = catastrophe;
        this.purpose = RandomStream.key(0, catastrophe.name());
        double[] years = new double[moment.model().landscape().mostPatches()];
        this.since = years;
        this.scratch = years.clone();
        this.sinceAtStart = moment.bounded(scope, catastrophe.since(), (double) Limits.ANIMALS, "since");
        Cell elapsed = moment.sheet().wide(Moment.HAZARD | Moment.YEAR, patch -> years[patch]);
        this.sinceCell = elapsed;
        this.strength =
                moment.sheet().map(patch -> Math.max(0, 1 - elapsed.at(patch) / catastrophe.recoveryYears()), elapsed);
        scope.bind(catastrophe.sinceName(), elapsed);
        scope.bind(
                catastrophe.name(),
                moment.sheet().map(patch -> elapsed.at(patch) == 0 && moment.step() > 0 ? 1 : 0, sinceCell));
    }

    Catastrophe catastrophe() {
        return catastrophe;
    }

    /** A multiplier that has its full effect in the year of a strike and fades to 1 over the recovery. */
    Cell fading(Scope scope, Formula formula) {
        Cell full = moment.bounded(scope, formula, (double) Limits.ANIMALS, "a catastrophe's multiplier");
        Cell one = moment.sheet().constant(1);
        return full.isConstant(1) ? one : one.minus(strength.times(one.minus(full)));
    }

    void begin() {
        for (int patch = 0; patch < moment.patches().count(); patch++) {
            since[patch] = sinceAtStart.at(patch);
        }
    }

    void age() {
        Inheritance.apply(moment, since, scratch, Catastrophe.NEVER);
        for (int patch = 0; patch < moment.patches().count(); patch++) {
            since[patch]++;
        }
    }

    /** A regional catastrophe compares one draw with each patch's probability. */
    void draw(Cell probability) {
        long key = moment.key(purpose, Driver.Per.REPLICATE);
        double[] chances = probability.values();
        for (int patch = 0; patch < moment.patches().count(); patch++) {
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
