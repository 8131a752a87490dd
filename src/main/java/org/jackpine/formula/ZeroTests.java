package org.jackpine.formula;

import java.util.Set;
import java.util.stream.Stream;

/** Finds the variables that a condition needs to be exactly 0, if they are never negative. */
final class ZeroTests {
    private static final Expression ZERO = new Expression.Constant(0);
    private static final Set<Operation> KEEP_POSITIVE =
            Set.of(Operation.ADD, Operation.MULTIPLY, Operation.MIN, Operation.MAX);

    private ZeroTests() {}

    static Stream<String> in(Expression condition) {
        if (!(condition instanceof Expression.Call call)) {
            return Stream.empty();
        }
        return switch (call.operation()) {
            case AND, OR -> call.arguments().stream().flatMap(ZeroTests::in);
            case EQUAL -> Stream.concat(against(call, 1), against(call, 0));
            case AT_MOST -> against(call, 1);
            case AT_LEAST -> against(call, 0);
            default -> Stream.empty();
        };
    }

    private static Stream<String> against(Expression.Call comparison, int sideOfZero) {
        return comparison.arguments().get(sideOfZero).equals(ZERO)
                ? variables(comparison.arguments().get(1 - sideOfZero))
                : Stream.empty();
    }

    private static Stream<String> variables(Expression value) {
        return value instanceof Expression.Variable variable
                ? Stream.of(variable.name())
                : value instanceof Expression.Call call && KEEP_POSITIVE.contains(call.operation())
                        ? call.arguments().stream().flatMap(ZeroTests::variables)
                        : Stream.empty();
    }
}
