package org.jackpine.analysis;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jackpine.simulation.record.Flow;

/**
 * What must be known of a projection before advice rests on it. Every command that ranks or recommends goes by these
 * rules. Shards store it, so the names of its fields are part of their format.
 *
 * @param foundedAt the step from which the risk counts in a typical replicate
 * @param foundedLater the share of replicates in which it counts from a later step
 * @param startsExtinct whether the population is being founded
 * @param ofPart whether what is founded is only a part of it, such as new sites beside their donor
 * @param change of the median replicate from start to end; NaN if it starts empty
 * @param added the mean number of animals brought in, if that is more than were taken out; otherwise 0. A part counts those moved too
 * @param stillStocked whether the releases would go on after the last year
 * @param skewed whether the mean rests on a few very large replicates
 * @param growthMisleads whether the stochastic lambda and the median replicate's own growth tell opposite stories
 */
public record Outlook(
        int years,
        int foundedAt,
        double foundedLater,
        boolean startsExtinct,
        boolean ofPart,
        double risk,
        double change,
        double added,
        boolean stillStocked,
        boolean skewed,
        boolean growthMisleads) {
    /** For results that were stored without one. */
    public static final Outlook UNKNOWN =
            new Outlook(0, 0, 0, false, false, Double.NaN, Double.NaN, 0, false, false, false);

    /** Above this, a plan's risk is too high for it to be spoken of as keeping the population. */
    public static final double HIGH_RISK = 0.1;

    /** The Red List's criterion A calls a species threatened from a decline of 30%, and endangered from 50%. */
    private static final double STEEP_DECLINE = 0.5;

    /** Fewer replicates than this, restocked late, change no risk that anyone would quote. */
    private static final double FEW_RESTOCKED = 0.01;

    /** Two growth rates that are nearer than this tell one story. */
    private static final double SAME_GROWTH = 0.02;

    public static Outlook of(Projection projection) {
        int years = projection.schedule().years();
        TotalDistribution first = projection.totals(0);
        TotalDistribution last = projection.totals(years);
        double added = projection.total(Flow.ADDED);
        int foundedAt = projection.foundedAt();
        boolean ofPart = projection.foundsPart();
        ScenarioMetadata.Traits traits = projection.metadata().traits();
        return new Outlook(
                years,
                foundedAt,
                projection.mean(Arrays.stream(projection.byReplicate().foundedAt())
                        .filter(step -> step > foundedAt)
                        .count()),
                projection.startsExtinct(),
                ofPart,
                Measure.EXTINCTION_RISK.value(projection),
                first.mean() > 0 ? last.quantile(0.5) / first.mean() - 1 : Double.NaN,
                ofPart || added > projection.total(Flow.REMOVED) * (1 + 1e-9) ? added : 0,
                added > 0 && (traits.endlessReleases() || (ofPart && traits.endlessMoves())),
                last.sd() > 2 * last.mean() && last.max() > 10 * first.max() && last.max() > 20 * last.mean(),
                disagree(
                        Measure.STOCHASTIC_LAMBDA.value(projection),
                        MeanTrajectoryGrowth.quantile(0.5, new MeanTrajectoryGrowth(projection).ownRates())));
    }

    /** Whether one yearly rate is clearly one of growth, and the other of decline. */
    public static boolean disagree(double rate, double other) {
        return (rate - 1) * (other - 1) < 0 && Math.abs(rate - other) > SAME_GROWTH;
    }

    /** The most years at risk among some rivals. One that is always lost sets no standard. */
    public static int longest(Stream<Outlook> rivals) {
        return rivals.filter(rival -> rival.risk < 1)
                .mapToInt(Outlook::yearsAtRisk)
                .max()
                .orElse(0);
    }

    /** The years in which the population could be lost. */
    public int yearsAtRisk() {
        return years - foundedAt;
    }

    /** Whether it is founded too late to be judged: for under half the years of a rival, or a fifth of the projection. */
    public boolean isLate(int longest) {
        return foundedAt > 0 && (2 * yearsAtRisk() < longest || 5 * yearsAtRisk() < years);
    }

    /** Whether releases that only some replicates get, such as a rescue, may hide the losses before them. */
    public boolean hidesLosses() {
        return added > 0 && !stillStocked && foundedLater >= FEW_RESTOCKED;
    }

    public boolean declinesSteeply() {
        return change <= -STEEP_DECLINE;
    }

    /** Whether a low risk hides a population on its way down. */
    public boolean onlySeemsSafe() {
        return risk < HIGH_RISK && declinesSteeply();
    }
}
