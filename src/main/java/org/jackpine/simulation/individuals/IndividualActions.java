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
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.Actions;

/** The draws of actions on individuals. A moved animal keeps its age, its genes and its kin. */
final class IndividualActions extends Actions {
    /** Adds one new founder. */
    interface Release {
        void add(int stage, int patch);
    }

    private final RandomStream random;
    private final Herd herd;

    private final Ledger ledger;
    private final Release release;
    private final List<Animal> present = new ArrayList<>();
    private final List<Animal> taken = new ArrayList<>();
    private final ChanceRounding rounding = new ChanceRounding();

    IndividualActions(ReplicateClock clock, Herd herd, Environment environment, Recorder recorder, Release release) {
        super(clock, environment, recorder);
        this.random = clock.demographicChance();
        this.herd = herd;
        this.ledger = recorder.ledger();
        this.release = release;
    }

    @Override
    protected void carryOut(ActionRates rates, Destinations targets) {
        taken.clear();
        rounding.restart();
        int[] patches = IntStream.range(0, herd.counts().patches())
                .filter(patch -> picksAnimals(rates) || rates.applies().at(patch) != 0)
                .toArray();
        for (int patch : patches) {
            if (rates.action().kind() == Action.Kind.INTRODUCE) {
                add(rates, patch);
            } else {
                take(rates, patch);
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
    private static boolean picksAnimals(ActionRates rates) {
        return rates.applies().dependsOn(Cause.INDIVIDUAL);
    }

    /** Lists a patch's animals that it may take, and leaves the formulas looking at one of them. */
    private void gather(ActionRates rates, int patch, IntPredicate stages) {
        herd.group();
        herd.gather(patch, stages, present);
        if (picksAnimals(rates)) {
            present.removeIf(animal -> {
                herd.focus(animal);
                return rates.applies().at(patch) == 0;
            });
            present.stream().findFirst().ifPresent(herd::focus);
        }
    }

    private void add(ActionRates rates, int patch) {
        for (int stage = 0; stage < herd.counts().stages(); stage++) {
            long number = rounding.round(rates.number(stage, patch), random);
            for (long i = 0; i < number; i++) {
                release.add(stage, patch);
            }
            rates.noteTaken(patch, (double) number);
            ledger.add(Flow.ADDED, herd.counts().isCounted(stage) ? (double) number : 0);
        }
    }

    private void take(ActionRates rates, int patch) {
        if (rates.amounts().stream().allMatch(amount -> !amount.dependsOn(Cause.INDIVIDUAL) && amount.at(patch) == 0)) {
            return;
        }
        if (rates.action().amount() instanceof Action.Pooled pooled) {
            gather(rates, patch, stage -> pooled.stages()[stage]);
            takeAtRandom(rounding.round(rates.pooled(patch), random));
            return;
        }
        boolean shares = rates.action().takesShares();
        for (int i = 0; i < herd.counts().stages(); i++) {
            int stage = i;
            Quantity amount = rates.amounts().get(stage);
            if (amount.isConstant(0)) {
                continue;
            }
            gather(rates, patch, other -> other == stage);
            if (!shares || (rates.action().exact() && !amount.dependsOn(Cause.INDIVIDUAL))) {
                takeAtRandom(
                        shares
                                ? Math.round(amount.at(patch) * present.size())
                                : rounding.round(rates.number(stage, patch), random));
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

    private void takeAtRandom(long number) {
        for (long left = number; left > 0 && !present.isEmpty(); left--) {
            taken.add(Herd.draw(present, random));
        }
    }
}
