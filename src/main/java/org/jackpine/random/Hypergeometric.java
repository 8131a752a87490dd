package org.jackpine.random;

/**
 * Exact draws without replacement. Up to 700 animals it inverts the distribution, searching outward from the mode.
 * More are first narrowed down by selection on random keys: give every animal a uniform key and take those with the
 * smallest. Splitting the keys at any point puts a binomial number of each kind below it, and the search goes on in
 * the one side that holds the boundary.
 */
public final class Hypergeometric {
    /** With so many, a product of four scaled factorials still fits in a double. */
    private static final int MOST_INVERTED = 700;

    /** Factorials are divided by this to the power of n, which keeps them in range and cancels in every chance. */
    private static final double SCALE = 140;

    /** The search takes this many values on each side of the mode between tests for its end. */
    private static final int STRIDE = 4;

    private static final double[] RECIPROCAL = new double[MOST_INVERTED + 1];

    private static final double[] FACTORIAL = new double[MOST_INVERTED + 1];

    static {
        for (int n = 0; n <= MOST_INVERTED; n++) {
            FACTORIAL[n] = n == 0 ? 1 : FACTORIAL[n - 1] * n / SCALE;
            RECIPROCAL[n] = 1 / FACTORIAL[n];
        }
    }

    private Hypergeometric() {}

    /** How many of the marked are among so many taken at random from the marked and the others together. */
    public static long sample(RandomStream random, long marked, long others, long taken) {
        if (marked == 0 || others == 0 || taken == 0 || taken >= marked + others) {
            return Math.min(marked, taken);
        }
        return marked + others <= MOST_INVERTED
                ? byInversion(random, (int) marked, (int) others, (int) taken)
                : bySplitting(random, marked, others, taken);
    }

    private static long bySplitting(RandomStream random, long marked, long others, long taken) {
        double split = (double) taken / (marked + others);
        long lowMarked = Binomial.sample(random, marked, split);
        long lowOthers = Binomial.sample(random, others, split);
        return lowMarked + lowOthers <= taken
                ? lowMarked + sample(random, marked - lowMarked, others - lowOthers, taken - lowMarked - lowOthers)
                : sample(random, lowMarked, lowOthers, taken);
    }

    private static int byInversion(RandomStream random, int marked, int others, int taken) {
        int all = marked + others;
        int centre = (int) ((double) (taken * marked) / all);
        int rest = others - taken;
        double chance = RECIPROCAL[centre]
                * RECIPROCAL[marked - centre]
                * (RECIPROCAL[taken - centre] * RECIPROCAL[rest + centre]);
        // The chances' common factor is taken out of the uniform value instead.
        double left = random.uniform()
                * (FACTORIAL[all]
                        * RECIPROCAL[taken]
                        * RECIPROCAL[all - taken]
                        * RECIPROCAL[marked]
                        * RECIPROCAL[others]);
        double below = chance;
        double above = chance;
        // The four cells of the two-by-two table at the centre. A step out raises one pair and lowers the other.
        double a = centre;
        double b = marked - centre;
        double c = taken - centre;
        double d = rest + centre;
        double step = 0;
        // Counts the values passed, in the order centre, centre + 1, centre − 1 and so on, by the signs of what is
        // left.
        int passed = 0;
        while (below > 0 || above > 0) {
            for (int i = 0; i < STRIDE; i++) {
                double next = step + 1;
                left -= below;
                passed += 1 + (int) (Double.doubleToRawLongBits(left) >> 63);
                above *= (b - step) * (c - step) / ((a + next) * (d + next));
                left -= above;
                passed += 1 + (int) (Double.doubleToRawLongBits(left) >> 63);
                below *= (a - step) * (d - step) / ((b + next) * (c + next));
                step = next;
            }
            if (left < 0) {
                return centre + (((passed + 1) >> 1) ^ ((passed & 1) - 1)) + 1 - (passed & 1);
            }
        }
        // Only rounding in the last digits leads here.
        return byInversion(random, marked, others, taken);
    }
}
