package org.jackpine.estimation.inference;

import java.util.function.DoubleSupplier;

/** A method's log-likelihood in terms of its predictors' rows. It may be called from several threads. */
@FunctionalInterface
public interface Likelihood {
    /**
     * Gives the log-likelihood and its derivatives.
     *
     * @param eta by predictor and row
     * @param slopes zeros of the same shape, to which the derivatives are added
     * @param weights gives a weight for each independent piece of the data: 1, except in the test of identifiability
     */
    double at(double[][] eta, double[][] slopes, DoubleSupplier weights);
}
