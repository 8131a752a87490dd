package org.jackpine.estimation.design;

import org.apache.commons.math3.special.Gamma;

/**
 * A test of how well a model fits.
 *
 * @param test what is compared, in words
 * @param cHat the data's variance over the model's
 * @param p the chance of so poor a fit if the model were true
 */
public record Goodness(String test, double chiSquare, double freedom, double cHat, double p) {
    /** Undefined if the data leave nothing to test. */
    public static Goodness of(String test, double chiSquare, double freedom) {
        return freedom < 1
                ? new Goodness(test, Double.NaN, 0, Double.NaN, Double.NaN)
                : new Goodness(
                        test,
                        chiSquare,
                        freedom,
                        chiSquare / freedom,
                        Gamma.regularizedGammaQ(freedom / 2, chiSquare / 2));
    }
}
