package org.jackpine.scenario;

import java.util.List;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;

/**
 * The part of a scenario that its patches depend on.
 *
 * @param anchors the landscapes whose patch ids it keeps, the earlier ones first
 */
public record LandscapeInputs(
        LandscapePlan plan, Parameters parameters, Schedule schedule, List<LandscapeInputs> anchors) {
    public static LandscapeInputs of(Scenario scenario) {
        return new LandscapeInputs(
                scenario.landscape(), scenario.parameters(), scenario.schedule(), scenario.anchors());
    }

    /** The year whose habitat the first census has. */
    public int firstYear() {
        return plan instanceof LandscapePlan.Mapped mapped
                ? mapped.heldYear().orElse(schedule.start())
                : schedule.start();
    }
}
