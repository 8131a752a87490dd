package org.jackpine.simulation.counts;

import java.util.Optional;
import org.jackpine.landscape.Transfer;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Season;
import org.jackpine.simulation.environment.CeilingRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.model.Population;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;
import org.jspecify.annotations.Nullable;

/** A population held as whole numbers by stage and patch, each changed by exact random draws. */
public final class CountedPopulation implements Population {
    private final ReplicateClock clock;
    private final StageCounts counts;
    private final Recorder recorder;
    private final Ledger ledger;
    private final RandomStream random;
    private final Founders founders;
    private final CountedCatastrophes catastrophes;
    private final Steps[] seasons;

    private final CountedActions actions;

    /** One season's steps. It has no demography if nothing is born and nothing changes. */
    private record Steps(@Nullable Demography demography, RateLimits limits, Ceiling ceiling, Runnable dispersal) {}

    public CountedPopulation(ReplicateClock clock, StageCounts counts, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.counts = counts;
        this.recorder = recorder;
        this.ledger = recorder.ledger();
        this.random = clock.demographicChance();
        this.founders = new Founders(clock, environment);
        this.catastrophes = new CountedCatastrophes(clock, counts, environment, recorder);
        this.actions = new CountedActions(clock, counts, environment, recorder);
        this.seasons = clock.scenario().seasons().stream()
                .map(season -> steps(environment, season))
                .toArray(Steps[]::new);
    }

    private Steps steps(Environment environment, Season season) {
        RateLimits limits = new RateLimits(clock, season);
        Matrices rates = environment.rates(season.index());
        return new Steps(
                rates.changeNothing() ? null : new Demography(clock, rates, season, limits),
                limits,
                new Ceiling(clock, CeilingRates.of(clock, environment, season)),
                season.dispersal().filter(Dispersal::hasJourneys).isPresent()
                        ? new CountedDispersal(
                                counts, new Itinerary(clock, environment, season.index()), ledger, random)::move
                        : new BulkDispersal(clock, counts, environment, season.index(), ledger)::move);
    }

    @Override
    public void found() {
        founders.place(counts);
    }

    @Override
    public void found(double[][] animals) {
        founders.place(counts, animals);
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
    public void sufferCatastrophes(int season) {
        catastrophes.strike(season);
    }

    @Override
    public void breedAndSurvive(int season) {
        Demography demography = seasons[season].demography;
        recorder.grown(
                demography == null ? 0 : (double) demography.breedAndSurvive(counts, random),
                seasons[season].limits.takeCut());
        clock.animalsChanged();
    }

    @Override
    public void cullToCapacity(int season) {
        ledger.add(Flow.LOST_TO_CEILING, (double) seasons[season].ceiling.cull(counts, random));
    }

    @Override
    public void manage(int season, Action.Timing timing) {
        actions.manage(season, timing);
    }

    @Override
    public void disperse(int season) {
        clock.animalsChanged();
        seasons[season].dispersal.run();
    }
}
