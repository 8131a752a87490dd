package org.jackpine.simulation.individuals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.chance.Chain;
import org.jackpine.scenario.genetics.AlleleFrequencies;
import org.jackpine.scenario.genetics.Genetics;

/** The unlinked loci that measure gene diversity. At the first, every founder has two alleles of its own, so that two alike are one by descent. */
final class NeutralLoci {
    private static final int FEW_ALLELES = 4096;

    private final Optional<AlleleFrequencies> frequencies;
    private final Map<String, double[][]> byPatch = new HashMap<>();
    private final int loci;
    private final int firstMeasured;
    private final int listedAlleles;
    private int issued;

    NeutralLoci(Genetics genetics) {
        this.frequencies = genetics.frequencies();
        double[][] listed = frequencies.map(AlleleFrequencies::pooled).orElse(new double[0][]);
        this.firstMeasured = frequencies.isPresent() ? 1 : 0;
        this.loci = frequencies.isPresent() ? 1 + listed.length : genetics.loci();
        this.listedAlleles =
                Arrays.stream(listed).mapToInt(alleles -> alleles.length).sum();
    }

    void begin() {
        issued = 0;
    }

    int loci() {
        return loci;
    }

    int firstMeasured() {
        return firstMeasured;
    }

    /** The alleles of the measured loci are numbered from 0 to below this, and no two loci share a number. */
    int alleles() {
        return frequencies.isPresent() ? listedAlleles : issued;
    }

    /**
     * Numbers the alleles that are left from 0 again, once drift has taken half of them. Counting them is bound by the
     * processor's cache, and this keeps their counts together.
     */
    void closeGaps(Herd herd, int left) {
        if (frequencies.isPresent() || 2L * left > issued || issued < FEW_ALLELES) {
            return;
        }
        int[] numbers = new int[issued];
        issued = 0;
        for (int i = 0; i < herd.size(); i++) {
            int[] own = herd.get(i).alleles;
            for (int j = 0; j < own.length; j++) {
                numbers[own[j]] = numbers[own[j]] == 0 ? ++issued : numbers[own[j]];
                own[j] = numbers[own[j]] - 1;
            }
        }
    }

    void found(Animal animal, String source, RandomStream random) {
        int[] alleles = room(animal);
        for (int i = 0; i < (frequencies.isPresent() ? 2 : alleles.length); i++) {
            alleles[i] = issued++;
        }
        if (frequencies.isPresent()) {
            double[][] shares = byPatch.computeIfAbsent(source, frequencies.get()::of);
            int first = 0;
            for (int locus = 0; locus < shares.length; locus++) {
                alleles[2 * locus + 2] = first + Chain.pick(shares[locus], random.uniform());
                alleles[2 * locus + 3] = first + Chain.pick(shares[locus], random.uniform());
                first += shares[locus].length;
            }
        }
    }

    void inherit(Animal young, Animal mother, Animal father, RandomStream random) {
        int[] alleles = room(young);
        long bits = 0;
        for (int i = 0; i < alleles.length; i += 2) {
            bits = i % Long.SIZE == 0 ? random.next() : bits >>> 2;
            alleles[i] = mother.alleles[i + (int) (bits & 1)];
            alleles[i + 1] = father.alleles[i + (int) (bits >>> 1 & 1)];
        }
    }

    private int[] room(Animal animal) {
        if (animal.alleles.length == 0) {
            animal.alleles = new int[2 * loci];
        }
        return animal.alleles;
    }
}
