package org.jackpine.importing.ramas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;

/** Carries over the two catastrophes. One that never strikes, or hits nothing, is left out. */
final class CatastropheImport {
    private static final int LINES = 7;
    /** By catastrophe, the population's fields. */
    private static final int[] MULTIPLIER = {12, 19};

    private static final int[] PROBABILITY = {13, 20};
    private static final int[] SINCE = {23, 24};
    /** Names that a catastrophe cannot take, since the imported formulas use them. */
    private static final String TAKEN =
            "year|hectares|capacity.*|share|abundance.*|total_abundance|dispersing|random|and|or|not|null|z(_.*)?|rmax|allee|.*matrix|(is|initial|relative|since|dispersal|local|target)_.*";

    private final ScenarioDraft draft;
    private final Header header;
    private final List<String> onCapacity = new ArrayList<>();
    private final List<String> onRates = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    CatastropheImport(ScenarioDraft draft) {
        this.draft = draft;
        this.header = draft.header();
        write(0);
        write(1);
        if (names.size() == 2 && !header.is(Header.CATASTROPHE_LINKS, ".*,\\s*Zero")) {
            throw header.refuse(Header.CATASTROPHE_LINKS, "correlation between the two catastrophes");
        }
    }

    /** The line of a .kch file that serves a step: a catastrophe on capacity starts the file again. */
    String capacityIndex() {
        return index(onCapacity);
    }

    String ratesIndex() {
        return index(header.is(Header.CATASTROPHE_LINKS, "true.*") ? onRates : List.of());
    }

    private static String index(List<String> restarting) {
        return restarting.isEmpty()
                ? "year"
                : restarting.stream()
                        .map(name -> "since_" + name + " + 1")
                        .collect(Collectors.joining(", ", "min(year, ", ")"));
    }

    private void write(int which) {
        int first = Header.CATASTROPHE + LINES * which;
        List<PopulationLine> populations = draft.model().populations();
        Set<String> hits = Pattern.compile("\\s*,\\s*")
                .splitAsStream(header.text(first + 3).toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
        if (hits.isEmpty()) {
            return;
        }
        boolean local = header.choice(first + 2, "the catastrophe's extent", "Local", "Regional") == 0;
        PopulationLine regional = new PopulationLine(header.file().at(first + 1), List.of(header.text(first + 1)));
        IntFunction<double[]> chances =
                patch -> local ? draft.values(populations.get(patch), PROBABILITY[which]) : draft.values(regional, 1);
        if (IntStream.range(0, populations.size())
                .mapToObj(chances)
                .flatMapToDouble(Arrays::stream)
                .allMatch(chance -> chance == 0)) {
            draft.write(
                    "catastrophes",
                    "# RAMAS's catastrophe " + (which + 1) + " has a probability of 0, and is left out.");
            return;
        }
        if (!Set.of("abundances", "vital rates", "carrying capacities").containsAll(hits)) {
            throw header.refuse(first + 3, "a catastrophe that hits " + Names.quote(header.text(first + 3)));
        }
        if (local
                && populations.size() > 1
                && !header.is(first + 4, "not spread")
                && !(header.is(first + 4, "carried by dispersers") && header.number(first + 5) == 0)) {
            throw header.refuse(first + 4, "a catastrophe that spreads (" + header.text(first + 4) + ")");
        }
        String written = Names.identifier(header.text(first));
        String name = Formula.isName(written)
                        && !written.matches(TAKEN)
                        && names.stream().noneMatch(other -> other.startsWith(written) || written.startsWith(other))
                ? written
                : "catastrophe_" + (which + 1);
        names.add(name);
        String probability = draft.byStep(name + "_probability", chances, "since_" + name);
        String multiplier = draft.series(name + "_multiplier", MULTIPLIER[which], "year");
        if (probability.contains("(")) {
            warn(
                    first,
                    "the .pch probabilities of " + name
                            + " are taken, as a guess, to go by the steps since it last struck");
        }
        if (multiplier.contains("(")) {
            warn(first, "the .mch multipliers of " + name + " are taken, as a guess, to go by step");
        }
        draft.write(
                "catastrophes",
                "  " + name + ":\n    probability: " + probability + "\n    extent: " + (local ? "local" : "regional"));
        effects(which, name, hits, multiplier, probability.contains("("));
    }

    private void effects(int which, String name, Set<String> hits, String multiplier, boolean remembers) {
        int first = Header.CATASTROPHE + LINES * which;
        Metapop model = draft.model();
        // RAMAS's count of 0 steps would read here as a strike at the first census, so it is given only where it is
        // used.
        if (remembers) {
            draft.write("catastrophes", "    since: " + draft.field(name + "_since", SINCE[which]));
        }
        if (hits.contains("abundances")) {

            draft.write(
                    "catastrophes",
                    "    abundance: "
                            + draft.stageMap(
                                    "1",
                                    stage -> ScenarioDraft.times(
                                            multiplier,
                                            ScenarioDraft.number(
                                                    model.abundanceEffects().get(which)[stage]))));
        }
        if (hits.contains("vital rates")) {
            onRates.add(name);
            for (String kind : List.of("fecundity", "survival")) {
                draft.matrix(
                        "catastrophes",
                        "    " + kind + ":",
                        "      ",
                        "1",
                        (to, from) -> model.matrices().stream().allMatch(matrix -> matrix[to][from] == 0)
                                        || model.constraints()[to][from] == (kind.equals("survival") ? 0 : 1)
                                ? "1"
                                : ScenarioDraft.times(
                                        multiplier,
                                        ScenarioDraft.number(model.rateEffects().get(which)[to][from])));
            }
        }
        if (hits.contains("carrying capacities")) {
            String listed = draft.byPatch(
                    "capacity_listed",
                    patch -> model.populations().get(patch).namesFile(PopulationLine.CAPACITY_TREND) ? 1 : 0);
            if (!listed.equals("0")) {
                onCapacity.add(name);
                warn(
                        first,
                        "as in RAMAS, " + name + " starts a .kch series of capacities again, and does not scale it");
            }
            if (!listed.equals("1")) {
                draft.write(
                        "catastrophes",
                        "    capacity: "
                                + (listed.equals("0") ? multiplier : "if(" + listed + ", 1, " + multiplier + ")"));
                warn(
                        first,
                        name
                                + " is taken, as a guess, to scale capacity for the one step in which it strikes; \"recovery\" lengthens that");
            }
        }
    }

    private void warn(int line, String remark) {
        draft.warn("catastrophes", header.file().at(line), remark);
    }
}
