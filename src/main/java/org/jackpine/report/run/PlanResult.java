package org.jackpine.report.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.report.Caveats;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.population.Risk;

/**
 * A scenario as the findings speak of it.
 *
 * @param label its title, or its name if it has none
 */
record PlanResult(String label, Projection projection, Summary summary) {

    private static final int FIRST_CALENDAR_YEAR = 1500;

    static List<PlanResult> of(List<Projection> projections, List<Summary> summaries) {
        List<String> titles = projections.stream()
                .map(it -> it.metadata().caption().title().isEmpty()
                        ? it.name()
                                + VariantResults.of(it)
                                        .map(variant -> ": " + variant.sentence())
                                        .orElse("")
                        : it.metadata().caption().title())
                .toList();
        return IntStream.range(0, titles.size())
                .mapToObj(i -> new PlanResult(
                        titles.get(i)
                                + (Collections.frequency(titles, titles.get(i)) > 1
                                        ? " (" + projections.get(i).name() + ")"
                                        : ""),
                        projections.get(i),
                        summaries.get(i)))
                .toList();
    }

    String quoted() {
        return Names.quote(label);
    }

    boolean isSame(PlanResult other) {
        return projection.name().equals(other.projection.name());
    }

    /** A year in a sentence. One that is only a count from the start needs the word before it. */
    String year(int year) {
        return (Math.abs(year) < FIRST_CALENDAR_YEAR ? "year " : "") + year;
    }

    String endYear() {
        return year(projection.schedule().end());
    }

    /** Says which stages the figures count, unless they count all. */
    Optional<String> counting() {
        List<String> stages = projection.metadata().traits().countedStages();
        return stages.isEmpty()
                ? Optional.empty()
                : Optional.of("The figures count only the " + (stages.size() == 1 ? "stage " : "stages ")
                        + Phrases.names(stages) + ".");
    }

    boolean isDeterministic() {
        return projection.metadata().traits().deterministic();
    }

    boolean isExtinctByFormula() {
        return projection.metadata().traits().extinctByFormula();
    }

    /** By the Red List's criterion E. A population that has no animals at the start has no category to speak of. */
    boolean isThreatened() {
        return summary.category().matches("CR|EN.*|VU.*")
                && projection.totals(0).max() > 0;
    }

    double risk() {
        return summary.get("extinction_risk");
    }

    double startingMean() {
        return projection.totals(0).mean();
    }

    double finalMean() {
        return summary.get("final_mean");
    }

    Outlook outlook() {
        return summary.outlook();
    }

    static Caveats caveats(List<PlanResult> plans) {
        return Caveats.naming(plans.stream()
                .map(plan -> new Caveats.Case(plan.quoted(), plan.outlook()))
                .toList());
    }

    /** What the risk is of, as in "the risk of extinction". */
    String riskOf() {
        return Phrases.riskOf(projection.metadata());
    }

    /** The Red List category, with what was taken as extinct. */
    String category() {
        return summary.category()
                + (projection.metadata().traits().extinctByFormula()
                        ? ", as the file defines extinction"
                        : summary.threshold() > 0
                                ? ", taking " + Numbers.full(summary.threshold()) + " or fewer as extinct"
                                : "");
    }

    /** Whether another plan's final abundance is of the same year. */
    boolean endsWith(PlanResult other) {
        return projection.schedule().end() == other.projection.schedule().end();
    }

    /** Whether another plan's risk is counted over as many years, at the same threshold and by the same formula. */
    boolean countsRiskAs(PlanResult other) {
        Risk own = projection.metadata().risk();
        Risk its = other.projection.metadata().risk();
        return projection.schedule().years() == other.projection.schedule().years()
                && own.threshold() == its.threshold()
                && own.skippedYears() == its.skippedYears()
                && hasFormulaOf(other);
    }

    boolean hasFormulaOf(PlanResult other) {
        return projection
                .metadata()
                .traits()
                .extinctWhen()
                .equals(other.projection.metadata().traits().extinctWhen());
    }

    /** Whether each replicate's totals add up to, and end at, just what they do under another plan. */
    boolean repeats(PlanResult other) {
        return Arrays.equals(
                        projection.byReplicate().summed(),
                        other.projection.byReplicate().summed())
                && Arrays.equals(
                        projection.byReplicate().last(),
                        other.projection.byReplicate().last())
                && Arrays.equals(
                        projection.byReplicate().extinctAt(),
                        other.projection.byReplicate().extinctAt());
    }

    /** Whether a group falls at the same number as under another plan. */
    boolean hasThresholdOf(PlanResult other, String group) {
        return Objects.equals(
                projection.metadata().groupThresholds().get(group),
                other.projection.metadata().groupThresholds().get(group));
    }

    String referenceYear() {
        return year(projection.metadata().assessment().referenceYear());
    }

    boolean declinesSteeply() {
        return outlook().declinesSteeply();
    }

    /** Whether a measure is clearly higher (1) or lower (−1) than in another plan, or within the noise of it (0). */
    int compare(Measure measure, PlanResult other) {
        Estimate gap = measure.contrast(projection, other.projection);
        return gap.low() > 0 ? 1 : gap.high() < 0 ? -1 : 0;
    }

    /** Whether Brown's lambda can lead: it needs runs that differ in independent years, and replicates that follow their mean. */
    boolean suitsMeanTrajectory() {
        ScenarioMetadata metadata = projection.metadata();
        double gap = Math.abs(summary.get("lambda") - summary.get("stochastic_lambda"));
        return metadata.sharedWithinRuns()
                && metadata.schedule().runs() > 1
                && !metadata.traits().drawn()
                && !metadata.traits().autocorrelated()
                && !(gap > 0.02)
                && !Outlook.disagree(summary.get("lambda"), summary.get("growth_median"));
    }
}
