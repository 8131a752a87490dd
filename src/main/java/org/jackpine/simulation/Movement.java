package org.jackpine.simulation;

import org.jackpine.formula.Cell;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.random.Binomial;
import org.jackpine.random.Candidates;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.random.Signposts;
import org.jspecify.annotations.Nullable;

/** Dispersal: each animal leaves by chance, from all patches at once. */
final class Movement {
    private static final int QUEUE = 1024;

    /** Past this many leavers a destination, one binomial for each place is cheaper than one draw for each animal. */
    private static final int ONE_BY_ONE = 8;

    private final Moment moment;
    private final Leavers[] stages;
    private final boolean moves;

    /** Candidates wait here. A patch's number marks its first, and zeros follow for the rest. */
    private final int[] queue = new int[QUEUE + Candidates.TRIALS];

    private final Cell arrival;
    private final boolean allArrive;

    private final @Nullable TargetChoice choice;

    Movement(Moment moment, Environment environment) {
        Scope scope = environment.scope();
        this.moment = moment;
        Sheet sheet = moment.sheet();
        this.moves = moment.scenario().dispersal().isPresent()
                && moment.model().landscape().mostPatches() > 1;
        this.stages = moment.scenario().dispersal().stream()
                .flatMap(plan -> plan.stages().stream()
                        .map(stage -> sheet.call(
                                Operation.MIN,
                                sheet.constant(1),
                                scope.get("dispersing")
                                        .times(moment.bounded(scope, plan.leaving(), Double.MAX_VALUE, "leaving"))
                                        .times(moment.bounded(scope, stage, Double.MAX_VALUE, "a stage's dispersal")))))
                .map(chance -> new Leavers(moment, chance))
                .toArray(Leavers[]::new);
        this.arrival = moment.scenario()
                .dispersal()
                .map(plan -> moment.bounded(scope, plan.arrival(), 1, "arrival"))
                .orElseGet(() -> sheet.constant(1));
        this.allArrive = arrival.isConstant(1);
        this.choice = moment.model().weighsTargetsYearly()
                ? new TargetChoice(
                        environment.attraction(moment.scenario().dispersal().orElseThrow()), arrival)
                : null;
    }

    double chanceOfLeaving(int stage, int patch) {
        return stages[stage].chance(patch);
    }

    Cell arrival() {
        return arrival;
    }

    void move(Census census, RandomStream random) {
        if (!moves) {
            return;
        }
        Routes routes = moment.model().routes(moment.step());
        long[][] next = census.blank(census.patches());
        TargetChoice uneven = choice != null && choice.isUneven(census.patches()) ? choice : null;
        for (int stage = 0; stage < stages.length; stage++) {
            if (uneven == null) {
                move(stages[stage], census.of(stage), next[stage], routes, random);
                continue;
            }
            for (int patch = 0; patch < census.patches(); patch++) {
                long here = census.of(stage)[patch];
                long leavers = Binomial.sample(random, here, stages[stage].chance(patch));
                long gone = uneven.send(leavers, patch, routes, next[stage], random);
                next[stage][patch] += here - gone;
            }
        }
        census.swap(census.patches());
    }

    /**
     * Where few leave, the candidates of many patches queue up and are then sent in one loop. A short loop for each patch
     * would end by chance, and the processor's wrong guesses about that would cost more than the draws.
     */
    private void move(Leavers leavers, long[] animals, long[] next, Routes routes, RandomStream random) {
        int patches = routes.shares().length;
        Candidates[] tables = leavers.tables();
        int waiting = 0;
        for (int patch = 0; patch < patches; patch++) {
            long here = animals[patch];
            if (allArrive && tables[patch].cover(here)) {
                queue[waiting] = patch;
                int candidates = tables[patch].sample(random, (int) here);
                here -= candidates;
                waiting += candidates;
                if (waiting >= QUEUE) {
                    sendQueue(waiting, leavers, routes.signposts(), next, random);
                    waiting = 0;
                }
            } else if (leavers.chance(patch) > 0) {
                here -= send(Binomial.sample(random, here, leavers.chance(patch)), patch, routes, next, random);
            }
            next[patch] += here;
        }
        sendQueue(waiting, leavers, routes.signposts(), next, random);
    }

    private void sendQueue(int waiting, Leavers leavers, Signposts signposts, long[] next, RandomStream random) {
        double[] kept = leavers.kept();
        boolean thinned = leavers.areThinned();
        int patch = 0;
        for (int i = 0; i < waiting; i++) {
            patch = Math.max(patch, queue[i]);
            queue[i] = 0;
            int target = signposts.pick(random, patch);
            if (thinned) {
                int leaves = (int) (Double.doubleToRawLongBits(random.uniform() - kept[patch]) >> 63);
                target = patch ^ ((patch ^ target) & leaves);
            }
            next[target]++;
        }
        queue[waiting] = 0;
    }

    /** Gives how many of the would-be leavers went. */
    private long send(long leavers, int patch, Routes routes, long[] next, RandomStream random) {
        Destinations to = routes.destinations()[patch];
        if (allArrive && leavers <= (long) ONE_BY_ONE * to.size()) {
            Signposts signposts = routes.signposts();
            for (int i = (int) leavers; i > 0; i--) {
                next[signposts.pick(random, patch)]++;
            }
            return leavers;
        }
        if (allArrive) {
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
