package org.jackpine.formula;

import java.util.List;

/** A parsed formula. */
sealed interface Expression {
    default int depth() {
        return 1;
    }

    record Constant(double value) implements Expression {}

    record Variable(String name) implements Expression {}

    record Call(Operation operation, List<Expression> arguments, int depth) implements Expression {}
}
