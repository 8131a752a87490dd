package org.jackpine.simulation.counts;

import java.util.Optional;
import org.jackpine.landscape.Transfer;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.DispersalRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Population;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;

/** A population held as whole numbers by stage and patch, each changed by exact random draws. */
public final class CountedPopulation implements Population {
    private final ReplicateClock clock;
    private final StageCounts counts;
    private final Recorder recorder;
    private final Ledger ledger;
    private final RandomStream random;
    private final Founders founders;
    private final CatastropheDeaths catastrophes;
    private final Demography demography;
    private final Ceiling ceiling;
    private final Movement movement;
    private final Intervention[] management;

    public CountedPopulation(ReplicateClock clock, StageCounts counts, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.counts = counts;
        this.recorder = recorder;
        this.ledger = recorder.ledger();
        this.random = clock.demographicChance();
        this.founders = new Founders(clock, environment.scope(), environment.meanRates());
        this.catastrophes = new CatastropheDeaths(clock, environment.catastrophes());
        this.demography = new Demography(clock, environment.rates());
        this.ceiling = new Ceiling(clock, environment);
        this.movement = new Movement(clock, DispersalRates.of(clock, environment));
        this.management = clock.scenario().management().stream()
                .map(action -> new Intervention(clock, ActionRates.of(clock, environment.scope(), action)))
                .toArray(Intervention[]::new);
    }

    @Override
    public void found() {
        founders.place(counts);
    }

    @Override
    public void followHabitat() {
        Optional<Transfer> transfer = clock.model().landscape().transferAt(clock.step());
        if (transfer.isPresent()) {
            long[][] next = counts.blank(clock.patches().count());
            for (int stage = 0; stage < next.length; stage++) {
                for (int patch = 0; patch < counts.patches(); patch++) {
                    transfer.get().destinations()[patch].deal(random, counts.of(stage)[patch], next[stage]);
                }
            }
            counts.swap(clock.patches().count());
            recorder.carried();
        }
        clock.animalsChanged();
    }

    @Override
    public void sufferCatastrophes() {
        recorder.multiplied(catastrophes.strike(counts, random, ledger));
    }

    @Override
    public void breedAndSurvive() {
        recorder.grown(demography.breedAndSurvive(counts, random), demography.takeCut());
        clock.animalsChanged();
    }

    @Override
    public void cullToCapacity() {
        ledger.add(Flow.LOST_TO_CEILING, ceiling.cull(counts, random));
    }

    @Override
    public void manage(Action.Timing timing) {
        for (Intervention action : management) {
            action.act(timing, counts, random, ledger);
        }
    }

    @Override
    public void disperse() {
        clock.animalsChanged();
        movement.move(counts, random);
    }
}
