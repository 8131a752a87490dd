package org.jackpine.experiment.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.random.RandomStream;

/**
 * Thinks of plans worth trying. Some are whole plans drawn at random, or good plans with several options changed at once, which
 * finds options that pay only together. Others follow each option's mean effect, which sees through the noise of single plans.
 */
final class Proposals {
    private static final int PARENTS = 24;
    private static final int SWEEPS = 30;

    private final Menu menu;
    private final RandomStream random;
    private double[] effects;

    Proposals(Menu menu, RandomStream random) {
        this.menu = menu;
        this.random = random;
        this.effects = new double[menu.size()];
    }

    /** Fits the merit as a sum of effects, by ridge regression, with the later trials counting for more. */
    void learn(List<Trial> all) {
        List<Trial> trials = all.stream()
                .skip(all.size() / 4)
                .filter(trial -> trial.score().merit() > -Double.MAX_VALUE)
                .toList();
        double[] left =
                trials.stream().mapToDouble(trial -> trial.score().merit()).toArray();
        int[][] having = IntStream.range(0, menu.size())
                .mapToObj(option -> IntStream.range(0, left.length)
                        .filter(i -> trials.get(i).plan().get(option))
                        .toArray())
                .toArray(int[][]::new);
        effects = new double[menu.size()];
        for (int sweep = 0; sweep < SWEEPS && left.length > 0; sweep++) {
            double mean = StatUtils.mean(left);
            Arrays.setAll(left, i -> left[i] - mean);
            for (int option = 0; option < effects.length; option++) {
                double step =
                        (Arrays.stream(having[option]).mapToDouble(i -> left[i]).sum() - effects[option])
                                / (having[option].length + 1);
                effects[option] += step;
                for (int i : having[option]) {
                    left[i] -= step;
                }
            }
        }
    }

    BitSet atRandom(double budget) {
        return filled(new BitSet(), budget, option -> random.uniform());
    }

    BitSet next(Collection<Trial> trials, double budget) {
        List<Trial> parents = Trial.best(trials, budget, PARENTS);
        BitSet parent = parent(parents);
        return switch (random.nextInt(8)) {
            case 0 -> filled(new BitSet(), budget, byEffect(0.5 * random.uniform()));
            case 1 -> {
                BitSet other = parent(parents);
                yield filled(
                        new BitSet(),
                        budget,
                        option -> (parent.get(option) ? 1 : 0) + (other.get(option) ? 1 : 0) + random.uniform());
            }
            case 2, 3 -> filled(dropped(parent, 1 + random.nextInt(4)), budget, byEffect(1));
            case 4 -> dropped(parent, 1);
            default -> forced(parent, 1 + random.nextInt(3), budget);
        };
    }

    private BitSet parent(List<Trial> parents) {
        return parents.isEmpty()
                ? new BitSet()
                : parents.get((int) (parents.size() * Math.pow(random.uniform(), 2)))
                        .plan();
    }

    private IntToDoubleFunction byEffect(double noise) {
        return option -> effects[option] / Math.max(1e-12, menu.cost(option)) * Math.exp(noise * random.normal());
    }

    private BitSet dropped(BitSet plan, int count) {
        return count == 0 || plan.isEmpty()
                ? plan
                : dropped(menu.without(plan, plan.stream().toArray()[random.nextInt(plan.cardinality())]), count - 1);
    }

    /** Brings in so many new options, and keeps as much of the plan as then fits. */
    private BitSet forced(BitSet plan, int count, double budget) {
        BitSet start = new BitSet();
        int[] absent = IntStream.range(0, menu.size())
                .filter(option -> !plan.get(option))
                .toArray();
        for (int i = 0; i < count && absent.length > 0; i++) {
            start = menu.with(start, absent[random.nextInt(absent.length)], budget)
                    .orElse(start);
        }
        boolean fills = random.nextBoolean();
        return filled(start, budget, option -> (plan.get(option) ? 1 : fills ? 0 : -1) + random.uniform());
    }

    /** Adds the options that fit, in falling order of a priority, down to 0. */
    private BitSet filled(BitSet start, double budget, IntToDoubleFunction priority) {
        double[] order = IntStream.range(0, menu.size()).mapToDouble(priority).toArray();
        BitSet plan = start;
        double spent = menu.cost(plan);
        for (int option : IntStream.range(0, order.length)
                .filter(i -> order[i] >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -order[i]))
                .toList()) {
            if (!plan.get(option) && spent + menu.cost(option) <= budget * (1 + 1e-9)) {
                plan = menu.with(plan, option, budget).orElse(plan);
                spent = menu.cost(plan);
            }
        }
        return plan;
    }
}
