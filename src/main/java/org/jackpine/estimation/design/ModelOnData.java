package org.jackpine.estimation.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.Vectors;

/** One model on its data: the designs of its parameters side by side, under one likelihood. */
public final class ModelOnData {
    private final List<DesignMatrix> designs;
    private final Likelihood likelihood;
    private final double sampleSize;
    private final int[] offsets;
    private double cHat = 1;

    /** The sample size is AICc's n. */
    public ModelOnData(List<Predictor> predictors, Likelihood likelihood, double sampleSize) {
        this.designs = predictors.stream().map(DesignMatrix::new).toList();
        this.likelihood = likelihood;
        this.sampleSize = sampleSize;
        this.offsets = new int[designs.size() + 1];
        for (int i = 0; i < designs.size(); i++) {
            offsets[i + 1] = offsets[i] + designs.get(i).kept().size();
        }
    }

    /** Divides the log-likelihood by a factor of overdispersion, which widens every interval and every draw. */
    public ModelOnData allowing(double overdispersion) {
        cHat = overdispersion;
        return this;
    }

    public double cHat() {
        return cHat;
    }

    public boolean hasRandomEffects() {
        return designs.stream()
                .anyMatch(design -> !design.predictor().formula().random().isEmpty());
    }

    /** The log-likelihood of the predictors. Its slopes go into arrays of zeros. */
    public double at(double[][] eta, double[][] slopes, DoubleSupplier weights) {
        double value = likelihood.at(eta, slopes, weights);
        for (int i = 0; cHat != 1 && i < slopes.length; i++) {
            slopes[i] = Vectors.scaled(slopes[i], 1 / cHat);
        }
        return value / cHat;
    }

    /**
     * The log prior of the coefficients. By default it is on the rates themselves, so that neither a covariate's units nor a
     * factor's reference level matters: Jeffreys's beta(1/2, 1/2) for a chance, with as much weight over all of a parameter's
     * rates as it has coefficients. A mean count has a prior of the same shape on its log, centred on 10.
     */
    public LogDensity prior(OptionalDouble variance) {
        if (variance.isPresent()) {
            return (beta, gradient) -> {
                Arrays.setAll(gradient, i -> -beta[i] / variance.getAsDouble());
                return Vectors.dot(beta, gradient) / 2;
            };
        }
        double[] weights = designs.stream()
                .mapToDouble(design -> 0.5
                        * design.kept().size()
                        / (double) design.predictor().rows().stream()
                                .filter(row -> !row.isFixed())
                                .count())
                .toArray();
        return (beta, gradient) -> {
            double[][] slopes = predict(beta);
            double log = 0;
            for (int i = 0; i < slopes.length; i++) {
                Predictor predictor = designs.get(i).predictor();
                for (int row = 0; row < slopes[i].length; row++) {
                    double eta = slopes[i][row] - (predictor.link() == Link.LOG ? Math.log(10) : 0);
                    boolean free = !predictor.rows().get(row).isFixed();
                    log += free ? weights[i] * (2 * Link.logLogistic(eta) - eta) : 0;
                    slopes[i][row] = free ? weights[i] * (1 - 2 * Link.logistic(eta)) : 0;
                }
            }
            pullBack(slopes, gradient);
            return log;
        };
    }

    public List<DesignMatrix> designs() {
        return designs;
    }

    public int size() {
        return offsets[designs.size()];
    }

    public int offset(DesignMatrix design) {
        return offsets[designs.indexOf(design)];
    }

    public double sampleSize() {
        return sampleSize;
    }

    public double[][] predict(double[] beta) {
        return IntStream.range(0, designs.size())
                .mapToObj(i -> designs.get(i).predict(beta, offsets[i]))
                .toArray(double[][]::new);
    }

    /** Directions in the coefficients that move the predictors orthogonally and by about 1, whatever the covariates' units. */
    public double[][] directions() {
        double[][] directions = new double[size()][size()];
        for (int i = 0; i < designs.size(); i++) {
            for (int column = 0; column < offsets[i + 1] - offsets[i]; column++) {
                System.arraycopy(
                        designs.get(i).recipe(column), 0, directions[offsets[i] + column], offsets[i], column + 1);
            }
        }
        return directions;
    }

    /** The step along the {@link #directions} that raises every predictor by about 1. */
    public double[] lift() {
        return designs.stream()
                .flatMapToDouble(
                        design -> IntStream.range(0, design.kept().size()).mapToDouble(design::lift))
                .toArray();
    }

    /** The log-likelihood of the coefficients. */
    public LogDensity surface(DoubleSupplier weights) {
        return (beta, gradient) -> {
            double[][] eta = new double[designs.size()][];
            double[][] slopes = new double[eta.length][];
            for (int i = 0; i < eta.length; i++) {
                eta[i] = designs.get(i).predict(beta, offsets[i]);
                slopes[i] = new double[eta[i].length];
            }
            double value = at(eta, slopes, weights);
            pullBack(slopes, gradient);
            return value;
        };
    }

    public void pullBack(double[][] slopes, double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int i = 0; i < slopes.length; i++) {
            designs.get(i).pullBack(slopes[i], gradient, offsets[i]);
        }
    }
}
