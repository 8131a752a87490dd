package org.jackpine.random;

/**
 * Picks a destination for one animal of any source with one random word. All the sources' alias tables lie in one
 * array, with the places written into their slots, because on large landscapes the time goes to fetching them.
 */
public final class DestinationSampler {
    private final int[] starts;

    /** Two words a slot: its threshold, then its own place beside its alias's. */
    private final long[] slots;

    public DestinationSampler(Destinations[] sources) {
        starts = new int[sources.length + 1];
        for (int source = 0; source < sources.length; source++) {
            starts[source + 1] = starts[source] + 2 * sources[source].size();
        }
        slots = new long[starts[sources.length]];
        for (int source = 0; source < sources.length; source++) {
            Destinations to = sources[source];
            Aliases aliases = Aliases.of(to.weights(), to.size());
            for (int i = 0; i < to.size(); i++) {
                slots[starts[source] + 2 * i] = (long) (aliases.keep()[i] * 0x1p63);
                slots[starts[source] + 2 * i + 1] = ((long) to.place(i) << Integer.SIZE) | to.place(aliases.alias()[i]);
            }
        }
    }

    /** The source must have a destination. */
    public int pick(RandomStream random, int source) {
        int start = starts[source];
        long words = (long) starts[source + 1] - start;
        // A uniform value times the number of slots: the whole part is the slot, and the fraction tosses its coin.
        long uniform = random.next() >>> 1;
        int slot = start + 2 * (int) Math.multiplyHigh(uniform, words);
        long keep = (((uniform * words) >>> 1) - slots[slot]) >> 63;
        return (int) (slots[slot + 1] >>> (keep & Integer.SIZE));
    }
}
