package org.jackpine.simulation.record;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jackpine.formula.Quantity;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Group;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.horizons.Colonisations;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;

/** Follows the animals in each named group of patches, and on request keeps every replicate's totals. */
public final class GroupFollower implements Follower {
    /** The measures of a group in a year. The first is its total. */
    public static final int SQUARE = 1;

    public static final int OCCUPANCY = 2;
    public static final int FALLEN = 3;
    /** Whether it would count as fallen if the projection ended in that year. */
    public static final int FALLEN_SO_FAR = 4;

    /** The measures of a group over its surveyed years. The first is its mean, and occupancy keeps its place. */
    public static final int VARIANCE = 1;

    public static final int YEAR_FALLEN = 4;
    private static final int FOUNDED = 5;
    private static final int STEP_FOUNDED = 6;

    private final ReplicateClock clock;
    private final Abundance abundance;
    private final List<Group> groups;
    private final List<Quantity> members;
    private final SummaryStatistics[] totals;
    private final double[] occupancy;
    private final int[] fallenAt;
    private final double[] latest;
    /** Whether each group started empty, and has not yet held an animal. */
    private final boolean[] uncolonised;

    private final List<Founding> foundings;

    GroupFollower(ReplicateClock clock, Abundance abundance, Environment environment, Releases releases) {
        this.clock = clock;
        this.abundance = abundance;
        this.groups = clock.scenario().records().groups();
        this.members = groups.stream().map(environment::members).toList();
        this.totals = groups.stream().map(group -> new SummaryStatistics()).toArray(SummaryStatistics[]::new);
        this.occupancy = new double[groups.size()];
        this.fallenAt = new int[groups.size()];
        this.latest = new double[groups.size()];
        this.uncolonised = new boolean[groups.size()];
        this.foundings = members.stream()
                .map(held -> releases.followPatches(patch -> held.at(patch) != 0))
                .toList();
    }

    static void prepare(Scenario scenario, Map<Breakdown.Kind, Breakdown> breakdowns) {
        List<String> names =
                scenario.records().groups().stream().map(Group::name).toList();
        breakdowns.put(
                Breakdown.Kind.GROUPS,
                Breakdown.of(names, FALLEN_SO_FAR + 1, scenario.schedule().years() + 1, true));
        breakdowns.put(Breakdown.Kind.GROUP_FATES, Breakdown.of(names, STEP_FOUNDED + 1, 1, true));
    }

    @Override
    public void takeCensus(int replicate, Tally tally, ReplicateResults byReplicate) {
        Breakdown yearly = tally.breakdown(Breakdown.Kind.GROUPS).orElse(null);
        if (yearly == null) {
            return;
        }
        int step = clock.step();
        int width = groups.size() + 1;
        boolean kept = byReplicate.series().length > 0;
        if (step == 0 && kept) {
            byReplicate.series()[replicate - byReplicate.first()] =
                    new double[width * (clock.scenario().schedule().years() + 1)];
        }
        clock.animalsChanged();
        for (int column = 0; column < width; column++) {
            double total = column == 0 ? abundance.total() : follow(column - 1, yearly);
            if (kept) {
                byReplicate.series()[replicate - byReplicate.first()][step * width + column] = total;
            }
        }
        for (int which = 0; which < groups.size(); which++) {
            noteColonisation(which, tally.colonisations());
        }
        if (step == clock.scenario().schedule().years()) {
            finish(yearly, tally.breakdown(Breakdown.Kind.GROUP_FATES).orElseThrow());
        }
    }

    /** A group's animals at the last census. */
    double total(int which) {
        return latest[which];
    }

    boolean hasFallen(int which) {
        return fallenAt[which] > 0;
    }

    private void noteColonisation(int which, Colonisations sums) {
        boolean isEmpty = latest[which] < 1;
        if (clock.step() == 0 ? isEmpty : uncolonised[which] && !isEmpty) {
            sums.groups()
                    .computeIfAbsent(
                            groups.get(which).name(),
                            name -> new int[clock.scenario().schedule().years() + 1])[clock.step()]++;
        }
        uncolonised[which] = isEmpty && (clock.step() == 0 || uncolonised[which]);
    }

    private double follow(int which, Breakdown yearly) {
        Group group = groups.get(which);
        int step = clock.step();
        if (step == 0) {
            totals[which].clear();
            occupancy[which] = 0;
            fallenAt[which] = 0;
        }
        double total = 0;
        int patches = 0;
        int occupied = 0;
        for (int patch = 0; patch < abundance.patches(); patch++) {
            if (members.get(which).at(patch) != 0) {
                double here = abundance.in(patch, group.stages());
                total += here;
                patches++;
                occupied += here >= 1 ? 1 : 0;
            }
        }
        double share = (double) occupied / Math.max(1, patches);
        boolean fallen = total <= group.threshold();
        if (step == 0) {
            foundings.get(which).begin(fallen);
        } else if (foundings.get(which).restartsAt(step, fallen)) {
            fallenAt[which] = 0;
        } else if (fallen && fallenAt[which] == 0) {
            fallenAt[which] = step;
        }
        latest[which] = total;
        yearly.add(step, which, 0, total);
        yearly.add(step, which, SQUARE, total * total);
        yearly.add(step, which, OCCUPANCY, share);
        yearly.add(step, which, FALLEN_SO_FAR, (step == 0 ? fallen : hasFallen(which)) ? 1 : 0);

        if (group.inYear().test(clock.year())) {
            totals[which].addValue(total);
            occupancy[which] += share;
        }
        return total;
    }

    private void finish(Breakdown yearly, Breakdown fates) {
        for (int which = 0; which < groups.size(); which++) {
            for (int step = fallenAt[which]; step > 0 && step <= clock.step(); step++) {
                yearly.add(step, which, FALLEN, 1);
            }
            fates.add(0, which, 0, totals[which].getMean());
            fates.add(0, which, VARIANCE, totals[which].getVariance());
            fates.add(0, which, OCCUPANCY, occupancy[which] / (double) totals[which].getN());
            fates.add(0, which, FALLEN, fallenAt[which] > 0 ? 1 : 0);
            fates.add(0, which, YEAR_FALLEN, fallenAt[which]);
            if (foundings.get(which).step() != ReplicateResults.NEVER_FOUNDED) {
                fates.add(0, which, FOUNDED, 1);
                fates.add(0, which, STEP_FOUNDED, foundings.get(which).step());
            }
        }
    }

    /** The mean step from which a group's risk counts where it is founded, or 0; NaN in sums from before that was kept. */
    public static double foundedAt(Breakdown fates, int group) {
        return fates.measures() > STEP_FOUNDED
                ? fates.get(0, group, STEP_FOUNDED) / Math.max(1, fates.get(0, group, FOUNDED))
                : Double.NaN;
    }

    /** Whether a group starts at or below its threshold, and rises above it in no replicate. */
    public static boolean isNeverFounded(Breakdown fates, int group) {
        return fates.measures() > FOUNDED && fates.get(0, group, FOUNDED) == 0;
    }
}
