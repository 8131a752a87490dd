package org.jackpine.importing.vortex;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Limits;

/** A scenario's ages and sexes, each pair of which becomes a stage. */
record Species(int femaleAdult, int maleAdult, int femaleLast, int maleLast, int oldest) {
    /** The animals of one sex and age. Those that are newborn have not yet met their first year's mortality. */
    record Cohort(boolean male, int age) {
        static final int NEWBORN = -1;

        String sex() {
            return male ? "male" : "female";
        }

        String stage() {
            return sex() + "_" + (age == NEWBORN ? "newborn" : age);
        }

        /** As Vortex's elements begin. */
        String prefix() {
            return male ? "Male" : "Female";
        }
    }

    static Species read(Section system) {
        int oldest = system.get("MaximumAge").whole(1, Limits.YEARS);
        if (2 * oldest + 4 > Limits.STAGES) {
            throw system.get("MaximumAge").needs("more ages than the limit of " + Limits.STAGES + " stages allows");
        }
        IntFunction<Integer> last = male -> {
            Section age = system.get(male == 1 ? "MaleLastBreedingAge" : "FemaleLastBreedingAge");
            return age.text().isEmpty() ? oldest : age.whole(0, Limits.YEARS);
        };
        return new Species(
                system.get("FemaleBreedingAge").whole(0, oldest),
                system.get("MaleBreedingAge").whole(0, oldest),
                last.apply(0),
                last.apply(1),
                oldest);
    }

    List<Cohort> cohorts(int youngest) {
        return Stream.of(false, true)
                .flatMap(male -> IntStream.rangeClosed(youngest, oldest).mapToObj(age -> new Cohort(male, age)))
                .toList();
    }

    int adultAge(boolean male) {
        return male ? maleAdult : femaleAdult;
    }

    boolean isAdult(Cohort cohort) {
        return cohort.age() >= adultAge(cohort.male());
    }

    boolean breeds(Cohort cohort) {
        return isAdult(cohort) && cohort.age() <= (cohort.male() ? maleLast : femaleLast);
    }

    /** The age under which Vortex lists a cohort's rates: all adults are one class. */
    int ageClass(Cohort cohort) {
        return Math.max(0, Math.min(cohort.age(), adultAge(cohort.male())));
    }
}
