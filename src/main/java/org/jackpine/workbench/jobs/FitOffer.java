package org.jackpine.workbench.jobs;

import static org.jackpine.estimation.data.FieldMethod.COUNTS;
import static org.jackpine.estimation.data.FieldMethod.NEST;
import static org.jackpine.estimation.data.FieldMethod.RECAPTURE;
import static org.jackpine.estimation.data.FieldMethod.TELEMETRY;
import static org.jackpine.estimation.data.FieldMethod.TREND;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.io.Numbers;
import org.jackpine.job.data.FitJob;
import org.jackpine.workbench.jobs.JobField.Choice;
import org.jackpine.workbench.jobs.JobField.Kind;

/** The form of a fit, and the request that it makes. */
final class FitOffer {
    static final JobOffer OFFER = new JobOffer(
            "fit",
            "What rates do my field data give?",
            "Fit",
            "Estimates vital rates with their uncertainty. Each fit is kept under its own name, and its rates can then be put into the model.",
            List.of(
                    JobField.choice(
                            "method",
                            "Kind of data",
                            "What was recorded in the field.",
                            Stream.of(FieldMethod.values())
                                    .map(FitOffer::choice)
                                    .toList()),
                    JobField.of("data", Kind.TABLE, "Data", "A table, a workbook, or a file from Program MARK."),
                    JobField.text(
                            "name",
                            "Name of the fit",
                            "The model will know the fit's rates by this name.",
                            "that of the data"),
                    JobField.of(
                                    "model",
                                    Kind.LINES,
                                    "Models",
                                    "One on each line, such as `survival ~ habitat`, to be ranked. With none, each rate is constant.")
                            .exceptFor(TREND),
                    JobField.text(
                                    "period",
                                    "Days at risk",
                                    "The days from the first egg to fledging, which give nest success.",
                                    "no nest success")
                            .onlyFor(NEST),
                    JobField.text(
                                    "column",
                                    "Column of counts",
                                    "In a table of several series, the column or the site to use.",
                                    "the only one")
                            .onlyFor(TREND),
                    JobField.of(
                                    "observation-error",
                                    Kind.FLAG,
                                    "The counts are inexact",
                                    "Allows for error in the counts, which otherwise passes for true change.")
                            .onlyFor(TREND),
                    JobField.text(
                                    "first-year",
                                    "Year of the first occasion",
                                    "With this, the occasions are a year apart and the rates are yearly.",
                                    "")
                            .onlyFor(RECAPTURE),
                    JobField.choice(
                                    "detection",
                                    "A visit counts an animal",
                                    "Whether one animal can be counted twice in a visit.",
                                    List.of(
                                            new Choice("", "perhaps more than once", ""),
                                            new Choice("binomial", "at most once", "")))
                            .onlyFor(COUNTS),
                    JobField.text(
                                    "groups",
                                    "Groups",
                                    "For a MARK file, its groups in order, as in `sex=male,female`.",
                                    "")
                            .onlyFor(NEST, TELEMETRY, RECAPTURE),
                    JobField.text(
                                    "covariates",
                                    "Covariates",
                                    "For a MARK file, its covariates in order, with commas between.",
                                    "")
                            .onlyFor(NEST, TELEMETRY, RECAPTURE),
                    JobField.text("intervals", "Times between occasions", "As in `1, 0.5, 2`.", "all 1")
                            .onlyFor(RECAPTURE)
                            .fold(),
                    JobField.text("unseen", "States that are never seen", "With commas between.", "none")
                            .onlyFor(RECAPTURE)
                            .fold(),
                    JobField.text(
                                    "survival",
                                    "Fix yearly survival at",
                                    "For counts that cannot tell survival from recruitment.",
                                    "estimated")
                            .onlyFor(COUNTS)
                            .fold(),
                    JobField.text(
                                    "bound",
                                    "Most animals at a site",
                                    "The largest number that the fit considers.",
                                    "from the data")
                            .onlyFor(COUNTS)
                            .fold(),
                    JobField.of(
                                    "yearly",
                                    Kind.TABLE,
                                    "Covariates of each time",
                                    "A table with a row for each year, occasion or interval.")
                            .exceptFor(TREND)
                            .fold(),
                    JobField.of(
                                    "fix",
                                    Kind.LINES,
                                    "Fixed parameters",
                                    "One on each line, such as `detection[time=3]=0`.")
                            .exceptFor(TREND)
                            .fold(),
                    JobField.of(
                                    "at",
                                    Kind.LINES,
                                    "Give the rates at",
                                    "Values of a covariate in place of its mean, such as `weight=10,20`.")
                            .exceptFor(TREND)
                            .fold(),
                    JobField.of(
                                    "average",
                                    Kind.FLAG,
                                    "Average the models",
                                    "The rates and the draws then come from all the models, by their weights.")
                            .exceptFor(TREND, COUNTS)
                            .fold(),
                    JobField.of(
                                    "profile",
                                    Kind.FLAG,
                                    "Profile intervals",
                                    "Intervals from the profile likelihood, which suit small samples.")
                            .exceptFor(TREND, COUNTS)
                            .fold(),
                    JobField.text(
                                    "c-hat",
                                    "Overdispersion",
                                    "How much more the data vary than the model allows. At 1 they do not.",
                                    "from the test of fit")
                            .exceptFor(TREND, COUNTS)
                            .fold(),
                    JobField.of(
                                    "bayes",
                                    Kind.FLAG,
                                    "Sample the posterior",
                                    "A Bayesian fit, in place of maximum likelihood.")
                            .exceptFor(TREND, COUNTS)
                            .fold(),
                    JobField.text(
                                    "prior-variance",
                                    "Variance of the prior",
                                    "Gives each coefficient a normal prior of this variance.",
                                    "a weak prior")
                            .exceptFor(TREND)
                            .fold(),
                    JobField.text(
                                    "chains",
                                    "Chains",
                                    "How many chains are sampled.",
                                    FitOptions.usual().chains())
                            .fold(),
                    JobField.text(
                                    "ess",
                                    "Effective draws",
                                    "The chains run until they are worth so many independent draws.",
                                    "4000, or 500 for counts")
                            .fold(),
                    JobField.text("draws", "Draws to keep", "The most rows in the file of draws.", 4000)
                            .fold(),
                    JobField.text(
                                    "seed",
                                    "Seed",
                                    "Another seed gives other draws.",
                                    FitOptions.usual().seed())
                            .fold()));

