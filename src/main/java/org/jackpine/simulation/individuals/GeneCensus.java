package org.jackpine.simulation.individuals;

import java.util.function.BooleanSupplier;
import org.jackpine.scenario.genetics.Genetics;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.Follower;
import org.jackpine.simulation.record.GeneSums;
import org.jackpine.simulation.record.ReplicateResults;
import org.jackpine.simulation.record.Tally;

/** Counts the alleles of the living at each census. */
final class GeneCensus implements Follower {
    private final ReplicateClock clock;
    private final Herd herd;
    private final Heredity heredity;
    private final Genetics genetics;
    private final double keep;
    private final BooleanSupplier extinct;
    private int[] copies = new int[0];
    private long squares;
    private int kinds;

    /** What the last count found. */
    private double diversity;

    private double alleles;
    private double inbreeding;
    private double lethals;

    GeneCensus(ReplicateClock clock, Herd herd, Heredity heredity, Genetics genetics, BooleanSupplier extinct) {
        this.clock = clock;
        this.herd = herd;
        this.heredity = heredity;
        this.genetics = genetics;
        this.keep = genetics.keys().get(Genetics.KEEP);
        this.extinct = extinct;
    }

    @Override
    public void takeCensus(int replicate, Tally tally, ReplicateResults byReplicate) {
        Breakdown whole = tally.breakdown(Breakdown.Kind.GENES).orElse(null);
        int step = clock.step();
        boolean last = step == clock.scenario().schedule().years();
        if (whole == null
                || herd.size() == 0
                || extinct.getAsBoolean()
                || (!last && !tally.patches().isKept())) {
            return;
        }
        count(0, herd.size());
        heredity.loci()
                .closeGaps(herd, (int) Math.round(alleles * heredity.loci().loci()));
        note(whole, 0);
        whole.add(step, 0, GeneSums.LETHALS, lethals);
        whole.add(step, 0, GeneSums.PARENT_AGES, heredity.parentAges());
        whole.add(step, 0, GeneSums.BIRTHS, heredity.births());
        if (last) {
            byReplicate.diversityKept()[replicate - byReplicate.first()] =
                    diversity >= keep * genetics.sourceDiversity() ? 1 : 0;
        }
        tally.breakdown(Breakdown.Kind.PATCH_GENES).ifPresent(sums -> byPatch(sums, whole));
    }

    private void byPatch(Breakdown sums, Breakdown whole) {
        double overall = diversity;
        double within = 0;
        int occupied = 0;
        herd.group();
        for (int patch = 0; patch < herd.counts().patches(); patch++) {
            int animals = herd.start(patch + 1) - herd.start(patch);
            if (animals > 0) {
                count(herd.start(patch), herd.start(patch + 1));
                note(sums, patch);
                within += diversity * animals / herd.size();
                occupied++;
            }
        }
        if (occupied > 1 && overall > 0) {
            whole.add(clock.step(), 0, GeneSums.DIVIDED, 1);
            whole.add(clock.step(), 0, GeneSums.DIFFERENTIATION, 1 - within / overall);
        }
    }

    /** For formulas. An empty patch has none. */
    void fill(double[] values, int patches) {
        herd.group();
        for (int patch = 0; patch < patches; patch++) {
            count(herd.start(patch), herd.start(patch + 1));
            values[patch] = herd.start(patch) < herd.start(patch + 1) ? diversity : 0;
        }
    }

    private void note(Breakdown sums, int thing) {
        int step = clock.step();
        sums.add(step, thing, GeneSums.EXTANT, 1);
        sums.add(step, thing, GeneSums.DIVERSITY, diversity);
        sums.add(step, thing, GeneSums.DIVERSITY_SQUARE, diversity * diversity);
        sums.add(step, thing, GeneSums.INBREEDING, inbreeding);
        sums.add(step, thing, GeneSums.ALLELES, alleles);
    }

    private void count(int from, int to) {
        NeutralLoci loci = heredity.loci();
        copies = copies.length < loci.alleles() ? new int[2 * loci.alleles()] : copies;
        int first = 2 * loci.firstMeasured();
        double inbred = 0;
        long carried = 0;
        for (int i = from; i < to; i++) {
            Animal animal = herd.get(i);
            tally(animal.alleles, first, copies);
            inbred += heredity.inbreeding(animal);
            carried += Integer.bitCount(animal.carried);
        }
        double measured = loci.loci() - loci.firstMeasured();
        double animals = to - from;
        squares = 0;
        kinds = 0;
        if (loci.alleles() < 4 * measured * animals) {
            for (int allele = 0; allele < loci.alleles(); allele++) {
                take(allele);
            }
        } else {
            for (int i = from; i < to; i++) {
                int[] own = herd.get(i).alleles;
                for (int j = first; j < own.length; j++) {
                    take(own[j]);
                }
            }
        }
        diversity = 1 - (double) squares / (4 * animals * animals * measured);
        alleles = kinds / measured;
        inbreeding = inbred / animals;
        lethals = (double) carried / animals;
    }

    private static void tally(int[] own, int first, int[] copies) {
        for (int j = first; j < own.length; j++) {
            copies[own[j]]++;
        }
    }

    /** Adds an allele's copies to the sums, and clears its count. */
    private void take(int allele) {
        squares += (long) copies[allele] * copies[allele];
        kinds += Integer.signum(copies[allele]);
        copies[allele] = 0;
    }
}
