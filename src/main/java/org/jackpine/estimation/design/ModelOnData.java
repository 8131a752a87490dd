package org.jackpine.estimation.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.LogDensity;

/** One model on its data: the designs of its parameters side by side, under one likelihood. */
public final class ModelOnData {
    private final List<DesignMatrix> designs;
    private final Likelihood likelihood;
    private final double sampleSize;
    private final int[] offsets;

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
            double value = likelihood.at(eta, slopes, weights);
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
