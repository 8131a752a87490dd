package org.jackpine.simulation;

import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.continuous.ContinuousPopulation;
import org.jackpine.simulation.continuous.StageAmounts;
import org.jackpine.simulation.counts.CountedPopulation;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.individuals.IndividualPopulation;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.Population;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.record.ReplicateResults;
import org.jackpine.simulation.record.Tally;

/** Projects one replicate after another for one thread. The order of events in a year is written here and nowhere else. */
final class Replicate {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final Environment environment;
    private final Population population;
    private final Recorder recorder;
    private final int seasons;

    Replicate(Model model) {
        Scenario scenario = model.scenario();
        int patches = model.landscape().mostPatches();
        this.clock = new ReplicateClock(model);
        this.seasons = scenario.seasons().size();
        this.abundance = scenario.isContinuous()
                ? new StageAmounts(scenario.counted(), patches)
                : new StageCounts(scenario.counted(), patches);
        this.environment = new Environment(clock, abundance);
        this.recorder = new Recorder(clock, abundance, environment);
        this.population = switch (scenario.animals()) {
            case COUNTS -> new CountedPopulation(clock, (StageCounts) abundance, environment, recorder);
            case CONTINUOUS -> new ContinuousPopulation(clock, (StageAmounts) abundance, environment, recorder);
            case INDIVIDUALS -> new IndividualPopulation(clock, (StageCounts) abundance, environment, recorder);
        };
    }

    void project(int replicate, Tally tally, ReplicateResults byReplicate) {
        clock.begin(replicate);
        found();
        if (clock.scenario().assessment().burnIn() > 0) {
            burnIn();
        }
        recorder.begin(replicate, tally, byReplicate);
        while (clock.nextYear()) {
            advance();
        }
    }

    /** Repeats the year of the first census with no catastrophe and no management, and keeps only the mix of stages that it leaves. */
    private void burnIn() {
        StartingTotals start = new StartingTotals(abundance);
        recorder.pause();
        while (clock.nextBurnInYear()) {
            environment.drawDrivers();
            for (int season = 0; season < seasons; season++) {
                clock.animalsChanged();
                population.breedAndSurvive(season);
                population.cullToCapacity(season);
                population.disperse(season);
            }
        }
        population.found(start.inMixOf(abundance));
    }

    private void advance() {
        population.followHabitat();
        environment.beginYear();
        for (int season = 0; season < seasons; season++) {
            population.sufferCatastrophes(season);
            population.breedAndSurvive(season);
            population.cullToCapacity(season);
            population.manage(season, Action.Timing.BEFORE_DISPERSAL);
            population.disperse(season);
            population.manage(season, Action.Timing.AFTER_DISPERSAL);
            if (season < seasons - 1) {
                recorder.endSeason(season);
                clock.animalsChanged();
            }
        }
        environment.carried().update();
        recorder.takeCensus();
    }

    /** Sets up the first census of the clock's replicate. */
    void found() {
        environment.begin();
        population.found();
    }

    ReplicateClock clock() {
        return clock;
    }

    Abundance abundance() {
        return abundance;
    }

    Environment environment() {
        return environment;
    }

    Population population() {
        return population;
    }
}
