package org.jackpine.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.Patches;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Schedule;

/** Where a worker is: which replicate, which year, which patches. Moving it expires the quantities that depend on the move. */
public final class ReplicateClock {
    private static final long GROWTH = RandomStream.key(1, "growth");

    private static final int VARYING =
            Cause.YEAR | Cause.HAZARD | Cause.ANIMALS | Cause.REPLICATE | Cause.SAMPLE | Cause.INDIVIDUAL;

    private final RandomStream chance = new RandomStream(0);

    private final Model model;
    private final QuantityGraph graph;
    private final List<Chance> chances = new ArrayList<>();
    private int[] rows = new int[0];
    private long runKey;
    private long replicateKey;
    private final long fates;
    private int step;
    /** Which year of the burn-in it is, from 1; otherwise 0. The step stays at 0 meanwhile. */
    private int burnInYear;

    private Patches patches;

    /** Until a replicate begins, drawn parameters are at their means. */
    public ReplicateClock(Model model) {
        this.model = model;
        this.fates = model.scenario().assessment().matching() == Assessment.Matching.ALL
                ? GROWTH
                : RandomStream.key(GROWTH, model.scenario().name());
        this.graph = new QuantityGraph(model.landscape().mostPatches());
        this.patches = model.landscape().at(0);
        graph.width(patches.count());
    }

    public Model model() {
        return model;
    }

    public Scenario scenario() {
        return model.scenario();
    }

    public QuantityGraph graph() {
        return graph;
    }

    /** The varying shares and probabilities that have been compiled so far. */
    public List<Chance> chances() {
        return List.copyOf(chances);
    }

    public int step() {
        return step;
    }

    /** The years that the animals have lived through since they were placed. */
    public int elapsed() {
        return step + burnInYear;
    }

    /** Whether no year is under way, so that nothing has been drawn. */
    public boolean isAtFirstCensus() {
        return elapsed() == 0;
    }

    /** Whether this year's draws follow none before them. Those of the projection start afresh after a burn-in. */
    public boolean isFirstYear() {
        return elapsed() == 1;
    }

    public int year() {
        return scenario().schedule().start() + step;
    }

    public Patches patches() {
        return patches;
    }

    /** Starts a replicate, counted over all runs. */
    public void begin(int replicate) {
        begin(
                replicate / scenario().schedule().replicates(),
                replicate % scenario().schedule().replicates());
    }

    /** Starts a replicate of a run. It may lie past the last that the schedule has. */
    public void begin(int run, int inRun) {
        Schedule schedule = scenario().schedule();
        runKey = RandomStream.key(schedule.seed(), run);
        replicateKey = RandomStream.key(runKey, inRun);
        rows = scenario().draws().rows(schedule.seed(), run * schedule.replicates() + inRun);
        graph.changed(Cause.REPLICATE);
        burnInYear = 0;
        enter(0);
    }

    /** Moves on a year and gives it its own demographic chance, unless the projection is over. */
    public boolean nextYear() {
        if (step == scenario().schedule().years()) {
            return false;
        }
        enter(step + 1);
        chance.restart(key(fates, Driver.Per.REPLICATE));
        return true;
    }

    /** Gives the year of the first census new chance, until the burn-in is over. The clock is then back at that census. */
    public boolean nextBurnInYear() {
        burnInYear = burnInYear == scenario().assessment().burnIn() ? 0 : burnInYear + 1;
        graph.changed(Cause.YEAR);
        chance.restart(key(GROWTH, Driver.Per.REPLICATE));
        return burnInYear > 0;
    }

    /** The stream for births, deaths and moves. */
    public RandomStream demographicChance() {
        return chance;
    }

    /** Tells the formulas that use abundance that it has changed. */
    public void animalsChanged() {
        graph.changed(Cause.ANIMALS);
    }

    public InputException tooMany(int patch) {
        return scenario()
                .place()
                .at(0)
                .error("the population passes the limit of " + (scenario().isContinuous() ? "1e100" : Limits.ANIMALS)
                        + " animals in patch "
                        + Names.quote(patches.ids().get(patch)) + " in year " + year() + " of scenario "
                        + Names.quote(scenario().name())
                        + "; add density dependence or project fewer years");
    }

    public void enter(int next) {
        if (model.landscape().changesAt(next) || model.landscape().changesAt(step)) {
            patches = model.landscape().at(next);
            graph.width(patches.count());
            graph.changed(Cause.HABITAT);
        }
        step = next;
        graph.changed(Cause.YEAR);
    }

    public double drawn(Draws.Source source, double mean) {
        return rows.length == 0 ? mean : scenario().draws().value(source, rows);
    }

    /** The key of this year's draws for one purpose. It is the same in every scenario. */
    public long key(long purpose, Driver.Per per) {
        return RandomStream.key((per == Driver.Per.RUN ? runKey : replicateKey) ^ purpose, step - burnInYear);
    }

