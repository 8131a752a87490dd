package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.jackpine.estimation.abundance.CountsPosterior;
import org.jackpine.estimation.abundance.OpenMixture;
import org.jackpine.estimation.abundance.RandomEffect;
import org.jackpine.estimation.abundance.SiteCounts;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.estimation.knownfate.Telemetry;
import org.jackpine.estimation.recapture.Recaptures;
import org.jackpine.io.Journal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** Likelihoods against sums written out by hand, and their gradients against differences. */
class LikelihoodTest extends UserTest {
    private FieldTable records(FieldMethod method, String rows) {
        return new FieldTable(method, folder.rows("d.csv", rows), FitOptions.Reading.PLAIN, new Journal());
    }

    private static LogDensity surface(FieldData survey, FieldMethod method, String model) {
        return survey.problem(ModelText.parse(model, List.of(), method)).surface(() -> 1);
    }

    private static void assertAt(LogDensity surface, double likelihood, double... point) {
        assertThat(surface.at(point)).isCloseTo(Math.log(likelihood), within(1e-9));
        assertGradient(surface, point);
    }

    private static void assertGradient(LogDensity surface, double[] point) {
        double[] gradient = new double[point.length];
        surface.at(point, gradient);
        assertThat(gradient)
                .containsExactly(
                        IntStream.range(0, point.length)
                                .mapToDouble(i -> (surface.at(Vectors.plus(point, 1e-5, Vectors.unit(point.length, i)))
                                                - surface.at(Vectors.plus(point, -1e-5, Vectors.unit(point.length, i))))
                                        / 2e-5)
                                .toArray(),
                        within(2e-4));
    }

    private static double logit(double chance) {
        return Link.LOGIT.of(chance);
    }

    @Test
    void anAnimalFoundDeadAfterAGapDiedSomewhereInIt() {
        Telemetry survey = new Telemetry(records(
                FieldMethod.TELEMETRY,
                "id,interval,status / a,1,alive / a,2,missing / a,4,dead / b,1,missing / b,2,alive / b,3,missing"));
        assertAt(surface(survey, FieldMethod.TELEMETRY, "survival ~ 1"), 0.8 * (1 - 0.512) * 0.64, logit(0.8));
    }

    @Test
    void withDetectionAMissingAnimalMayBeAliveOrDead() {
        Telemetry survey = new Telemetry(records(
                FieldMethod.TELEMETRY,
                "id,interval,status / a,1,alive / a,2,missing / a,3,dead / b,1,missing / b,2,missing"));
        double a = 0.8 * 0.9 * (0.2 * 0.6 + 0.8 * 0.1 * 0.2) * 0.4;
        double b = 0.2 * 0.6 * 0.6 + 0.8 * 0.1 * (0.2 * 0.6 + 0.8 * 0.1);
        assertAt(
                surface(survey, FieldMethod.TELEMETRY, "detection ~ 0 + state"),
                a * b,
                logit(0.8),
                logit(0.9),
                logit(0.4));
    }

    @Test
    void aLossOnCaptureEndsAHistoryAndADotSaysNothing() {
        assertAt(
                surface(
                        new Recaptures(records(FieldMethod.RECAPTURE, "history,count / 110,-2 / 1.1,1 / 010,1")),
                        FieldMethod.RECAPTURE,
                        "survival ~ 1"),
                Math.pow(0.8 * 0.5, 2) * (0.64 * 0.5) * (1 - 0.4),
                logit(0.8),
                0);
    }

    @Test
    void anAnimalSurvivesInItsStateThenMovesThenIsSeen() {
        LogDensity surface = surface(
                new Recaptures(records(FieldMethod.RECAPTURE, "history / A0B")),
                FieldMethod.RECAPTURE,
                "survival ~ 0 + state; detection ~ 0 + state; transition ~ 0 + from");
        assertAt(
                surface,
                0.9 * (0.7 * 0.5 * 0.9 * 0.3 + 0.3 * 0.6 * 0.6 * 0.8) * 0.4,
                logit(0.9),
                logit(0.6),
                0,
                logit(0.4),
                logit(0.3),
                logit(0.2));
    }

    @Test
    void yearlyColumnsRunFromNinetyNineToZero() {
        LogDensity surface = surface(
                new Recaptures(records(FieldMethod.RECAPTURE, "history,CB00,CB01,CB99 / 1101,2,3,1")),
                FieldMethod.RECAPTURE,
                "survival = 1; detection ~ 0 + CB");
        assertAt(surface, Link.logistic(0.5) * (1 - Link.logistic(1)) * Link.logistic(1.5), 0.5);
    }

    @Test
    void theForwardRecursionIsTheSumOverAbundances() {
        SiteCounts survey = new SiteCounts(
                records(FieldMethod.COUNTS, "site,year,visit,count / a,1,1,0 / a,1,2,2-10 / a,2,1,11+ / a,2,2,3"),
                OptionalDouble.empty());
        double sum = 0;
        for (int first = 1; first < 60; first++) {
            PoissonDistribution early = new PoissonDistribution(0.9 * first);
            for (int second = 1; second < 60; second++) {
                PoissonDistribution late = new PoissonDistribution(0.9 * second);
                double step = 0;
                for (int alive = 0; alive <= Math.min(first, second); alive++) {
                    step += new BinomialDistribution(null, first, 0.6).probability(alive)
                            * Math.exp((second - alive) * Math.log(3) - 3 - Gamma.logGamma(second - alive + 1.0));
                }
                sum += new PoissonDistribution(5).probability(first)
                        * (0.2 + 0.8 * early.probability(0))
                        * 0.8
                        * early.cumulativeProbability(1, 10)
                        * step
                        * 0.8
                        * (1 - late.cumulativeProbability(10))
                        * 0.8
                        * late.probability(3);
            }
        }
        LogDensity surface = survey.problem(
                        survey.layout(ModelText.parse("initial ~ 1", List.of(), FieldMethod.COUNTS)), 80)
                .surface(() -> 1);
        double[] point = {Math.log(5), Math.log(3), logit(0.6), Math.log(0.9), logit(0.2)};
        assertThat(surface.at(point)).isCloseTo(Math.log(sum), within(1e-6));
        assertGradient(surface, point);
    }

    @Test
    void theCountsPosteriorHasTheGradientOfItsDensity() {
        SiteCounts survey = new SiteCounts(
                records(
                        FieldMethod.COUNTS,
                        "site,year,visit,count,habitat,wind / a,1,1,0,x,1 / a,2,1,40,x,0 / a,3,1,1,x,2 / b,1,1,2-10,y,1 / b,3,1,11+,y,3"),
                OptionalDouble.empty());
        SiteCounts.Layout layout = survey.layout(ModelText.parse("detection ~ wind", List.of(), FieldMethod.COUNTS));
        List<RandomEffect> effects = List.of(
                new RandomEffect("year", List.of("2", "3"), 6, new int[] {0, 1, 0, 1}, 0.5),
                new RandomEffect("habitat", List.of("x", "y"), 8, new int[] {0, 0, 1, 1}, 0.3));
        assertGradient(
                new CountsPosterior(survey.problem(layout, 1), new OpenMixture(layout, 150), effects, 1000, 6),
                new double[] {0.5, 2.5, 0.3, -2, 0.1, -1, -0.5, 0.7, -1.5, -0.4});
    }
}
