package org.jackpine.job.study;

import java.util.Optional;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.job.Command;

/**
 * The result by which options or patches are weighed.
 *
 * @param column of the summary; empty for the expected minimum
 * @param reversed whether a risk is to be raised, or anything else lowered, as for a pest
 */
public record GoalRequest(Optional<String> column, boolean reversed) {
    Goal goal() {
        return Goal.of(column.orElse("expected_minimum"), reversed);
    }

    Command addTo(Command command) {
        return command.given("--goal", column).flag("--reverse", reversed);
    }
}
