package org.jackpine.simulation.individuals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;

/** One harvest, release or translocation of individuals. A moved animal keeps its age, its genes and its kin. */
final class Handling {
    /** Adds one new founder. */
    interface Release {
        void add(int stage, int patch);
    }

    private final ReplicateClock clock;
    private final Herd herd;
    private final ActionRates rates;
    private final Ledger ledger;
    private final Release release;
    private final List<Animal> present = new ArrayList<>();
    private final List<Animal> taken = new ArrayList<>();

    Handling(ReplicateClock clock, Herd herd, ActionRates rates, Ledger ledger, Release release) {
        this.clock = clock;
        this.herd = herd;
        this.rates = rates;
        this.ledger = ledger;
        this.release = release;
    }

    void act(Action.Timing timing, RandomStream random) {
        Destinations targets = rates.prepare(clock, timing).orElse(null);
        if (targets == null) {
            return;
        }
        herd.group();
        taken.clear();
        int[] patches = IntStream.range(0, herd.counts().patches())
                .filter(patch -> rates.applies().at(patch) != 0)
                .toArray();
        for (int patch : patches) {
            if (rates.action().kind() == Action.Kind.INTRODUCE) {
                add(patch);
            } else {
                take(patch, random);
            }
        }
        for (Animal animal : taken) {
            int counted = herd.counts().isCounted(animal.stage) ? 1 : 0;
            rates.noteTaken(animal.patch, 1);
            ledger.add(Flow.REMOVED, counted);
            herd.focus(animal);
            if (targets.size() > 0 && random.uniform() < rates.survival().at(animal.patch)) {
                herd.move(animal, targets.place(pick(targets, random)));
                ledger.add(Flow.ADDED, counted);
            } else {
                herd.kill(animal);
            }
        }
        herd.sweep();
        herd.settle();
    }

    private static int pick(Destinations targets, RandomStream random) {
        int link = 0;
        for (double left = random.uniform() * targets.total() - targets.weight(0);
                left >= 0 && link < targets.size() - 1;
                left -= targets.weight(link)) {
            link++;
        }
        return link;
    }

    private long number(int which, int patch) {
        return Math.round(rates.amounts().get(which).at(patch))
                * (long) rates.places().at(patch);
    }

    /** A plain number is spread evenly, with any left over in the later stages. */
    private void add(int patch) {
        boolean[] among = rates.action().amount() instanceof Action.Pooled pooled ? pooled.stages() : new boolean[0];
        long left = among.length == 0 ? 0 : number(0, patch);
        long stages =
                IntStream.range(0, among.length).filter(stage -> among[stage]).count();
        for (int stage = 0; stage < herd.counts().stages(); stage++) {
            long number = among.length == 0 ? number(stage, patch) : among[stage] ? left / stages-- : 0;
            left -= number;
            for (long i = 0; i < number; i++) {
                release.add(stage, patch);
            }
            rates.noteTaken(patch, (double) number);
            ledger.add(Flow.ADDED, herd.counts().isCounted(stage) ? (double) number : 0);
        }
    }

    private void take(int patch, RandomStream random) {
        if (rates.action().amount() instanceof Action.Pooled pooled) {
            herd.gather(patch, stage -> pooled.stages()[stage], present);
            takeAtRandom(number(0, patch), random);
            return;
        }
        boolean shares = ((Action.ByStage) rates.action().amount()).shares();
        for (int i = 0; i < herd.counts().stages(); i++) {
            int stage = i;
            Quantity amount = rates.amounts().get(stage);
            if (amount.isConstant(0)) {
                continue;
            }
            herd.gather(patch, other -> other == stage, present);
            if (!shares || (rates.action().exact() && !amount.dependsOn(Cause.INDIVIDUAL))) {
                takeAtRandom(shares ? Math.round(amount.at(patch) * present.size()) : number(stage, patch), random);
                continue;
            }
            for (Animal animal : present) {
                herd.focus(animal);
                if (random.uniform() < amount.at(patch)) {
                    taken.add(animal);
                }
            }
        }
    }

    private void takeAtRandom(long number, RandomStream random) {
        for (long left = number; left > 0 && !present.isEmpty(); left--) {
            taken.add(Herd.draw(present, random));
        }
    }
}
