package org.jackpine.simulation.individuals;

import org.jackpine.random.RandomStream;

/** Recessive lethal alleles, at 16 unlinked loci. Each is unique to one founder, and kills in two copies. */
final class Lethals {
    private static final int LOCI = 16;
    static final int MOST = 2 * LOCI;
    private static final int HALF = (1 << LOCI) - 1;

    private final int[] conceived = new int[MOST];
    private int carried;
    private int issued;

    void begin() {
        issued = 0;
    }

    void found(Animal animal, double mean, RandomStream random) {
        carried = 0;
        for (int copy = 0; mean > 0 && copy < MOST; copy++) {
            if (random.uniform() * MOST < mean) {
                carried |= 1 << copy;
                conceived[copy] = issued++;
            }
        }
        give(animal);
    }

    /** Draws what a young inherits, and says whether it can live. */
    boolean conceive(Animal mother, Animal father, RandomStream random) {
        carried = 0;
        if ((mother.carried | father.carried) == 0) {
            return true;
        }
        long bits = random.next();
        int hers = gamete(mother, (int) bits & HALF, 0);
        int his = gamete(father, (int) (bits >>> 32) & HALF, LOCI);
        for (int both = hers & his; both != 0; both &= both - 1) {
            int locus = Integer.numberOfTrailingZeros(both);
            if (conceived[locus] == conceived[LOCI + locus]) {
                return false;
            }
        }
        carried = hers | his << LOCI;
        return true;
    }

    /** Passes on a parent's second copy at the loci whose bits are set, and its first at the others. Gives the loci that got a lethal. */
    private int gamete(Animal parent, int second, int into) {
        int passed = parent.carried & ((~second & HALF) | second << LOCI);
        for (int left = passed; left != 0; left &= left - 1) {
            int copy = Integer.numberOfTrailingZeros(left);
            conceived[into + copy % LOCI] = parent.lethals[copy];
        }
        return (passed | passed >>> LOCI) & HALF;
    }

    /** Gives an animal what was last conceived. */
    void give(Animal animal) {
        animal.carried = carried;
        if (carried != 0) {
            animal.lethals = animal.lethals.length == 0 ? new int[MOST] : animal.lethals;
            System.arraycopy(conceived, 0, animal.lethals, 0, MOST);
        }
    }
}
