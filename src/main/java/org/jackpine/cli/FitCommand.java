package org.jackpine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.io.Numbers;
import org.jackpine.job.Job;
import org.jackpine.job.data.FitJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Estimates vital rates from field data, and writes draws that a scenario file can use.",
        footer =
                "%nExample:%n  jackpine fit nest nests.csv --model \"survival ~ 1\" --model \"survival ~ habitat\" --period 36")
@SuppressWarnings("NullAway.Init")
final class FitCommand extends JobCommand {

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
    FitOptions.@Nullable Detection detection;

    @Option(names = "--observation-error", description = "trend: allow for error in the counts.")
    boolean observationError;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "trend: the column of counts, or the site whose rows to use.")
    @Nullable
    String column;

    @Option(names = "--chains", paramLabel = "N", description = "Default: 4.")
    int chains = FitOptions.usual().chains();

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
    long seed = FitOptions.usual().seed();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use. Default: all cores. Results do not depend on it.")
    int threads = FitOptions.usual().threads();

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    @Override
    Job job() {
        return new FitJob(method, data, options(), Optional.ofNullable(modelFile), !noReport);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private FitOptions options() {
        return new FitOptions(
                models,
                fixes,
                FitOptions.covariateValues(at),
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
                        FitOptions.names(groups),
                        FitOptions.names(covariates),
                        Optional.ofNullable(yearly),
                        Optional.ofNullable(firstYear),
                        FitOptions.names(unseen),
                        FitOptions.names(intervals).stream().map(Numbers::parse).toList(),
                        Optional.ofNullable(column),
                        observationError,
                        Optional.ofNullable(detection)),
                period,
                optional(survival),
                bound);
    }
}
