package org.jackpine.simulation.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ProgrammeEnd;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;

/** Watches the management for animals that are really brought to a population, or a group, that is being founded. */
public final class Releases {
    /** A translocation within a group can seem to add this share by the arithmetic alone. */
    private static final double ROUNDING = 1e-12;

    private record Watch(Founding founding, DoubleSupplier gauge, double before) {}

    private final ReplicateClock clock;
    private final Abundance abundance;
    private final boolean[] allStages;
    private final List<Founding> foundings = new ArrayList<>();
    private final IdentityHashMap<Action, Boolean> ending = new IdentityHashMap<>();

    Releases(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.abundance = abundance;
        this.allStages = new boolean[abundance.stages()];
        Arrays.fill(allStages, true);
    }

    /** Follows some patches, by the animals of all stages in them. */
    Founding followPatches(IntPredicate members) {
        return follow(() -> {
            int[] patches =
                    IntStream.range(0, abundance.patches()).filter(members).toArray();
            return Stream.of(() -> animals(patches));
        });
    }

    /** Follows a condition of extinction, by the numbers that it compares. */
    Founding followCondition(Quantity condition) {
        List<Quantity> compared = condition.compared();
        return follow(() -> compared.stream().map(quantity -> () -> quantity.at(0)));
    }

    private Founding follow(Supplier<Stream<DoubleSupplier>> gauges) {
        Founding founding = new Founding(gauges);
        foundings.add(founding);
        return founding;
    }

    /** Carries out an action, however the animals are held. */
    public void watch(Action action, Runnable acting) {
        if (action.kind() == Action.Kind.HARVEST
                || !isAnyBeingFounded()
                || !action.inYear().test(clock.year())
                || !ending.computeIfAbsent(action, it -> ProgrammeEnd.isReached(clock.model(), abundance, it))) {
            acting.run();
            return;
        }
        clock.animalsChanged();
        List<Watch> watches = foundings.stream()
                .filter(Founding::startedFallen)
                .flatMap(founding -> founding.gauges().map(gauge -> new Watch(founding, gauge, gauge.getAsDouble())))
                .toList();
        acting.run();
        clock.animalsChanged();
        watches.stream()
                .filter(watch -> watch.gauge.getAsDouble() > watch.before + ROUNDING * Math.abs(watch.before))
                .forEach(watch -> watch.founding.stock());
    }

    private boolean isAnyBeingFounded() {
        for (Founding founding : foundings) {
            if (founding.startedFallen()) {
                return true;
            }
        }
        return false;
    }

    private double animals(int[] patches) {
        return Arrays.stream(patches)
                .mapToDouble(patch -> abundance.in(patch, allStages))
                .sum();
    }
}
