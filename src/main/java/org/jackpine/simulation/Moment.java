package org.jackpine.simulation;

import java.util.function.IntToDoubleFunction;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.Patches;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Draws;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Schedule;

/** Where a worker is: which replicate, which year, which patches. Moving it expires the cells that depend on the move. */
final class Moment {
    /** The causes for which cells change. */
    static final int REPLICATE = 1;

    static final int HABITAT = 2;
    static final int YEAR = 4;
    static final int HAZARD = 8;
    static final int ANIMALS = 16;
    static final int SAMPLE = 32;

    private final Model model;
    private final Sheet sheet;
    private int[] rows = new int[0];
    private long runKey;
    private long replicateKey;
    private int step;
    private Patches patches;

    /** Until a replicate begins, drawn parameters are at their means. */
    Moment(Model model) {
        this.model = model;
        this.sheet = new Sheet(model.landscape().mostPatches());
        this.patches = model.landscape().at(0);
        sheet.width(patches.count());
    }

    Model model() {
        return model;
    }

    Scenario scenario() {
        return model.scenario();
    }

    Sheet sheet() {
        return sheet;
    }

    int step() {
        return step;
    }

    int year() {
        return scenario().schedule().start() + step;
    }

    Patches patches() {
        return patches;
    }

    /** Starts a replicate, counted over all runs. */
    void begin(int replicate) {
        begin(
                replicate / scenario().schedule().replicates(),
                replicate % scenario().schedule().replicates());
    }

    /** Starts a replicate of a run. It may lie past the last that the schedule has. */
    void begin(int run, int inRun) {
        Schedule schedule = scenario().schedule();
        runKey = RandomStream.key(schedule.seed(), run);
        replicateKey = RandomStream.key(runKey, inRun);
        rows = scenario().draws().rows(schedule.seed(), run * schedule.replicates() + inRun);
        sheet.changed(REPLICATE);
        enter(0);
    }

    void enter(int next) {
        if (model.landscape().changesAt(next) || model.landscape().changesAt(step)) {
            patches = model.landscape().at(next);
            sheet.width(patches.count());
            sheet.changed(HABITAT);
        }
        step = next;
        sheet.changed(YEAR);
    }

    double drawn(Draws.Source source, double mean) {
        return rows.length == 0 ? mean : scenario().draws().value(source, rows);
    }

    /** The key of this year's draws for one purpose. It is the same in every scenario. */
    long key(long purpose, Driver.Per per) {
        return RandomStream.key((per == Driver.Per.RUN ? runKey : replicateKey) ^ purpose, step);
    }

    /** For messages. */
    String where(int patch) {
        return (patches.count() > 1 || model.landscape().mostPatches() > 1
                        ? " in patch " + Names.quote(patches.ids().get(patch))
                        : "")
                + " in year " + year() + " of scenario "
                + Names.quote(scenario().name());
    }

    /** A cell that holds a formula's value and refuses one outside the bounds. A fixed value is checked at once. */
    Cell within(Cell cell, double least, double most, Formula formula, String what) {
        IntToDoubleFunction checked = patch -> {
            double value = cell.at(patch);
            if (!(value >= least && value <= most)) {
                throw formula.place()
                        .error(what + " is " + Numbers.brief(value, 6)
                                + (cell.isWide() ? where(patch) : cell.dependsOn(YEAR) ? " in year " + year() : "")
                                + "; it must be "
                                + (Double.isInfinite(least)
                                        ? "a number"
                                        : most >= Limits.ANIMALS && !(value > most)
                                                ? "at least " + Numbers.full(least)
                                                : "from " + Numbers.full(least) + " to " + Numbers.full(most)));
            }
            return value;
        };
        return cell.isWide() || cell.dependsOn(-1)
                ? sheet.map(checked, cell)
                : sheet.constant(checked.applyAsDouble(0));
    }

    Cell number(Scope scope, Formula formula, String what) {
        return within(scope.compile(formula), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, formula, what);
    }

    /** A formula that cannot be negative or above a bound. If it varies from year to year it is cut to that range. */
    Cell bounded(Scope scope, Formula formula, double most, String what) {
        Cell cell = scope.compile(formula);
        if (!cell.dependsOn(YEAR | HAZARD | ANIMALS | REPLICATE | SAMPLE)) {
            return within(cell, 0, most, formula, what);
        }
        Cell checked = number(scope, formula, what);
        return sheet.map(patch -> Math.max(0, Math.min(most, checked.at(patch))), checked);
    }
}
