package org.jackpine.job.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.estimation.Fit;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.trend.TrendFit;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.FitResults;
import org.jackpine.report.Results;

/**
 * Estimates vital rates from field data.
 *
 * @param modelFile a text file with a further model on each line
 */
public record FitJob(FieldMethod method, Path data, FitOptions options, Optional<Path> modelFile, boolean withReport)
        implements Job {
    public FitJob {
        FitChecks.require(method, options);
        Job.require(method != FieldMethod.TREND || modelFile.isEmpty(), FitChecks.TREND_HAS_MODELS);
    }

    /** With every option at its default. With no models, the rates are constant. */
    public static FitJob of(String method, Path data, List<String> models) {
        return new FitJob(
                FieldMethod.named(method), data, FitOptions.usual().withModels(models), Optional.empty(), true);
    }

    @Override
    public Command command() {
        FitOptions usual = FitOptions.usual();
        FitOptions.Reading reading = options.reading();
        return new Command("fit", method.word(), data)
                .each("--model", options.models())
                .given("--models", modelFile)
                .each("--fix", options.fixes())
                .each(
                        "--at",
                        options.at().entrySet().stream()
                                .map(at -> at.getKey() + "="
                                        + numbers(Arrays.stream(at.getValue())
                                                .boxed()
                                                .toList()))
                                .toList())
                .flag("--bayes", options.bayes())
                .each("--prior-variance", given(options.priorVariance()))
                .each("--c-hat", given(options.cHat()))
                .flag("--average", options.average())
                .unless("--intervals", numbers(reading.intervals()), "")
                .given("--detection", reading.detection().map(FitOptions.Detection::word))
                .flag("--observation-error", reading.observationError())
                .given("--column", reading.column())
                .unless("--chains", options.chains(), usual.chains())
                .unless("--ess", options.effectiveDraws(), 0)
                .unless("--draws", options.draws(), 0)
                .flag("--profile", options.profile())
                .unless("--period", options.periodDays(), 0)
                .unless("--unseen", String.join(",", reading.unseen()), "")
                .given("--first-year", reading.firstYear())
                .given("--yearly", reading.yearly())
                .unless("--groups", String.join(",", reading.groups()), "")
                .unless("--covariates", String.join(",", reading.covariates()), "")
                .each("--survival", given(options.survival()))
                .unless("--bound", options.bound(), 0)
                .unless("--seed", options.seed(), usual.seed());
    }

    private static String numbers(List<Double> values) {
        return values.stream().map(Numbers::full).collect(Collectors.joining(","));
    }

    private static List<Double> given(OptionalDouble value) {
        return value.stream().boxed().toList();
    }

    @Override
    public void work(JobContext context) {
        Journal journal = context.journal();
        FitOptions all = options.withModels(Stream.concat(
                        options.models().stream(),
                        modelFile.stream()
                                .flatMap(file -> TextFile.read(file, journal).lines())
                                .map(String::strip)
                                .filter(line -> !line.isEmpty() && !line.startsWith("#")))
                .toList());
        Output output = context.output(data).replacing(Results.Kind.FIT.fileNames());
        if (method == FieldMethod.TREND) {
            output.folder().ifPresent(folder -> requireNoOwnFile(folder.path().resolve("scenario.yaml")));
            options.reading()
                    .yearly()
                    .ifPresent(table ->
                            journal.warn("--yearly has no effect on fit trend, whose models take no covariates"));
        }
        Fit fit = context.counting(
                "models", Math.max(1, all.models().size()), done -> Fit.of(method, data, all, journal, done));
        output.deliver(
                FitResults.of(
                        fit,
                        () -> Provenance.of(
                                "Fit of " + method.word() + " data: " + data.getFileName(),
                                command().recorded(),
                                options.seed(),
                                fit.notes(),
                                data,
                                journal,
                                Map.of())),
                withReport);
    }

    private static void requireNoOwnFile(Path projection) {
        Job.require(
                !Files.isRegularFile(projection)
                        || TextFile.read(projection, new Journal()).startsWith(TrendFit.MARK),
                projection
                        + ": is your own file, and the projection would replace it; choose another folder with --out");
    }
}
