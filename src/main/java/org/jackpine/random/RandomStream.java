package org.jackpine.random;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A xoroshiro128++ generator (Blackman and Vigna 2021) that restarts from a key without allocating. Keys are built
 * from the seed, the run, the replicate and the purpose, so no draw depends on which thread makes it.
 */
public final class RandomStream extends XoRoShiRo128PlusPlus {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(this);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);

    public RandomStream(long key) {
        super(1, 1);
        restart(key);
    }

    public void restart(long key) {
        state0 = mix(key + GOLDEN);
        state1 = mix(key + (GOLDEN << 1));
        resetCachedState();
    }

    /** The key of one part of what another key covers. */
    public static long key(long parent, long part) {
        return mix(mix(parent + GOLDEN) + GOLDEN * (part + 1));
    }

    public static long key(long parent, String purpose) {
        long key = key(parent, purpose.length());
        for (int i = 0; i < purpose.length(); i++) {
            key = key(key, purpose.charAt(i));
        }
        return key;
    }

    /** A uniform value on [0, 1) that is fixed by a key. */
    public static double uniform(long key) {
        return (key >>> 11) * 0x1p-53;
    }

    public double uniform() {
        return uniform(next());
    }

    public double normal() {
        return normal.sample();
    }

    public double exponential() {
        return exponential.sample();
    }

    /** Stafford's variant 13 of the MurmurHash3 finaliser, as in SplitMix64. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
