package org.jackpine.importing.vortex;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;

/** The chance of each number of young that a breeding female has in a year, over all her broods. */
final class BroodSizes {
    private static final int QUANTILES = 4000;
    private static final int MOST_YOUNG = 5000;

    private BroodSizes() {}

    static double[] of(Section system, Section rates, ToDoubleFunction<Section> number) {
        int most = system.get("maxBroodSize").whole(1, MOST_YOUNG);
        int broods = system.get("maxBroods").text().isEmpty()
                ? 1
                : system.get("maxBroods").whole(1, MOST_YOUNG / most);
        double[] one = system.is("UseNormal")
                ? normal(
                        rates,
                        number.applyAsDouble(rates.get("BroodMean")),
                        number.applyAsDouble(rates.get("BroodSD")),
                        most)
                : shares(rates, "BroodSize", "size", 1, most, number);
        double[] counts = shares(rates, "Brood", "n", 0, broods, number);
        double[] all = new double[broods * (one.length - 1) + 1];
        double[] sum = {1};
        for (double chance : counts) {
            for (int size = 0; size < sum.length; size++) {
                all[size] += chance * sum[size];
            }
            sum = MathArrays.convolve(sum, one);
        }
        return all;
    }

    /** The last takes what the others leave, as on Vortex's form. */
    private static double[] shares(
            Section rates, String element, String attribute, int least, int most, ToDoubleFunction<Section> number) {
        double[] shares = new double[most + 1];
        double left = 1;
        for (int i = least; i <= most; i++) {
            shares[i] = i == most
                    ? left
                    : Math.max(0, Math.min(left, number.applyAsDouble(rates.get(element, attribute, i)) / 100));
            left -= shares[i];
        }
        return shares;
    }

    /** Vortex clips the normal evenly on both sides and rounds it by chance, which keeps its mean. */
    private static double[] normal(Section rates, double mean, double sd, int most) {
        if (!(mean >= 0 && mean <= MOST_YOUNG)) {
            throw rates.get("BroodMean").place().error("BroodMean must be from 0 to " + MOST_YOUNG);
        }
        double reach = Math.max(0, Math.min(mean, most - mean));
        double[] shares = new double[(int) (mean + reach) + 2];
        for (int i = 0; i < QUANTILES; i++) {
            double size = mean
                    + Math.max(-reach, Math.min(reach, sd * Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / QUANTILES - 1)));
            shares[(int) size] += (1 - size % 1) / QUANTILES;
            shares[(int) size + 1] += size % 1 / QUANTILES;
        }
        return shares;
    }

    static double mean(double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(size -> size * shares[size])
                .sum();
    }
}
