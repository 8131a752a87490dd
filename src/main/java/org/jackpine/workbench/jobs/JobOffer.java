package org.jackpine.workbench.jobs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.SolveJob;
import org.jackpine.job.study.SweepJob;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.jobs.JobField.Choice;
import org.jackpine.workbench.jobs.JobField.Kind;

/**
 * A job as the page offers it.
 *
 * @param question that it answers
 * @param action the words on its button
 */
public record JobOffer(String job, String question, String action, String help, List<JobField> fields) {
    private static final List<Choice> RESULTS = List.of(
            new Choice(
                    "extinction_risk",
                    "Risk of extinction (%)",
                    "The share of the replicates that fall to the threshold."),
            new Choice(
                    "expected_minimum",
                    "Expected lowest number",
                    "The mean of each replicate's lowest total after the start. It tells plans apart even when few replicates die out."),
            new Choice("final_mean", "Number in the last year", "The mean over the replicates."),
            new Choice("mean_abundance", "Mean number over the years", "The mean over the years and the replicates."),
            new Choice(
                    "stochastic_lambda",
                    "Yearly growth",
                    "The replicates' average growth. At 1 the population holds its own."),
            new Choice(
                    "lambda",
                    "Yearly growth of the mean",
                    "The growth of the mean number, which can rise while most replicates fall."),
            new Choice(
                    "diversity_kept",
                    "Chance of keeping gene diversity (%)",
                    "For a model of individuals with genetics."));

    private static final JobField PLANS = JobField.of("scenario", Kind.PLANS, "Plans", "The plans to include.");
    private static final JobField PLAN = JobField.of(
            "scenario", Kind.PLAN, "Under the plan", "All that this plan changes holds throughout the job.");
    private static final JobField REPLICATES = JobField.text(
                    "replicates", "Replicates", "Fewer give a quick, rough answer.", "the model's")
            .fold();
    private static final JobField SEED = JobField.text("seed", "Seed", "Another seed gives other luck.", "the model's")
            .fold();
    private static final JobField VARIANTS = JobField.of(
                    "variants",
                    Kind.TABLE,
                    "Table of variants",
                    "Each row becomes a plan, and each column sets a parameter.")
            .fold();
    private static final JobField CENSUS =
            JobField.of("census", Kind.TABLE, "Counts", "A table with a column of years and a column of counts.");
    private static final JobField COLUMN = JobField.text(
            "column",
            "Column of counts",
            "In a table of several series, the column or the site to use.",
            "the only one");
    private static final JobField SCALE = JobField.text(
            "scale",
            "Multiply the counts by",
            "For a model that holds only a part of what is counted, such as 50% for the females.",
            1);
    private static final JobField GOAL = JobField.choice(
            "goal",
            "Judge by",
            "The result that is to be as good as it can be.",
            Stream.of(1, 0, 2, 3, 4, 5, 6).map(RESULTS::get).toList());
    private static final JobField REVERSE = JobField.of(
                    "reverse", Kind.FLAG, "It is a pest", "Fewer animals and a higher risk then count as better.")
            .fold();

