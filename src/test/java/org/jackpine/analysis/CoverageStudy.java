package org.jackpine.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.SmallStudyTest;
import org.jackpine.experiment.Study;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Overrides;
import org.jackpine.simulation.Simulator;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;

/**
 * Measures how often the intervals of a run hold the truth, over many seeds of simulated models. The truth is from
 * one very large run with another seed. scripts/benchmark runs it.
 */
final class CoverageStudy {
    private static final String GROWING = "fecundity: [['f * exp(0.4 * z - 0.08)']]";

    /** A model under the top-level keys of {@link Folder#model}, with a second plan of higher fecundity. */
    record Trial(String name, int runs, int replicates, String... keys) {}

    static final List<Trial> TRIALS = List.of(
            new Trial("independent replicates", 1, 500, "drivers: {z: {normal: [0, 1]}}"),
            new Trial("drawn rates", 1, 500, "drivers: {z: {normal: [0, 1]}}", "draws: d.csv"),
            new Trial("5 runs, ceiling", 5, 100, "drivers: {z: {normal: [0, 1], per: run}}", "density: ceiling"),
            new Trial("5 runs", 5, 100, "drivers: {z: {normal: [0, 1], per: run}}"),
            new Trial(
                    "5 runs, autocorrelated", 5, 100, "drivers: {z: {normal: [0, 1], per: run, autocorrelation: 0.7}}"),
            new Trial(
                    "30 runs, autocorrelated",
                    30,
                    20,
                    "drivers: {z: {normal: [0, 1], per: run, autocorrelation: 0.7}}"));

    private CoverageStudy() {}

    public static void main(String[] arguments) throws IOException {
        try (Folder folder = new Folder()) {
            for (Trial trial : TRIALS) {
                System.out.println(trial.name());
                coverage(folder, trial, 400, 400_000)
                        .forEach((interval, share) -> System.out.printf("  %-36s %3.0f%%%n", interval, 100 * share));
            }
            // Five animals are all dead in ten years with the chance (1 − s^10)^5.
            print(
                    "solve",
                    Math.pow(1 - Math.pow(0.1, 0.2), 0.1),
                    "",
                    seed -> folder.call(
                                    "solve",
                                    folder.model(
                                            "years: 10",
                                            "replicates: 500",
                                            "initial: 5",
                                            "parameters: {s: 0.9}",
                                            "survival: [[s]]"),
                                    "--vary",
                                    "s=0.5..1",
                                    "--target",
                                    "extinction_risk=0.1",
                                    "--seed",
                                    seed,
                                    "--no-report")
                            .table("solution"));
            for (int replicates : new int[] {400, 8}) {
                // The mean is 400 + 20 a + 40 b, with Poisson noise.
                print(
                        "Sobol index, " + replicates + " replicates",
                        0.8,
                        "total_",
                        seed -> folder.call(
                                        "sweep",
                                        folder.model(
                                                "replicates: " + replicates,
                                                "parameters: {a: 0, b: 0}",
                                                "survival: [[0]]",
                                                "fecundity: [[4 + 0.2 * a + 0.4 * b]]"),
                                        "--vary",
                                        "a=0..1",
                                        "--vary",
                                        "b=0..1",
                                        "--samples",
                                        64,
                                        "--seed",
                                        seed,
                                        "--no-report")
                                .table("importance")
                                .where("measure", "final_mean")
                                .where("parameter", "b"));
            }
            SmallStudyTest.studies()
                    .forEach(study -> System.out.printf(
                            "%-44s %3.0f%% %3.0f%%%n",
                            "fit " + study + ": likelihood, --bayes",
                            100 * study.coverage(folder, false, 400),
                            100 * study.coverage(folder, true, 400)));
        }
    }

    private static void print(String name, double truth, String prefix, IntFunction<Csv> row) {
        long held = IntStream.rangeClosed(1, 200)
                .mapToObj(row)
                .filter(it -> it.number(prefix + "low") <= truth && truth <= it.number(prefix + "high"))
                .count();
        System.out.printf("%-44s %3.0f%%%n", name, held / 2.0);
    }

    /** Forty animals, marked on the first of five occasions, and seen half the time. */
    private static Path histories(Folder folder, double survival, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder rows = new StringBuilder("history");
        for (int animal = 0; animal < 40; animal++) {
            rows.append(" / 1");
            boolean alive = true;
            for (int occasion = 1; occasion < 5; occasion++) {
                alive &= random.nextDouble() < survival;
                rows.append(alive && random.nextBoolean() ? 1 : 0);
            }
        }
        return folder.rows("h.csv", rows.toString());
    }

    static Map<String, Double> coverage(Folder folder, Trial trial, int seeds, int large) {
        folder.rows(
                "d.csv",
                "s"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> " / " + (0.55 + 0.001 * i))
                                .collect(Collectors.joining()));
        boolean shared = trial.runs > 1;
        Map<String, Estimate> truth = intervals(
                project(folder, trial, shared ? large / trial.replicates : 1, shared ? trial.replicates : large, 0));
        Map<String, Double> covered = new LinkedHashMap<>();
        for (int seed = 1; seed <= seeds; seed++) {
            intervals(project(folder, trial, trial.runs, trial.replicates, seed))
                    .forEach((name, interval) -> {
                        double right = truth.get(name).value();
                        covered.merge(name, interval.low() <= right && right <= interval.high() ? 1.0 : 0, Double::sum);
                    });
        }
        covered.replaceAll((name, count) -> count / seeds);
        return covered;
    }

    private static List<Projection> project(Folder folder, Trial trial, int runs, int replicates, int seed) {
        Path file = folder.model(Stream.concat(
                        Stream.of(
                                "years: 30",
                                "initial: 40",
                                "landscape: {capacity: 60}",
                                "runs: " + runs,
                                "replicates: " + replicates,
                                "seed: " + seed,
                                "parameters: {f: 0.35, s: 0.6}",
                                "survival: [[s]]",
                                GROWING,
                                "scenarios: {a: {}, b: {parameters: {f: 0.38}}}"),
                        Arrays.stream(trial.keys))
                .toArray(String[]::new));
        return new Study(file, Overrides.NONE, new Journal(), 1)
                .models().stream()
                        .map(model -> new Projection(
                                ScenarioMetadata.of(model, Double.NaN), new Simulator(1, false, done -> {}).run(model)))
                        .toList();
    }

    private static Map<String, Estimate> intervals(List<Projection> pair) {
        Map<String, Estimate> all = new LinkedHashMap<>();
        all.put("lambda_low to lambda_high", new MeanTrajectoryGrowth(pair.get(0)).lambda());
        all.put("risk within 10 years", pair.get(0).extinctionBy(10));
        for (Measure measure : Measure.values()) {
            all.put(measure.column(), measure.withNoise(pair.get(0)));
            all.put("contrast of " + measure.column(), measure.contrast(pair.get(1), pair.get(0)));
        }
        return all;
    }
}
