package org.jackpine.simulation.record;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jackpine.simulation.horizons.Colonisations;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;

/** Waits for the first counted animal in each patch that is empty at the first census, or when it appears. */
final class ColonisationFollower implements Follower {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final boolean[] counted;
    /** The patches that are still empty, and the sums of each. */
    private int[] waiting = new int[0];

    private int[][] sums = new int[0][];
    private int count;
    /** The sums that serve the patches of the first census, which are looked up once for each tally. */
    private final IdentityHashMap<Colonisations, int[][]> ofFirstPatches = new IdentityHashMap<>();
    /** By step, where each of the last year's patches now stands, or −1. */
    private final Map<Integer, int[]> places = new HashMap<>();

    ColonisationFollower(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.abundance = abundance;
        this.counted = clock.scenario().counted();
    }

    @Override
    public void takeCensus(int replicate, Tally tally, ReplicateResults byReplicate) {
        if (clock.step() == 0) {
            begin(tally);
            return;
        }
        for (int i = count - 1; i >= 0; i--) {
            if (!isEmpty(waiting[i])) {
                sums[i][clock.step()]++;
                drop(i);
            }
        }
    }

    private void begin(Tally tally) {
        count = 0;
        if (!tally.patches().isKept()) {
            return;
        }
        int[][] known = ofFirstPatches.computeIfAbsent(tally.colonisations(), any -> new int[abundance.patches()][]);
        for (int patch = 0; patch < abundance.patches(); patch++) {
            if (isEmpty(patch)) {
                known[patch] = known[patch] == null ? sumsOf(patch, tally) : known[patch];
                await(patch, known[patch]);
            }
        }
    }

    /** Follows the patches by their ids, once the animals have been carried to a changed habitat. */
    void followHabitat(Tally tally) {
        if (!tally.patches().isKept()) {
            return;
        }
        int[] now = places.computeIfAbsent(clock.step(), this::places);
        for (int i = count - 1; i >= 0; i--) {
            waiting[i] = now[waiting[i]];
            if (waiting[i] < 0) {
                drop(i);
            }
        }
        BitSet old = new BitSet();
        Arrays.stream(now).filter(patch -> patch >= 0).forEach(old::set);
        for (int patch = old.nextClearBit(0); patch < abundance.patches(); patch = old.nextClearBit(patch + 1)) {
            if (isEmpty(patch)) {
                await(patch, sumsOf(patch, tally));
            }
        }
    }

    private int[] places(int step) {
        Map<String, Integer> byId = new HashMap<>();
        clock.patches().ids().forEach(id -> byId.put(id, byId.size()));
        return clock.model().landscape().at(step - 1).ids().stream()
                .mapToInt(id -> byId.getOrDefault(id, -1))
                .toArray();
    }

    private boolean isEmpty(int patch) {
        return abundance.in(patch, counted) < 1;
    }

    private int[] sumsOf(int patch, Tally tally) {
        return tally.colonisations()
                .patches()
                .computeIfAbsent(
                        clock.patches().ids().get(patch),
                        id -> new int[clock.scenario().schedule().years() + 1]);
    }

    private void await(int patch, int[] its) {
        if (count == waiting.length) {
            waiting = Arrays.copyOf(waiting, 2 * count + 8);
            sums = Arrays.copyOf(sums, waiting.length);
        }
        its[0]++;
        waiting[count] = patch;
        sums[count++] = its;
    }

    private void drop(int i) {
        waiting[i] = waiting[--count];
        sums[i] = sums[count];
    }
}
