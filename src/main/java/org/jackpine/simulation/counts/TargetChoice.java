package org.jackpine.simulation.counts;

import org.jackpine.formula.Quantity;
import org.jackpine.random.Binomial;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.model.Routes;

/** Sends leavers to targets whose weights change from year to year, and so cannot be built into the routes. */
final class TargetChoice {
    /** An animal that is turned away this often is dealt with the others by the full sum, which is as exact. */
    private static final int TRIES = 8;

    private final Quantity weights;
    private final Quantity arrival;
    private double heaviest;

    TargetChoice(Quantity weights, Quantity arrival) {
        this.weights = weights;
        this.arrival = arrival;
    }

    /** Reads this year's weights. If they are all alike, the plain routes serve. */
    boolean isUneven(int patches) {
        double[] now = weights.values();
        double lightest = Double.POSITIVE_INFINITY;
        heaviest = 0;
        for (int patch = 0; patch < patches; patch++) {
            lightest = Math.min(lightest, now[patch]);
            heaviest = Math.max(heaviest, now[patch]);
        }
        return lightest < heaviest || heaviest == 0;
    }

    /** Gives how many of the would-be leavers went. With no target open, none does. */
    long send(long leavers, int patch, Routes routes, long[] next, RandomStream random) {
        Destinations to = routes.destinations()[patch];
        double[] now = weights.values();
        long left = leavers;
        long gone = 0;
        // A few animals each pick by the kernel alone, and keep the pick in proportion to its weight.
        for (long i = leavers < to.size() / TRIES ? leavers : 0; i > 0; i--) {
            for (int tries = 0; tries < TRIES; tries++) {
                int target = routes.sampler().pick(random, patch);
                if (random.uniform() * heaviest < now[target]) {
                    gone += arrive(1, target, next, random);
                    left--;
                    break;
                }
            }
        }
        double weightLeft = 0;
        int last = -1;
        for (int i = 0; left > 0 && i < to.size(); i++) {
            weightLeft += to.weight(i) * now[to.place(i)];
            last = to.weight(i) * now[to.place(i)] > 0 ? i : last;
        }
        for (int i = 0; left > 0 && i <= last; i++) {
            double weight = to.weight(i) * now[to.place(i)];
            long bound = weight == 0
                    ? 0
                    : i == last || weight >= weightLeft ? left : Binomial.sample(random, left, weight / weightLeft);
            gone += arrive(bound, to.place(i), next, random);
            left -= bound;
            weightLeft -= weight;
        }
        return gone;
    }

    private long arrive(long bound, int target, long[] next, RandomStream random) {
        long arrived = Binomial.sample(random, bound, arrival.at(target));
        next[target] += arrived;
        return arrived;
    }
}
