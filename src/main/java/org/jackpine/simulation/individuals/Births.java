package org.jackpine.simulation.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.chance.Chain;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.population.Season;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;
import org.jspecify.annotations.Nullable;

/** One season's births. Without sexes, any breeder can bear, and each young's other parent is another breeder of the patch. */
final class Births {
    private final Herd herd;
    private final LifeCourse course;
    private final @Nullable Heredity heredity;
    private final @Nullable Mating mating;
    private final @Nullable Litters litters;
    private final double meanLitter;
    private final RateLine[] young;
    private final Quantity[] rates;
    private final RateLimits limits;
    private final PoissonDraw[] draws;
    private final double[] shares;
    private final List<Animal> parents = new ArrayList<>();
    /** The part of a litter that rounding has carried over from the last parent. */
    private double owed;

    Births(
            Herd herd,
            LifeCourse course,
            @Nullable Heredity heredity,
            @Nullable Mating mating,
            Matrices matrices,
            Season season,
            RateLimits limits) {
        this.herd = herd;
        this.course = course;
        this.heredity = heredity;
        this.mating = mating;
        this.litters = season.vitals().litters().orElse(null);
        this.meanLitter = litters == null ? 1 : litters.mean();
        this.young = RateLine.columns(matrices.fecundity());
        this.rates = Arrays.stream(young)
                .flatMap(line -> Arrays.stream(line.rates()))
                .distinct()
                .toArray(Quantity[]::new);
        this.limits = limits;
        this.draws = Stream.generate(PoissonDraw::new).limit(young.length).toArray(PoissonDraw[]::new);
        this.shares = new double[young.length];
    }

    /** Adds the young at the end of the herd, and gives how many entered the counted stages. */
    int bear(int step, RandomStream random) {
        if (rates.length == 0) {
            return 0;
        }
        for (Quantity rate : rates) {
            rate.values();
        }
        if (mating != null) {
            mating.prepare();
        }
        herd.group();
        int entered = 0;
        for (int patch = 0; patch < herd.counts().patches(); patch++) {
            if (mating == null) {
                herd.gather(patch, stage -> young[stage].stages().length > 0, parents);
            } else {
                parents.clear();
                mating.match(patch, parents, random);
            }
            owed = litters != null && litters.exact() ? random.uniform() : 0;
            for (int i = 0; i < parents.size(); i++) {
                entered += bearOne(i, step, random);
            }
        }
        if (heredity != null) {
            heredity.endBirths(herd);
        }
        return entered;
    }

    private int bearOne(int index, int step, RandomStream random) {
        Animal mother = parents.get(index);
        herd.focus(mother);
        RateLine line = young[mother.stage];
        double sum = 0;
        for (int i = 0; i < line.stages().length; i++) {
            sum += limits.fecundity(line.rates()[i].at(mother.patch), 1, mother.patch, line.stages()[i], mother.stage);
            shares[i] = sum;
        }
        double mean = mating == null ? sum : sum / mating.seeking(mother);
        int entered = 0;
        for (long left = litters == null
                        ? draws[mother.stage].sample(random, mean)
                        : inLitters(litters, mean / meanLitter, random);
                left > 0;
                left--) {
            Animal father = heredity == null
                    ? mother
                    : mating == null ? other(index, random) : Objects.requireNonNull(mother.mate);
            if (heredity != null && !heredity.conceive(mother, father, random)) {
                continue;
            }
            int which = 0;
            for (double drawn = line.stages().length == 1 ? 0 : random.uniform() * sum;
                    which < line.stages().length - 1 && shares[which] <= drawn; ) {
                which++;
            }
            Animal animal = herd.add(line.stages()[which], mother.patch, step);
            animal.male = mating != null && course.drawMale(animal.stage, random);
            entered += herd.counts().isCounted(animal.stage) ? 1 : 0;
            if (heredity != null) {
                heredity.bear(animal, mother, father, random);
            }
        }
        return entered;
    }

    private long inLitters(Litters sizes, double mean, RandomStream random) {
        double due = mean + (sizes.exact() ? owed : random.uniform());
        owed = due - Math.floor(due);
        long born = 0;
        for (long litter = (long) Math.min(Integer.MAX_VALUE, due); litter > 0; litter--) {
            born += Chain.pick(sizes.chances(), random.uniform());
        }
        return born;
    }

    /** A lone breeder is both parents. */
    private Animal other(int index, RandomStream random) {
        int drawn = parents.size() == 1 ? -1 : random.nextInt(parents.size() - 1);
        return parents.get(drawn < 0 ? index : drawn < index ? drawn : drawn + 1);
    }
}
