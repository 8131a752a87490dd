package org.jackpine.simulation;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Scope;
import org.jackpine.landscape.Transfer;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Action;
import org.jackpine.scenario.Driver;

/** Projects one replicate after another for one thread. The order of events in a year is written here and nowhere else. */
final class Replicate {
    private static final long GROWTH = RandomStream.key(1, "growth");

    private final Moment moment;
    private final Census census;
    private final Environment environment;
    private final Founders founders;
    private final Demography demography;
    private final Ceiling ceiling;
    private final Movement dispersal;
    private final Intervention[] management;
    private final Recorder recorder;
    private final Ledger ledger = new Ledger();
    private final RandomStream random = new RandomStream(0);

    Replicate(Model model) {
        Moment now = new Moment(model);
        this.moment = now;
        this.census = new Census(model.scenario().counted(), model.landscape().mostPatches());
        this.environment = new Environment(now, census);
        Scope scope = environment.scope();
        this.founders = new Founders(now, scope, environment.meanRates());
        this.demography = new Demography(now, environment.rates());
        this.ceiling = new Ceiling(now, environment);
        this.dispersal = new Movement(now, environment);
        this.management = model.scenario().management().stream()
                .map(action -> new Intervention(now, scope, action))
                .toArray(Intervention[]::new);
        this.recorder = new Recorder(now, census, environment);
    }

    void project(int replicate, Tally tally, Fates fates) {
        moment.begin(replicate);
        found();
        recorder.begin(replicate, tally, fates);
        for (int step = 1; step <= moment.scenario().schedule().years(); step++) {
            moment.enter(step);
            ledger.turnTo(tally.flows()[step]);
            random.restart(moment.key(GROWTH, Driver.Per.REPLICATE));
            advance();
        }
        tally.countCut(demography.takeCut());
    }

    private void advance() {
        carryOver();
        environment.drawDrivers();
        long gained = environment.catastrophes().strike(census, random, ledger);
        long births = demography.breedAndSurvive(census, random);
        ledger.add(Flow.BIRTHS, births);
        ledger.add(Flow.DEATHS, births + gained - recorder.grown());
        ledger.add(Flow.LOST_TO_CEILING, ceiling.cull(afterChange(), random));
        manage(Action.Timing.BEFORE_DISPERSAL);
        dispersal.move(afterChange(), random);
        manage(Action.Timing.AFTER_DISPERSAL);
        recorder.census();
    }

    private void carryOver() {
        Optional<Transfer> transfer = moment.model().landscape().transferAt(moment.step());
        if (transfer.isPresent()) {
            long[][] next = census.blank(moment.patches().count());
            for (int stage = 0; stage < next.length; stage++) {
                for (int patch = 0; patch < census.patches(); patch++) {
                    transfer.get().destinations()[patch].deal(random, census.of(stage)[patch], next[stage]);
                }
            }
            census.swap(moment.patches().count());
            ledger.add(Flow.LOST_WITH_HABITAT, -recorder.carried());
        }
        moment.sheet().changed(Moment.ANIMALS);
    }

    private void manage(Action.Timing timing) {
        for (Intervention action : management) {
            action.act(timing, census, random, ledger);
        }
    }

    /** The census, once the formulas that use abundance know that it has changed. */
    private Census afterChange() {
        moment.sheet().changed(Moment.ANIMALS);
        return census;
    }

    /** Sets up the first census of the moment's replicate. */
    void found() {
        environment.catastrophes().begin();
        moment.sheet().changed(Moment.HAZARD);
        founders.place(census);
    }

    Moment moment() {
        return moment;
    }

    Census census() {
        return census;
    }

    Environment environment() {
        return environment;
    }

    Movement dispersal() {
        return dispersal;
    }

    List<Intervention> management() {
        return List.of(management);
    }
}
