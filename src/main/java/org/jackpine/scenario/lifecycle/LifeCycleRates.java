package org.jackpine.scenario.lifecycle;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.environment.Driver;

/**
 * A life cycle as its two matrices. Row: to; column: from.
 *
 * @param choice a driver that their formulas use to pick each year's matrix
 */
public record LifeCycleRates(Formula[][] fecundity, Formula[][] survival, Optional<Driver> choice) {
    public LifeCycleRates times(Formula[][] forFecundity, Formula[][] forSurvival) {
        return new LifeCycleRates(product(fecundity, forFecundity), product(survival, forSurvival), choice);
    }

    /** Entry by entry. */
    public static Formula[][] product(Formula[][] a, Formula[][] b) {
        return build(a.length, (to, from) -> a[to][from].times(b[to][from]));
    }

    static Formula[][] build(int size, BiFunction<Integer, Integer, Formula> entry) {
        return IntStream.range(0, size)
                .mapToObj(to -> IntStream.range(0, size)
                        .mapToObj(from -> entry.apply(to, from))
                        .toArray(Formula[]::new))
                .toArray(Formula[][]::new);
    }
}
