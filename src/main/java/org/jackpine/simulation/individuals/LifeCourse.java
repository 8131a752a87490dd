package org.jackpine.simulation.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Sexes;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.model.ReplicateClock;

/** What the life cycle says of an animal in each stage: its sex, if the stage fixes that, and its age when it first gets there. */
final class LifeCourse {
    /** The sex of a stage's animals. */
    enum Sex {
        FEMALE,
        MALE,
        EITHER
    }

    private final Sex[] sexes;
    private final int[] youngest;
    private final double maleShare;
    private final int greatestAge;
    private final Matrices mean;

    LifeCourse(ReplicateClock clock, Environment environment) {
        this.mean = environment.meanRates();
        this.greatestAge = clock.scenario().individuals().greatestAge();
        Optional<Sexes> given = clock.scenario().seasons().get(0).vitals().sexes();
        this.maleShare = given.map(Sexes::maleShare).orElse(0.5);
        int stages = mean.size();
        this.sexes = new Sex[stages];
        boolean[] listed = new boolean[stages];
        for (int i = 0; i < stages; i++) {
            int stage = i;
            boolean female = given.filter(it -> !environment
                            .scope()
                            .compile(it.females().get(stage))
                            .isConstant(0))
                    .isPresent();
            boolean male = given.filter(it ->
                            !environment.scope().compile(it.males().get(stage)).isConstant(0))
                    .isPresent();
            sexes[stage] = female == male ? Sex.EITHER : male ? Sex.MALE : Sex.FEMALE;
            listed[stage] = female || male;
        }
        spreadSexes(environment.rates(), listed);
        this.youngest = youngest(environment.uncrowdedRates());
    }

    /** A stage that does not breed has the sex of all that it leads to, or of all that lead to it. */
    private void spreadSexes(List<Matrices> seasons, boolean[] listed) {
        BiPredicate<Integer, Integer> leads = (from, to) ->
                !from.equals(to) && seasons.stream().anyMatch(rates -> !rates.survival()[to][from].isConstant(0));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < sexes.length; i++) {
                int stage = i;
                if (!listed[stage] && sexes[stage] == Sex.EITHER) {
                    Sex later = shared(other -> leads.test(stage, other));
                    sexes[stage] = later != Sex.EITHER ? later : shared(other -> leads.test(other, stage));
                    changed |= sexes[stage] != Sex.EITHER;
                }
            }
        }
    }

    private Sex shared(IntPredicate stages) {
        List<Sex> found = IntStream.range(0, sexes.length)
                .filter(stages)
                .mapToObj(stage -> sexes[stage])
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : Sex.EITHER;
    }

    /** The ages at a census, where the young of the year are 0. */
    private static int[] youngest(Matrices year) {
        int stages = year.size();
        int[] ages = IntStream.range(0, stages)
                .map(to -> Arrays.stream(year.fecundity()[to]).allMatch(rate -> rate.isConstant(0)) ? -1 : 0)
                .toArray();
        for (int age = 0; age < stages; age++) {
            for (int from = 0; from < stages; from++) {
                for (int to = 0; ages[from] == age && to < stages; to++) {
                    ages[to] = ages[to] < 0 && !year.survival()[to][from].isConstant(0) ? age + 1 : ages[to];
                }
            }
        }
        return Arrays.stream(ages).map(age -> Math.max(0, age)).toArray();
    }

    Sex sex(int stage) {
        return sexes[stage];
    }

    /** The share of a stage's animals that have one sex. */
    double share(int stage, boolean male) {
        return sexes[stage] == Sex.EITHER
                ? (male ? maleShare : 1 - maleShare)
                : (sexes[stage] == Sex.MALE) == male ? 1 : 0;
    }

    boolean drawMale(int stage, RandomStream random) {
        return sexes[stage] == Sex.EITHER ? random.uniform() < maleShare : sexes[stage] == Sex.MALE;
    }

    int youngest(int stage) {
        return youngest[stage];
    }

    /** A founder's age, as in a steady population, where each further year in a stage has the chance of staying in it. */
    int drawAge(int stage, int patch, RandomStream random) {
        double stays = Math.min(0.999, mean.survival()[stage][stage].at(patch));
        int span = Math.min(Limits.YEARS, greatestAge) - youngest[stage];
        return youngest[stage] + (stays > 0 && span > 1 ? (int) (random.exponential() / -Math.log(stays)) % span : 0);
    }
}
