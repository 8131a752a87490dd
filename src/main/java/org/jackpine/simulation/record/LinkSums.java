package org.jackpine.simulation.record;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jackpine.random.Destinations;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.Routes;
import org.jackpine.simulation.model.Sums;
import org.jackpine.simulation.model.YearlyRoutes;

/**
 * The animals that take the main links between patches, summed over replicates and over each period in which the routes stay the same.
 *
 * @param starts each period's first step
 * @param pairs for each period, its links in rising order, with the patch left in the upper half of each number
 * @param animals for each period and link, those that left and then those that arrived
 */
public record LinkSums(int[] starts, long[][] pairs, Sums[] animals) {
    public static final LinkSums NONE = new LinkSums(new int[0], new long[0][], new Sums[0]);

    /** So many links are followed in a period: those that would carry the most, with the patches full. */
    private static final int MOST = 2000;

    static LinkSums of(Model model) {
        Scenario scenario = model.scenario();
        List<YearlyRoutes> followed = IntStream.range(0, scenario.seasons().size())
                .filter(scenario::followsJourneys)
                .mapToObj(model::routes)
                .toList();
        if (followed.isEmpty()) {
            return NONE;
        }
        int[] starts = IntStream.rangeClosed(1, scenario.schedule().years())
                .filter(step -> step == 1
                        || followed.stream().anyMatch(routes -> !routes.at(step).equals(routes.at(step - 1))))
                .toArray();
        long[][] pairs = Arrays.stream(starts)
                .mapToObj(
                        step -> main(followed, step, model.landscape().at(step).capacity()))
                .toArray(long[][]::new);
        return new LinkSums(
                starts,
                pairs,
                Arrays.stream(pairs)
                        .map(links -> new Sums(2 * links.length, scenario.isContinuous()))
                        .toArray(Sums[]::new));
    }

    private static long[] main(List<YearlyRoutes> seasons, int step, double[] capacity) {
        PriorityQueue<Map.Entry<Long, Double>> largest = new PriorityQueue<>(Map.Entry.comparingByValue());
        for (YearlyRoutes season : seasons) {
            Routes routes = season.at(step);
            for (int from = 0; from < capacity.length; from++) {
                Destinations to = routes.destinations()[from];
                for (int i = 0; i < to.size(); i++) {
                    double flow = (capacity[from] + 1) * routes.shares()[from] * to.weight(i) / to.total();
                    if (largest.size() < MOST || flow > largest.element().getValue()) {
                        largest.add(Map.entry(pair(from, to.place(i)), flow));
                    }
                    if (largest.size() > MOST) {
                        largest.remove();
                    }
                }
            }
        }
        return largest.stream().mapToLong(Map.Entry::getKey).distinct().sorted().toArray();
    }

    private static long pair(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    public int from(int period, int link) {
        return (int) (pairs[period][link] >>> Integer.SIZE);
    }

    public int to(int period, int link) {
        return (int) pairs[period][link];
    }

    void add(int step, int from, int to, double left, double arrived) {
        int found = Arrays.binarySearch(starts, step);
        int period = found >= 0 ? found : -found - 2;
        int link = period < 0 ? -1 : Arrays.binarySearch(pairs[period], pair(from, to));
        if (link >= 0) {
            animals[period].add(2 * link, left);
            animals[period].add(2 * link + 1, arrived);
        }
    }
}
