package org.jackpine.simulation.individuals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;

/** One season's deaths and changes of stage. */
final class Survival {
    private final Herd herd;
    private final LifeCourse course;
    private final RateLine[] fates;
    private final Quantity[] rates;
    private final boolean idle;
    private final RateLimits limits;
    private final int greatestAge;
    /** By stage, the running sums of its fates' chances, and the patch that they were last worked out for. */
    private final double[][] chances;

    private final int[] known;

    /** Animals of the greatest age die in this season. */
    Survival(Herd herd, LifeCourse course, Matrices matrices, RateLimits limits, int greatestAge) {
        this.herd = herd;
        this.course = course;
        this.fates = RateLine.columns(matrices.survival());
        this.rates = Arrays.stream(fates)
                .flatMap(line -> Arrays.stream(line.rates()))
                .distinct()
                .toArray(Quantity[]::new);
        this.idle = greatestAge == Integer.MAX_VALUE
                && IntStream.range(0, fates.length)
                        .allMatch(stage ->
                                fates[stage].stages().length == 1 && matrices.survival()[stage][stage].isConstant(1));
        this.limits = limits;
        this.greatestAge = greatestAge;
        this.chances = Arrays.stream(fates)
                .map(line -> new double[line.stages().length])
                .toArray(double[][]::new);
        this.known = new int[fates.length];
    }

    /** Works out the rates before any animal is born. */
    void prepare() {
        for (Quantity rate : rates) {
            rate.values();
        }
    }

    /** Decides the fates of the herd's first animals, and gives how many entered the counted stages. */
    int decide(int animals, RandomStream random) {
        if (idle) {
            return 0;
        }
        int entered = 0;
        Arrays.fill(known, -1);

        for (int i = 0; i < animals; i++) {
            Animal animal = herd.get(i);
            int stage = herd.age(animal) >= greatestAge ? Animal.DEAD : fate(animal, random);
            if (stage == Animal.DEAD) {
                herd.kill(animal);
            } else if (stage != animal.stage) {
                entered += herd.counts().isCounted(stage) && !herd.counts().isCounted(animal.stage) ? 1 : 0;
                herd.advance(animal, stage);
                animal.male = course.sex(stage) == LifeCourse.Sex.EITHER
                        ? animal.male
                        : course.sex(stage) == LifeCourse.Sex.MALE;
            }
        }
        herd.sweep();
        return entered;
    }

    private int fate(Animal animal, RandomStream random) {
        double[] sums = chances[animal.stage];
        if (known[animal.stage] != animal.patch || herd.differs()) {
            workOut(animal, sums);
        }
        double drawn = random.uniform();
        for (int i = 0; i < sums.length; i++) {
            if (drawn < sums[i]) {
                return fates[animal.stage].stages()[i];
            }
        }
        return Animal.DEAD;
    }

    private void workOut(Animal animal, double[] sums) {
        herd.focus(animal);
        RateLine line = fates[animal.stage];
        double sum = 0;
        for (int i = 0; i < sums.length; i++) {
            sum += limits.survival(line.rates()[i].at(animal.patch), 1, animal.patch, line.stages()[i], animal.stage);
            sums[i] = sum;
        }
        for (int i = 0; sum > 1 && i < sums.length; i++) {
            sums[i] /= limits.divisor(sum);
        }
        known[animal.stage] = animal.patch;
    }
}
