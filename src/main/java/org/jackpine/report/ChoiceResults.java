package org.jackpine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Outlook;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.LatePlans;
import org.jackpine.experiment.choice.Question;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.YamlText;

/** Gathers what a search for the best plan shows. */
public final class ChoiceResults {
    public static final String WINNERS = "winners.yaml";

    private static final double NOTABLE_RISK = 0.05;

    private final Choice choice;
    private final Goal goal;
    private final double[] budgets;
    private final List<Choice.Finalist> ranked;
    private final Choice.Finalist winner;
    private final DoubleFunction<String> form;

    private ChoiceResults(Choice choice) {
        this.choice = choice;
        this.goal = choice.question().goal();
        this.budgets = choice.budgets();
        this.ranked = choice.ranked(budgets[budgets.length - 1]);
        this.winner = ranked.get(0);
        this.form = form(goal);
    }

    static DoubleFunction<String> form(Goal goal) {
        return goal.isChance() ? Phrases::percent : value -> Numbers.brief(value, 4);
    }

    public static Results of(Choice choice, Provenance provenance) {
        ChoiceResults results = new ChoiceResults(choice);
        return new Results(
                Results.Kind.CHOOSE,
                provenance,
                results.findings(provenance),
                results.screen(),
                results.tables(),
                () -> new TreeMap<>(Map.of(
                        "goal",
                        results.goal.column(),
                        "sites",
                        choice.sites(),
                        "good",
                        choice.good().size())),
                new FileSet().text(WINNERS, results.winners()));
    }

    private Choice.Finalist best(double budget) {
        return choice.ranked(budget).get(0);
    }

    private boolean isClose(Choice.Finalist plan) {
        Estimate gap = plan.fresh().less(winner.fresh());
        return gap.low() <= 0 && gap.high() >= 0;
    }

    private List<OutputTable> tables() {
        return List.of(
                OutputTable.of(
                        "choices",
                        "budget, options, cost, value, low, high",
                        rows -> Arrays.stream(budgets).forEach(budget -> {
                            Choice.Finalist plan = best(budget);
                            rows.add(
                                    budget,
                                    String.join(" ", choice.names(plan)),
                                    plan.cost(),
                                    plan.fresh().value().value(),
                                    plan.fresh().value().low(),
                                    plan.fresh().value().high());
                        })),
                OutputTable.of(
                        "finalists",
                        "options, cost, value, low, high, difference, difference_low, difference_high, told_apart",
                        rows -> ranked.forEach(plan -> {
                            Estimate value = plan.fresh().value();
                            Estimate gap = plan.fresh().less(winner.fresh());
                            rows.add(
                                    String.join(" ", choice.names(plan)),
                                    plan.cost(),
                                    value.value(),
                                    value.low(),
                                    value.high(),
                                    gap.value(),
                                    gap.low(),
                                    gap.high(),
                                    isClose(plan) ? "no" : "yes");
                        })),
                OutputTable.of(
                        "options",
                        "option, cost, in_best, share_of_good_plans",
                        rows -> IntStream.range(0, choice.options().size())
                                .forEach(i -> rows.add(
                                        choice.options().get(i),
                                        choice.costs()[i],
                                        choice.names(winner)
                                                        .contains(
                                                                choice.options().get(i))
                                                ? 1
                                                : 0,
                                        choice.shareOfGood(i)))));
    }

    private OutputTable screen() {
        return OutputTable.of(
                "The best plan for each budget",
                "budget, cost, " + goal.column().replace('_', ' ') + ", 95% interval, options",
                rows -> Arrays.stream(budgets).forEach(budget -> {
                    Choice.Finalist plan = best(budget);
                    Estimate value = plan.fresh().value();
                    rows.add(
                            Numbers.brief(budget, 7),
                            Numbers.brief(plan.cost(), 7),
                            form.apply(value.value()),
                            Phrases.span(value.low(), value.high(), form),
                            plan.options().length > 5
                                    ? plan.options().length + " options"
                                    : String.join(" ", choice.names(plan)));
                }));
    }

