package org.jackpine.simulation.environment;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Names;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;
import org.jspecify.annotations.Nullable;

/** Says whether a replicate's population counts as extinct. */
public final class Extinction {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final double threshold;
    private final int[] reserve;
    private final @Nullable Quantity condition;

    private final List<Quantity> terms;
    private final boolean namesGroups;

    public Extinction(ReplicateClock clock, Abundance abundance, Environment environment) {
        this.clock = clock;
        this.abundance = abundance;
        this.threshold = clock.scenario().risk().threshold();
        this.reserve = threshold == 0 ? reserve(abundance, environment.rates()) : new int[0];
        this.condition = clock.scenario()
                .extinct()
                .map(formula -> {
                    Quantity quantity = clock.number(environment.wholePopulation(), formula, "\"extinct\"");
                    if (quantity.isWide()) {
                        throw formula.place()
                                .error(
                                        "\"extinct\" is about the whole population, and this formula differs from patch to patch; use abundance, abundance_STAGE, occupied_patches, year and parameters");
                    }
                    return quantity;
                })
                .orElse(null);
        this.terms = clock.scenario()
                .extinct()
                .map(formula -> environment.wholePopulation().compile(formula).alternatives())
                .orElse(List.of());
        this.namesGroups = clock.scenario()
                .extinct()
                .filter(formula -> clock.scenario().records().groups().stream()
                        .anyMatch(group -> formula.mentions("total_" + Names.identifier(group.name()))))
                .isPresent();
    }

    /** The stages outside the totals from which counted animals can still come, as they do from a seed bank. */
    public static int[] reserve(Abundance abundance, List<Matrices> seasons) {
        BitSet leads = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(IntStream.range(0, abundance.stages())
                .filter(abundance::isCounted)
                .boxed()
                .toList());
        while (!waiting.isEmpty()) {
            int to = waiting.remove();
            for (int stage = 0; stage < abundance.stages(); stage++) {
                int from = stage;
                if (!abundance.isCounted(from)
                        && !leads.get(from)
                        && !seasons.stream()
                                .allMatch(rates -> rates.fecundity()[to][from].isConstant(0)
                                        && rates.survival()[to][from].isConstant(0))) {
                    leads.set(from);
                    waiting.add(from);
                }
            }
        }
        return leads.stream().toArray();
    }

    public boolean holds(double total) {
        if (isGone(total)) {
            return true;
        }
        if (condition == null) {
            return false;
        }
        clock.animalsChanged();
        return condition.at(0) != 0;
    }

    /** Whether it is extinct by its total alone. */
    public boolean isGone(double total) {
        boolean gone = total <= threshold;
        for (int i = 0; gone && i < reserve.length; i++) {
            gone = abundance.total(reserve[i]) == 0;
        }
        return gone;
    }

    /** The formula's conditions between "or". */
    public List<Quantity> terms() {
        return terms;
    }

    /** Whether, at the first census, the formula speaks of parts of the population that are founded each in its own time. */
    public boolean foundsParts(double total) {
        return holds(total) && (namesGroups || !isGone(total));
    }

    /** Whether, at the first census, a condition that waits for releases rests on several counts of the animals. */
    public boolean joinsParts(double total) {
        boolean byParts = foundsParts(total);
        clock.animalsChanged();
        return byParts
                && terms.stream()
                        .anyMatch(term ->
                                term.at(0) != 0 && term.sources(Cause.ANIMALS).size() > 1);
    }
}
