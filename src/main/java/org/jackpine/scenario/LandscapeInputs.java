package org.jackpine.scenario;

import java.util.List;
import java.util.Optional;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;

/**
 * The part of a scenario that its patches depend on.
 *
 * @param anchors the landscapes whose patch ids it keeps, the earlier ones first
 * @param wholeAnimals whether each patch's capacity is rounded
 */
public record LandscapeInputs(
        LandscapeDefinition definition,
        Parameters parameters,
        Schedule schedule,
        List<LandscapeInputs> anchors,
        boolean wholeAnimals,
        Optional<RemovedPatch> removed) {
    public static LandscapeInputs of(Scenario scenario) {
        return new LandscapeInputs(
                scenario.landscape(),
                scenario.parameters(),
                scenario.schedule(),
                scenario.anchors(),
                !scenario.isContinuous(),
                scenario.removed());
    }

    public LandscapeInputs scheduled(Schedule other) {
        return new LandscapeInputs(definition, parameters, other, anchors, wholeAnimals, removed);
    }

    /** The year whose habitat the first census has. */
    public int firstYear() {
        return definition instanceof LandscapeDefinition.Mapped mapped
                ? mapped.heldYear().orElse(schedule.start())
                : schedule.start();
    }
}
