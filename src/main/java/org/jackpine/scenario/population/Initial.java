package org.jackpine.scenario.population;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.YamlNode;

/** The animals at the first census. */
public sealed interface Initial {
    Key<Initial> KEY = Key.of(
                    "initial",
                    new ValueKind<>("a formula, or a formula for each stage", StageKinds.BY_STAGE, Initial::read),
                    "Start in each patch",
                    "The animals in each patch at the first census. One total is spread over the stages as in a steady population. To share 150 animals among all the patches, write `150 * share`.")
            .toldAlways()
            .told(
                    "At the first census each patch holds {} animals, counting the stages that are in the totals. All the stages are in the proportions of the stable stage distribution, under the scenario’s own mean rates.")
            .toldAsMap("At the first census each patch holds {}, and no animal of any other stage.")
            .in("animals")
            .byDefault("capacity");

    /** Each patch's total, to be spread by the stable stage distribution. */
    record Total(Formula total) implements Initial {}

    /** A formula for each stage. */
    record ByStage(List<Formula> stages) implements Initial {}

    /** One formula for each stage, or one for the total. */
    default List<Formula> formulas() {
        return this instanceof ByStage each ? each.stages() : List.of(((Total) this).total());
    }

    private static Initial read(YamlNode node, KeyReader top) {
        return node.isMap()
                ? new ByStage(Stages.of(top).numbers(node, top.reader()))
                : new Total(top.reader().formula(node));
    }
}
