package org.jackpine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.simulation.horizons.HorizonSums;
import org.jackpine.simulation.record.Breakdown;

/**
 * How a population, or one of its groups, stands at a horizon.
 *
 * @param group empty for the whole population
 * @param risk that it has fallen, as a projection that ended in this year would count it
 */
public record Standing(String group, int year, TotalDistribution totals, Estimate risk) {
    /** The whole population at each horizon, and then each group. */
    public static List<Standing> of(Projection projection) {
        return IntStream.rangeClosed(0, projection.tally().horizons().groups())
                .boxed()
                .flatMap(column -> IntStream.range(
                                0, projection.metadata().assessment().horizons().size())
                        .mapToObj(horizon -> of(projection, column, horizon)))
                .toList();
    }

    /** The column is 0 for the whole population, and from 1 for the groups. */
    static Standing of(Projection projection, int column, int horizon) {
        HorizonSums sums = projection.tally().horizons();
        int year = projection.metadata().assessment().horizons().get(horizon);
        int step = year - projection.schedule().start();
        if (column == 0) {
            boolean isThereFromTheStart =
                    Arrays.stream(projection.byReplicate().foundedAt()).allMatch(founded -> founded == 0);
            return new Standing(
                    "",
                    year,
                    projection.totals(step),
                    isThereFromTheStart || year == projection.schedule().end()
                            ? RiskInterval.of(
                                    projection, projection.byReplicate().extinctAt(), step)
                            : RiskInterval.ofCounts(projection, sums.fallenByRun(horizon, 0)));
        }
        Breakdown yearly = projection.tally().breakdown(Breakdown.Kind.GROUPS).orElseThrow();
        return new Standing(
                yearly.names().get(column - 1),
                year,
                new TotalDistribution(
                        sums.totals()[horizon][column - 1],
                        projection.tally().isContinuous(),
                        projection.mean(yearly.get(step, column - 1, 0))),
                RiskInterval.ofCounts(projection, sums.fallenByRun(horizon, column)));
    }
}
