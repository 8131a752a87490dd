package org.jackpine.scenario;

/** The part of a scenario that its patches depend on. */
public record Ground(LandscapePlan plan, Parameters parameters, Schedule schedule) {
    public static Ground of(Scenario scenario) {
        return new Ground(scenario.landscape(), scenario.parameters(), scenario.schedule());
    }

    /** The year whose habitat the first census has. */
    public int firstYear() {
        return plan instanceof LandscapePlan.Mapped mapped
                ? mapped.heldYear().orElse(schedule.start())
                : schedule.start();
    }
}
