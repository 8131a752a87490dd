package org.jackpine.formula;

import org.apache.commons.math3.special.Erf;

/** A chance that varies from year to year with a normal score, and keeps its mean even where a normal would pass 0 or 1. */
final class VariedChance {
    private static final int NORMAL_FROM = 25;

    private VariedChance() {}

    /** The share of successes in as many trials as give this SD, at the score's quantile; with many trials, a normal cut to 0..1. */
    static double at(double mean, double sd, double score) {
        if (!(mean > 0 && mean < 1) || sd == 0) {
            return Math.max(0, Math.min(1, mean));
        }
        double trials = Math.max(1, Math.rint(mean * (1 - mean) / (sd * sd)));
        if (!(trials < NORMAL_FROM) || Double.isNaN(score)) {
            return Math.max(0, Math.min(1, mean + sd * score));
        }
        double term = Math.pow(1 - mean, trials);
        double left = Erf.erfc(-score / Math.sqrt(2)) / 2 - term;
        int successes = 0;
        while (left > 0 && successes < trials) {
            term *= (trials - successes) / (successes + 1) * mean / (1 - mean);
            left -= term;
            successes++;
        }
        return successes / trials;
    }
}
