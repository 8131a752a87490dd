package org.jackpine.scenario.genetics;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;

/**
 * The genes that individuals carry.
 *
 * @param lethalEquivalents of a diploid animal, so that survival falls as exp(−L F / 2)
 * @param lethalShare the share of them that is due to recessive lethals
 * @param loci the neutral loci at which every founder has two alleles of its own
 * @param kinship between founders of one patch
 * @param kinshipBetween between founders of two patches, as it is in the later of them
 */
public record Genetics(
        Place place,
        Formula lethalEquivalents,
        Formula lethalShare,
        int loci,
        Optional<AlleleFrequencies> frequencies,
        Formula kinship,
        Formula kinshipBetween,
        KeyValues keys) {
    private static final int MOST_LOCI = 1000;

    private static final Section KEYS = new Section("Genetics", "individuals.md#genes");
    private static final Key<Formula> LETHAL_EQUIVALENTS = ofIndividuals(Key.of(
                    "lethal_equivalents",
                    ValueKinds.FORMULA,
                    "Lethal equivalents",
                    "The harm that inbreeding does. With L of them, the first-year survival of young with the inbreeding F is multiplied by exp(−L F / 2). The young that it kills are never counted.")
            .toldAlways()
            .told(
                    "The number of lethal equivalents, L, is {}. The first-year survival of young with the inbreeding F is multiplied by exp(−L F / 2).")
            .byDefault("0"));
    private static final Key<Formula> LETHAL_SHARE = ofIndividuals(Key.of(
                    "lethal_share",
                    ValueKinds.FORMULA,
                    "Share due to lethals",
                    "The share of the lethal equivalents that is due to recessive lethal genes, which selection can therefore purge.")
            .toldAlways()
            .told("The share of L that is due to recessive lethal genes, which selection can purge, is {}.")
            .byDefault("0.5")
            .needing(LETHAL_EQUIVALENTS)
            .idleWhen(IdleWhen.NO_INBREEDING_HARM));
    private static final Key<Formula> KINSHIP = ofIndividuals(Key.of(
                    "kinship",
                    ValueKinds.FORMULA,
                    "Kinship in a patch",
                    "How closely the founders of one patch are related, as the inbreeding that their young would have. It acts through the share of the harm that is not due to lethals, so give the rates of outbred animals.")
            .told("The kinship between two founders of one patch is {}.")
            .byDefault("0"));
    private static final Key<Formula> KINSHIP_BETWEEN = ofIndividuals(Key.of(
                    "kinship_between",
                    ValueKinds.FORMULA,
                    "Kinship between patches",
                    "How closely two founders of different patches are related, as the inbreeding that their young would have.")
            .told("The kinship between two founders of different patches is {}.")
            .byDefault("0"));
    private static final Key<Integer> LOCI = ofIndividuals(Key.of(
                    "loci",
                    ValueKinds.whole(1, MOST_LOCI),
                    "Neutral loci",
                    "How many neutral loci stand for the whole genome. At each, every founder has two alleles of its own.")
            .told(
                    "Gene diversity is followed at {} neutral loci, at each of which every founder has two alleles of its own.")
            .byDefault("10"));
    private static final Key<AlleleFrequencies> FREQUENCIES = ofIndividuals(Key.of(
                    "allele_frequencies",
                    new ValueKind<>(
                            "a file",
                            Shape.Single.FILE,
                            (node, around) ->
                                    AlleleFrequencies.read(around.reader().table(node), MOST_LOCI)),
                    "Allele frequencies",
                    "In place of `loci`, a table of `locus, allele, frequency` from which the founders draw. A `patch` column gives patches their own, and the patch `released` stands for released animals.")
            .told("The founders draw their neutral alleles from the frequencies in {}."));
    public static final Key<Boolean> PEDIGREE = ofIndividuals(Key.of(
                    "pedigree",
                    ValueKinds.FLAG,
                    "Follow the pedigree",
                    "Whether the kinship of every pair is followed even where no rate needs it. It makes the reported inbreeding exact, and the run slower.")
            .toldAs("true", "The kinship of every pair of animals is followed.")
            .toldAs("false", "A pedigree is kept only if a rate needs it.")
            .byDefault("false")
            .idleWhen(IdleWhen.PEDIGREE_NEEDED));
    public static final Key<Double> KEEP = ofIndividuals(Key.of(
                    "keep",
                    ValueKinds.number(0, 1),
                    "Diversity to keep",
                    "The share of the source population's gene diversity that a replicate must keep to count in `diversity_kept`.")
            .toldAlways()
            .told("A replicate has kept its gene diversity if it ends with at least {} of the source population’s.")
            .byDefault("0.9"));

    private static final String NONE = "none";
    private static final ValueKind<Genetics> MAP = KEYS.reading(Genetics::read);

    /** Its value is empty for "none". */
    static final Key<Optional<Genetics>> KEY = Key.of(
                    "genetics",
                    new ValueKind<>(
                            "a map of keys, or `none`",
                            Shape.either(MAP.shape(), new Shape.Choice(List.of(NONE))),
                            (node, around) -> node.content().equals(NONE)
                                    ? Optional.<Genetics>empty()
                                    : Optional.of(MAP.read(node, around))),
                    "Genetics",
                    "The genes that individuals carry, and the harm of inbreeding. If it is left out, genes are followed and inbreeding does no harm. With `none`, no genes are followed.")
            .toldAs("none", "No genes are followed.")
            .toldAsMap("Genes are followed, with no mutation.")
            .toldIfAbsent("Genes are followed at ten neutral loci, and inbreeding does no harm.")
            .emptyByDefault()
            .onlyWith(Animals.INDIVIDUALS);

    private static <T> Key<T> ofIndividuals(Key<T> key) {
        return KEYS.add(key.onlyWith(Animals.INDIVIDUALS));
    }

    private static Genetics read(KeyReader keys) {
        if (keys.has(FREQUENCIES)) {
            keys.refuse(LOCI, "cannot stand beside \"allele_frequencies\", which gives the loci");
        }
        return new Genetics(
                keys.place(),
                keys.get(LETHAL_EQUIVALENTS),
                keys.get(LETHAL_SHARE),
                keys.get(LOCI),
                keys.find(FREQUENCIES),
                keys.get(KINSHIP),
                keys.get(KINSHIP_BETWEEN),
                keys.values());
    }

    /** The gene diversity of the population that the founders came from. */
    public double sourceDiversity() {
        return frequencies.map(AlleleFrequencies::diversity).orElse(1.0);
    }
}
