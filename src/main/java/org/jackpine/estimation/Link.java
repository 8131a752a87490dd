package org.jackpine.estimation;

/** How a parameter's natural value follows from its linear predictor. */
enum Link {
    LOGIT,
    LOG;

    double natural(double eta) {
        return this == LOG ? Math.exp(eta) : logistic(eta);
    }

    double of(double natural) {
        return Math.log(this == LOG ? natural : natural / (1 - natural));
    }

    static double logistic(double eta) {
        return 1 / (1 + Math.exp(-eta));
    }

    static double logLogistic(double eta) {
        return eta > 0 ? -Math.log1p(Math.exp(-eta)) : eta - Math.log1p(Math.exp(eta));
    }
}
