package org.jackpine.scenario;

import java.util.List;

/**
 * The part of a scenario that its patches depend on.
 *
 * @param anchors the landscapes whose patch ids it keeps, the earlier ones first
 */
public record Ground(LandscapePlan plan, Parameters parameters, Schedule schedule, List<Ground> anchors) {
    public static Ground of(Scenario scenario) {
        return new Ground(scenario.landscape(), scenario.parameters(), scenario.schedule(), scenario.anchors());
    }

    /** The year whose habitat the first census has. */
    public int firstYear() {
        return plan instanceof LandscapePlan.Mapped mapped
                ? mapped.heldYear().orElse(schedule.start())
                : schedule.start();
    }
}
