package org.jackpine.simulation.continuous;

import java.util.Optional;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.CeilingRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;
import org.jackpine.simulation.environment.StartingNumbers;
import org.jackpine.simulation.model.Population;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;

/** A population of real numbers, in which every step gives exactly its expected result. Only the environment has any chance. */
public final class ContinuousPopulation implements Population {
    private record Steps(
            RateLine[] young,
            RateLine[] fates,
            RateLimits limits,
            CeilingRates[] ceilings,
            Optional<ContinuousDispersal> dispersal) {}

    private final ReplicateClock clock;
    private final StageAmounts amounts;
    private final Recorder recorder;
    private final Ledger ledger;
    private final StartingNumbers start;
    private final ContinuousCatastrophes catastrophes;
    private final ContinuousActions actions;
    private final Steps[] seasons;
    private double[][] first = new double[0][];

    public ContinuousPopulation(
            ReplicateClock clock, StageAmounts amounts, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.amounts = amounts;
        this.recorder = recorder;
        this.ledger = recorder.ledger();
        this.start = new StartingNumbers(clock, environment);
        this.catastrophes = new ContinuousCatastrophes(clock, amounts, environment, recorder);
        this.actions = new ContinuousActions(clock, amounts, environment, recorder);
        this.seasons = clock.scenario().seasons().stream()
                .map(season -> new Steps(
                        RateLine.columns(environment.rates(season.index()).fecundity()),
                        RateLine.columns(environment.rates(season.index()).survival()),
                        new RateLimits(clock, season),
                        CeilingRates.of(clock, environment, season),
                        season.dispersal()
                                .map(any -> new ContinuousDispersal(
                                        amounts,
                                        new Itinerary(clock, environment, season.index()),
                                        recorder.ledger()))))
                .toArray(Steps[]::new);
    }

    @Override
    public void found() {
        amounts.blank();
        amounts.swap(clock.patches().count());
        if (start.vary() || first.length == 0) {
            first = start.ideal((stage, patch, animals) -> amounts.of(stage)[patch] = animals);
        }
        found(first);
    }

    @Override
    public void found(double[][] animals) {
        for (int patch = 0; patch < animals.length; patch++) {
            for (int stage = 0; stage < amounts.stages(); stage++) {
                amounts.of(stage)[patch] = animals[patch][stage];
            }
        }
        clock.animalsChanged();
    }

    @Override
    public void followHabitat() {
        clock.model().landscape().transferAt(clock.step()).ifPresent(transfer -> {
            double[][] next = amounts.blank();
            for (int stage = 0; stage < next.length; stage++) {
                for (int patch = 0; patch < amounts.patches(); patch++) {
                    transfer.destinations()[patch].share(amounts.of(stage)[patch], next[stage]);
                }
            }
            amounts.swap(clock.patches().count());
            recorder.carried();
        });
        clock.animalsChanged();
    }

    @Override
    public void sufferCatastrophes(int season) {
        catastrophes.strike(season);
    }

    @Override
    public void breedAndSurvive(int season) {
        Steps steps = seasons[season];
        double[][] next = amounts.blank();
        double entered = 0;
        for (int from = 0; from < next.length; from++) {
            RateLine young = steps.young[from];
            RateLine fates = steps.fates[from];
            for (int patch = 0; patch < amounts.patches(); patch++) {
                double here = amounts.of(from)[patch];
                for (int i = 0; here > 0 && i < young.stages().length; i++) {
                    double born = here
                            * steps.limits.fecundity(young.rates()[i].at(patch), here, patch, young.stages()[i], from);
                    next[young.stages()[i]][patch] += born;
                    entered += amounts.isCounted(young.stages()[i]) ? born : 0;
                }
                double sum = 0;
                for (int i = 0; here > 0 && i < fates.stages().length; i++) {
                    sum += steps.limits.survival(fates.rates()[i].at(patch), here, patch, fates.stages()[i], from);
                }
                for (int i = 0; sum > 0 && i < fates.stages().length; i++) {
                    double alive = here * Math.max(0, fates.rates()[i].at(patch)) / steps.limits.divisor(sum);
                    next[fates.stages()[i]][patch] += alive;
                    entered += !amounts.isCounted(from) && amounts.isCounted(fates.stages()[i]) ? alive : 0;
                }
            }
        }
        amounts.swap(amounts.patches());
        recorder.grown(entered, steps.limits.takeCut());
        clock.animalsChanged();
    }

    @Override
    public void cullToCapacity(int season) {
        for (CeilingRates ceiling : seasons[season].ceilings) {
            clock.animalsChanged();
            ceiling.where().values();
            ceiling.capacity().values();
            for (int patch = 0; patch < amounts.patches(); patch++) {
                double kept = ceiling.capacity().at(patch) / amounts.in(patch, ceiling.stages());
                for (int stage = 0; kept < 1 && ceiling.where().at(patch) != 0 && stage < amounts.stages(); stage++) {
                    if (ceiling.stages()[stage]) {
                        ledger.add(
                                Flow.LOST_TO_CEILING,
                                amounts.isCounted(stage) ? amounts.of(stage)[patch] * (1 - kept) : 0);
                        amounts.of(stage)[patch] *= kept;
                    }
                }
            }
        }
    }

    @Override
    public void manage(int season, Action.Timing timing) {
        actions.manage(season, timing);
    }

    @Override
    public void disperse(int season) {
        clock.animalsChanged();
        seasons[season].dispersal.ifPresent(ContinuousDispersal::move);
    }
}