    private String describe(Choice.Finalist plan) {
        return describe(plan.options(), plan.cost());
    }

    private String describe(int[] options, double cost) {
        List<String> names = choice.names(options);
        return (names.isEmpty() ? "no option" : names.size() > 12 ? names.size() + " options" : Phrases.joined(names))
                + " for " + Numbers.brief(cost, 7);
    }

    /** What a reader must know of the winner, and of the plans that could not be set beside it. */
    private List<String> caveats() {
        LatePlans late = choice.late();
        List<String> sentences = new ArrayList<>();
        if (late.count() > 0) {
            sentences.add("Too few years follow the releases to rank " + Names.count(late.count(), "plan")
                    + (late.count() > late.examples().size() ? ", such as " : ": ")
                    + late.examples().stream()
                            .map(plan -> describe(plan.options(), plan.cost()) + " ("
                                    + Names.count(plan.yearsAtRisk(), "year") + ")")
                            .collect(Collectors.joining("; "))
                    + ". Project for longer to bring " + (late.count() > 1 ? "them" : "it") + " in.");
        }
        if (!goal.column().startsWith("extinction") && winner.fresh().outlook().risk() >= NOTABLE_RISK) {
            sentences.add("The goal takes no account of the risk, which is "
                    + Phrases.percent(winner.fresh().outlook().risk())
                    + " under this plan; --goal extinction_risk finds the safest.");
        }
        Caveats own = Caveats.naming(
                List.of(new Caveats.Case("the best plan", winner.fresh().outlook())));
        sentences.addAll(own.all());
        sentences.addAll(own.ofColumn(goal.column()));
        IntSummaryStatistics watched = ranked.stream()
                .map(plan -> plan.fresh().outlook())
                .filter(it -> it.foundedAt() > 0)
                .mapToInt(Outlook::yearsAtRisk)
                .summaryStatistics();
        List<String> later = Arrays.stream(budgets)
                .mapToObj(this::best)
                .distinct()
                .filter(plan -> plan.fresh().outlook().yearsAtRisk() < watched.getMax())
                .map(plan -> describe(plan) + " ("
                        + Names.count(plan.fresh().outlook().yearsAtRisk(), "year") + ")")
                .toList();
        if (!later.isEmpty()) {
            sentences.add("A later release leaves fewer years in which to fail: another finalist is judged over "
                    + Names.count(watched.getMax(), "year") + ", which is longer than " + Phrases.joined(later) + ".");
        }
        return sentences;
    }

    private String proof(boolean cheaperMayDo) {
        if (!choice.exhaustive()) {
            return "This is the best found among " + Names.count(choice.tried(), "plan")
                    + ", and is not proved the best of all; --plans tries more.";
        }
        String tried = "All " + Names.count(choice.tried(), "plan") + " that can be paid for were tried";
        if (choice.late().count() > 0
                || winner.fresh().outlook().isLate(choice.late().longest())) {
            return tried + ", but not all could be judged within these years.";
        }
        return cheaperMayDo
                ? tried + ", but the noise leaves open which is the cheapest to meet the target."
                : tried + ", so the answer is proved"
                        + (choice.replicates() > 1 ? ", up to the simulation's noise." : ".");
    }

