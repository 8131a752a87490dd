package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;

/**
 * What a call changes in a scenario file.
 *
 * @param scenarios the scenarios to take; empty for all
 * @param parameters values that replace the file's in every scenario
 * @param variants a table whose rows take the place of the scenarios
 */
public record Overrides(
        List<String> scenarios,
        Map<String, Double> parameters,
        Optional<Integer> replicates,
        Optional<Long> seed,
        Optional<Path> variants) {
    public static final Overrides NONE = new Overrides(List.of(), Map.of(), Optional.empty(), Optional.empty());

    public Overrides(
            List<String> scenarios, Map<String, Double> parameters, Optional<Integer> replicates, Optional<Long> seed) {
        this(scenarios, parameters, replicates, seed, Optional.empty());
    }

    /** What the call changes in every scenario that it takes. */
    Changes changes() {
        replicates.filter(count -> count < 1 || count > Limits.REPLICATES).ifPresent(count -> {
            throw new InputException("--replicates is " + count + "; it must be a whole number from 1 to the limit of "
                    + Limits.REPLICATES);
        });
        return new Changes(parameters, Map.of(), Optional.empty(), replicates, Optional.empty(), seed);
    }

    public Overrides withScenarios(List<String> names) {
        return new Overrides(names, parameters, replicates, seed, variants);
    }

    public Overrides withParameters(Map<String, Double> values) {
        return new Overrides(scenarios, values, replicates, seed, variants);
    }

    public Overrides withReplicates(int count) {
        return new Overrides(scenarios, parameters, Optional.of(count), seed, variants);
    }

    public Overrides withSeed(long value) {
        return new Overrides(scenarios, parameters, replicates, Optional.of(value), variants);
    }

    public Overrides withVariants(Path table) {
        return new Overrides(scenarios, parameters, replicates, seed, Optional.of(table));
    }
}
