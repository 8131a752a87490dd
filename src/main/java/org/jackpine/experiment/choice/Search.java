package org.jackpine.experiment.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.random.RandomStream;

/** Finds the best plans. All are screened on a few replicates, the promising ones race on more, and the finalists are judged on fresh ones. */
public final class Search {
    private static final int GENERATION = 50;
    private static final int GOOD = 30;
    private static final int RACERS = 24;
    private static final int FINALISTS = 6;
    private static final int LESSER_RACERS = 5;
    private static final double FOR_PRUNING = 0.15;

    private final Menu menu;
    private final Judge judge;
    private final Question question;
    private final Map<BitSet, Trial> screened = new LinkedHashMap<>();

    /** The screened plans that are not set aside as late. */
    private List<Trial> ranked = List.of();

    private Search(Menu menu, Judge judge, Question question) {
        this.menu = menu;
        this.judge = judge;
        this.question = question;
    }

    /** A shard takes its part of the plans if all are tried, and otherwise makes a search of its own. */
    public static Choice run(
            Menu menu, Judge judge, Question question, int mostPlans, ShardIndex part, Choice.Origin origin) {
        Search search = new Search(menu, judge, question);
        Optional<List<BitSet>> all =
                menu.all(question.budget(), (int) Math.min(1e6, (double) mostPlans * part.count()));
        all.ifPresentOrElse(
                plans -> search.screen(IntStream.range(0, plans.size())
                        .filter(i -> i == 0 || i % part.count() == part.index() - 1)
                        .mapToObj(plans::get)
                        .toList()),
                () -> search.search(mostPlans, new RandomStream(RandomStream.key(judge.seed(), part.index()))));
        double[] costs = IntStream.range(0, menu.size()).mapToDouble(menu::cost).toArray();
        List<Choice.Finalist> finalists = search.finals(costs);
        List<Choice.Good> good =
                Trial.best(search.ranked, search.focus(), Math.max(1, Math.min(GOOD, search.screened.size() / 10)))
                        .stream()
                        .map(trial -> new Choice.Good(
                                trial.plan().stream().toArray(), trial.score().merit()))
                        .toList();
        return new Choice(
                question,
                origin,
                menu.names(),
                costs,
                menu.sites(),
                all.isPresent(),
                all.map(List::size).orElse(search.screened.size()),
                judge.round("fresh", 1).replicates(),
                finalists,
                good,
                LatePlans.among(search.screened.values()));
    }

