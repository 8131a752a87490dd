package org.jackpine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Group;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.Crowding;
import org.jackpine.simulation.environment.Extinction;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.individuals.IndividualPopulation;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/** A look at a model without projecting it: its first census, and how often chance takes its rates out of range. */
public final class Preview {
    /** Rates are sampled for about this many patch-years. */
    private static final int SAMPLED = 20_000;

    private static final int DRAWS = 1000;
    private static final int MOST_SAMPLED_ENTRIES = 400_000;
    private static final double ROUNDING = 1e-9;

    /**
     * The draws of one stage's total fecundity or survival that fall outside their range.
     *
     * @param mean as the scenario has it
     * @param meanAfter once they are cut
     */
    public record Cut(
            boolean isSurvival, int stage, double shareAtZero, double shareAtOne, double mean, double meanAfter) {}

    private final Model model;
    private final Replicate replicate;
    private final double[] initial;
    private final double[] initialByStage;
    private final double[] capacity;

    /** By patch, whether it starts with an animal of any stage. */
    private final boolean[] held;

    /** Whether animals can come to a patch that starts empty. */
    private final boolean isOpen;

    private final boolean joinsParts;
    private final boolean groupsOverlap;

    public Preview(Model model) {
        this.model = model;
        this.replicate = new Replicate(model);
        replicate.found();
        this.initial = IntStream.range(0, replicate.abundance().patches())
                .mapToDouble(patch ->
                        replicate.abundance().in(patch, model.scenario().counted()))
                .toArray();
        this.initialByStage = IntStream.range(0, replicate.abundance().stages())
                .mapToDouble(replicate.abundance()::total)
                .toArray();
        this.capacity = IntStream.range(0, initial.length)
                .mapToDouble(replicate.environment().capacity()::at)
                .toArray();
        this.held = new boolean[initial.length];
        for (int i = 0; i < held.length * replicate.abundance().stages(); i++) {
            held[i % held.length] |= replicate.abundance().at(i / held.length, i % held.length) > 0;
        }
        this.joinsParts = model.scenario().extinct().isPresent()
                && new Extinction(replicate.clock(), replicate.abundance(), replicate.environment())
                        .joinsParts(replicate.abundance().total());
        this.groupsOverlap = overlap(replicate, model.scenario().records().groups());
        this.isOpen = model.landscape().changesAt(1)
                || model.scenario().disperses()
                || model.scenario().management().stream().anyMatch(action -> action.kind() != Action.Kind.HARVEST);
    }

    /** The counted animals in each patch at the first census. */
    public double[] initial() {
        return initial.clone();
    }

    /** The animals of each stage at the first census, in all the patches together. */
    public double[] initialByStage() {
        return initialByStage.clone();
    }

    public double[] capacity() {
        return capacity.clone();
    }

    /** Whether one condition of "extinct" is about several parts of a population that is being founded. */
    public boolean joinsParts() {
        return joinsParts;
    }

    /** Whether counted animals can come from a stage that is not counted. */
    public boolean hasReserve() {
        return Extinction.reserve(replicate.abundance(), replicate.environment().rates()).length > 0;
    }

    /** Whether some stage of individuals holds both females and males. */
    public boolean hasStageOfBothSexes() {
        return replicate.population() instanceof IndividualPopulation animals && animals.hasStageOfBothSexes();
    }

    /** Whether individuals must have a pedigree, even if the file does not ask for one. */
    public boolean ratesNeedPedigree() {
        return replicate.population() instanceof IndividualPopulation animals && animals.ratesNeedPedigree();
    }

    /** The years in which an action is due and finds no patch to act in. */
    public List<Integer> idleYears(Action action) {
        ActionRates acting = ActionRates.of(replicate.clock(), replicate.environment(), action);
        List<Integer> years = new ArrayList<>();
        for (int step = 1; step <= model.scenario().schedule().years(); step++) {
            replicate.clock().enter(step);
            if (action.inYear().test(replicate.clock().year()) && acting.findsNoPatch()) {
                years.add(replicate.clock().year());
            }
        }
        return years;
    }

    /** The patches that a translocation both takes from and moves to, in the first year that it is due. */
    public List<String> bothEnds(Action action) {
        ActionRates acting = ActionRates.of(replicate.clock(), replicate.environment(), action);
        for (int step = 1; step <= model.scenario().schedule().years(); step++) {
            replicate.clock().enter(step);
            if (action.inYear().test(replicate.clock().year())) {
                List<String> ids = replicate.clock().patches().ids();
                return IntStream.range(0, ids.size())
                        .filter(patch -> acting.places().at(patch) != 0
                                && acting.targets().at(patch) != 0)
                        .mapToObj(ids::get)
                        .toList();
            }
        }
        return List.of();
    }

