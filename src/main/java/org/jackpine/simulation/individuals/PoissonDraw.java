package org.jackpine.simulation.individuals;

import org.jackpine.random.Poisson;
import org.jackpine.random.RandomStream;

/** Poisson draws one at a time, quick while the mean stays the same. */
final class PoissonDraw {
    private static final double LARGE = 20;

    private double mean;
    private double none = 1;

    int sample(RandomStream random, double wanted) {
        if (wanted > LARGE) {
            return (int) Math.min(Integer.MAX_VALUE, Poisson.sampleEach(random, new double[] {wanted}, 1, new long[1]));
        }
        if (wanted != mean) {
            mean = wanted;
            none = Math.exp(-wanted);
        }
        int count = 0;
        double term = none;
        for (double left = random.uniform() - term; left >= 0 && term > 0; left -= term) {
            term *= mean / ++count;
        }
        return count;
    }
}