    /** For messages. A layer with no data there is the likeliest cause of a value that is undefined. */
    public String where(int patch) {
        List<String> blank = patches.geography().cells().isEmpty() || patch >= patches.count()
                ? List.of()
                : patches.variables().entrySet().stream()
                        .filter(it -> Double.isNaN(it.getValue()[patch]))
                        .map(Map.Entry::getKey)
                        .toList();
        return (patches.count() > 1 || model.landscape().mostPatches() > 1
                        ? " in patch " + Names.quote(patches.ids().get(patch))
                        : "")
                + " in year " + year() + " of scenario "
                + Names.quote(scenario().name())
                + (blank.isEmpty()
                        ? ""
                        : ", where the maps have no data for " + Names.list(blank)
                                + " (fill the gaps, or give the layer \"no_data\")");
    }

    /** Refuses a value that differs from animal to animal, where one must serve them all. */
    public Quantity forAllAnimals(Quantity quantity, Formula formula, String what) {
        if (quantity.dependsOn(Cause.INDIVIDUAL)) {
            throw formula.place()
                    .error(
                            what
                                    + " is one value for all the animals of a patch, so it cannot use an animal's own \"age\" or \"inbreeding\"");
        }
        return quantity;
    }

    /** A quantity that holds a formula's value and refuses one outside the bounds. A fixed value is checked at once. */
    public Quantity within(Quantity quantity, double least, double most, Formula formula, String what) {
        return checked(forAllAnimals(quantity, formula, what), least, most, formula, what);
    }

    private Quantity checked(Quantity quantity, double least, double most, Formula formula, String what) {
        IntToDoubleFunction checked = patch -> {
            double value = quantity.at(patch);
            if (!(value >= least && value <= most)) {
                throw formula.place()
                        .error(what + " is " + Numbers.brief(value, 6)
                                + (quantity.isWide()
                                        ? where(patch)
                                        : quantity.dependsOn(Cause.YEAR) ? " in year " + year() : "")
                                + "; it must be "
                                + (least <= -Double.MAX_VALUE
                                        ? "a number"
                                        : most >= Limits.ANIMALS && !(value > most)
                                                ? "at least " + Numbers.full(least)
                                                : "from " + Numbers.full(least) + " to " + Numbers.full(most)));
            }
            return value;
        };
        return quantity.isWide() || quantity.dependsOn(-1)
                ? graph.map(checked, quantity)
                : graph.constant(checked.applyAsDouble(0));
    }

    public Quantity number(Scope scope, Formula formula, String what) {
        return forAllAnimals(numberByAnimal(scope, formula, what), formula, what);
    }

    /** The same for a formula that is read for each individual in turn. */
    public Quantity numberByAnimal(Scope scope, Formula formula, String what) {
        return checked(scope.compile(formula), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, formula, what);
    }

    /** A formula that cannot be negative or above a bound. If it varies from year to year it is cut to that range. */
    public Quantity bounded(Scope scope, Formula formula, double most, String what) {
        return forAllAnimals(boundedByAnimal(scope, formula, most, what), formula, what);
    }

    /** The same for a formula that is read for each individual in turn. */
    public Quantity boundedByAnimal(Scope scope, Formula formula, double most, String what) {
        return boundedWhere(List.of(), scope, formula, most, what);
    }

    /**
     * The same for a formula that is used only where some conditions hold, and so may be undefined elsewhere. A value that is fixed
     * is excused only by a fixed condition, so that its fault is found at once.
     */
    public Quantity boundedWhere(List<Quantity> conditions, Scope scope, Formula formula, double most, String what) {
        Quantity value = scope.compile(formula);
        boolean varies = value.dependsOn(VARYING);
        Quantity used = conditions.stream()
                .filter(condition -> varies || (value.isWide() && !condition.dependsOn(VARYING)))
                .filter(condition -> value.dependsOn(Cause.INDIVIDUAL) || !condition.dependsOn(Cause.INDIVIDUAL))
                .reduce(graph.constant(1), Quantity::times);
        if (varies && most == 1) {
            chances.add(new Chance(formula, what, value, used));
        }
        IntToDoubleFunction excused = patch -> {
            double given = value.at(patch);
            boolean isFault = varies ? Double.isNaN(given) : !(given >= 0 && given <= most);
            return isFault && used.at(patch) == 0 ? 0 : given;
        };
        return bounded(used.isConstant(1) ? value : graph.map(excused, value, used), formula, most, what);
    }

    private Quantity bounded(Quantity quantity, Formula formula, double most, String what) {
        if (!quantity.dependsOn(VARYING)) {
            return within(quantity, 0, most, formula, what);
        }
        Quantity checked = checked(quantity, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, formula, what);
        return graph.map(patch -> Math.max(0, Math.min(most, checked.at(patch))), checked);
    }
}
