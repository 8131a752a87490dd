package org.jackpine.simulation.individuals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.random.ChanceRounding;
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
    private final ChanceRounding rounding = new ChanceRounding();

    Handling(ReplicateClock clock, Herd herd, ActionRates rates, Ledger ledger, Release release) {
        this.clock = clock;
        this.herd = herd;
        this.rates = rates;
        this.ledger = ledger;
        this.release = release;
    }

    Action action() {
        return rates.action();
    }

    void act(Action.Timing timing, RandomStream random) {
        Destinations targets = rates.prepare(clock, timing).orElse(null);
        if (targets == null) {
            return;
        }
        taken.clear();
        rounding.restart();
        int[] patches = IntStream.range(0, herd.counts().patches())
                .filter(patch -> picksAnimals() || rates.applies().at(patch) != 0)
                .toArray();
        for (int patch : patches) {
            if (rates.action().kind() == Action.Kind.INTRODUCE) {
                add(patch, random);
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

    /** Whether "where" or "when" holds for some animals of a patch and not for others. */
    private boolean picksAnimals() {
        return rates.applies().dependsOn(Cause.INDIVIDUAL);
    }

    /** Lists a patch's animals that it may take, and leaves the formulas looking at one of them. */
    private void gather(int patch, IntPredicate stages) {
        herd.group();
        herd.gather(patch, stages, present);
        if (picksAnimals()) {
            present.removeIf(animal -> {
                herd.focus(animal);
                return rates.applies().at(patch) == 0;
            });
            present.stream().findFirst().ifPresent(herd::focus);
        }
    }

    private void add(int patch, RandomStream random) {
        for (int stage = 0; stage < herd.counts().stages(); stage++) {
            long number = rounding.round(rates.number(stage, patch), random);
            for (long i = 0; i < number; i++) {
                release.add(stage, patch);
            }
            rates.noteTaken(patch, (double) number);
            ledger.add(Flow.ADDED, herd.counts().isCounted(stage) ? (double) number : 0);
        }
    }

    private void take(int patch, RandomStream random) {
        if (rates.amounts().stream().allMatch(amount -> !amount.dependsOn(Cause.INDIVIDUAL) && amount.at(patch) == 0)) {
            return;
        }
        if (rates.action().amount() instanceof Action.Pooled pooled) {
            gather(patch, stage -> pooled.stages()[stage]);
            takeAtRandom(rounding.round(rates.pooled(patch), random), random);
            return;
        }
        boolean shares = rates.action().takesShares();
        for (int i = 0; i < herd.counts().stages(); i++) {
            int stage = i;
            Quantity amount = rates.amounts().get(stage);
            if (amount.isConstant(0)) {
                continue;
            }
            gather(patch, other -> other == stage);
            if (!shares || (rates.action().exact() && !amount.dependsOn(Cause.INDIVIDUAL))) {
                takeAtRandom(
                        shares
                                ? Math.round(amount.at(patch) * present.size())
                                : rounding.round(rates.number(stage, patch), random),
                        random);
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
