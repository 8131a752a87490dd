package org.jackpine.simulation.individuals;

import java.util.Arrays;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Names;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.genetics.AlleleFrequencies;
import org.jackpine.scenario.genetics.Genetics;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.FocalAnimal;
import org.jackpine.simulation.model.ReplicateClock;

/** What animals inherit, and the young that inbreeding kills. */
final class Heredity {
    private static final double MOST_EQUIVALENTS = 1000;

    private final ReplicateClock clock;
    private final Genetics genetics;
    private final FocalAnimal focal;
    private final NeutralLoci loci;
    private final Lethals lethals = new Lethals();
    private final Kinships kinships = new Kinships();
    private final Quantity lethalLoad;
    private final Quantity otherLoad;
    private final Quantity kinship;
    private final Quantity kinshipBetween;
    private boolean pedigree;
    private int[] young = new int[48];
    private int[] others = new int[0];
    private int births;
    private double parentAges;
    private double allBirths;

    Heredity(ReplicateClock clock, Environment environment, Genetics genetics) {
        this.clock = clock;
        this.genetics = genetics;
        this.focal = environment.animal();
        this.loci = new NeutralLoci(genetics);
        Scope scope = environment.scope();
        Quantity load = clock.bounded(scope, genetics.lethalEquivalents(), MOST_EQUIVALENTS, "lethal_equivalents");
        Quantity share = clock.bounded(scope, genetics.lethalShare(), 1, "lethal_share");
        this.lethalLoad = clock.within(
                load.times(share), 0, Lethals.MOST, genetics.lethalEquivalents(), "the number of lethals in a founder");
        this.otherLoad = load.times(clock.graph().constant(1).minus(share));
        this.kinship = clock.bounded(scope, genetics.kinship(), 1, "kinship");
        this.kinshipBetween = clock.bounded(scope, genetics.kinshipBetween(), 1, "kinship_between");
        genetics.frequencies()
                .ifPresent(table -> table.byPatch().keySet().stream()
                        .filter(id -> !id.isEmpty()
                                && !id.equals(AlleleFrequencies.RELEASED)
                                && !clock.patches().ids().contains(id)
                                && !clock.model().landscape().locator().wasRemoved(id))
                        .findFirst()
                        .ifPresent(id -> {
                            throw table.place()
                                    .error("there is no patch " + Names.quote(id)
                                            + Names.suggest(id, clock.patches().ids()));
                        }));
    }

    /** Known only once every formula has been compiled. */
    boolean needsPedigree() {
        return genetics.keys().get(Genetics.PEDIGREE) || ratesNeedPedigree();
    }

    boolean ratesNeedPedigree() {
        return focal.usesInbreeding()
                || !otherLoad.isConstant(0)
                || !kinship.isConstant(0)
                || !kinshipBetween.isConstant(0);
    }

    void begin() {
        pedigree = needsPedigree();
        loci.begin();
        lethals.begin();
        parentAges = 0;
        allBirths = 0;
    }

    NeutralLoci loci() {
        return loci;
    }

    void grow(int slots) {
        others = new int[slots];
        if (pedigree) {
            kinships.grow(slots);
        }
    }

    /** Gives genes to the herd's last animal. A released one is kin to nobody. */
    void found(Herd herd, boolean released, RandomStream random) {
        Animal animal = herd.get(herd.size() - 1);
        loci.found(
                animal,
                released ? AlleleFrequencies.RELEASED : clock.patches().ids().get(animal.patch),
                random);
        lethals.found(animal, lethalLoad.at(animal.patch), random);
        if (pedigree) {
            animal.inbreeding = released ? 0 : kinship.at(animal.patch);
            double between = released ? 0 : kinshipBetween.at(animal.patch);
            for (int i = 0; i < herd.size(); i++) {
                kinships.set(
                        animal.slot, herd.get(i).slot, herd.get(i).patch == animal.patch ? animal.inbreeding : between);
            }
            kinships.set(animal.slot, animal.slot, (1 + animal.inbreeding) / 2);
        }
    }

    /** Whether a young of these parents lives. If so, {@link #bear} must follow. */
    boolean conceive(Animal mother, Animal father, RandomStream random) {
        double harm = pedigree ? otherLoad.at(mother.patch) * kinships.between(mother.slot, father.slot) / 2 : 0;
        return (harm == 0 || random.exponential() > harm) && lethals.conceive(mother, father, random);
    }

    void bear(Animal animal, Animal mother, Animal father, RandomStream random) {
        loci.inherit(animal, mother, father, random);
        lethals.give(animal);
        parentAges += animal.born - (mother.born + father.born) / 2.0;
        allBirths++;
        if (pedigree) {
            animal.inbreeding = kinships.between(mother.slot, father.slot);
            young = 3 * births == young.length ? Arrays.copyOf(young, 2 * young.length) : young;
            young[3 * births] = animal.slot;
            young[3 * births + 1] = mother.slot;
            young[3 * births + 2] = father.slot;
            births++;
        }
    }

    /** Enters the season's young in the pedigree, while their parents are still in it. */
    void endBirths(Herd herd) {
        if (births > 0) {
            int older = herd.size() - births;
            for (int i = 0; i < older; i++) {
                others[i] = herd.get(i).slot;
            }
            kinships.admit(young, births, others, older);
            births = 0;
        }
    }

    /** From the pedigree, or else 1 or 0 as its first locus is one by descent or not, which has the same mean. */
    double inbreeding(Animal animal) {
        return pedigree ? animal.inbreeding : animal.alleles[0] == animal.alleles[1] ? 1 : 0;
    }

    /** The sum over this replicate's births of the parents' mean age. */
    double parentAges() {
        return parentAges;
    }

    double births() {
        return allBirths;
    }
}
