package org.jackpine.estimation.inference;

/** How a parameter's natural value follows from its linear predictor. */
public enum Link {
    LOGIT,
    LOG;

    public double natural(double eta) {
        return this == LOG ? Math.exp(eta) : logistic(eta);
    }

    public double of(double natural) {
        return Math.log(this == LOG ? natural : natural / (1 - natural));
    }

    public static double logistic(double eta) {
        return 1 / (1 + Math.exp(-eta));
    }

    public static double logLogistic(double eta) {
        return eta > 0 ? -Math.log1p(Math.exp(-eta)) : eta - Math.log1p(Math.exp(eta));
    }
}
