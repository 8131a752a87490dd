package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.ExcessChances;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.model.Model;

/** Warns of modelling choices that are valid and often not meant. */
public final class ModelWarnings {

    /** A cut that touches fewer draws than this changes no result that anyone would quote. */
    private static final double FEW_CUTS = 0.001;

    /** A share or a probability is often left to be cut at 1 now and then. */
    private static final double MANY_EXCESSES = 0.1;

    private final Model model;
    private final Scenario scenario;
    private final Preview preview;
    private final RoundingWarnings rounding;
    private final Warnings warnings;
    private final List<String> cuts;

    public ModelWarnings(Model model) {
        this.model = model;
        this.scenario = model.scenario();
        this.preview = new Preview(model);
        this.rounding = new RoundingWarnings(model);
        this.warnings = new Warnings(scenario.accepted());
        new DispersalWarnings(model, preview.capacity(), warnings).find();
        this.cuts = scenario.seasons().stream()
                .flatMap(season -> preview.cuts(season.index()).stream()
                        .filter(cut -> cut.shareAtZero() + cut.shareAtOne() >= FEW_CUTS)
                        .map(cut -> cut(cut, season.vitals())))
                .toList();
        cuts.forEach(cut -> warnings.add(Caution.CUT_RATES, cut));
        start().aboveCapacity().ifPresent(text -> warnings.add(Caution.ABOVE_CAPACITY, text));
        scenario.density().forEach(this::density);
        if (scenario.isContinuous()) {
            unreachedZero();
        }
        scenario.extinct()
                .filter(formula -> preview.joinsParts())
                .ifPresent(formula -> warnings.add(
                        Caution.JOINED_CONDITIONS,
                        formula.place()
                                .say(
                                        "one condition of \"extinct\" is about several parts of the population, so it waits for the last release to any of them, and the risk leaves out every earlier fall, even a donor's;"
                                                + " give each part a condition of its own, joined with \"or\"")));

        IndividualWarnings.of(model).forEach(warnings::add);
        new SeasonWarnings(scenario, warnings).find();
        rounding.ofTotal().ifPresent(text -> warnings.add(Caution.ROUNDING, text));
        scenario.management().forEach(this::action);
        new CatastropheWarnings(scenario, warnings).find();
        preview.excessChances().stream()
                .filter(excess -> excess.share() >= MANY_EXCESSES)
                .map(ModelWarnings::excess)
                .distinct()
                .forEach(text -> warnings.add(Caution.CUT_RATES, text));
        if (scenario.sharesDrawsWithinRuns() && scenario.schedule().runs() == 1) {
            warnings.add(
                    Caution.FEW_REPLICATES,
                    "a driver is drawn once for each run and there is one run, so every result rests on one sequence of its values, and risks have no interval; raise \"runs\"");
        } else if (scenario.schedule().total() < 100 && !scenario.isDeterministic()) {
            warnings.add(
                    Caution.FEW_REPLICATES,
                    "only " + scenario.schedule().total()
                            + " replicates: too few to quote a risk to better than 10 percentage points; use 1,000 or more");
        }
    }

