package org.jackpine.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jackpine.estimation.Fit;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.trend.TrendFit;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.FitResults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Estimates vital rates from field data, and writes draws that a scenario file can use.",
        footer =
                "%nExample:%n  jackpine fit nest nests.csv --model 'survival ~ 1' --model 'survival ~ habitat' --period 36")
@SuppressWarnings("NullAway.Init")
final class FitCommand extends Job {
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    @Parameters(
            index = "0",
            paramLabel = "METHOD",
            description = "nest, brood, telemetry, mortality, recapture, counts or trend.")
    FieldMethod method;

    @Parameters(index = "1", paramLabel = "DATA", description = "A table, or a Program MARK .inp file.")
    Path data;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "R-style formulas joined by ;. May be repeated, to rank models.")
    List<String> models = new ArrayList<>();

    @Option(names = "--models", paramLabel = "FILE", description = "A text file with one model on each line.")
    @Nullable
    Path modelFile;

    @Option(
            names = "--fix",
            paramLabel = "P[WHERE]=X",
            description = "Fix a parameter in every model, as in 'transition[from=B]=0'.")
    List<String> fixes = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "NAME=X,Y",
            description = "Give rates at these values of a covariate, in place of its mean.")
    List<String> at = new ArrayList<>();

    @Option(names = "--bayes", description = "Sample the posterior. Counts are always fitted so.")
    boolean bayes;

    @Option(
            names = "--prior-variance",
            paramLabel = "V",
            description =
                    "Give each coefficient a normal prior of this variance. Default: a weak prior on the rates themselves.")
    @Nullable
    Double priorVariance;

    @Option(
            names = "--c-hat",
            paramLabel = "X",
            description =
                    "The overdispersion to allow for. Default: 1, or the test's figure if that is surely above 1.5.")
    @Nullable
    Double cHat;

    @Option(names = "--average", description = "Average the rates and the draws over the models, by their weights.")
    boolean average;

    @Option(
            names = "--intervals",
            paramLabel = "TIMES",
            description = "recapture: the times between the occasions, as in 1,0.5,2.")
    String intervals = "";

    @Option(
            names = "--detection",
            paramLabel = "KIND",
            description = "counts: poisson (the default), or binomial if no animal is counted twice in a visit.")
    @Nullable
    String detection;

    @Option(names = "--observation-error", description = "trend: allow for error in the counts.")
    boolean observationError;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "trend: the column of counts, or the site whose rows to use.")
    @Nullable
    String column;

    @Option(names = "--chains", paramLabel = "N", description = "Default: 4.")
    int chains = 4;

    @Option(
            names = "--ess",
            paramLabel = "N",
            description = "Effective draws to reach for every term. Default: 4000, or 500 for counts.")
    int effective;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "The most rows in draws.csv. Default: the whole sample, or 4000.")
    int draws;

    @Option(names = "--profile", description = "Give profile-likelihood intervals, as mortality always does.")
    boolean profile;

    @Option(names = "--period", paramLabel = "DAYS", description = "nest: also give nest success over so many days.")
    int period;

    @Option(
            names = "--unseen",
            paramLabel = "STATES",
            description = "recapture: states in which no animal is seen again, separated by commas.")
    String unseen = "";

    @Option(names = "--first-year", paramLabel = "Y", description = "recapture: the year of the first occasion.")
    @Nullable
    Integer firstYear;

    @Option(names = "--yearly", paramLabel = "CSV", description = "Covariates of each year, occasion or interval.")
    @Nullable
    Path yearly;

    @Option(names = "--groups", paramLabel = "NAMES", description = ".inp: the groups in order, as in sex=male,female.")
    String groups = "";

    @Option(
            names = "--covariates",
            paramLabel = "NAMES",
            description = ".inp: the covariates in order, separated by commas.")
    String covariates = "";

    @Option(names = "--survival", paramLabel = "X", description = "counts: fix yearly survival.")
    @Nullable
    Double survival;

    @Option(
            names = "--bound",
            paramLabel = "N",
            description = "counts: the largest abundance at a site. Default: chosen from the data.")
    int bound;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
    long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use. Default: all cores. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    @Override
    void work() {
        FitOptions options = options();
        ResultFolder folder = folder(data);
        Path projection = folder.path().resolve("scenario.yaml");
        require(
                method != FieldMethod.TREND
                        || !Files.isRegularFile(projection)
                        || TextFile.read(projection, new Journal()).startsWith(TrendFit.MARK),
                projection
                        + ": is your own file, and the projection would replace it; choose another folder with --out");
        Fit fit;
        try (Progress progress = progress("models", Math.max(1, options.models().size()))) {
            fit = Fit.of(method, data, options, journal, progress);
        }
        deliver(
                FitResults.of(
                        fit,
                        () -> Provenance.of(
                                "Fit of " + method.word() + " data: " + data.getFileName(),
                                call(),
                                seed,
                                fit.notes(),
                                data,
                                journal,
                                Map.of())),
                folder,
                !noReport);
    }

    private void requireSuited() {
        require(method == FieldMethod.RECAPTURE || intervals.isEmpty(), "--intervals is for fit recapture");
        require(
                detection == null || (method == FieldMethod.COUNTS && detection.matches("(?i)poisson|binomial")),
                "--detection is for fit counts, and is poisson or binomial");
        require(
                method == FieldMethod.TREND || (!observationError && column == null),
                "--observation-error and --column are for fit trend");
        require(
                method != FieldMethod.TREND || (models.isEmpty() && modelFile == null && fixes.isEmpty() && !average),
                "fit trend has its own models, and takes no --model, --fix or --average");
        require(
                cHat == null
                        || (cHat >= 1 && cHat <= 1000 && method != FieldMethod.COUNTS && method != FieldMethod.TREND),
                "--c-hat must be from 1 to 1000, and is not for counts or trend");
        require(
                !average || method != FieldMethod.COUNTS,
                "--average is not for fit counts, whose models are ranked by DIC");
        require(
                method != FieldMethod.TREND || (groups.isEmpty() && covariates.isEmpty()),
                "--groups and --covariates are for .inp files");
        require(method == FieldMethod.NEST || period == 0, "--period is for fit nest");
        require(
                method == FieldMethod.RECAPTURE || (unseen.isEmpty() && firstYear == null),
                "--unseen and --first-year are for fit recapture");
        require(
                method == FieldMethod.COUNTS || (survival == null && bound == 0),
                "--survival and --bound are for fit counts");
        require(survival == null || (survival >= 0 && survival <= 1), "--survival must be from 0 to 1");
        require(
                period >= 0 && period <= 1000 && bound >= 0 && bound <= 20_000,
                "--period can be from 1 to 1000, and --bound from 1 to 20000");
        require(
                chains >= 2
                        && chains <= 64
                        && threads >= 1
                        && (priorVariance == null || (priorVariance > 0 && Double.isFinite(priorVariance))),
                "--chains must be from 2 to 64, and --threads and --prior-variance above 0");
        require(
                effective >= 0 && draws >= 0 && Math.max(effective, draws) <= 1_000_000,
                "--ess and --draws must be from 1 to 1000000");
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private FitOptions options() {
        requireSuited();
        List<String> all = new ArrayList<>(models);
        if (modelFile != null) {
            TextFile.read(modelFile, journal)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(all::add);
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String setting : at) {
            double[] numbers = COMMA.splitAsStream(
                            setting.substring(setting.indexOf('=') + 1).strip())
                    .mapToDouble(Numbers::parse)
                    .toArray();
            require(
                    setting.indexOf('=') > 0 && Arrays.stream(numbers).allMatch(Double::isFinite),
                    "--at " + Names.quote(setting) + " must be NAME=NUMBERS, as in cover=0.2,0.8");
            values.put(setting.substring(0, setting.indexOf('=')).strip(), numbers);
        }
        return new FitOptions(
                all,
                fixes,
                values,
                bayes,
                profile,
                optional(priorVariance),
                optional(cHat),
                average,
                chains,
                effective,
                draws,
                seed,
                threads,
                new FitOptions.Reading(
                        names(groups),
                        names(covariates),
                        Optional.ofNullable(yearly),
                        Optional.ofNullable(firstYear),
                        names(unseen),
                        names(intervals).stream().map(Numbers::parse).toList(),
                        Optional.ofNullable(column),
                        observationError,
                        "binomial".equalsIgnoreCase(detection)),
                period,
                optional(survival),
                bound);
    }

    private static List<String> names(String list) {
        return COMMA.splitAsStream(list.strip()).filter(name -> !name.isEmpty()).toList();
    }
}
