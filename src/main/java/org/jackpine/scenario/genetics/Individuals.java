package org.jackpine.scenario.genetics;

import java.util.Optional;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;

/**
 * What only a model of individuals has. Other models read it, and only warn of it, so that plans can compare the two.
 *
 * @param greatestAge the last age at which an animal breeds before it dies
 */
public record Individuals(int greatestAge, Optional<Genetics> genetics) {
    public static final Section KEYS = Section.part().with(Genetics.KEY);
    private static final Key<Integer> GREATEST_AGE = KEYS.add(Key.of(
                    "greatest_age",
                    ValueKinds.whole(1, Limits.YEARS),
                    "Greatest age",
                    "An animal can breed at this age, and is gone by the next census.")
            .told("An animal can breed up to the age of {}, and is gone by the next census.")
            .in("years")
            .otherwise("no limit")
            .onlyWith(Animals.INDIVIDUALS));

    public static Individuals read(KeyReader top) {
        return new Individuals(top.find(GREATEST_AGE).orElse(Integer.MAX_VALUE), top.get(Genetics.KEY));
    }
}
