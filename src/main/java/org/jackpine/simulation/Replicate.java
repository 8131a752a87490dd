package org.jackpine.simulation;

import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.counts.CountedPopulation;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.Environment;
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

    Replicate(Model model) {
        StageCounts counts =
                new StageCounts(model.scenario().counted(), model.landscape().mostPatches());
        this.clock = new ReplicateClock(model);
        this.abundance = counts;
        this.environment = new Environment(clock, counts);
        this.recorder = new Recorder(clock, counts, environment);
        this.population = new CountedPopulation(clock, counts, environment, recorder);
    }

    void project(int replicate, Tally tally, ReplicateResults byReplicate) {
        clock.begin(replicate);
        found();
        recorder.begin(replicate, tally, byReplicate);
        while (clock.nextYear()) {
            advance();
        }
    }

    private void advance() {
        population.followHabitat();
        environment.drawDrivers();
        population.sufferCatastrophes();
        population.breedAndSurvive();
        population.cullToCapacity();
        population.manage(Action.Timing.BEFORE_DISPERSAL);
        population.disperse();
        population.manage(Action.Timing.AFTER_DISPERSAL);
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
}
