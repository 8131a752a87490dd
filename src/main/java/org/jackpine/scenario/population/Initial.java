package org.jackpine.scenario.population;

import java.util.List;
import org.jackpine.formula.Formula;

/** The animals at the first census. */
public sealed interface Initial {
    /** Each patch's total, to be spread by the stable stage distribution. */
    record Total(Formula total) implements Initial {}

    /** A formula for each stage. */
    record ByStage(List<Formula> stages) implements Initial {}

    /** One formula for each stage, or one for the total. */
    default List<Formula> formulas() {
        return this instanceof ByStage each ? each.stages() : List.of(((Total) this).total());
    }
}
