package org.jackpine.random;

/** Log probabilities by Loader's (2000) saddle-point form, which keeps its digits at counts near 10^12. */
final class SaddlePoint {
    private static final int TABULATED = 32;
    private static final double[] STIRLING_ERROR = new double[TABULATED];

    static {
        double logFactorial = 0;
        for (int n = 1; n < TABULATED; n++) {
            logFactorial += Math.log(n);
            STIRLING_ERROR[n] = logFactorial - (n * Math.log(n) - n + 0.5 * Math.log(2 * Math.PI * n));
        }
    }

    private SaddlePoint() {}

    static double logPoisson(double k, double mean) {
        return k == 0 ? -mean : -stirlingError(k) - deviance(k, mean) - 0.5 * Math.log(2 * Math.PI * k);
    }

    static double logBinomial(double k, double n, double p) {
        if (k == 0 || k == n) {
            return n * (k == 0 ? Math.log1p(-p) : Math.log(p));
        }
        return stirlingError(n)
                - stirlingError(k)
                - stirlingError(n - k)
                - deviance(k, n * p)
                - deviance(n - k, n * (1 - p))
                + 0.5 * Math.log(n / (2 * Math.PI * k * (n - k)));
    }

    private static double stirlingError(double n) {
        if (n < TABULATED) {
            return STIRLING_ERROR[(int) n];
        }
        double r = 1 / (n * n);
        return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680))) / n;
    }

    /** x log(x / mean) + mean − x, by its series where the terms would cancel. */
    private static double deviance(double x, double mean) {
        double v = (x - mean) / (x + mean);
        if (Math.abs(v) >= 0.1) {
            return x * Math.log(x / mean) + mean - x;
        }
        double sum = (x - mean) * v;
        double term = 2 * x * v;
        for (int j = 3; ; j += 2) {
            term *= v * v;
            double next = sum + term / j;
            if (next == sum) {
                return sum;
            }
            sum = next;
        }
    }
}
