package org.jackpine.simulation.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Sexes;
import org.jackpine.simulation.environment.RateLine;
import org.jackpine.simulation.model.ReplicateClock;
import org.jspecify.annotations.Nullable;

/** Finds mates within a patch. The sex that bears the fecundity seeks, and the other makes a pool. */
final class Mating {
    private static final double LEAST_CHANCE = 1e-3;
    private static final double SAME_CUT = 1e-6;

    private final Herd herd;
    private final LifeCourse course;
    private final Sexes sexes;
    /** By stage, the share of all its animals that are breeding females, and then males. */
    private final Quantity[][] breeders;
    /** By sex and stage, as {@link #kind} numbers them: whether it can be a mate, and whether it bears young this season. */
    private final boolean[] courts;

    private final boolean[] bears;
    private final Quantity[] shares;
    private final boolean sharesVary;
    /** What the breeding shares met so far in a patch are multiplied by, to fit the sex ratio; NaN before the first. */
    private double cut = Double.NaN;

    private final List<Animal> females = new ArrayList<>();
    private final List<Animal> males = new ArrayList<>();
    private final List<Animal> outranked = new ArrayList<>();
    private final List<Animal> seekers = new ArrayList<>();

    Mating(ReplicateClock clock, Scope scope, Herd herd, LifeCourse course, Sexes sexes, RateLine[] young) {
        this.herd = herd;
        this.course = course;
        this.sexes = sexes;
        this.breeders = Stream.of(sexes.females(), sexes.males())
                .map(shares -> shares.stream()
                        .map(share -> clock.boundedByAnimal(scope, share, 1, "the share that breeds"))
                        .toArray(Quantity[]::new))
                .toArray(Quantity[][]::new);
        this.shares = Arrays.stream(breeders).flatMap(Arrays::stream).distinct().toArray(Quantity[]::new);
        this.sharesVary = Arrays.stream(shares).anyMatch(share -> share.causes() != 0);
        this.courts = new boolean[2 * young.length];
        this.bears = new boolean[courts.length];
        for (int kind = 0; kind < courts.length; kind++) {
            courts[kind] = !breeders[kind % 2][kind / 2].isConstant(0);
            bears[kind] = young[kind / 2].stages().length > 0
                    && (course.sex(kind / 2) != LifeCourse.Sex.EITHER
                            || (kind % 2 == 1) == (sexes.mating() == Sexes.Mating.POLYANDRY));
            if (breeders[kind % 2][kind / 2].causes() == 0) {
                requireEvenCut(kind, 0);
            }
        }
    }

    /**
     * A share above that of its sex means all of that sex. Where mates can run short, that keeps the file's ratio of
     * males to females only if every share is cut alike.
     */
    private void requireEvenCut(int kind, int patch) {
        double share = breeders[kind % 2][kind / 2].at(patch);
        if (share == 0 || sexes.mates() >= Limits.ANIMALS) {
            return;
        }
        double own = Math.min(1, course.share(kind / 2, kind % 2 == 1) / share);
        if (Math.abs(own - cut) > SAME_CUT) {
            throw (kind % 2 == 1 ? sexes.males() : sexes.females())
                    .get(kind / 2)
                    .place()
                    .error("\"females\" and \"males\" give the shares of all a stage's animals that breed, and "
                            + Numbers.percent(sexes.maleShare())
                            + " of individuals are born male, so these shares cannot both be met; give shares of at most "
                            + Numbers.brief(1 - sexes.maleShare()) + " for females and "
                            + Numbers.brief(sexes.maleShare())
                            + " for males, change \"male_share\", or give each sex its own stages");
        }
        cut = own;
    }

    private static int kind(Animal animal) {
        return 2 * animal.stage + (animal.male ? 1 : 0);
    }

    void prepare() {
        for (Quantity share : shares) {
            share.values();
        }
    }

    /** The share of the focal animal's stage that seeks a mate as it does. The stage's young all come from that share. */
    double seeking(Animal animal) {
        Quantity given = breeders[animal.male ? 1 : 0][animal.stage];
        double most = course.share(animal.stage, animal.male);
        double share = courts[kind(animal)] ? given.at(animal.patch) : most;
        return share < most ? share : most;
    }

    /** Fills a list with the patch's animals that seek a mate and have found one. */
    void match(int patch, List<Animal> mated, RandomStream random) {
        enlist(patch, random);
        for (int i = herd.start(patch); sexes.forLife() && i < herd.start(patch + 1); i++) {
            Animal animal = herd.get(i);
            Animal mate = animal.mate;
            if (mate != null && mate.life == animal.matesLife && bears[kind(animal)] && courts[kind(mate)]) {
                mate.places--;
            } else {
                animal.mate = null;
            }
        }
        while (!seekers.isEmpty()) {
            Animal seeker = Herd.draw(seekers, random);
            if (!sexes.forLife() || seeker.mate == null) {
                Animal mate = take(seeker.male ? females : males, random);
                seeker.mate = mate;
                seeker.matesLife = mate == null ? 0 : mate.life;
            }
            if (seeker.mate != null) {
                mated.add(seeker);
            }
        }
    }

    private void enlist(int patch, RandomStream random) {
        females.clear();
        males.clear();
        outranked.clear();
        cut = Double.NaN;
        for (int i = herd.start(patch); i < herd.start(patch + 1); i++) {
            Animal animal = herd.get(i);
            int kind = kind(animal);
            if (!bears[kind] && !courts[kind]) {
                continue;
            }
            herd.focus(animal);
            if (sharesVary) {
                requireEvenCut(kind, patch);
            }
            double chance = seeking(animal) / course.share(animal.stage, animal.male);
            double places = animal.male == (sexes.mating() == Sexes.Mating.POLYANDRY)
                    ? 1
                    : sexes.mates() < Integer.MAX_VALUE ? sexes.mates() : Integer.MAX_VALUE;
            animal.places = (int) places + (places > (int) places && random.uniform() < places - (int) places ? 1 : 0);
            if (chance >= 1 || random.uniform() < chance) {
                if (bears[kind]) {
                    seekers.add(animal);
                }
                if (courts[kind]) {
                    (animal.male ? males : females).add(animal);
                }
            } else if (animal.male && chance > LEAST_CHANCE && males.isEmpty() && !bears[kind]) {
                outranked.add(animal);
            }
        }
        // The pool is what competition leaves, and that is never nobody, so an empty one is drawn again.
        while (males.isEmpty() && !outranked.isEmpty() && sexes.mating() == Sexes.Mating.POLYGYNY) {
            for (Animal male : outranked) {
                herd.focus(male);
                if (random.uniform() * course.share(male.stage, true) < seeking(male)) {
                    males.add(male);
                }
            }
        }
    }

    private static @Nullable Animal take(List<Animal> pool, RandomStream random) {
        while (!pool.isEmpty()) {
            int index = random.nextInt(pool.size());
            Animal mate = pool.get(index);
            if (mate.places-- > 0) {
                return mate;
            }
            pool.set(index, pool.get(pool.size() - 1));
            pool.remove(pool.size() - 1);
        }
        return null;
    }
}
