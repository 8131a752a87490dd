package org.jackpine.estimation.inference;

/** Arithmetic on plain arrays, for loops that cannot afford a library's objects. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static void addTo(double[] sum, double weight, double[] more) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * more[i];
        }
    }

    public static double[] plus(double[] start, double weight, double[] more) {
        double[] sum = start.clone();
        addTo(sum, weight, more);
        return sum;
    }

    public static double[] scaled(double[] a, double factor) {
        return plus(new double[a.length], factor, a);
    }

    /** The dot product of each vector with another. */
    public static double[] project(double[][] vectors, double[] other) {
        double[] products = new double[vectors.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = dot(vectors[i], other);
        }
        return products;
    }

    /** A start plus a weighted sum of vectors. */
    public static double[] combine(double[] start, double[][] vectors, double[] weights) {
        double[] sum = start.clone();
        for (int i = 0; i < weights.length; i++) {
            addTo(sum, weights[i], vectors[i]);
        }
        return sum;
    }

    public static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }
}