    private List<String> findings(Provenance provenance) {
        Question question = choice.question();
        String name = goal.column().replace('_', ' ');
        Estimate value = winner.fresh().value();
        List<String> sentences = new ArrayList<>();
        boolean met = choice.sufficient().isPresent();
        if (question.hasTarget() && !met) {
            sentences.add("No plan that was tried surely meets the target of " + form.apply(question.target()) + ".");
        }
        sentences.add((met
                        ? "The cheapest plan that was sure of the target during the search"
                        : "The best plan within " + Numbers.brief(question.budget(), 7))
                + " takes " + describe(winner) + ". Its " + name + " is " + form.apply(value.value())
                + Phrases.interval(value, form)
                + (winner.options().length == 0
                        ? ""
                        : ", against "
                                + form.apply(choice.finalists()
                                        .get(0)
                                        .fresh()
                                        .value()
                                        .value()) + " with no option")
                + ".");
        if (met && !(question.isMetBy(value.low()) && question.isMetBy(value.high()))) {
            sentences.add("On fresh replicates its interval reaches past the target, so allow a margin.");
        }
        Optional<Choice.Finalist> cheaper = ranked.stream()
                .filter(plan -> met
                        && plan.cost() < winner.cost()
                        && (question.isMetBy(plan.fresh().value().low())
                                || question.isMetBy(plan.fresh().value().high())))
                .min(Comparator.comparingDouble(Choice.Finalist::cost));
        cheaper.ifPresent(plan -> sentences.add(
                "The cheaper plan that takes " + describe(plan) + " may meet it too; more replicates would tell."));
        List<Choice.Finalist> close = ranked.stream()
                .skip(1)
                .filter(this::isClose)
                .sorted(Comparator.comparingDouble(Choice.Finalist::cost))
                .toList();
        if (!close.isEmpty()) {
            sentences.add(Names.count(close.size(), "other finalist") + " cannot be told from it; the cheapest takes "
                    + describe(close.get(0)) + ". More replicates may part them.");
        }
        List<Choice.Finalist> better = ranked.stream()
                .filter(plan -> !isClose(plan)
                        && goal.sign() * plan.fresh().less(winner.fresh()).value() > 0)
                .toList();
        if (!better.isEmpty()) {
            sentences.add("On fresh replicates the plan that takes " + describe(better.get(0))
                    + " did better, so the two are close.");
        }
        if (!choice.origin().changes().isEmpty()) {
            sentences.add("Every set of options was tried under "
                    + Names.list(provenance.scenarios().keySet().stream()
                            .map(Names::quote)
                            .toList()) + ", with all else that it changes.");
        }
        sentences.addAll(caveats());
        sentences.add(proof(cheaper.isPresent()));
        if (choice.replicates() > 1) {
            sentences.add("The values come from " + choice.replicates()
                    + " fresh replicates, which had no part in the choice.");
        }
        return sentences;
    }

    private String winners() {
        Map<String, Object> scenarios = new LinkedHashMap<>();
        choice.origin().dropped().forEach(name -> scenarios.put(name, YamlText.NOTHING));
        Set<Choice.Finalist> written = new HashSet<>();
        for (double budget : budgets) {
            Choice.Finalist plan = best(budget);
            if (written.add(plan)) {
                scenarios.put(plan.equals(winner) ? "best" : "budget-" + Numbers.full(budget), keys(plan));
            }
        }
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", 1);
        file.put("extends", choice.origin().file());
        file.put("scenarios", scenarios);
        return YamlText.of(file);
    }

    private Map<Object, Object> keys(Choice.Finalist plan) {
        Map<Object, Object> keys = new LinkedHashMap<>(choice.origin().changes());
        keys.remove("description");
        keys.put(
                "title",
                (plan.equals(winner) ? "The best plan" : plan.options().length == 0 ? "No option" : "A cheaper plan")
                        + ", for " + Numbers.brief(plan.cost(), 7));
        List<String> chosen = choice.names(plan);
        for (String option : choice.options()) {
            int dot = option.indexOf('.');
            if (dot < 0) {
                inner(keys, "parameters").put(option, chosen.contains(option) ? 1 : 0);
            } else {
                inner(inner(keys, "options"), option.substring(0, dot))
                        .put(
                                "chosen",
                                chosen.stream()
                                        .filter(name -> name.startsWith(option.substring(0, dot + 1)))
                                        .map(name -> name.substring(dot + 1))
                                        .toList());
            }
        }
        return keys;
    }

    /** Puts a copy of the map under a key in its place, and gives the copy. */
    private static Map<Object, Object> inner(Map<Object, Object> outer, String key) {
        Map<Object, Object> copy = new LinkedHashMap<>(outer.get(key) instanceof Map<?, ?> old ? old : Map.of());
        outer.put(key, copy);
        return copy;
    }
}