    private FitOffer() {}

    private static Choice choice(FieldMethod method) {
        String label =
                switch (method) {
                    case NEST -> "Visits to nests";
                    case BROOD -> "Sizes of broods or litters";
                    case TELEMETRY -> "Tracked animals";
                    case MORTALITY -> "Deaths in cohorts";
                    case RECAPTURE -> "Marks and recaptures";
                    case COUNTS -> "Repeated counts at sites";
                    case TREND -> "Yearly counts of a population";
                };
        return new Choice(
                method.word(),
                label,
                "The table needs "
                        + Stream.of(method.columns())
                                .map(column -> "`" + column + "`")
                                .collect(Collectors.joining(", "))
                        + (method == TREND
                                ? " and a column of counts."
                                : ". Other columns can explain its "
                                        + String.join(", ", method.parameters()).replace('_', ' ') + "."));
    }

    static FitJob job(JobForm form) {
        FitOptions usual = FitOptions.usual();
        FitOptions.Reading reading = new FitOptions.Reading(
                FitOptions.names(form.given("groups").orElse("")),
                FitOptions.names(form.given("covariates").orElse("")),
                form.file("yearly"),
                form.whole("first-year"),
                FitOptions.names(form.given("unseen").orElse("")),
                FitOptions.names(form.given("intervals").orElse("")).stream()
                        .map(Numbers::parse)
                        .toList(),
                form.given("column"),
                form.flag("observation-error"),
                form.given("detection").map(any -> FitOptions.Detection.BINOMIAL));
        Function<String, OptionalDouble> optional = name ->
                form.number(name).stream().mapToDouble(Double::doubleValue).findFirst();
        FitOptions options = new FitOptions(
                form.lines("model"),
                form.lines("fix"),
                FitOptions.covariateValues(form.lines("at")),
                form.flag("bayes"),
                form.flag("profile"),
                optional.apply("prior-variance"),
                optional.apply("c-hat"),
                form.flag("average"),
                form.whole("chains").orElse(usual.chains()),
                form.whole("ess").orElse(0),
                form.whole("draws").orElse(0),
                form.whole("seed").map(Long::valueOf).orElse(usual.seed()),
                usual.threads(),
                reading,
                form.whole("period").orElse(0),
                optional.apply("survival"),
                form.whole("bound").orElse(0));
        return new FitJob(
                FieldMethod.named(form.needed("method", form::given)),
                form.needed("data", form::file),
                options,
                Optional.empty(),
                true);
    }
}
