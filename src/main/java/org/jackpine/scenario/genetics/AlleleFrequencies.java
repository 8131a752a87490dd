package org.jackpine.scenario.genetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/**
 * The alleles that founders draw from.
 *
 * @param byPatch for a patch's id, {@link #RELEASED} or empty text, the frequencies by locus and allele
 */
public record AlleleFrequencies(Place place, Map<String, double[][]> byPatch) {
    public static final String RELEASED = "released";

    static AlleleFrequencies read(Table table, int mostLoci) {
        Column locus = table.column("locus", "marker");
        Column allele = table.column("allele");
        Column frequency = table.column("frequency", "freq", "share", "count", "percent");
        double[] values = frequency.numbers();
        Map<String, List<String>> alleles = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            if (locus.text(row).isEmpty() || allele.text(row).isEmpty()) {
                throw table.place(row).error("needs both a locus and an allele");
            }
            List<String> known = alleles.computeIfAbsent(locus.text(row), name -> new ArrayList<>());
            if (!known.contains(allele.text(row))) {
                known.add(allele.text(row));
            }
            if (Math.max(alleles.size(), known.size()) > mostLoci) {
                throw table.place(row).error("passes the limit of " + mostLoci + " loci, or alleles at a locus");
            }
        }
        if (alleles.isEmpty()) {
            throw table.place().error("has no rows");
        }
        List<String> loci = List.copyOf(alleles.keySet());
        List<List<String>> names = List.copyOf(alleles.values());
        Optional<Column> patch = table.find("patch", "population");
        Map<String, double[][]> byPatch = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            int at = loci.indexOf(locus.text(row));
            double[] shares = byPatch.computeIfAbsent(
                            patch.isPresent() ? patch.get().text(row) : "",
                            id -> names.stream()
                                    .map(each -> new double[each.size()])
                                    .toArray(double[][]::new))[at];
            int which = names.get(at).indexOf(allele.text(row));
            if (values[row] < 0 || shares[which] > 0) {
                throw values[row] < 0
                        ? frequency.error(row, "cannot be negative")
                        : allele.error(row, Names.quote(allele.text(row)) + " is given twice at this locus");
            }
            shares[which] = values[row];
        }
        byPatch.forEach((id, shares) -> {
            for (int at = 0; at < shares.length; at++) {
                double sum = Arrays.stream(shares[at]).sum();
                if (sum < 0.95) {
                    throw table.place()
                            .error("the frequencies at locus " + Names.quote(loci.get(at))
                                    + (id.isEmpty() ? "" : " of " + Names.quote(id)) + " sum to " + Numbers.brief(sum)
                                    + "; they must sum to 1");
                }
                shares[at] = Arrays.stream(shares[at]).map(share -> share / sum).toArray();
            }
        });
        return new AlleleFrequencies(table.place(), byPatch);
    }

    /** A patch's own, or else those given with no patch, or else the mean of all. */
    public double[][] of(String id) {
        return Optional.ofNullable(byPatch.get(id))
                .or(() -> Optional.ofNullable(byPatch.get("")))
                .orElseGet(this::pooled);
    }

    /** The mean over the patches, without the released animals unless there are no others. */
    public double[][] pooled() {
        List<double[][]> all = byPatch.entrySet().stream()
                .filter(entry -> byPatch.size() == 1 || !entry.getKey().equals(RELEASED))
                .map(Map.Entry::getValue)
                .toList();
        return IntStream.range(0, all.get(0).length)
                .mapToObj(locus -> IntStream.range(0, all.get(0)[locus].length)
                        .mapToDouble(allele -> all.stream()
                                .mapToDouble(shares -> shares[locus][allele])
                                .average()
                                .orElseThrow())
                        .toArray())
                .toArray(double[][]::new);
    }

    double diversity() {
        return Arrays.stream(pooled())
                .mapToDouble(shares -> 1 - StatUtils.sumSq(shares))
                .average()
                .orElseThrow();
    }
}
