package org.jackpine.importing.vortex;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jackpine.formula.Formula;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * A piece of one of our formulas. Constants are folded, so that what is multiplied by 0 is not needed.
 *
 * @param rank how tightly it binds: 0 for a comparison, 1 for a sum, 2 for a product and 3 for one that needs no brackets
 * @param lacks what it uses that has no counterpart here; empty if nothing
 */
record Piece(String text, int rank, String lacks) {
    static final Piece ZERO = of(0);
    static final Piece ONE = of(1);

    static Piece of(double value) {
        return Double.isFinite(value)
                ? new Piece(
                        Numbers.full(
                                new BigDecimal(value).round(new MathContext(12)).doubleValue()),
                        value < 0 ? 1 : 3,
                        "")
                : lacking("a formula with no value");
    }

    static Piece named(String text) {
        return new Piece(text, 3, "");
    }

    static Piece lacking(String what) {
        return new Piece("?", 3, what);
    }

    static Piece call(String function, Piece... arguments) {
        return folded(
                function + Arrays.stream(arguments).map(Piece::text).collect(Collectors.joining(", ", "(", ")")),
                3,
                arguments);
    }

    private static Piece folded(String text, int rank, Piece... parts) {
        return Arrays.stream(parts).allMatch(Piece::isNumber)
                ? of(Formula.parse(text, Place.of(Path.of("formula"))).evaluate(Map.of()))
                : new Piece(
                        text,
                        rank,
                        Arrays.stream(parts)
                                .map(Piece::lacks)
                                .filter(what -> !what.isEmpty())
                                .findFirst()
                                .orElse(""));
    }

    double value() {
        return Numbers.parse(text);
    }

    boolean isNumber() {
        return Double.isFinite(value());
    }

    Piece with(String operator, Piece other) {
        boolean product = operator.equals("*");
        if (product && (equals(ZERO) || other.equals(ZERO))) {
            return ZERO;
        }
        if (other.equals(operator.matches("[-+]") ? ZERO : ONE) && operator.matches("[-+*/^]")) {
            return this;
        }
        if (product ? equals(ONE) : operator.equals("+") && equals(ZERO)) {
            return other;
        }
        int own = operator.matches("[-+]") ? 1 : operator.matches("[*/^]") ? 2 : 0;
        int left = own == 0 ? 1 : operator.equals("^") ? 3 : own;
        return folded(within(left) + " " + operator + " " + other.within(own + 1), own, this, other);
    }

    Piece times(Piece other) {
        return with("*", other);
    }

    Piece percent() {
        return with("/", of(100));
    }

    private String within(int least) {
        return rank < least ? "(" + text + ")" : text;
    }
}
