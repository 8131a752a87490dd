package org.jackpine.simulation.counts;

import org.jackpine.random.Binomial;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.record.Ledger;

/** Dispersal followed link by link, where an animal can die on its way or the flows are wanted. */
final class Journeys {
    private final Itinerary itinerary;
    private final Ledger ledger;

    Journeys(Itinerary itinerary, Ledger ledger) {
        this.itinerary = itinerary;
        this.ledger = ledger;
    }

    void move(StageCounts counts, RandomStream random) {
        itinerary.prepare();
        long[][] next = counts.blank(counts.patches());
        for (int patch = 0; patch < counts.patches(); patch++) {
            int links = -1;
            for (int stage = 0; stage < next.length; stage++) {
                long here = counts.of(stage)[patch];
                long leavers = Binomial.sample(random, here, itinerary.leaving(stage, patch));
                links = leavers > 0 && links < 0 ? itinerary.leave(patch) : links;
                long gone = leavers == 0 || links == 0
                        ? 0
                        : send(leavers, links, patch, counts.isCounted(stage), next[stage], random);
                next[stage][patch] += here - gone;
            }
        }
        counts.swap(counts.patches());
    }

    /** Gives how many of the would-be leavers set out. */
    private long send(long leavers, int links, int patch, boolean counted, long[] next, RandomStream random) {
        long gone = 0;
        if (leavers < links) {
            for (long i = 0; i < leavers; i++) {
                gone += travel(1, itinerary.pick(random), patch, counted, next, random);
            }
            return gone;
        }
        long left = leavers;
        double weightLeft = itinerary.totalWeight();
        for (int link = 0; link < links && left > 0; link++) {
            double weight = itinerary.weight(link);
            long bound = weight == 0
                    ? 0
                    : link == links - 1 || weight >= weightLeft * (1 - 1e-14)
                            ? left
                            : Binomial.sample(random, left, weight / weightLeft);
            gone += bound == 0 ? 0 : travel(bound, link, patch, counted, next, random);
            left -= bound;
            weightLeft -= weight;
        }
        return gone;
    }

    private long travel(long bound, int link, int patch, boolean counted, long[] next, RandomStream random) {
        long gone = Binomial.sample(random, bound, itinerary.going(link));
        long arrived = Binomial.sample(random, gone, itinerary.survival(link));
        next[itinerary.target(link)] += arrived;
        if (counted) {
            ledger.travelled(patch, itinerary.target(link), (double) gone, (double) arrived);
        }
        return gone;
    }
}
