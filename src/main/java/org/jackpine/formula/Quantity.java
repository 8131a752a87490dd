package org.jackpine.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link QuantityGraph}: a single number, or one for each place (a patch, a raster cell, a draw). It is
 * worked out when asked for, and only if something that it depends on has changed.
 */
public final class Quantity {
    /** Fills the first values of an array from other quantities. */
    @FunctionalInterface
    public interface Rule {
        void fill(double[] values, int width);
    }

    private final QuantityGraph graph;
    private final double[] values;
    private final int mask;
    private final int causes;
    private final int depth;
    private final Rule rule;
    private final Quantity[] inputs;
    private @Nullable Operation operation;
    private boolean stale = true;

    Quantity(QuantityGraph graph, int size, boolean wide, int causes, int depth, Rule rule, Quantity[] inputs) {
        this.inputs = inputs;
        this.graph = graph;
        this.values = new double[wide ? size : 1];
        this.mask = wide ? -1 : 0;
        this.causes = causes;
        this.depth = depth;
        this.rule = rule;
    }

    /** The current values. Index them with {@code place & mask()}, which serves both kinds of quantity without a branch. */
    public double[] values() {
        if (stale) {
            rule.fill(values, width());
            stale = false;
        }
        return values;
    }

    public int mask() {
        return mask;
    }

    public double at(int place) {
        return values()[place & mask];
    }

    public boolean isWide() {
        return mask != 0;
    }

    /** How many of the values are in use. */
    public int width() {
        return isWide() ? graph.width() : 1;
    }

    public boolean dependsOn(int anyOfCauses) {
        return (causes & anyOfCauses) != 0;
    }

    public boolean isConstant(double value) {
        return causes == 0 && !isWide() && at(0) == value;
    }

    /** Whether it is 0 at a place whatever the values that change with some causes are. In doubt it is not. */
    public boolean isSurelyZero(int unknownCauses, int place) {
        if (!dependsOn(unknownCauses)) {
            return at(place) == 0;
        }
        Predicate<Quantity> zero = input -> input.isSurelyZero(unknownCauses, place);
        return operation != null
                && switch (operation) {
                    case MULTIPLY, AND -> Arrays.stream(inputs).anyMatch(zero);
                    case ADD, SUBTRACT, OR, MIN, MAX -> Arrays.stream(inputs).allMatch(zero);
                    case DIVIDE, ROUND, FLOOR, CEILING -> zero.test(inputs[0]);
                    case IF ->
                        zero.test(inputs[0])
                                ? zero.test(inputs[2])
                                : zero.test(inputs[1]) && (!inputs[0].dependsOn(unknownCauses) || zero.test(inputs[2]));
                    default -> false;
                };
    }

    /** The terms that it joins with "or", or else itself. "not (a and b)" counts as "not a or not b". */
    public List<Quantity> alternatives() {
        Stream<Quantity> terms = operation == Operation.OR
                ? Arrays.stream(inputs)
                : operation == Operation.NOT && inputs[0].operation == Operation.AND
                        ? Arrays.stream(inputs[0].inputs).map(input -> graph.call(Operation.NOT, input))
                        : Stream.empty();
        List<Quantity> found =
                terms.flatMap(term -> term.alternatives().stream()).toList();
        return found.isEmpty() ? List.of(this) : found;
    }

    /** The inputs that it is worked out from and that change with some causes. */
    public Set<Quantity> sources(int anyOfCauses) {
        Set<Quantity> seen = new HashSet<>();
        Deque<Quantity> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Quantity next = waiting.remove();
            if (next.dependsOn(anyOfCauses) && seen.add(next)) {
                Collections.addAll(waiting, next.inputs);
            }
        }
        seen.removeIf(quantity -> quantity.inputs.length > 0);
        return seen;
    }

    /** The values that a condition compares, or else itself. */
    public List<Quantity> compared() {
        return operation != null && operation.isCondition()
                ? Arrays.stream(inputs)
                        .flatMap(input -> input.compared().stream())
                        .toList()
                : List.of(this);
    }

    public Quantity plus(Quantity other) {
        return isConstant(0) ? other : other.isConstant(0) ? this : graph.call(Operation.ADD, this, other);
    }

    public Quantity minus(Quantity other) {
        return graph.call(Operation.SUBTRACT, this, other);
    }

    public Quantity times(Quantity other) {
        return isConstant(0) || other.isConstant(1)
                ? this
                : isConstant(1) || other.isConstant(0) ? other : graph.call(Operation.MULTIPLY, this, other);
    }

    public Quantity over(Quantity other) {
        return graph.call(Operation.DIVIDE, this, other);
    }

    Quantity[] inputs() {
        return inputs;
    }

    /** Empty for an input, or a quantity with a rule of its own. */
    Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    Quantity madeBy(Operation maker) {
        operation = maker;
        return this;
    }

    public int causes() {
        return causes;
    }

    int depth() {
        return depth;
    }

    void expire() {
        stale = true;
    }
}
