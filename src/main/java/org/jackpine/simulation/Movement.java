package org.jackpine.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.random.Binomial;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Dispersal;

/** Dispersal: each animal leaves by chance, from all patches at once. */
final class Movement {
    /** Up to this many expected leavers, finding each by its waiting time is cheaper than a binomial draw. */
    private static final double FEW_LEAVERS = 12;

    private final Moment moment;
    private final Cell[] chances;
    /** For each stage, −log(1 − chance). */
    private final Cell[] hazards;

    private final Cell arrival;
    private final boolean allArrive;

    Movement(Moment moment, Scope scope) {
        this.moment = moment;
        Sheet sheet = moment.sheet();
        Optional<Dispersal> dispersal = moment.scenario()
                .dispersal()
                .filter(unused -> moment.model().landscape().mostPatches() > 1);
        this.chances = moment.scenario().dispersal().stream()
                .flatMap(plan -> plan.stages().stream()
                        .map(stage -> sheet.call(
                                Operation.MIN,
                                sheet.constant(1),
                                scope.get("dispersing")
                                        .times(moment.bounded(scope, plan.leaving(), Double.MAX_VALUE, "leaving"))
                                        .times(moment.bounded(scope, stage, Double.MAX_VALUE, "a stage's dispersal")))))
                .toArray(Cell[]::new);
        this.hazards = Arrays.stream(chances)
                .limit(dispersal.isPresent() ? chances.length : 0)
                .map(chance -> sheet.map(patch -> -Math.log1p(-chance.at(patch)), chance))
                .toArray(Cell[]::new);
        this.arrival = moment.scenario()
                .dispersal()
                .map(plan -> moment.bounded(scope, plan.arrival(), 1, "arrival"))
                .orElseGet(() -> sheet.constant(1));
        this.allArrive = arrival.isConstant(1);
    }

    void move(Census census, RandomStream random) {
        if (hazards.length == 0) {
            return;
        }
        Destinations[] destinations = moment.model().routes(moment.step()).destinations();
        long[][] next = census.blank(census.patches());
        for (int stage = 0; stage < hazards.length; stage++) {
            move(stage, census.of(stage), next[stage], destinations, random);
        }
        census.swap(census.patches());
    }

    /** The animals of all patches stand in one line, and an exponential clock runs along it to the next that leaves. */
    private void move(int stage, long[] animals, long[] next, Destinations[] destinations, RandomStream random) {
        double[] rates = hazards[stage].values();
        double clock = random.exponential();
        for (int patch = 0; patch < destinations.length; patch++) {
            long here = animals[patch];
            double hazard = rates[patch & hazards[stage].mask()];
            double waiting = (double) here;
            if (!(waiting * hazard <= FEW_LEAVERS) || !allArrive) {
                next[patch] += here
                        - send(
                                Binomial.sample(random, here, chances[stage].at(patch)),
                                destinations[patch],
                                next,
                                random);
                continue;
            }
            while (clock < waiting * hazard) {
                waiting = Math.max(0, waiting - 1 - (double) (long) (clock / hazard));
                next[destinations[patch].pick(random)]++;
                here--;
                clock = random.exponential();
            }
            clock -= waiting * hazard;
            next[patch] += here;
        }
    }

    /** Gives how many of the would-be leavers went. */
    private long send(long leavers, Destinations to, long[] next, RandomStream random) {
        if (leavers == 0 || allArrive) {
            to.deal(random, leavers, next);
            return leavers;
        }
        long left = leavers;
        long gone = 0;
        double weightLeft = to.total();
        for (int i = 0; i < to.size() && left > 0; i++) {
            long bound = i == to.size() - 1 || to.weight(i) >= weightLeft
                    ? left
                    : Binomial.sample(random, left, to.weight(i) / weightLeft);
            long arrived = Binomial.sample(random, bound, arrival.at(to.place(i)));
            next[to.place(i)] += arrived;
            gone += arrived;
            left -= bound;
            weightLeft -= to.weight(i);
        }
        return gone;
    }
}
