package org.jackpine.importing.ramas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.output.OutputTable;

/** Carries over dispersal, which in RAMAS is a rate for each ordered pair of populations. */
record DispersalImport(ScenarioDraft draft) {
    /** RAMAS has been seen to move nobody at this rate, even where several migrants were expected. */
    private static final double TINY = 1e-6;

    static OutputTable square(String name, List<String> ids, double[][] matrix) {
        return new OutputTable(
                name,
                Stream.concat(Stream.of("patch"), ids.stream()).toList(),
                rows -> IntStream.range(0, ids.size())
                        .forEach(row -> rows.add(Stream.concat(
                                        Stream.of(ids.get(row)),
                                        Arrays.stream(matrix[row]).boxed())
                                .toArray())));
    }

    void write() {
        Metapop model = draft.model();
        Metapop.Pairs pairs = model.dispersal();
        int count = model.populations().size();
        Limits.requireMemory(16.0 * count * count, pairs.place(), "these dispersal rates");
        double[] function = pairs.function();
        double[][] rates = new double[count][count];
        long tiny = 0;
        for (int to = 0; to < count; to++) {
            for (int from = 0; from < count; from++) {
                double rate = to == from
                        ? 0
                        : pairs.matrix().isPresent()
                                ? pairs.matrix().get()[to][from]
                                : model.distance(to, from) > function[3] ? 0 : pairs.at(model.distance(to, from));
                tiny += rate > 0 && rate <= TINY ? 1 : 0;
                rates[to][from] = rate > 0 && rate <= TINY ? 0 : rate;
            }
        }
        List<String> crowded = new ArrayList<>();
        for (int source = 0; source < count; source++) {
            int from = source;
            double sum = Arrays.stream(rates).mapToDouble(row -> row[from]).sum();
            if (sum > 1 + 1e-9) {
                crowded.add(draft.ids().get(from));
                Arrays.stream(rates).forEach(row -> row[from] /= sum);
            }
        }
        if (!crowded.isEmpty()) {
            draft.warn(
                    "dispersal",
                    pairs.place(),
                    "the rates that leave " + Names.list(crowded)
                            + " sum to more than 1, and as a guess were scaled down to 1");
        }
        if (tiny > 0) {
            draft.warn(
                    "dispersal",
                    pairs.place(),
                    tiny
                            + " tiny dispersal rate(s) of 0.000001 or less were set to 0, since RAMAS moves nobody at such rates; its true cut-off is unknown");
        }
        if (Arrays.stream(rates).flatMapToDouble(Arrays::stream).allMatch(rate -> rate == 0)) {
            draft.write(
                    "dispersal",
                    "# No animal disperses in this model, so RAMAS's other dispersal settings have no effect.");
            return;
        }
        if (pairs.matrix().isEmpty() && tiny == 0 && crowded.isEmpty() && function[2] > 0 && function[3] > 0) {
            draft.write(
                    "dispersal",
                    "  applies: per-pair\n  rate: " + ScenarioDraft.number(function[0]) + "\n  distance: "
                            + ScenarioDraft.number(Math.pow(function[1], 1 / function[2])) + " km\n  shape: "
                            + ScenarioDraft.number(function[2]) + "\n  limit: " + ScenarioDraft.number(function[3])
                            + " km");
        } else {
            draft.add(square("dispersal", draft.ids(), rates));
            draft.write("dispersal", "  matrix: dispersal.csv    # row: to; column: from");
        }
        if (Arrays.stream(model.stageDispersal()).anyMatch(share -> share != 1)) {
            draft.write(
                    "dispersal",
                    "  stages: " + draft.stageMap("0", stage -> ScenarioDraft.number(model.stageDispersal()[stage])));
        }
        leaving();
        arrival();
    }

    private void leaving() {
        Header header = draft.header();
        List<PopulationLine> populations = draft.model().populations();
        double cv = header.number(Header.DISPERSAL_CV);
        String slope = draft.field("dispersal_slope", PopulationLine.DISPERSAL_SLOPE);
        String noise = cv > 0 ? "dispersal_noise" : "1";
        if (cv > 0) {
            draft.write(
                    "drivers",
                    "  dispersal_noise: {normal: [1, " + ScenarioDraft.number(cv) + "], across: independent}");
        }
        if (!slope.equals("0")) {
            draft.warn(
                    "dispersal",
                    header.file(),
                    "density-dependent dispersal is taken to add slope x (N - K) to the share that leaves; no stored result has been able to confirm this");
        }
        String formula = ScenarioDraft.times(
                slope.equals("0")
                        ? noise
                        : "if(dispersing > 0, " + noise + " + " + slope + " * (abundance - capacity) / dispersing, 0)",
                draft.byPatch(
                        "relative_dispersal",
                        patch -> populations.get(patch).namesFile(PopulationLine.DISPERSAL)
                                ? 1
                                : populations.get(patch).number(PopulationLine.DISPERSAL)));
        if (!formula.equals("1")) {
            draft.write("dispersal", "  leaving: " + formula);
        }
    }

    private void arrival() {
        Header header = draft.header();
        String room = "1";
        if (header.choice(Header.TARGET_CAPACITY, "dispersal by the target's capacity", "Yes", "No") == 0) {
            String threshold = draft.field("target_capacity", PopulationLine.TARGET_CAPACITY);
            room = threshold.equals("0") ? "1" : "if(capacity < " + threshold + ", capacity / " + threshold + ", 1)";
        }
        if (!room.equals("1")) {
            draft.warn(
                    "dispersal",
                    header.file().at(Header.TARGET_CAPACITY),
                    "dispersal into a patch below its threshold capacity is taken, as a guess, to fall in proportion to that capacity");
        }
        List<PopulationLine> populations = draft.model().populations();
        List<double[][]> files = populations.stream()
                .map(population -> population.namesFile(PopulationLine.DISPERSAL)
                        ? draft.sideFile(population.text(PopulationLine.DISPERSAL), population.place())
                        : new double[][] {{1}})
                .toList();
        String listed = "1";
        if (files.stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> value != 1)) {
            Place place = populations.stream()
                    .filter(population -> population.namesFile(PopulationLine.DISPERSAL))
                    .findFirst()
                    .orElseThrow()
                    .place();
            if (!files.stream().allMatch(file -> Arrays.deepEquals(file, files.get(0)))
                    || Arrays.stream(files.get(0))
                            .anyMatch(row -> row.length < files.size() || StatUtils.max(row) > 1)) {
                throw Header.refuse(
                        place,
                        "dispersal that changes by step for each pair of populations (.dch files that differ, lack a target or rise above 1)");
            }
            listed = draft.byStep(
                    "dispersal_series",
                    patch -> Arrays.stream(files.get(0))
                            .mapToDouble(row -> row[patch])
                            .toArray(),
                    "year");
            draft.warn(
                    "dispersal",
                    place,
                    "the .dch file is taken, as a guess, to give a multiplier for each step and target population");
        }
        if (!ScenarioDraft.times(room, listed).equals("1")) {
            draft.write("dispersal", "  arrival: " + ScenarioDraft.times(room, listed));
        }
    }
}
