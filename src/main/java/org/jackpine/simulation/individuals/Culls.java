package org.jackpine.simulation.individuals;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.landscape.Transfer;
import org.jackpine.random.Binomial;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.CeilingRates;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;

/** The deaths that fall on a patch as a whole: above the ceiling, and with lost habitat. */
final class Culls {
    private final ReplicateClock clock;
    private final Herd herd;

    private final Ledger ledger;
    private final List<Animal> present = new ArrayList<>();
    private final long[] dealt;

    Culls(ReplicateClock clock, Herd herd, Ledger ledger) {
        this.clock = clock;
        this.herd = herd;

        this.ledger = ledger;
        this.dealt = new long[clock.model().landscape().mostPatches()];
    }

    void toCapacity(CeilingRates rule, RandomStream random) {
        clock.animalsChanged();
        rule.where().values();
        rule.capacity().values();
        int lost = 0;
        boolean any = false;
        for (int patch = 0; patch < herd.counts().patches(); patch++) {
            long crowd = (long) herd.counts().in(patch, rule.stages());
            long excess = crowd - (long) rule.capacity().at(patch);
            if (excess > 0 && rule.where().at(patch) != 0) {
                any = true;
                herd.group();
                herd.gather(patch, stage -> rule.stages()[stage], present);
                for (long left = rule.exact()
                                ? excess
                                : Binomial.sample(random, crowd, (double) excess / (double) crowd);
                        left > 0;
                        left--) {
                    lost += herd.kill(Herd.draw(present, random));
                }
            }
        }
        if (any) {
            ledger.add(Flow.LOST_TO_CEILING, lost);
            herd.sweep();
        }
    }

    /** Pairs stay together where their patch goes on as one. */
    void follow(Transfer transfer, RandomStream random) {
        herd.group();
        for (int patch = 0; patch < herd.counts().patches(); patch++) {
            Destinations to = transfer.destinations()[patch];
            herd.gather(patch, stage -> true, present);
            to.deal(random, present.size(), dealt);
            for (int link = 0; link < to.size(); link++) {
                for (; dealt[to.place(link)] > 0; dealt[to.place(link)]--) {
                    Animal animal = Herd.draw(present, random);
                    animal.patch = to.place(link);
                    if (to.size() > 1) {
                        animal.endBonds();
                    }
                }
            }
            present.forEach(herd::kill);
        }
        herd.sweep();
        herd.recount();
    }
}
