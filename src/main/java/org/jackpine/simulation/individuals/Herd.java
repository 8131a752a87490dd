package org.jackpine.simulation.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.FocalAnimal;
import org.jackpine.simulation.model.ReplicateClock;

/** The living animals of one replicate, kept in step with their counts by stage and patch. */
final class Herd {
    static final int BYTES_EACH = 100;

    private final ReplicateClock clock;
    private final StageCounts counts;
    private final FocalAnimal focal;
    private final IntConsumer grown;
    private final int[] starts;
    /** The living come first, and the objects of the dead after them. */
    private Animal[] animals = new Animal[0];

    private Animal[] spare = animals;
    private int size;
    private boolean grouped;
    private boolean focuses;

    /** The consumer hears of each new number of slots, before they are made. */
    Herd(ReplicateClock clock, StageCounts counts, FocalAnimal focal, IntConsumer grown) {
        this.clock = clock;
        this.counts = counts;
        this.focal = focal;
        this.grown = grown;
        this.starts = new int[clock.model().landscape().mostPatches() + 2];
    }

    /** Empties the herd, and its counts. */
    void clear() {
        size = 0;
        focuses = focal.isUsed();
        counts.blank(clock.patches().count());
        counts.swap(clock.patches().count());
        grouped = false;
    }

    int size() {
        return size;
    }

    Animal get(int index) {
        return animals[index];
    }

    StageCounts counts() {
        return counts;
    }

    /** Adds an animal at the end. Its sex and genes are the caller's to give. */
    Animal add(int stage, int patch, int born) {
        if (size == animals.length) {
            int slots = size + size / 8 + 16;
            grown.accept(slots);
            animals = Arrays.copyOf(animals, slots);
            spare = new Animal[slots];
            for (int slot = size; slot < slots; slot++) {
                animals[slot] = new Animal(slot);
            }
        }
        Animal animal = animals[size++];
        animal.endBonds();
        animal.stage = stage;
        animal.patch = patch;
        animal.born = born;
        animal.inbreeding = 0;
        counts.of(stage)[patch]++;
        grouped = false;
        return animal;
    }

    /** It stays in the list until the next {@link #sweep}. Gives 1 if it was in the totals. */
    int kill(Animal animal) {
        int stage = animal.stage;
        counts.of(stage)[animal.patch]--;
        animal.stage = Animal.DEAD;
        animal.life++;
        return counts.isCounted(stage) ? 1 : 0;
    }

    void advance(Animal animal, int stage) {
        counts.of(animal.stage)[animal.patch]--;
        counts.of(stage)[animal.patch]++;
        animal.stage = stage;
    }

    void move(Animal animal, int patch) {
        counts.of(animal.stage)[animal.patch]--;
        counts.of(animal.stage)[patch]++;
        animal.patch = patch;
        animal.endBonds();
        grouped = false;
    }

    /** Counts afresh, after the animals have been given new patches outright. */
    void recount() {
        int living = size;
        clear();
        size = living;
        for (int i = 0; i < size; i++) {
            counts.of(animals[i].stage)[animals[i].patch]++;
        }
    }

    /** Drops the dead, and keeps the order of the living. */
    void sweep() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Animal animal = animals[i];
            if (animal.stage != Animal.DEAD) {
                animals[i] = animals[kept];
                animals[kept++] = animal;
            }
        }
        grouped &= kept == size;
        size = kept;
    }

    /** Sorts the animals by patch. Those of a patch then run from its {@link #start} to the next one's. */
    void group() {
        int patches = counts.patches();
        if (patches == 1) {
            starts[1] = size;
        } else if (!grouped) {
            Arrays.fill(starts, 0, patches + 2, 0);
            for (int i = 0; i < size; i++) {
                starts[animals[i].patch + 2]++;
            }
            for (int patch = 2; patch <= patches; patch++) {
                starts[patch] += starts[patch - 1];
            }
            for (int i = 0; i < size; i++) {
                spare[starts[animals[i].patch + 1]++] = animals[i];
            }
            System.arraycopy(spare, 0, animals, 0, size);
        }
        grouped = true;
    }

    int start(int patch) {
        return starts[patch];
    }

    /** Gathers a grouped patch's living animals of some stages. */
    void gather(int patch, IntPredicate stages, List<Animal> into) {
        into.clear();
        for (int i = starts[patch]; i < starts[patch + 1]; i++) {
            if (animals[i].stage != Animal.DEAD && stages.test(animals[i].stage)) {
                into.add(animals[i]);
            }
        }
    }

    /** Removes one at random from a list. */
    static Animal draw(List<Animal> list, RandomStream random) {
        int index = random.nextInt(list.size());
        Animal drawn = list.get(index);
        list.set(index, list.get(list.size() - 1));
        list.remove(list.size() - 1);
        return drawn;
    }

    int age(Animal animal) {
        return clock.elapsed() - animal.born;
    }

    /** Whether rates can differ between the animals of one stage and patch. */
    boolean differs() {
        return focuses;
    }

    /** Makes the formulas see this animal. */
    void focus(Animal animal) {
        if (focuses) {
            focal.become(age(animal), animal.inbreeding);
        }
    }

    /** Ends a step, after which formulas see the new numbers and no animal in particular. */
    void settle() {
        focal.become(1, 0);
        clock.animalsChanged();
    }
}
