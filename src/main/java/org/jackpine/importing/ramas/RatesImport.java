package org.jackpine.importing.ramas;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.matrix.Cholesky;

/** Carries over the stage matrices, their yearly variation and its correlation between patches, and the capacities. */
final class RatesImport {
    private final ScenarioDraft draft;
    private final Metapop model;
    private final Header header;
    private final CatastropheImport catastrophes;
    private final Set<String> deviates = new LinkedHashSet<>();

    RatesImport(ScenarioDraft draft, CatastropheImport catastrophes) {
        this.draft = draft;
        this.model = draft.model();
        this.header = draft.header();
        this.catastrophes = catastrophes;
    }

    void write() {
        int shared = header.choice(
                Header.SHARED_DEVIATES, "the correlation of fecundity, survival and capacity", "1.*", "2.*", "3.*");
        boolean normal = header.choice(Header.DISTRIBUTION, "the distribution", "Normal.*", "Lognormal.*") == 0;
        if (header.is(Header.DISTRIBUTION, ".*(PoolVar|NegSurvCorr).*")) {
            draft.warn(
                    "variation",
                    header.file().at(Header.DISTRIBUTION),
                    "the option in " + Names.quote(header.text(Header.DISTRIBUTION))
                            + " is undocumented, so as a guess all survivals vary together, each with its own SD");
        }
        settleConstraints();
        for (boolean survival : new boolean[] {false, true}) {
            rates(survival, shared < 2 ? "z" : survival ? "z_survival" : "z_fecundity", normal);
        }
        capacity(shared == 0 ? "z" : "z_capacity");
        String across = deviates.isEmpty() || model.populations().size() == 1 ? "" : ", across: " + across();
        deviates.forEach(name -> draft.write("drivers", "  " + name + ": {normal: [0, 1]" + across + "}"));
    }

    /** With constraints ignored, a column whose survivals pass 1 cannot be survival, so it becomes fecundity. */
    private void settleConstraints() {
        for (int from = 0; from < model.size(); from++) {
            if (header.is(Header.STAGES, ".*true") && survivalSum(from) > 1 + 1e-9) {
                for (double[] row : model.constraints()) {
                    row[from] = 0;
                }
                draft.warn(
                        "fecundity",
                        header.file().at(Header.STAGES),
                        "constraints are ignored and survival from "
                                + draft.stages().get(from)
                                + " sums to more than 1, so as a guess all its entries are Poisson, like fecundity");
            }
        }
        if (Arrays.stream(model.constraints())
                .flatMapToDouble(Arrays::stream)
                .anyMatch(share -> share != 0 && share != 1)) {
            draft.warn(
                    "survival",
                    header.file(),
                    "a fractional constraint is taken, as a guess, to split its entry and its SD between survival and fecundity");
        }
    }

    private double survivalSum(int from) {
        return model.matrices().stream()
                .mapToDouble(matrix -> IntStream.range(0, model.size())
                        .mapToDouble(to -> matrix[to][from] * model.constraints()[to][from])
                        .sum())
                .max()
                .orElseThrow();
    }

    private void rates(boolean survival, String deviate, boolean normal) {
        String kind = survival ? "survival" : "fecundity";
        int field = survival ? PopulationLine.SURVIVAL : PopulationLine.FECUNDITY;
        String relative = draft.series("relative_" + kind, field, catastrophes.ratesIndex());
        if (relative.contains("(")) {
            draft.warn(
                    kind,
                    header.file(),
                    "the side files of relative " + kind
                            + " are taken, as a guess, to give one multiplier for each step");
        }
        double most = model.populations().stream()
                .mapToDouble(population -> StatUtils.max(draft.values(population, field)))
                .max()
                .orElseThrow();
        BiFunction<Integer, Integer, String> means =
                entries("matrix", PopulationLine.MATRIX, model.matrices(), survival);
        boolean any = draft.matrix(kind, "", "  ", "0", (to, from) -> {
            if (!survival || most * survivalSum(from) <= 1 + 1e-9) {
                return ScenarioDraft.times(means.apply(to, from), relative);
            }
            draft.warn(
                    kind,
                    header.file(),
                    "survival from " + draft.stages().get(from) + " can sum to more than 1, and is cut to 1");
            String sum = IntStream.range(0, model.size())
                    .mapToObj(other -> means.apply(other, from))
                    .filter(entry -> !entry.equals("0"))
                    .collect(Collectors.joining(" + "));
            return ScenarioDraft.times(means.apply(to, from), "min(" + relative + ", 1 / (" + sum + "))");
        });
        if (!any && survival) {
            draft.write(kind, "survival: {}");
        }
        int variation = survival ? PopulationLine.SURVIVAL_VARIATION : PopulationLine.FECUNDITY_VARIATION;
        String spread = draft.series("relative_" + kind + "_sd", variation, "year");
        if (model.populations().stream().anyMatch(population -> population.namesFile(variation))) {
            draft.warn(
                    "variation",
                    header.file(),
                    "the .vch side files are taken, as a guess, to give one multiplier of the SD of " + kind
                            + " for each step");
        }
        BiFunction<Integer, Integer, String> sds =
                entries("sd_matrix", PopulationLine.SD_MATRIX, model.deviations(), survival);
        if (draft.matrix(
                "variation",
                "  " + kind + ":\n    distribution: " + (normal ? "normal" : "lognormal") + "\n    score: " + deviate
                        + "\n    sd:",
                "      ",
                "0",
                (to, from) -> ScenarioDraft.times(sds.apply(to, from), spread))) {
            deviates.add(deviate);
        }
    }