    /** Whether Ricker or Beverton-Holt has no growth to regulate in some patch. */
    public boolean lacksGrowth(Density rule) {
        replicate.clock().begin(0);
        replicate.found();
        Scope scope = replicate.environment().scope();
        Quantity rmax = rule.rmax()
                .map(scope::compile)
                .orElseGet(() ->
                        new Crowding(replicate.clock(), replicate.environment().meanRates()).lambda());
        Quantity where = scope.compile(rule.where());
        return IntStream.range(0, initial.length)
                .anyMatch(patch -> rmax.at(patch) <= 1 && where.at(patch) != 0 && capacity[patch] > 0);
    }

    /** The shares and probabilities that pass 1 in some years or draws. */
    public List<ExcessChances.Excess> excessChances() {
        return ExcessChances.of(replicate);
    }

    /** Samples the yearly rates with the animals held as they start. */
    public List<Cut> cuts(int season) {
        Matrices rates = replicate.environment().rates(season);
        ReplicateClock clock = replicate.clock();
        Schedule schedule = model.scenario().schedule();
        double[][] sums = new double[2 * rates.size()][5];
        boolean wide = Arrays.stream(rates.quantities()).anyMatch(Quantity::isWide);
        int wanted = Math.min(SAMPLED, MOST_SAMPLED_ENTRIES / (rates.size() * rates.size()));
        // Drawn parameters hold for a whole replicate, so each replicate then gives only some of its years.
        int stride = model.scenario().draws().parameters().isEmpty()
                ? 1
                : (int) Math.max(
                        1,
                        Math.min(
                                schedule.years(),
                                (long) DRAWS * schedule.years() * (wide ? initial.length : 1) / wanted));
        int sampled = 0;
        for (int i = 0;
                i < wanted
                        && sampled < wanted
                        && Arrays.stream(rates.quantities()).anyMatch(quantity -> quantity.dependsOn(~Cause.HABITAT));
                i++) {
            clock.begin(i % schedule.runs(), i / schedule.runs());
            if (i == 0 || (i % stride == 0 && !model.scenario().catastrophes().isEmpty())) {
                replicate.found();
            }
            for (int step = 1 + i % stride; step <= schedule.years() && sampled < wanted; step += stride) {
                clock.enter(step);
                replicate.environment().drawDrivers();
                for (int patch = 0; patch < Math.min(clock.patches().count(), wide ? wanted : 1); patch++, sampled++) {
                    for (int line = 0; line < sums.length; line++) {
                        Quantity[][] matrix = line % 2 == 1 ? rates.survival() : rates.fecundity();
                        if (!wide || isTelling(matrix, line / 2, patch)) {
                            add(sums[line], line % 2 == 1, matrix, line / 2, patch);
                        }
                    }
                }
            }
        }

        return IntStream.range(0, sums.length)
                .filter(line -> sums[line][0] + sums[line][1] > 0)
                .mapToObj(line -> new Cut(
                        line % 2 == 1,
                        line / 2,
                        sums[line][0] / sums[line][4],
                        sums[line][1] / sums[line][4],
                        sums[line][2] / sums[line][4],
                        sums[line][3] / sums[line][4]))
                .toList();
    }

    /**
     * Whether a stage's rates in a patch say anything of the projection. In an empty patch they do not if no animal can
     * come, or if they will be others once some have.
     */
    private boolean isTelling(Quantity[][] matrix, int from, int patch) {
        return (patch < held.length && held[patch])
                || (isOpen && Arrays.stream(matrix).noneMatch(row -> row[from].dependsOn(Cause.ANIMALS)));
    }

    private static void add(double[] sums, boolean isSurvival, Quantity[][] matrix, int from, int patch) {
        double raw = 0;
        double kept = 0;
        for (Quantity[] row : matrix) {
            double value = Double.isFinite(row[from].at(patch)) ? row[from].at(patch) : 0;
            raw += value;
            kept += Math.max(0, value);
        }
        sums[0] += kept > raw ? 1 : 0;
        sums[1] += isSurvival && kept > 1 + ROUNDING ? 1 : 0;
        sums[2] += raw;
        sums[4]++;
        sums[3] += isSurvival ? Math.min(1, kept) : kept;
    }

    /** Whether the same animals count in two groups at the first census. */
    public boolean groupsOverlap() {
        return groupsOverlap;
    }

    private static boolean overlap(Replicate replicate, List<Group> groups) {
        List<Quantity> members =
                groups.stream().map(replicate.environment()::members).toList();
        return groups.size() > 1
                && IntStream.range(0, replicate.abundance().patches())
                        .anyMatch(patch -> IntStream.range(
                                        0, replicate.abundance().stages())
                                .anyMatch(stage -> IntStream.range(0, groups.size())
                                                .filter(group ->
                                                        members.get(group).at(patch) != 0
                                                                && groups.get(group)
                                                                        .stages()[stage])
                                                .count()
                                        > 1));
    }
}