    private List<Trial> trials(List<BitSet> plans, Judge.Round round) {
        List<Score> scores = judge.score(plans.stream().map(menu::candidate).toList(), round);
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new Trial(plans.get(i), menu.cost(plans.get(i)), scores.get(i)))
                .toList();
    }

    private void screen(List<BitSet> plans) {
        trials(plans, judge.round("screen", 0.1)).forEach(trial -> screened.put(trial.plan(), trial));
        LatePlans late = LatePlans.among(screened.values());
        ranked = screened.values().stream()
                .filter(trial -> late.admits(trial.score()))
                .toList();
    }

    /** The budget that matters most: the one given, or the least that has met the target. */
    private double focus() {
        return cheapest(ranked, trial -> question.isMetBy(trial.score().value().value()));
    }

    private double cheapest(Collection<Trial> trials, Predicate<Trial> meets) {
        return trials.stream().filter(meets).mapToDouble(Trial::cost).min().orElse(question.budget());
    }

    /** Explores with most of the plans that are left, and prunes the leader with the rest, until there are none left. */
    private void search(int mostPlans, RandomStream random) {
        Proposals proposals = new Proposals(menu, random);
        screen(Stream.concat(
                        Stream.of(new BitSet()),
                        IntStream.range(0, menu.size())
                                .limit(mostPlans / 8)
                                .boxed()
                                .flatMap(option -> menu.with(new BitSet(), option, question.budget()).stream()))
                .distinct()
                .toList());
        for (int before = 0; before < screened.size() && screened.size() < mostPlans; ) {
            before = screened.size();
            explore(mostPlans - (int) (FOR_PRUNING * (mostPlans - before)), proposals, random);
            prune(mostPlans);
        }
    }

    private void explore(int mostPlans, Proposals proposals, RandomStream random) {
        while (screened.size() < mostPlans) {
            proposals.learn(ranked);
            double focus = focus();
            Set<BitSet> fresh = new LinkedHashSet<>();
            for (int tries = 0;
                    tries < 40 * GENERATION && fresh.size() < Math.min(GENERATION, mostPlans - screened.size());
                    tries++) {
                double budget = random.uniform() < 0.3
                        ? focus * random.uniform()
                        : question.hasTarget()
                                ? Math.min(question.budget(), focus * (0.85 + 0.3 * random.uniform()))
                                : focus;
                BitSet plan = screened.size() < mostPlans / 4 || tries > 20 * GENERATION
                        ? proposals.atRandom(budget)
                        : proposals.next(ranked, budget);
                if (!screened.containsKey(plan)) {
                    fresh.add(plan);
                }
            }
            if (fresh.isEmpty()) {
                return;
            }
            screen(List.copyOf(fresh));
        }
    }

    /** Tries the leader without each of its options, until none can go, so that it buys nothing useless. */
    private void prune(int mostPlans) {
        List<BitSet> smaller;
        do {
            BitSet leader = Trial.best(ranked, focus(), 1).get(0).plan();
            smaller = leader.stream()
                    .mapToObj(option -> menu.without(leader, option))
                    .distinct()
                    .filter(plan -> !screened.containsKey(plan))
                    .limit(mostPlans - screened.size())
                    .toList();
            screen(smaller);
        } while (!smaller.isEmpty());
    }

    /** The best few within a budget, less those that are clearly worse than their leader. */
    private List<BitSet> contenders(Collection<Trial> trials, double budget, int count) {
        // Plans that differ only in options with no effect score exactly alike, and the first stands for all.
        Set<Object> seen = new HashSet<>();
        List<Trial> best = Trial.best(trials, budget, 8 * count).stream()
                .filter(trial -> seen.add(List.of(
                        trial.score().merit(), Arrays.hashCode(trial.score().batches()))))
                .limit(count)
                .toList();
        return best.stream()
                .filter(trial -> {
                    Estimate gap = best.get(0).score().less(trial.score());
                    return !(Math.abs(gap.value()) > 2 * (gap.high() - gap.value())) || best.indexOf(trial) == 1;
                })
                .map(Trial::plan)
                .toList();
    }

    /** The plans that no cheaper one beats, from the first that could meet the target to the first that surely does. */
    private List<BitSet> nearTarget(Collection<Trial> trials, int count) {
        double least = cheapest(
                trials,
                trial -> question.isMetBy(trial.score().value().low())
                        || question.isMetBy(trial.score().value().high()));
        double most =
                cheapest(trials, trial -> question.isSurelyMetBy(trial.score().value()));
        List<Double> costs = trials.stream()
                .map(Trial::cost)
                .filter(cost -> cost >= least && cost <= most)
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(0, costs.isEmpty() ? 0 : count)
                .mapToObj(i -> costs.get(i * (costs.size() - 1) / (count - 1)))
                .flatMap(cost -> contenders(trials, cost, 2).stream())
                .toList();
    }

    private List<BitSet> shortList(Collection<Trial> trials, double[] levels, int forTop, int forOthers) {
        Set<BitSet> plans = new LinkedHashSet<>(List.of(new BitSet()));
        for (double level : levels) {
            plans.addAll(contenders(trials, level, level == levels[levels.length - 1] ? forTop : forOthers));
        }
        if (question.hasTarget()) {
            plans.addAll(nearTarget(trials, 2 * forTop));
            plans.addAll(contenders(trials, question.budget(), 1));
        }
        return List.copyOf(plans);
    }

    private List<Choice.Finalist> finals(double[] costs) {
        double[] levels = Question.levels(focus(), costs);
        List<Trial> heats = trials(shortList(ranked, levels, RACERS, LESSER_RACERS), judge.round("heat", 0.5));
        List<Trial> race = trials(shortList(heats, levels, FINALISTS, 2), judge.round("race", 2));
        List<Trial> fresh = trials(race.stream().map(Trial::plan).toList(), judge.round("fresh", 1));
        return IntStream.range(0, race.size())
                .mapToObj(i -> new Choice.Finalist(
                        race.get(i).plan().stream().toArray(),
                        race.get(i).cost(),
                        race.get(i).score(),
                        fresh.get(i).score()))
                .toList();
    }
}
