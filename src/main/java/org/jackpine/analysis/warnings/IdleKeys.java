package org.jackpine.analysis.warnings;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.Caution;

/**
 * Names each key that a file gives and that has no effect, by what its declaration says. One that says only what holds by default
 * misleads nobody, and passes.
 */
public final class IdleKeys {
    /** A key as one line of a file gives it, which several plans may share. */
    private record Written(Place place, String name) {}

    private record Idle(Written key, Caution kind, String reason, boolean isOfTheAnimals) {}

    private IdleKeys() {}

    /**
     * Adds to each plan's warnings. A key that serves any of the plans is not idle, unless the others hold their animals in a way that
     * ignores it, since they then differ in more than their author may think.
     */
    public static void find(List<ModelWarnings> plans) {
        Set<Written> serving = new HashSet<>();
        List<List<Idle>> byPlan =
                plans.stream().map(plan -> idleIn(plan, serving)).toList();
        for (int i = 0; i < plans.size(); i++) {
            for (Idle idle : byPlan.get(i)) {
                if (idle.isOfTheAnimals || !serving.contains(idle.key)) {
                    plans.get(i)
                            .warnings()
                            .add(
                                    idle.kind,
                                    idle.key.place.say(Names.quote(idle.key.name) + " has no effect" + idle.reason));
                }
            }
        }
    }

    private static List<Idle> idleIn(ModelWarnings plan, Set<Written> serving) {
        List<Setting> given = Settings.of(plan.model().scenario()).stream()
                .filter(setting -> !setting.isAsDefault() && setting.place().isPresent())
                .toList();
        return given.stream()
                .flatMap(setting -> {
                    Written written = new Written(setting.place().orElseThrow(), setting.name());
                    Optional<Idle> idle = ofTheAnimals(plan.model().scenario().animals(), setting, written)
                            .or(() ->
                                    reason(plan, setting).map(why -> new Idle(written, Caution.IDLE_KEY, why, false)));
                    if (idle.isEmpty()) {
                        serving.add(written);
                    }
                    return idle.filter(it -> !it.isOfTheAnimals || !holdsAny(setting, given)).stream();
                })
                .toList();
    }

    /** The keys within a map are named one by one, so the map itself then need not be. */
    private static boolean holdsAny(Setting map, List<Setting> given) {
        int depth = map.path().size();
        return given.stream()
                .anyMatch(other -> other.path().size() > depth
                        && other.path().subList(0, depth).equals(map.path()));
    }

    private static Optional<Idle> ofTheAnimals(Animals animals, Setting setting, Written written) {
        Set<Animals> needed = setting.key().animals();
        return needed.contains(animals)
                ? Optional.empty()
                : Optional.of(new Idle(
                        written,
                        needed.equals(Set.of(Animals.INDIVIDUALS)) ? Caution.NO_INDIVIDUALS : Caution.IDLE_KEY,
                        " with " + quoted(animals) + "; it needs "
                                + ValueKinds.alternatives(needed.stream()
                                        .sorted()
                                        .map(IdleKeys::quoted)
                                        .toList()),
                        true));
    }

    private static Optional<String> reason(ModelWarnings plan, Setting setting) {
        Key<?> key = setting.key();
        if (!key.needs().isEmpty() && Collections.disjoint(key.needs(), setting.beside())) {
            return Optional.of(" without "
                    + ValueKinds.alternatives(
                            key.needs().stream().map(Names::quote).toList()) + " beside it");
        }
        return key.idleStates().stream()
                .filter(new IdleStates(plan.model(), plan.preview(), setting)::holds)
                .findFirst()
                .map(state -> ", since " + state.words());
    }

    private static String quoted(Animals animals) {
        return Names.quote(Animals.KEY.name() + ": " + animals.word());
    }
}
