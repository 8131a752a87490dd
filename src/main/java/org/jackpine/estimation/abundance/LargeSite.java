package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.jackpine.estimation.inference.Link;
import org.jackpine.random.RandomStream;

/**
 * A site whose counts are so high that summing over every abundance would take hours. Its abundance is followed by its mean
 * and variance, which births and deaths carry forward exactly. A Poisson count updates them as it would a gamma
 * distribution, and a binomial one as it would a normal.
 */
final class LargeSite {
    private static final double STEP = 1e-5;

    private final SiteCounts.Site site;
    private final boolean binomial;
    private final SiteCounts.Visit[][] visits;
    private final double logFactorials;

    /** Each predictor and row that the site uses. */
    private final List<List<Integer>> rows;

    LargeSite(SiteCounts.Layout layout, SiteCounts.Site site) {
        this.site = site;
        this.binomial = layout.isBinomial();
        this.visits = Arrays.stream(site.patterns())
                .mapToObj(pattern -> layout.patterns().get(pattern).stream()
                        .map(layout.visits()::get)
                        .toArray(SiteCounts.Visit[]::new))
                .toArray(SiteCounts.Visit[][]::new);
        this.logFactorials = binomial
                ? 0
                : Arrays.stream(visits)
                        .flatMap(Arrays::stream)
                        .mapToDouble(visit -> Gamma.logGamma(visit.bin().low() + 1.0))
                        .sum();
        this.rows = Stream.of(
                        Stream.of(List.of(SiteCounts.INITIAL, site.initial())),
                        Arrays.stream(site.recruitment()).skip(1).mapToObj(row -> List.of(SiteCounts.RECRUITMENT, row)),
                        Arrays.stream(site.survival()).skip(1).mapToObj(row -> List.of(SiteCounts.SURVIVAL, row)),
                        Arrays.stream(visits)
                                .flatMap(Arrays::stream)
                                .flatMap(visit -> Stream.of(
                                        List.of(SiteCounts.DETECTION, visit.detection()),
                                        List.of(SiteCounts.ZEROS, visit.zeros()))))
                .flatMap(some -> some)
                .distinct()
                .filter(row -> !layout.predictors()
                        .get(row.get(0))
                        .rows()
                        .get(row.get(1))
                        .isFixed())
                .toList();
    }

    /** The log-likelihood. Its slopes are added by central differences, in the predictors' own array, which is left as it was. */
    double at(double[][] eta, double[][] slopes) {
        double[][] moments = new double[2][visits.length];
        for (List<Integer> row : rows) {
            double[] line = eta[row.get(0)];
            double value = line[row.get(1)];
            line[row.get(1)] = value + STEP;
            double up = filter(eta, moments);
            line[row.get(1)] = value - STEP;
            slopes[row.get(0)][row.get(1)] += (up - filter(eta, moments)) / (2 * STEP);
            line[row.get(1)] = value;
        }
        return filter(eta, moments);
    }

    /** Leaves each year's mean and variance, given the counts so far. */
    private double filter(double[][] eta, double[][] moments) {
        double[] state = {
            Math.exp(eta[SiteCounts.INITIAL][site.initial()]), Math.exp(eta[SiteCounts.INITIAL][site.initial()])
        };
        double log = -logFactorials;
        for (int year = 0; year < visits.length; year++) {
            if (year > 0) {
                double survival = Link.logistic(eta[SiteCounts.SURVIVAL][site.survival()[year]]);
                double recruits = Math.exp(eta[SiteCounts.RECRUITMENT][site.recruitment()[year]]);
                state[1] = survival * survival * state[1] + survival * (1 - survival) * state[0] + recruits;
                state[0] = survival * state[0] + recruits;
            }
            for (SiteCounts.Visit visit : visits[year]) {
                log += update(
                        state,
                        visit.bin().low(),
                        eta[SiteCounts.DETECTION][visit.detection()],
                        Link.logistic(eta[SiteCounts.ZEROS][visit.zeros()]));
            }
            moments[0][year] = state[0];
            moments[1][year] = state[1];
        }
        return log;
    }

    /** A zero among high counts is taken to say nothing of abundance, if the model allows for empty visits. */
    private double update(double[] state, int count, double detection, double empty) {
        double mean = state[0];
        double variance = state[1];
        double log;
        if (binomial) {
            double chance = Link.logistic(detection);
            double spread = chance * chance * variance + chance * (1 - chance) * mean;
            double surprise = count - chance * mean;
            log = -(Math.log(2 * Math.PI * spread) + surprise * surprise / spread) / 2;
            mean = Math.max(1e-3, mean + chance * variance / spread * surprise);
            variance *= 1 - chance * chance * variance / spread;
        } else {
            double rate = mean / variance;
            double shape = mean * rate;
            double effort = Math.exp(detection);
            log = (count == 0 ? 0 : Gamma.logGamma(count) - Beta.logBeta(shape, count))
                    - shape * Math.log1p(effort / rate)
                    - count * Math.log1p(rate / effort);
            mean = (shape + count) / (rate + effort);
            variance = mean / (rate + effort);
        }
        if (count == 0 && empty > 0) {
            return Math.log(empty + (1 - empty) * Math.exp(log));
        }
        state[0] = mean;
        state[1] = variance;
        return log + Math.log1p(-empty);
    }

    /** Draws the abundances from the last year back. */
    int[] draw(double[][] eta, RandomStream random) {
        double[][] moments = new double[2][visits.length];
        filter(eta, moments);
        int[] path = new int[visits.length];
        for (int year = visits.length - 1; year >= 0; year--) {
            double mean = moments[0][year];
            double variance = moments[1][year];
            if (year + 1 < visits.length) {
                double survival = Link.logistic(eta[SiteCounts.SURVIVAL][site.survival()[year + 1]]);
                double recruits = Math.exp(eta[SiteCounts.RECRUITMENT][site.recruitment()[year + 1]]);
                double gain = survival
                        * variance
                        / (survival * survival * variance + survival * (1 - survival) * mean + recruits);
                mean += gain * (path[year + 1] - survival * mean - recruits);
                variance *= 1 - gain * survival;
            }
            int least = binomial
                    ? Arrays.stream(visits[year])
                            .mapToInt(visit -> visit.bin().low())
                            .max()
                            .orElse(0)
                    : 1;
            path[year] = (int) Math.max(least, Math.rint(mean + Math.sqrt(Math.max(0, variance)) * random.normal()));
        }
        return path;
    }
}
