package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.inference.Link;

/** The chances that one evaluation of the N-mixture model needs, each by abundance. For one thread. */
final class CountTables {
    /** Chances below this share of the largest in their table are skipped, unless a site's data are surprising. */
    static final double NEGLIGIBLE = 1e-10;

    /** A distribution, with the span in which it is not negligible. */
    record Chances(double[] values, int low, int high) {
        static Chances of(double[] values, int from, int to) {
            double least = 0;
            for (int i = from; i <= to; i++) {
                least = values[i] > least ? values[i] : least;
            }
            least *= NEGLIGIBLE;
            int low = from;
            int high = to;
            while (low < high && values[low] < least) {
                low++;
            }
            while (high > low && values[high] < least) {
                high--;
            }
            return new Chances(values, low, high);
        }
    }

    private final SiteCounts.Layout layout;
    private final int size;

    /** The visits of the sites whose abundances are summed out. */
    private final BitSet used = new BitSet();

    private final double[] logFactorials;
    private final double[][] visitChances;
    private final double[][] detectionSlopes;
    private final double[] zeroChances;
    /** For each pattern, the chance of its visits, scaled to a peak of 1, and the log of that scale. */
    private final double[][] fits;

    private final double[] logScales;
    /** For each pattern, the posterior of abundance summed over its sites and years. */
    private final double[][] posteriors;

    private final Chances[][] survivors;
    private final double[] survival;
    private final Chances[][] arrivals = new Chances[2][];
    private final double[][] means = new double[2][];

    CountTables(SiteCounts.Layout layout, int size) {
        this.layout = layout;
        this.size = size;
        layout.sites().stream()
                .filter(site -> !layout.isLarge(site))
                .flatMap(layout::visitsOf)
                .forEach(used::set);
        this.logFactorials = IntStream.range(0, size)
                .mapToDouble(n -> Gamma.logGamma(n + 1.0))
                .toArray();
        this.visitChances = new double[layout.visits().size()][size];
        this.detectionSlopes = new double[visitChances.length][size];
        this.zeroChances = new double[visitChances.length];
        this.fits = new double[layout.patterns().size()][size];
        this.logScales = new double[fits.length];
        this.posteriors = new double[fits.length][size];
        this.survival = DoubleStream.generate(() -> Double.NaN)
                .limit(layout.predictors().get(SiteCounts.SURVIVAL).rows().size())
                .toArray();
        this.survivors = new Chances[survival.length][size];
    }

    int size() {
        return size;
    }

    /** The Poisson chances of a row of the initial abundance or of recruitment. */
    Chances arrivals(int predictor, int row) {
        return arrivals[predictor][row];
    }

    double mean(int predictor, int row) {
        return means[predictor][row];
    }

    /** By abundance, the binomial chances of the survivors. */
    Chances[] survivors(int row) {
        return survivors[row];
    }

    double survival(int row) {
        return survival[row];
    }

    double[] fit(int pattern) {
        return fits[pattern];
    }

    double logScale(int pattern) {
        return logScales[pattern];
    }

    double[] posterior(int pattern) {
        return posteriors[pattern];
    }

    void fill(double[][] eta) {
        for (int which : new int[] {SiteCounts.INITIAL, SiteCounts.RECRUITMENT}) {
            means[which] = Arrays.stream(eta[which]).map(Math::exp).toArray();
            arrivals[which] =
                    Arrays.stream(means[which]).mapToObj(this::poisson).toArray(Chances[]::new);
        }
        for (int row = 0; row < survival.length; row++) {
            binomials(row, Link.logistic(eta[SiteCounts.SURVIVAL][row]));
        }
        for (int i = 0; i < visitChances.length; i++) {
            SiteCounts.Visit visit = layout.visits().get(i);
            if (!used.get(i)) {
                continue;
            }
            if (layout.isBinomial()) {
                visit.bin()
                        .tabulateBinomial(
                                Link.logistic(eta[SiteCounts.DETECTION][visit.detection()]),
                                logFactorials,
                                visitChances[i],
                                detectionSlopes[i]);
            } else {
                visit.bin()
                        .tabulate(
                                Math.exp(eta[SiteCounts.DETECTION][visit.detection()]),
                                visitChances[i],
                                detectionSlopes[i]);
            }
            zeroChances[i] = Link.logistic(eta[SiteCounts.ZEROS][visit.zeros()]);
            for (int n = 0; n < size; n++) {
                visitChances[i][n] =
                        (1 - zeroChances[i]) * visitChances[i][n] + (visit.bin().low() == 0 ? zeroChances[i] : 0);
            }
        }
        for (int pattern = 0; pattern < fits.length; pattern++) {
            double[] fit = fits[pattern];
            Arrays.fill(fit, 1);
            Arrays.fill(posteriors[pattern], 0);
            for (int visit : layout.patterns().get(pattern)) {
                for (int n = 0; n < size; n++) {
                    fit[n] *= visitChances[visit][n];
                }
            }
            double top = StatUtils.max(fit);
            for (int n = 0; n < size; n++) {
                fit[n] = fit[n] > 1e-150 * top ? fit[n] / top : 0;
            }
            logScales[pattern] = Math.log(top);
        }
    }

    private Chances poisson(double mean) {
        double[] chances = new double[size];
        int mode = (int) Math.min(size - 1, mean);
        chances[mode] = Math.exp((mode == 0 ? 0 : mode * Math.log(mean)) - mean - logFactorials[mode]);
        for (int k = mode; k > 0 && chances[k] > 1e-150; k--) {
            chances[k - 1] = chances[k] * k / mean;
        }
        for (int k = mode + 1; k < size && chances[k - 1] > 1e-150; k++) {
            chances[k] = chances[k - 1] * (mean / k);
        }
        return Chances.of(chances, 0, size - 1);
    }

    private void binomials(int row, double chance) {
        for (int n = 0; n < size && chance != survival[row]; n++) {
            double[] next = new double[n + 1];
            next[0] = n == 0 ? 1 : 0;
            for (int k = 0; k < n; k++) {
                double before = survivors[row][n - 1].values[k];
                next[k] += before < 1e-150 ? 0 : (1 - chance) * before;
                next[k + 1] += before < 1e-150 ? 0 : chance * before;
            }
            survivors[row][n] = Chances.of(next, 0, n);
        }
        survival[row] = chance;
    }

    /** Turns the summed posteriors into the slopes of detection and zero inflation. */
    void finish(double[][] slopes) {
        for (int pattern = 0; pattern < fits.length; pattern++) {
            for (int i : layout.patterns().get(pattern)) {
                SiteCounts.Visit visit = layout.visits().get(i);
                double zero = zeroChances[i];
                for (int n = 0; n < size; n++) {
                    if (posteriors[pattern][n] > 0) {
                        double share = posteriors[pattern][n] / visitChances[i][n];
                        slopes[SiteCounts.DETECTION][visit.detection()] += share * (1 - zero) * detectionSlopes[i][n];
                        slopes[SiteCounts.ZEROS][visit.zeros()] +=
                                zero * ((visit.bin().low() == 0 ? share : 0) - posteriors[pattern][n]);
                    }
                }
            }
        }
    }
}