    public static final List<JobOffer> ALL = List.of(
            new JobOffer(
                    "run",
                    "Which plan keeps the species, or what harm is done?",
                    "Run the plans",
                    "Projects each plan, and compares its risk and its numbers with those of the first.",
                    List.of(PLANS, REPLICATES, SEED, VARIANTS)),
            new JobOffer(
                    "sweep",
                    "How does the result depend on a parameter?",
                    "Sweep",
                    "One parameter gives a curve. Several are varied together, and ranked by how much they matter.",
                    List.of(
                            JobField.of(
                                    "vary", Kind.RANGES, "Vary", "A parameter, with its lowest and its highest value."),
                            PLANS,
                            JobField.text(
                                            "samples",
                                            "Values to try",
                                            "How many sets of values are projected.",
                                            JobForm.POINTS_OF_A_CURVE + " for one parameter, or else "
                                                    + SweepJob.USUAL_SAMPLES)
                                    .fold(),
                            CENSUS.fold(),
                            COLUMN.fold(),
                            SCALE.fold(),
                            JobField.text(
                                            "keep",
                                            "Share to keep",
                                            "With counts, the share of the sets that follow them best and are kept as draws.",
                                            "10%")
                                    .fold(),
                            REPLICATES,
                            SEED)),
            new JobOffer(
                    "solve",
                    "How much is enough?",
                    "Solve",
                    "Finds the value of a parameter at which a result reaches a target. It projects each plan some twenty times, so tick only those that you need.",
                    List.of(
                            JobField.of(
                                    "vary", Kind.RANGE, "Vary", "The parameter, and the values between which to look."),
                            JobField.choice("goal", "Result", "The result that is to reach the target.", RESULTS),
                            JobField.text(
                                    "target",
                                    "Target",
                                    "The value to reach. Give a risk as a percentage, such as 5%.",
                                    ""),
                            PLANS,
                            JobField.text(
                                            "steps",
                                            "Steps of the first scan",
                                            "More steps find a crossing that is narrow.",
                                            SolveJob.USUAL_STEPS)
                                    .fold(),
                            REPLICATES,
                            SEED)),
            new JobOffer(
                    "choose",
                    "What is best for a budget?",
                    "Choose",
                    "Picks among the options that are listed under Plans. Give a budget, a target or both.",
                    List.of(
                            JobField.text("budget", "Budget", "In the same unit as the options' costs.", "no limit"),
                            GOAL,
                            JobField.text(
                                    "target",
                                    "Target",
                                    "With a target, the cheapest set that reaches it is found. Give a risk as a percentage.",
                                    "none"),
                            PLAN,
                            JobField.text(
                                            "plans",
                                            "Most sets to try",
                                            "The search stops after so many.",
                                            ChooseJob.USUAL_PLANS)
                                    .fold(),
                            REVERSE,
                            REPLICATES,
                            SEED)),
            new JobOffer(
                    "worth",
                    "Which patches matter most?",
                    "Weigh the patches",
                    "Takes each patch away in turn, and finds what is lost.",
                    List.of(GOAL, PLAN, REVERSE, REPLICATES, SEED)),
            new JobOffer(
                    "matrix",
                    "Which rates matter most?",
                    "Analyse the matrix",
                    "Gives the growth rate, the stable stages, and the sensitivity of growth to each rate.",
                    List.of(PLANS, REPLICATES, SEED)),
            new JobOffer(
                    "compare",
                    "Does the model match the counts?",
                    "Compare",
                    "Sets each plan against a census. The model's years must cover those of the counts. Untick any plan that was not in force when they were made.",
                    List.of(CENSUS, COLUMN, SCALE, PLANS, REPLICATES, SEED, VARIANTS)),
            new JobOffer(
                    "patches",
                    "Can I have the patches for a GIS?",
                    "Write the patches",
                    "Writes the patches as a table and as maps.",
                    List.of(
                            PLAN,
                            JobField.text("year", "Year", "The year of the habitat.", "the first"),
                            JobField.of(
                                    "corridors",
                                    Kind.FLAG,
                                    "Map the corridors",
                                    "Also maps the easiest ways from each patch to its nearest."))),
            FitOffer.OFFER,
            new JobOffer(
                    "weather",
                    "What did a weather station record?",
                    "Make the series",
                    "Turns a GHCN-Daily station file into one month's precipitation in each year. A driver can then take the table as its series.",
                    List.of(
                            JobField.of(
                                    "data", Kind.TABLE, "Station file", "As NOAA gives it, in a .dly or a .csv file."),
                            JobField.text("month", "Month", "From 1 for January to 12.", ""),
                            JobField.choice(
                                    "units",
                                    "Units",
                                    "Give them only for a file that does not state its own.",
                                    List.of(
                                            new Choice("", "the file's own", ""),
                                            new Choice("mm", "millimetres", ""),
                                            new Choice("tenths", "tenths of a millimetre", ""),
                                            new Choice("inches", "inches", ""))))));

    static JobOffer named(String job) {
        return ALL.stream()
                .filter(offer -> offer.job.equals(job))
                .findFirst()
                .orElseThrow(() -> new Refusal(403, "The workbench does not do that job."));
    }

    String labelOf(String field) {
        String name = field.split(" ", -1)[0];
        return Names.quote(fields.stream()
                .filter(known -> known.name().equals(name))
                .map(JobField::label)
                .findFirst()
                .orElse(name));
    }

    /** A job's message with the form's labels in place of the command's options. */
    String worded(String message) {
        return Pattern.compile("(?<![\\w-])--([a-z][-a-z]*)")
                .matcher(message)
                .replaceAll(option -> Matcher.quoteReplacement(
                        fields.stream().anyMatch(field -> field.name().equals(option.group(1)))
                                ? labelOf(option.group(1))
                                : option.group()));
    }
}
