package org.jackpine.simulation.individuals;

import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.record.Ledger;
import org.jspecify.annotations.Nullable;

/** One season's dispersal, animal by animal. */
final class IndividualDispersal {
    private final Herd herd;
    private final Itinerary itinerary;
    private final @Nullable Ledger ledger;

    /** There is a ledger only where journeys are followed. */
    IndividualDispersal(Herd herd, Itinerary itinerary, @Nullable Ledger ledger) {
        this.herd = herd;
        this.itinerary = itinerary;
        this.ledger = ledger;
    }

    void move(RandomStream random) {
        itinerary.prepare();
        herd.group();
        int patch = -1;
        int links = 0;
        for (int i = 0; i < herd.size(); i++) {
            Animal animal = herd.get(i);
            herd.focus(animal);
            double leaving = itinerary.leaving(animal.stage, animal.patch);
            if (leaving > 0 && random.uniform() < leaving) {
                links = animal.patch == patch ? links : itinerary.leave(animal.patch);
                patch = animal.patch;
                if (links > 0) {
                    travel(animal, itinerary.pick(random), random);
                }
            }
        }
        herd.sweep();
        herd.settle();
    }

    private void travel(Animal animal, int link, RandomStream random) {
        if (random.uniform() >= itinerary.going(link)) {
            return;
        }
        boolean arrives = random.uniform() < itinerary.survival(link);
        if (ledger != null && herd.counts().isCounted(animal.stage)) {
            ledger.travelled(animal.patch, itinerary.target(link), 1, arrives ? 1 : 0);
        }
        if (arrives) {
            herd.move(animal, itinerary.target(link));
        } else {
            herd.kill(animal);
        }
    }
}
