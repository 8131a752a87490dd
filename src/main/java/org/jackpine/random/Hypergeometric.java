package org.jackpine.random;

/**
 * Exact draws without replacement, by selection on random keys. Give every animal a uniform key and take those with
 * the smallest. Splitting the keys at any point puts a binomial number of each kind below it, and the search goes on
 * in the one side that holds the boundary.
 */
public final class Hypergeometric {
    private static final int MOST_HALVED = 2048;

    private Hypergeometric() {}

    /** How many of the marked are among so many taken at random from the marked and the others together. */
    public static long sample(RandomStream random, long marked, long others, long taken) {
        long a = marked;
        long b = others;
        long wanted = taken;
        long found = 0;
        while (a + b > MOST_HALVED && a > 0 && b > 0 && wanted > 0 && wanted < a + b) {
            double split = (double) wanted / (a + b);
            long lowA = Binomial.sample(random, a, split);
            long lowB = Binomial.sample(random, b, split);
            if (lowA + lowB <= wanted) {
                found += lowA;
                wanted -= lowA + lowB;
                a -= lowA;
                b -= lowB;
            } else {
                a = lowA;
                b = lowB;
            }
        }
        if (a == 0 || b == 0 || wanted == 0 || wanted >= a + b) {
            return found + Math.min(a, wanted);
        }
        return found + byHalving(random, (int) a, (int) b, (int) wanted);
    }

    /** Splits at one half, where a binomial is a count of bits. Masks stand in for the unpredictable branch. */
    private static int byHalving(RandomStream random, int marked, int others, int taken) {
        int a = marked;
        int b = others;
        int wanted = taken;
        int found = 0;
        while (((a - 1) | (b - 1) | (wanted - 1)) >= 0) {
            int lowA = Binomial.heads(random, a);
            int lowB = Binomial.heads(random, b);
            int fits = (lowA + lowB - wanted - 1) >> 31;
            found += lowA & fits;
            wanted -= (lowA + lowB) & fits;
            a = lowA + ((a - 2 * lowA) & fits);
            b = lowB + ((b - 2 * lowB) & fits);
        }
        return found + Math.min(a, wanted);
    }
}