    /** An entry's survival or fecundity part, in whichever matrix each patch uses. */
    private BiFunction<Integer, Integer, String> entries(
            String column, int field, List<double[][]> matrices, boolean survival) {
        IntUnaryOperator used = patch -> LineCursor.whole(
                        model.populations().get(patch).number(field),
                        "field " + field,
                        1,
                        matrices.size(),
                        model.populations().get(patch).place())
                - 1;
        boolean differs =
                draft.byPatch(column, patch -> used.applyAsInt(patch) + 1).equals(column);
        return (to, from) -> {
            List<String> values = matrices.stream()
                    .map(matrix -> ScenarioDraft.number(matrix[to][from]
                            * (survival ? model.constraints()[to][from] : 1 - model.constraints()[to][from])))
                    .toList();
            return differs && values.stream().distinct().count() > 1
                    ? "pick(" + column + " - 1, " + String.join(", ", values) + ")"
                    : values.get(used.applyAsInt(0));
        };
    }

    private void capacity(String deviate) {
        List<PopulationLine> populations = model.populations();
        String formula = "capacity";
        if (populations.stream().anyMatch(population -> population.namesFile(PopulationLine.CAPACITY_TREND))) {
            formula = draft.byStep(
                    "capacity_series",
                    patch -> populations.get(patch).namesFile(PopulationLine.CAPACITY_TREND)
                            ? draft.values(populations.get(patch), PopulationLine.CAPACITY_TREND)
                            : new double[] {populations.get(patch).number(PopulationLine.CAPACITY)},
                    catastrophes.capacityIndex());
        }
        String trend = draft.byPatch(
                "capacity_trend",
                patch -> populations.get(patch).namesFile(PopulationLine.CAPACITY_TREND)
                        ? 0
                        : populations.get(patch).number(PopulationLine.CAPACITY_TREND));
        String sd = draft.field("capacity_sd", PopulationLine.CAPACITY_SD);
        formula += (trend.equals("0") ? "" : " + " + trend + " * year")
                + (sd.equals("0") ? "" : " + " + sd + " * " + deviate);
        if (!sd.equals("0")) {
            deviates.add(deviate);
        }
        if (!formula.equals("capacity")) {
            draft.write("capacity", "capacity: " + formula);
        }
    }

    private String across() {
        Metapop.Pairs pairs = model.correlation();
        int count = model.populations().size();
        Limits.requireMemory(16.0 * count * count, pairs.place(), "these correlations");
        double[][] matrix = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = i == j
                        ? 1
                        : pairs.matrix().isPresent() ? pairs.matrix().get()[i][j] : pairs.at(model.distance(i, j));
                matrix[j][i] = matrix[i][j];
            }
        }
        if (Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .filter(value -> value != 0)
                        .count()
                == count) {
            return "independent";
        }
        if (Cholesky.of(matrix).isEmpty()) {
            draft.warn(
                    "drivers",
                    pairs.place(),
                    "the correlation matrix is invalid (not positive definite); RAMAS then ignores it, so the patches vary independently here too");
            return "independent";
        }
        double[] function = pairs.function();
        if (pairs.matrix().isEmpty() && function[0] <= 1 && function[2] > 0) {
            return "{distance: " + ScenarioDraft.number(Math.pow(function[1], 1 / function[2])) + " km, shape: "
                    + ScenarioDraft.number(function[2]) + ", peak: " + ScenarioDraft.number(function[0]) + "}";
        }
        draft.add(DispersalImport.square("correlation", draft.ids(), matrix));
        return "{matrix: correlation.csv}";
    }
}
