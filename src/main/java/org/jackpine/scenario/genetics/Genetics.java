package org.jackpine.scenario.genetics;

import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The genes that individuals carry.
 *
 * @param lethalEquivalents of a diploid animal, so that survival falls as exp(−L F / 2)
 * @param lethalShare the share of them that is due to recessive lethals
 * @param loci the neutral loci at which every founder has two alleles of its own
 * @param kinship between founders of one patch
 * @param kinshipBetween between founders of two patches, as it is in the later of them
 * @param pedigree whether the kinship of every pair is followed even where nothing needs it
 * @param keep the share of the source population's gene diversity that is to be kept
 */
public record Genetics(
        Place place,
        Formula lethalEquivalents,
        Formula lethalShare,
        int loci,
        Optional<AlleleFrequencies> frequencies,
        Formula kinship,
        Formula kinshipBetween,
        boolean pedigree,
        double keep) {
    private static final int MOST_LOCI = 1000;

    /** Empty for "none". */
    public static Optional<Genetics> read(YamlNode root, ValueReader reader) {
        YamlNode node = root.find("genetics").orElseGet(() -> new YamlNode(root.place(), "genetics", Map.of()));
        if (!node.isMap() && !node.isList() && node.text().equals("none")) {
            return Optional.empty();
        }
        node.only(
                "lethal_equivalents",
                "lethal_share",
                "loci",
                "allele_frequencies",
                "kinship",
                "kinship_between",
                "pedigree",
                "keep");
        if (node.has("loci") && node.has("allele_frequencies")) {
            throw node.get("loci").error("cannot stand beside \"allele_frequencies\", which gives the loci");
        }
        return Optional.of(new Genetics(
                node.place(),
                reader.formula(node, "lethal_equivalents", 0),
                reader.formula(node, "lethal_share", 0.5),
                reader.integer(node, "loci", 1, MOST_LOCI, 10),
                node.find("allele_frequencies").map(table -> AlleleFrequencies.read(reader.table(table), MOST_LOCI)),
                reader.formula(node, "kinship", 0),
                reader.formula(node, "kinship_between", 0),
                node.find("pedigree").map(YamlNode::flag).orElse(false),
                node.find("keep").map(share -> reader.number(share, 0, 1)).orElse(0.9)));
    }

    /** The gene diversity of the population that the founders came from. */
    public double sourceDiversity() {
        return frequencies.map(AlleleFrequencies::diversity).orElse(1.0);
    }
}
