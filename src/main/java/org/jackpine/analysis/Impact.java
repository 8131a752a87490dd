package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.simulation.horizons.KeptTotals;
import org.jackpine.simulation.record.ReplicateResults;

/**
 * What a scenario does to the population, or to one of its groups, by a horizon. Seabird assessments call the two
 * ratios the counterfactuals of population size and of growth rate.
 *
 * @param group empty for the whole population
 * @param growth of the yearly growth since the reference year
 * @param baselineCentile the percentage of the baseline's replicates at or below the scenario's median
 * @param planCentile the percentage of the scenario's replicates at or below the baseline's median
 * @param chanceLarger the share of all the pairs in which the scenario has more animals
 * @param pairs all of them, with any that the ratios leave out
 * @param risk of having fallen by the horizon, under the scenario
 */
public record Impact(
        String group,
        int year,
        Ratios size,
        Ratios growth,
        double baselineCentile,
        double planCentile,
        double chanceLarger,
        double chanceSmaller,
        int pairs,
        Estimate risk,
        Estimate baselineRisk) {
    /** For the whole population and then each group, at each horizon. It has only the groups and the horizons that both have. */
    public static List<Impact> of(Projection scenario, Projection baseline) {
        List<Impact> impacts = new ArrayList<>();
        List<Standing> theirs = Standing.of(baseline);
        for (Standing own : Standing.of(scenario)) {
            theirs.stream()
                    .filter(other -> other.year() == own.year() && other.group().equals(own.group()))
                    .forEach(other -> impacts.add(of(scenario, own, baseline, other)));
        }
        return impacts;
    }

    /** Whether the scenario is the smaller, or the larger, in more of the pairs than luck would make it, by a sign test. */
    public boolean isClear() {
        return Math.abs(chanceLarger - chanceSmaller) * pairs
                > Estimate.Z * Math.sqrt((chanceLarger + chanceSmaller) * pairs);
    }

    /** The whole population's size ratio in the reference year, if the scenario already differs beyond doubt by then. */
    public static Optional<Double> beforeReference(Projection scenario, Projection baseline) {
        Pairs pairs = new Pairs(scenario, baseline, ReplicateResults::atHorizons, "");
        int year = scenario.metadata().assessment().referenceYear();
        if (year == scenario.schedule().start() || !pairs.has(year)) {
            return Optional.empty();
        }
        double[] signs = pairs.each(year, (a, b) -> Math.signum(a - b))
                .filter(sign -> sign != 0)
                .toArray();
        boolean differs = scenario.metadata().traits().deterministic()
                ? signs.length > 0
                : Math.abs(Arrays.stream(signs).sum()) > 2 * Estimate.Z * Math.sqrt(signs.length);
        return differs
                ? Optional.of(Ratios.of(pairs.each(year, (a, b) -> a / b)).median())
                : Optional.empty();
    }

    /** The ratios of the whole population's size in each year that both have, where the totals of every year were kept. */
    public static Map<Integer, Ratios> yearly(Projection scenario, Projection baseline) {
        Map<Integer, Ratios> byYear = new TreeMap<>();
        Pairs pairs = new Pairs(scenario, baseline, ReplicateResults::yearly, "");
        IntStream.rangeClosed(scenario.schedule().start(), scenario.schedule().end())
                .filter(pairs::has)
                .forEach(year -> byYear.put(year, Ratios.of(pairs.each(year, (own, theirs) -> own / theirs))));
        return byYear;
    }

    private static Impact of(Projection scenario, Standing own, Projection baseline, Standing theirs) {
        Pairs pairs = new Pairs(scenario, baseline, ReplicateResults::atHorizons, own.group());
        int year = own.year();
        int reference = scenario.metadata().assessment().referenceYear();
        double[] sizes = pairs.each(year, (a, b) -> a / b).toArray();
        double[] before = reference == baseline.metadata().assessment().referenceYear()
                ? pairs.each(reference, (a, b) -> a > 0 && b > 0 ? a / b : Double.NaN)
                        .toArray()
                : new double[0];
        Function<DoubleStream, Ratios> ratios =
                scenario.metadata().sharedWithinRuns() || baseline.metadata().sharedWithinRuns()
                        ? values -> Ratios.of(values).withoutInterval()
                        : Ratios::of;
        return new Impact(
                own.group(),
                year,
                ratios.apply(Arrays.stream(sizes)),
                ratios.apply(IntStream.range(0, before.length)
                        .mapToDouble(pair -> StrictMath.pow(sizes[pair] / before[pair], 1.0 / (year - reference)))),
                100 * theirs.totals().shareAtOrBelow(own.totals().quantile(0.5)),
                100 * own.totals().shareAtOrBelow(theirs.totals().quantile(0.5)),
                pairs.each(year, (a, b) -> a > b ? 1 : 0).sum() / sizes.length,
                pairs.each(year, (a, b) -> a < b ? 1 : 0).sum() / sizes.length,
                sizes.length,
                own.risk(),
                theirs.risk());
    }

    /** The replicates that two scenarios both keep. Each is paired with the one that has its run and its number in the run. */
    private record Pairs(
            Projection scenario, Projection baseline, Function<ReplicateResults, KeptTotals> kept, String group) {
        boolean has(int year) {
            return index(scenario, year) >= 0 && index(baseline, year) >= 0;
        }

        DoubleStream each(int year, DoubleBinaryOperator joined) {
            KeptTotals own = kept.apply(scenario.byReplicate());
            KeptTotals theirs = kept.apply(baseline.byReplicate());
            int each = Math.min(own.each(), theirs.each());
            int[] indexes = {index(scenario, year), index(baseline, year)};
            int[] columns = {column(scenario), column(baseline)};
            return IntStream.range(0, Math.min(own.runs(), theirs.runs()) * each)
                    .mapToDouble(pair -> joined.applyAsDouble(
                            own.get(pair / each, pair % each, indexes[0], columns[0]),
                            theirs.get(pair / each, pair % each, indexes[1], columns[1])));
        }

        private int index(Projection projection, int year) {
            return kept.apply(projection.byReplicate())
                    .indexOf(year - projection.schedule().start());
        }

        private int column(Projection projection) {
            return group.isEmpty() ? 0 : projection.groups().indexOf(group) + 1;
        }
    }
}