    Model model() {
        return model;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** The warnings of rates that are cut to their range. */
    public List<String> cuts() {
        return cuts;
    }

    public RoundingWarnings rounding() {
        return rounding;
    }

    public StartWarnings start() {
        return new StartWarnings(model, preview);
    }

    public Preview preview() {
        return preview;
    }

    public boolean foresawCuts() {
        return !cuts.isEmpty();
    }

    /** The share of all animals that leave their patch in a year, with the patches at capacity. Migrants have no one share. */
    public double dispersing() {
        return scenario.migrates()
                ? Double.NaN
                : new DispersalWarnings(model, preview.capacity(), warnings).dispersing(scenario.firstDispersal());
    }

    private void density(Density rule) {
        if (rule.scalesRates()) {
            UncrowdedLambda.ofCatastrophes(scenario)
                    .ifPresent(
                            text -> warnings.add(
                                    Caution.CALM_MATRIX,
                                    rule.place()
                                            .say(
                                                    text
                                                            + "; density dependence goes by that matrix, so it may not hold the population to its capacity. A driver in place of the catastrophe is averaged in")));
        }
        if (rule.scalesRates() && preview.lacksGrowth(rule)) {
            warnings.add(
                    Caution.NO_GROWTH,
                    rule.place()
                            .say(
                                    "rmax (by default the matrix's lambda) is at most 1 in some patch at the start, so density dependence has no growth to regulate there while that lasts; check that the rates are those of an uncrowded population"));
        }
        if (scenario.hasUncounted()
                && !rule.keys().has(Density.STAGES)
                && (rule.type() != Density.Type.NONE || !rule.allee().is(0))) {
            List<String> stages = scenario.stages().names();
            warnings.add(rule.place()
                    .say(
                            "density counts every stage against the capacity, and not only those of \"totals\"; say which you mean, as in density: {type: "
                                    + rule.type()
                                            .name()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', '-') + ", stages: ["
                                    + Names.list(stages.stream()
                                            .filter(stage -> scenario.counted()[stages.indexOf(stage)])
                                            .toList())
                                    + "]}, or list all the stages there"));
        }
    }

    /** Continuous numbers never reach 0, so a definition of extinction that waits for that is never met. */
    private void unreachedZero() {
        String why = "continuous numbers dwindle and never reach 0, so ";
        if (scenario.risk().threshold() == 0 && scenario.extinct().isEmpty()) {
            warnings.add(
                    Caution.NO_THRESHOLD,
                    why + "the extinction risk is 0 whatever the rates; give \"risk\" a \"threshold\"");
        }
        scenario.extinct()
                .ifPresent(formula -> formula.testedForZero().stream()
                        .filter(name -> name.matches("(?i)(abundance|total)(_.+)?")
                                && !scenario.declared().containsKey(name))
                        .findFirst()
                        .ifPresent(name -> warnings.add(
                                Caution.NO_THRESHOLD,
                                formula.place()
                                        .say(why + "the condition on " + Names.quote(name)
                                                + " is not met however low they fall; write \"< 1\" in it"))));
    }

    private void action(Action action) {
        Schedule schedule = scenario.schedule();
        String name = "the action " + Names.quote(action.name());
        List<String> idle =
                preview.idleYears(action).stream().map(Object::toString).toList();
        if (IntStream.rangeClosed(schedule.start() + 1, schedule.end()).noneMatch(action.inYear())) {
            warnings.add(
                    Caution.IDLE_ACTION,
                    action.place()
                            .say(name + " never happens: none of its years is from " + (schedule.start() + 1) + " to "
                                    + schedule.end()));
        } else if (isNeverDue(action)) {
            warnings.add(
                    Caution.IDLE_ACTION,
                    action.when()
                            .place()
                            .say(name + " never happens: its \"when\" holds in none of its years from "
                                    + (schedule.start() + 1) + " to " + schedule.end()));
        } else if (action.inYear().test(schedule.start()) && !action.inYear().test(schedule.start() - 1)) {
            warnings.add(
                    Caution.IDLE_ACTION,
                    action.place()
                            .say(
                                    name + " does not happen in " + schedule.start()
                                            + ", the year of the first census; give it later years, make the file's \"start\" a year earlier, or put its effect in \"initial\""));
        } else if (!idle.isEmpty()) {
            warnings.add(
                    Caution.IDLE_ACTION,
                    action.place()
                            .say(name + " finds no patch to act in, and does nothing, in " + Names.list(idle)
                                    + "; \"jackpine patches\" lists each scenario's patches"));
        }
        List<String> homes = action.targets().isPresent() ? preview.bothEnds(action) : List.of();
        if (!homes.isEmpty()) {
            warnings.add(
                    Caution.MOVED_HOME,
                    action.place()
                            .say(
                                    name + " both takes from and moves to " + Names.list(homes)
                                            + ", so some of its animals are put back where they were; to move them all, give each source an action of its own"));
        }
    }

    /** Only a condition on the year alone is judged, since a parameter may be there to switch the action on. */
    private boolean isNeverDue(Action action) {
        return action.when().mentions("year")
                && action.when().needsOnly(Set.of("year"))
                && IntStream.rangeClosed(
                                scenario.schedule().start() + 1,
                                scenario.schedule().end())
                        .filter(action.inYear())
                        .allMatch(year -> action.when().evaluate(Map.of("year", (double) year)) == 0);
    }

    private static String excess(ExcessChances.Excess excess) {
        return excess.chance()
                .formula()
                .place()
                .say(excess.chance().what() + " is above 1 in about "
                        + Numbers.fixed(5 * Math.rint(20 * excess.share()), 0)
                        + "% of its values, and is then cut to 1; it must be a fraction, and not a percentage");
    }

    private String cut(Preview.Cut cut, VitalRates vitals) {
        Formula[][] matrix = cut.isSurvival() ? vitals.survival() : vitals.fecundity();
        Place place = Arrays.stream(matrix)
                .map(row -> row[cut.stage()])
                .max(Comparator.comparingInt(formula -> formula.names().size()))
                .orElseThrow()
                .place();
        String cases = scenario.isDeterministic() ? " of its values" : " of draws";
        String shares = Stream.of(
                        cut.shareAtOne() > 0 ? Numbers.percent(cut.shareAtOne()) + cases + " are cut at 1" : "",
                        cut.shareAtZero() > 0 ? Numbers.percent(cut.shareAtZero()) + cases + " are cut at 0" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" and "));
        return place.say((cut.isSurvival() ? "survival" : "fecundity") + " from "
                + Names.quote(scenario.stages().name(cut.stage())) + ": about " + shares + ", which makes its mean "
                + Numbers.brief(cut.meanAfter(), 3) + " (uncut " + Numbers.brief(cut.mean(), 3) + ")"
                + ((cut.isSurvival() ? vitals.survivalVariation() : vitals.fecundityVariation()).isPresent()
                        ? "; check its SDs"
                        : scenario.drivers().stream().noneMatch(Driver::isRandom)
                                ? "; check its formula"
                                : "; a " + (cut.isSurvival() ? "beta" : "lognormal") + " driver stays in range"));
    }
}
