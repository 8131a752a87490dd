package org.jackpine.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;
import org.jackpine.io.Names;

/** Puts the rules of {@link Outlook} into sentences, for the results of any command. */
public final class Caveats {
    /** A projection, and the words by which a sentence names it. */
    public record Case(String name, Outlook outlook) {}

    private static final int MOST_NAMED = 3;

    private final List<Case> cases;

    /** What the cases are called where they are counted; empty where each is named. */
    private final String noun;

    private Caveats(List<Case> cases, String noun) {
        this.cases = cases;
        this.noun = noun;
    }

    public static Caveats of(Outlook only) {
        return naming(List.of(new Case("", only)));
    }

    public static Caveats naming(List<Case> cases) {
        return new Caveats(cases, "");
    }

    /** For projections that are too many to name, such as the samples of a sweep. */
    static Caveats counting(Stream<Outlook> outlooks, String noun) {
        return new Caveats(outlooks.map(outlook -> new Case("", outlook)).toList(), noun);
    }

    /** All but the one on growth, which matters only where the stochastic lambda is shown. */
    public List<String> all() {
        return Stream.of(timing(), falling(), own()).flatMap(List::stream).toList();
    }

    /** What is true of each projection alone. */
    public List<String> own() {
        return Stream.of(
                        say(
                                Outlook::ofPart,
                                some -> "The risk" + under(some)
                                        + " is that of the formula \"extinct\", which holds at the start because a part is still to be founded."
                                        + " The totals and the growth are of all the patches. Unless the formula guards the others too, such as a donor, a plan can lower this risk at their cost; \"run\" tells each group's fate."),
                        say(
                                it -> it.ofPart() && it.foundedAt() == 0,
                                some -> "That part is never founded" + under(some)
                                        + ", so the risk is 100% however the other animals fare."),
                        say(
                                it -> it.startsExtinct() && !it.ofPart() && !it.stillStocked(),
                                some -> "The population starts at or below the threshold" + under(some)
                                        + ", so its risk is that of never rising above it, or of falling back once the releases have ended."),
                        say(
                                Outlook::stillStocked,
                                some -> "The releases never end" + under(some)
                                        + ", so the risk is that of a population that is still being stocked"
                                        + (some.stream().anyMatch(it -> it.outlook.startsExtinct())
                                                ? ", and any fall counts from its first census above the threshold"
                                                : "")
                                        + ". To see whether it lasts by itself, give the releases a last year well before the end."),
                        say(
                                Outlook::hidesLosses,
                                some -> "Some replicates are founded or restocked later than the rest"
                                        + under(some, Outlook::foundedLater, Phrases::percent)
                                        + ". A loss before then is not in the risk, so a release that follows a failure hides that failure."),
                        say(
                                it -> it.added() > 0,
                                some -> (some.stream().anyMatch(it -> it.outlook.ofPart())
                                                ? "Released or moved animals arrive alive"
                                                : "Animals are added")
                                        + under(some, Outlook::added, added -> Phrases.animals(added) + " in all")
                                        + ". They swell the totals, so see in the trajectory whether the population holds up without them."),
                        say(
                                Outlook::skewed,
                                some -> "Mean abundance rests on a few very large replicates" + under(some)
                                        + ", so its intervals are too narrow; go by the median and the risk."))
                .flatMap(List::stream)
                .toList();
    }

