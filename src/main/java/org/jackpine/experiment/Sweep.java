package org.jackpine.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Parallel;
import org.jackpine.io.Place;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;

/**
 * A sweep's results, or one shard of its points. Every point uses the same seed, so that differences between points
 * come from their parameters.
 *
 * @param keptShare of the samples that go on as draws; 0 without a census
 */
public record Sweep(SweepDesign design, double keptShare, List<Point> points) {
    /**
     * One parameter set's results, for each scenario.
     *
     * @param noise by scenario and measure, as {@link Measure#noise} gives it; empty if no index is wanted
     */
    public record Point(int index, List<Summary> summaries, double[] ssd, double[][][] noise) {}

    /** Projects the shard's points that the log does not hold yet. */
    public static List<Point> project(
            Study study,
            SweepDesign design,
            Optional<Census> census,
            ShardIndex part,
            WorkLog<Point> log,
            int threads,
            IntConsumer progress) {
        int to = part.to(design.points());
        Limits.requireMemory(
                500.0 * part.size(design.points()) * study.models().size(),
                Place.of(study.file().path()),
                "this sweep");
        AtomicInteger next = new AtomicInteger(part.from(design.points()));
        Simulator simulator = new Simulator(1, false, done -> {});
        Parallel.each(threads, threads, worker -> {
            IntFunction<Map<String, Double>> reader = design.reader();
            try {
                for (int index = next.getAndIncrement(); index < to; index = next.getAndIncrement()) {
                    if (!log.find(index).isPresent()) {
                        Map<String, Double> values = reader.apply(index);
                        List<Projection> projections = study.models().stream()
                                .map(model -> project(study, model, values, simulator))
                                .toList();
                        log.add(new Point(
                                index,
                                projections.stream().map(Summary::of).toList(),
                                census.stream()
                                        .flatMap(counts -> projections.stream().map(counts::fit))
                                        .mapToDouble(Census.Fit::ssd)
                                        .toArray(),
                                projections.stream()
                                        .filter(projection -> design.withIndices())
                                        .map(projection -> Arrays.stream(Measure.values())
                                                .filter(measure -> measure.appliesTo(projection))
                                                .map(measure -> measure.noise(projection))
                                                .toArray(double[][]::new))
                                        .toArray(double[][][]::new)));
                        progress.accept(1);
                    }
                }
            } finally {
                next.set(to);
            }
            return worker;
        });
        return log.all().stream().sorted(Comparator.comparingInt(Point::index)).toList();
    }

    static Projection project(Study study, Model base, Map<String, Double> values, Simulator simulator) {
        Model model = study.with(base, values);
        try {
            return new Projection(ScenarioMetadata.of(model, study.generationYears()), simulator.run(model));
        } catch (InputException e) {
            throw Study.withValues(e, values);
        }
    }

    public List<String> scenarios() {
        return points.get(0).summaries().stream().map(Summary::scenario).toList();
    }

    public List<Point> samples() {
        return points.subList(0, design.samples());
    }

    public IntFunction<Map<String, Double>> values() {
        return design.reader();
    }

    public List<String> measures() {
        return Stream.concat(
                        Arrays.stream(Measure.values())
                                .filter(measure -> measure != Measure.DIVERSITY_KEPT
                                        || points.get(0).summaries().stream()
                                                .noneMatch(summary -> Double.isNaN(summary.get(measure.column()))))
                                .map(Measure::column),
                        keptShare > 0 ? Stream.of("ssd") : Stream.empty())
                .toList();
    }

    public Importance importance(int scenario, String measure, int parameter) {
        int which = measures().indexOf(measure);
        int samples = points.stream()
                .mapToInt(point ->
                        point.noise().length == 0 || measure.equals("ssd") ? 0 : point.noise()[scenario][which].length)
                .min()
                .orElseThrow();
        return Importance.of(
                design,
                points.stream()
                        .mapToDouble(point -> measure.equals("ssd")
                                ? point.ssd()[scenario]
                                : point.summaries().get(scenario).get(measure))
                        .toArray(),
                IntStream.range(0, samples)
                        .mapToObj(sample -> points.stream()
                                .mapToDouble(point -> point.noise()[scenario][which][sample])
                                .toArray())
                        .toList(),
                parameter);
    }

    /** The samples that fit the census best under the first scenario, best first. */
    public List<Point> best() {
        return samples().stream()
                .sorted(Comparator.comparingDouble(point -> point.ssd()[0]))
                .limit(Math.max(1, Math.round(keptShare * design.samples())))
                .toList();
    }
}
