package org.jackpine.simulation.horizons;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.model.Histogram;
import org.jackpine.simulation.model.Sums;

/**
 * Sums over replicates at each horizon. Something has fallen there if a projection that ended then would count it so. A group
 * that is still to be founded has therefore fallen. All the arrays are empty where the horizons are not followed.
 *
 * @param totals by horizon and group
 * @param fallen by horizon, the replicates that have fallen: for each run, the whole population and then each group. Runs that share no draws are taken as one
 * @param standing by horizon, the replicates in which just so many groups have not fallen
 */
public record HorizonSums(Histogram[][] totals, Sums[] fallen, Sums[] standing) {
    public static final HorizonSums NONE = new HorizonSums(new Histogram[0][], new Sums[0], new Sums[0]);

    public static HorizonSums of(Scenario scenario) {
        int horizons = scenario.assessment().horizons().size();
        int groups = scenario.records().groups().size();
        return new HorizonSums(
                Stream.generate(() ->
                                Stream.generate(Histogram::new).limit(groups).toArray(Histogram[]::new))
                        .limit(horizons)
                        .toArray(Histogram[][]::new),
                Sums.table(horizons, runs(scenario) * (groups + 1), false),
                Sums.table(horizons, groups + 1, false));
    }

    public static double bytes(Scenario scenario) {
        return scenario.assessment().horizons().size()
                * (scenario.records().groups().size() + 1.0)
                * (8.0 * runs(scenario) + 250);
    }

    private static int runs(Scenario scenario) {
        return scenario.sharesDrawsWithinRuns() ? scenario.schedule().runs() : 1;
    }

    public boolean isKept() {
        return totals.length > 0;
    }

    public int groups() {
        return isKept() ? totals[0].length : 0;
    }

    /** The column is 0 for the whole population, and from 1 for the groups. */
    public void addFallen(int horizon, int run, int column) {
        fallen[horizon].add((runs() == 1 ? 0 : run) * (groups() + 1) + column, 1);
    }

    public double[] fallenByRun(int horizon, int column) {
        return IntStream.range(0, runs())
                .mapToDouble(run -> fallen[horizon].get(run * (groups() + 1) + column))
                .toArray();
    }

    /** The replicates in which at least so many groups have not fallen. */
    public double withAtLeast(int horizon, int groups) {
        return IntStream.rangeClosed(groups, groups())
                .mapToDouble(standing[horizon]::get)
                .sum();
    }

    private int runs() {
        return fallen[0].size() / (groups() + 1);
    }

    public void add(HorizonSums other) {
        for (int horizon = 0; horizon < totals.length; horizon++) {
            for (int group = 0; group < groups(); group++) {
                totals[horizon][group].add(other.totals[horizon][group]);
            }
        }
        Sums.add(fallen, other.fallen);
        Sums.add(standing, other.standing);
    }
}
