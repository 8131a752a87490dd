package org.jackpine.simulation.horizons;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Schedule;

/**
 * Some replicates' own totals at some censuses, by which one scenario's replicates are paired with another's. So that memory is
 * bounded, only the first replicates of the first runs are kept where there are very many. Threads fill different entries.
 *
 * @param columns the totals at each census: of the whole population, and then of each group
 * @param replicates in each run of the scenario
 * @param runs how many of the runs are kept
 * @param each how many replicates of each are kept
 * @param firstSlot the place, among all those kept, of the first that this range of replicates holds
 */
public record KeptTotals(int[] steps, int columns, int replicates, int runs, int each, int firstSlot, double[] values) {
    public static final KeptTotals NONE = new KeptTotals(new int[0], 0, 1, 0, 0, 0, new double[0]);

    private static final int MOST_AT_HORIZONS = 2_000_000;
    private static final int MOST_YEARLY = 500_000;

    /** At the reference year and then each horizon. It has room for no replicate until a {@link #range} is taken. */
    public static KeptTotals atHorizons(Scenario scenario) {
        Schedule schedule = scenario.schedule();
        Assessment assessment = scenario.assessment();
        int[] steps = IntStream.concat(
                        IntStream.of(assessment.referenceYear() - schedule.start()),
                        Arrays.stream(assessment.steps(schedule)))
                .toArray();
        return of(schedule, steps, scenario.records().groups().size() + 1, MOST_AT_HORIZONS);
    }

    /** The same for the whole population at every census. */
    public static KeptTotals yearly(Schedule schedule) {
        return of(schedule, IntStream.rangeClosed(0, schedule.years()).toArray(), 1, MOST_YEARLY);
    }

    private static KeptTotals of(Schedule schedule, int[] steps, int columns, int mostValues) {
        int room = (int) Math.max(1, mostValues / ((long) steps.length * columns));
        int runs = Math.min(schedule.runs(), room);
        return new KeptTotals(
                steps,
                columns,
                schedule.replicates(),
                runs,
                Math.min(schedule.replicates(), room / runs),
                0,
                new double[0]);
    }

    public double bytes() {
        return 8.0 * runs * each * width();
    }

    /** Empty room for the replicates from one number, counted over all runs, up to but not including another. */
    public KeptTotals range(int from, int to) {
        return new KeptTotals(
                steps,
                columns,
                replicates,
                runs,
                each,
                keptBefore(from),
                new double[(keptBefore(to) - keptBefore(from)) * width()]);
    }

    /** Copies in a part of this range. */
    public void include(KeptTotals part) {
        System.arraycopy(part.values, 0, values, (part.firstSlot - firstSlot) * width(), part.values.length);
    }

    /** The place of a step among those that are kept; negative if it is not. */
    public int indexOf(int step) {
        return Arrays.binarySearch(steps, step);
    }

    /** Does nothing for a replicate that is not kept. */
    public void put(int replicate, int index, int column, double total) {
        if (replicate / replicates < runs && replicate % replicates < each) {
            values[at(replicate / replicates, replicate % replicates, index, column)] = total;
        }
    }

    public double get(int run, int inRun, int index, int column) {
        return values[at(run, inRun, index, column)];
    }

    private int at(int run, int inRun, int index, int column) {
        return (run * each + inRun - firstSlot) * width() + index * columns + column;
    }

    private int keptBefore(int replicate) {
        return Math.min(runs * each, replicate / replicates * each + Math.min(replicate % replicates, each));
    }

    private int width() {
        return steps.length * columns;
    }
}
