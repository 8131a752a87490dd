package org.jackpine.simulation.counts;

import org.jackpine.formula.Quantity;
import org.jackpine.random.Binomial;
import org.jackpine.random.Candidates;
import org.jackpine.random.DestinationSampler;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.DispersalRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Routes;
import org.jackpine.simulation.model.YearlyRoutes;
import org.jackpine.simulation.record.Ledger;
import org.jspecify.annotations.Nullable;

/** The draws of dispersal among whole numbers of animals, where no journey holds a risk. All leave at once. */
final class BulkDispersal {

    /** Past this many leavers a destination, one binomial for each place is cheaper than one draw for each animal. */
    private static final int ONE_BY_ONE = 8;

    private final ReplicateClock clock;
    private final Leavers[] stages;
    private final boolean moves;

    private final LeaverQueue queue = new LeaverQueue();

    private final Quantity arrival;
    private final boolean allArrive;

    private final @Nullable TargetChoice choice;
    private final YearlyRoutes yearly;

    private final StageCounts counts;
    private final @Nullable FlowLog flows;

    BulkDispersal(ReplicateClock clock, StageCounts counts, Environment environment, int season, Ledger ledger) {
        DispersalRates rates = DispersalRates.of(clock, environment, season);
        this.clock = clock;
        this.counts = counts;
        this.yearly = clock.model().routes(season);
        this.flows = clock.scenario().followsJourneys(season)
                ? new FlowLog(ledger, clock.model().landscape().mostPatches())
                : null;
        this.moves = !rates.leaving().isEmpty() && clock.model().landscape().mostPatches() > 1;
        this.stages = rates.leaving().stream()
                .map(chance -> new Leavers(clock, chance))
                .toArray(Leavers[]::new);
        this.arrival = rates.arrival();
        this.allArrive = arrival.isConstant(1);
        this.choice = rates.yearlyWeights()
                .map(weights -> new TargetChoice(weights, rates.arrival()))
                .orElse(null);
    }

    void move() {
        if (!moves) {
            return;
        }
        RandomStream random = clock.demographicChance();
        Routes routes = yearly.at(clock.step());
        long[][] next = counts.blank(counts.patches());
        TargetChoice uneven = choice != null && choice.isUneven(counts.patches()) ? choice : null;
        for (int stage = 0; stage < stages.length; stage++) {
            FlowLog log = counts.isCounted(stage) ? flows : null;
            if (uneven == null) {
                move(stages[stage], counts.of(stage), next[stage], routes, random, log);
                continue;
            }
            for (int patch = 0; patch < counts.patches(); patch++) {
                long here = counts.of(stage)[patch];
                long leavers = Binomial.sample(random, here, stages[stage].chance(patch));
                long gone = uneven.send(leavers, patch, routes, log == null ? next[stage] : log.arrivals(), random);
                if (log != null && gone > 0) {
                    log.book(patch, routes.destinations()[patch], next[stage]);
                }
                next[stage][patch] += here - gone;
            }
        }
        counts.swap(counts.patches());
    }

    /** Where few leave a patch, they join the queue. */
    private void move(
            Leavers leavers, long[] animals, long[] next, Routes routes, RandomStream random, @Nullable FlowLog log) {
        int patches = routes.shares().length;
        Candidates[] tables = leavers.tables();
        int waiting = 0;
        for (int patch = 0; patch < patches; patch++) {
            long here = animals[patch];
            if (allArrive && tables[patch].cover(here)) {

                int candidates = tables[patch].sample(random, (int) here);
                here -= candidates;
                waiting = queue.add(waiting, patch, candidates);
                if (waiting >= LeaverQueue.FULL) {
                    queue.send(waiting, leavers, routes.sampler(), next, random, log);
                    waiting = 0;
                }
            } else if (leavers.chance(patch) > 0) {
                here -= send(
                        Binomial.sample(random, here, leavers.chance(patch)),
                        patch,
                        routes,
                        log == null ? next : log.arrivals(),
                        random);
                if (log != null) {
                    log.book(patch, routes.destinations()[patch], next);
                }
            }
            next[patch] += here;
        }
        queue.send(waiting, leavers, routes.sampler(), next, random, log);
    }

    /** Gives how many of the would-be leavers went. */
    private long send(long leavers, int patch, Routes routes, long[] next, RandomStream random) {
        Destinations to = routes.destinations()[patch];
        if (allArrive && leavers <= (long) ONE_BY_ONE * to.size()) {
            DestinationSampler sampler = routes.sampler();
            for (int i = (int) leavers; i > 0; i--) {
                next[sampler.pick(random, patch)]++;
            }
            return leavers;
        }
        if (allArrive) {
            to.deal(random, leavers, next);
            return leavers;
        }
        long left = leavers;
        long gone = 0;
        for (boolean few = leavers < to.size() / 2; few && left > 0; left--) {
            int target = routes.sampler().pick(random, patch);
            int went = random.uniform() < arrival.at(target) ? 1 : 0;
            next[target] += went;
            gone += went;
        }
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
