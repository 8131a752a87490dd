package org.jackpine.simulation.counts;

import org.jackpine.random.Candidates;
import org.jackpine.random.DestinationSampler;
import org.jackpine.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The would-be leavers of many patches, waiting to be sent in one loop. A short loop for each patch would end by chance,
 * and the processor's wrong guesses about that cost more than the draws. So nothing here branches on a random value.
 */
final class LeaverQueue {
    /** From this many on, the queue must be sent before any more are added. */
    static final int FULL = 1024;

    /** A patch's number stands at its first animal, and zeros at the rest. Patches come in order, so a running maximum gives each animal's. */
    private final int[] sources = new int[FULL + Candidates.TRIALS];

    /** Gives how many are now waiting. The caller keeps that number, so that it can stay in a register. */
    int add(int waiting, int patch, int candidates) {
        sources[waiting] = patch;
        return waiting + candidates;
    }

    /** Adds each animal to the patch where it ends up, and empties the queue. */
    void send(
            int count,
            Leavers leavers,
            DestinationSampler sampler,
            long[] next,
            RandomStream random,
            @Nullable FlowLog log) {
        double[] kept = leavers.kept();
        boolean thinned = leavers.areThinned();

        int patch = 0;
        for (int i = 0; i < count; i++) {
            patch = Math.max(patch, sources[i]);
            sources[i] = 0;
            int target = sampler.pick(random, patch);
            int reached = thinned ? ifBelow(random.uniform(), kept[patch], target, patch) : target;
            next[reached]++;
            if (log != null && reached != patch) {
                log.bookOne(patch, reached);
            }
        }
        sources[count] = 0;
    }

    /** The same as value < bound ? then : otherwise, with the sign bit of the difference as a mask in place of a branch. */
    private static int ifBelow(double value, double bound, int then, int otherwise) {
        int mask = (int) (Double.doubleToRawLongBits(value - bound) >> 63);
        return otherwise ^ ((otherwise ^ then) & mask);
    }
}
