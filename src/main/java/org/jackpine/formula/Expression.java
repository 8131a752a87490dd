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

    /** A call of a function that the scenario defines. */
    record Lookup(String name, Expression argument, int depth) implements Expression {}

    /** A sum or product of the body over the whole values of an index. */
    record Loop(Operation operation, String index, Expression from, Expression to, Expression body, int depth)
            implements Expression {}
}
