package org.jackpine.scenario.lifecycle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;

/** The survival that a life table multiplies into its births. What lowers that survival must lower the births too. */
public enum FoldedSurvival {
    /** The births are as the file gives them. */
    NONE,

    /** With the census before breeding, the young are counted only if they live through their first year. */
    OF_YOUNG,

    /** With the census after breeding, an animal must live through the year to breed at its end. */
    OF_PARENTS;

    /**
     * The multiplier of one stage's births that follows from multipliers of the survival matrix. The first year of life
     * has no entry in that matrix, so it takes only a multiplier that every entry has.
     */
    public Formula multiplier(Formula[][] survival, Formula[][] multipliers, int from) {
        Formula first = multipliers[0][0];
        Formula one = Formula.of(1, first.place());
        return switch (this) {
            case NONE -> one;
            case OF_YOUNG -> Arrays.stream(multipliers).flatMap(Arrays::stream).allMatch(first::equals) ? first : one;
            case OF_PARENTS -> multipliers[next(survival, from)][from];
        };
    }

    /** The class that a life table's survivors of a class enter; their own if there are none. */
    public static int next(Formula[][] survival, int from) {
        return IntStream.range(0, survival.length)
                .filter(to -> !survival[to][from].is(0))
                .findFirst()
                .orElse(from);
    }
}
