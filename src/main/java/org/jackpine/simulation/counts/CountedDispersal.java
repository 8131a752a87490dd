package org.jackpine.simulation.counts;

import org.jackpine.random.Binomial;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.steps.DispersalByStage;

/** The draws of dispersal among whole numbers of animals, where one can die on its way. Otherwise {@link BulkDispersal} is quicker. */
final class CountedDispersal extends DispersalByStage {
    private final StageCounts counts;
    private final RandomStream random;
    private long[][] next = new long[0][];

    CountedDispersal(StageCounts counts, Itinerary itinerary, Ledger ledger, RandomStream random) {
        super(counts, itinerary, ledger);
        this.counts = counts;
        this.random = random;
    }

    void move() {
        next = counts.blank(counts.patches());
        placeAll();
        counts.swap(counts.patches());
    }

    @Override
    protected double share(double animals, double chance) {
        return (double) Binomial.sample(random, (long) animals, chance);
    }

    @Override
    protected void divide(double leavers, int links) {
        if (leavers < links) {
            for (int i = 0; i < leavers; i++) {
                travel(1, itinerary.pick(random));
            }
            return;
        }
        double left = leavers;
        double weightLeft = itinerary.totalWeight();
        for (int link = 0; link < links && left > 0; link++) {
            double weight = itinerary.weight(link);
            double bound = weight == 0
                    ? 0
                    : link == links - 1 || weight >= weightLeft * (1 - 1e-14) ? left : share(left, weight / weightLeft);
            if (bound > 0) {
                travel(bound, link);
            }
            left -= bound;
            weightLeft -= weight;
        }
    }

    @Override
    protected void place(int ofStage, int inPatch, double animals) {
        next[ofStage][inPatch] += (long) animals;
    }
}