    /** What follows from the years in which the populations are founded. */
    public List<String> timing() {
        int longest = Outlook.longest(cases.stream().map(Case::outlook));
        Predicate<Outlook> watched = it -> it.foundedAt() > 0;
        boolean differ = cases.stream()
                        .map(Case::outlook)
                        .filter(watched)
                        .map(Outlook::yearsAtRisk)
                        .distinct()
                        .count()
                > 1;
        return Stream.concat(
                        say(
                                it -> it.isLate(longest),
                                some -> "Too few years follow the "
                                        + (some.get(0).outlook.added() > 0 ? "releases" : "founding") + " to "
                                        + (cases.size() > 1
                                                ? "rank " + listed(some, Outlook::yearsAtRisk, Caveats::years)
                                                : "judge the risk ("
                                                        + years(some.get(0)
                                                                .outlook
                                                                .yearsAtRisk()) + ")")
                                        + "; project for longer.")
                                .stream(),
                        say(
                                it -> differ && watched.test(it),
                                some -> "A later release leaves fewer years in which to fail: the risk covers "
                                        + (noun.isEmpty()
                                                ? listed(some, Outlook::yearsAtRisk, Caveats::years)
                                                : range(some, Outlook::yearsAtRisk, Caveats::years))
                                        + ".")
                                .stream())
                .toList();
    }

    public List<String> falling() {
        return say(
                Outlook::onlySeemsSafe,
                some -> "A low risk within these years does not make a plan safe: "
                        + (noun.isEmpty() ? "" : "though the risk is low, ") + "the median population"
                        + (some.stream().anyMatch(it -> it.outlook.ofPart()) ? " of all the patches" : "")
                        + " falls steeply"
                        + (noun.isEmpty() && some.size() > MOST_NAMED
                                ? " under "
                                        + (some.size() == cases.size()
                                                ? "every one"
                                                : some.size() + " of the " + cases.size())
                                        + " (" + range(some, it -> -it.change(), Phrases::wholePercent) + ")"
                                : under(some, it -> -it.change(), fall -> "by " + Phrases.wholePercent(fall)))
                        + ".");
    }

    public List<String> growth() {
        return say(
                Outlook::growthMisleads,
                some -> "The column stochastic_lambda points the other way from the median replicate" + under(some)
                        + ", since it "
                        + (some.stream().anyMatch(it -> it.outlook.foundedAt() > 0)
                                ? "takes in the years of the founding, and "
                                : "")
                        + "gives a replicate that dies early as much weight as one that lasts; go by growth_median and the risk.");
    }

    /** The sentence on growth, if a command's result is the column that it concerns. */
    List<String> ofColumn(String column) {
        return column.startsWith("stochastic_lambda") ? growth() : List.of();
    }

    private List<String> say(Predicate<Outlook> holds, Function<List<Case>, String> sentence) {
        List<Case> some = cases.stream().filter(it -> holds.test(it.outlook)).toList();
        return some.isEmpty() ? List.of() : List.of(sentence.apply(some));
    }

    private String under(List<Case> some) {
        return some.size() == cases.size()
                ? ""
                : noun.isEmpty()
                        ? " under "
                                + Phrases.joined(some.stream().map(Case::name).toList())
                        : " in " + counted(some);
    }

    private String under(List<Case> some, ToDoubleFunction<Outlook> figure, DoubleFunction<String> form) {
        return some.get(0).name.isEmpty() && cases.size() == 1
                ? " (" + range(some, figure, form) + ")"
                : (noun.isEmpty() ? " under " : " in ") + listed(some, figure, form);
    }

    private String listed(List<Case> some, ToDoubleFunction<Outlook> figure, DoubleFunction<String> form) {
        return noun.isEmpty()
                ? Phrases.joined(some.stream()
                        .map(it -> it.name + " (" + range(List.of(it), figure, form) + ")")
                        .toList())
                : counted(some) + " (" + range(some, figure, form) + ")";
    }

    private String counted(List<Case> some) {
        return some.size() + " of the " + cases.size() + " " + noun;
    }

    private static String range(List<Case> some, ToDoubleFunction<Outlook> figure, DoubleFunction<String> form) {
        DoubleSummaryStatistics figures =
                some.stream().map(Case::outlook).mapToDouble(figure).summaryStatistics();
        String least = form.apply(figures.getMin());
        String most = form.apply(figures.getMax());
        return least.equals(most) ? least : "at least " + least + ", at most " + most;
    }

    private static String years(double count) {
        return Names.count((long) count, "year");
    }
}
