package org.jackpine.simulation;

import java.util.Arrays;
import org.jackpine.random.Hypergeometric;
import org.jackpine.random.RandomStream;

/** The animals of one replicate, by stage and patch. A step may fill the spare arrays and then swap them in. */
final class Census {
    private final boolean[] counted;
    private final long[] nobody;
    private long[][] animals;
    private long[][] spare;
    private int patches;

    Census(boolean[] counted, int mostPatches) {
        this.counted = counted;
        this.nobody = new long[mostPatches];
        this.animals = new long[counted.length][mostPatches];
        this.spare = new long[counted.length][mostPatches];
    }

    int stages() {
        return counted.length;
    }

    int patches() {
        return patches;
    }

    boolean counts(int stage) {
        return counted[stage];
    }

    long[] of(int stage) {
        return animals[stage];
    }

    /** The spare arrays, emptied for so many patches. */
    long[][] blank(int count) {
        for (long[] stage : spare) {
            System.arraycopy(nobody, 0, stage, 0, count);
        }
        return spare;
    }

    void swap(int count) {
        long[][] old = animals;
        animals = spare;
        spare = old;
        patches = count;
    }

    /** The animals of the stages that count, in one patch. */
    long in(int patch) {
        return in(patch, counted);
    }

    long in(int patch, boolean[] stages) {
        long sum = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            sum += stages[stage] ? animals[stage][patch] : 0;
        }
        return sum;
    }

    /** Fills an array with each patch's counted animals. */
    void totals(long[] byPatch) {
        totals(counted, byPatch);
    }

    /** Fills an array with each patch's animals of some stages. The first pass adds two, as starting a loop costs as much as running it. */
    void totals(boolean[] stages, long[] byPatch) {
        int count = patches;
        long[] sum = nobody;
        for (int stage = 0; stage < stages.length; stage++) {
            if (stages[stage]) {
                long[] these = animals[stage];
                if (sum != nobody || stage + 1 == stages.length || !stages[stage + 1]) {
                    add(sum, these, byPatch, count);
                } else {
                    add(these, animals[++stage], byPatch, count);
                }
                sum = byPatch;
            }
        }
        if (sum == nobody) {
            Arrays.fill(byPatch, 0, count, 0);
        }
    }

    private static void add(long[] a, long[] b, long[] sum, int count) {
        for (int patch = 0; patch < count; patch++) {
            sum[patch] = a[patch] + b[patch];
        }
    }

    long total(int stage) {
        long total = 0;
        for (int patch = 0; patch < patches; patch++) {
            total += animals[stage][patch];
        }
        return total;
    }

    long total() {
        long total = 0;
        for (int patch = 0; patch < patches; patch++) {
            total += in(patch);
        }
        return total;
    }

    /** Draws so many of a patch's animals at random from the chosen stages, which hold a known number, and says how many of each. */
    void pick(RandomStream random, int patch, boolean[] stages, long present, long wanted, long[] picked) {
        long others = present;
        long left = wanted;
        for (int stage = 0; stage < stages.length; stage++) {
            long here = stages[stage] ? animals[stage][patch] : 0;
            others -= here;
            picked[stage] = others == 0 ? left : Hypergeometric.sample(random, here, others, left);
            left -= picked[stage];
        }
    }
}
