package org.jackpine.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The operators and functions of a formula. An undefined value is NaN, and it spreads to whatever depends on it. */
public enum Operation {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    LESS("<", 2),
    AT_MOST("<=", 2),
    MORE(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    AND("and", 2),
    OR("or", 2),
    NOT("not", 1),
    IF("if", 3),
    PICK("pick", 2),
    MIN("min", 2),
    MAX("max", 2),
    MOD("mod", 2),
    EXP("exp", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    LOGISTIC("logistic", 1),
    LOGIT("logit", 1),
    FLOOR("floor", 1),
    CEILING("ceiling", 1),
    ROUND("round", 1),
    SIN("sin", 1),
    COS("cos", 1),
    VARIED_CHANCE("varied_chance", 3);

    /** How far from a whole number pick's index may be, since a mean of equal whole numbers can be off by rounding. */
    private static final double WHOLE = 1e-9;

    private final String symbol;
    private final int arguments;

    Operation(String symbol, int arguments) {
        this.symbol = symbol;
        this.arguments = arguments;
    }

    String symbol() {
        return symbol;
    }

    int arguments() {
        return arguments;
    }

    boolean isFunction() {
        return compareTo(IF) >= 0;
    }

    /** Whether it gives true or false. */
    boolean isCondition() {
        return compareTo(LESS) >= 0 && compareTo(NOT) <= 0;
    }

    static List<String> functionNames() {
        return Stream.concat(
                        Arrays.stream(values()).filter(Operation::isFunction).map(Operation::symbol),
                        Stream.of("sum", "prod"))
                .toList();
    }

    boolean takesMoreArguments() {
        return this == PICK || this == MIN || this == MAX;
    }

    /** Fills the first values of the output from the same places of the arguments. */
    void apply(Quantity[] inputs, double[] out, int width) {
        double[] a = inputs[0].values();
        int maskA = inputs[0].mask();
        if (this == IF || this == PICK) {
            for (int i = 0; i < width; i++) {
                out[i] = choose(inputs, a[i & maskA], i);
            }
        } else if (this == VARIED_CHANCE) {
            for (int i = 0; i < width; i++) {
                out[i] = VariedChance.at(a[i & maskA], inputs[1].at(i), inputs[2].at(i));
            }
        } else if (inputs.length == 1) {
            for (int i = 0; i < width; i++) {
                out[i] = apply(a[i & maskA]);
            }
        } else {
            double[] b = inputs[1].values();
            int maskB = inputs[1].mask();
            // The commonest operations have loops of their own, to spare them a switch for each value.
            switch (this) {
                case ADD -> {
                    for (int i = 0; i < width; i++) {
                        out[i] = a[i & maskA] + b[i & maskB];
                    }
                }
                case SUBTRACT -> {
                    for (int i = 0; i < width; i++) {
                        out[i] = a[i & maskA] - b[i & maskB];
                    }
                }
                case MULTIPLY -> {
                    for (int i = 0; i < width; i++) {
                        out[i] = a[i & maskA] * b[i & maskB];
                    }
                }
                case DIVIDE -> {
                    for (int i = 0; i < width; i++) {
                        out[i] = a[i & maskA] / b[i & maskB];
                    }
                }
                default -> {
                    for (int i = 0; i < width; i++) {
                        out[i] = apply(a[i & maskA], b[i & maskB]);
                    }
                }
            }
        }
    }

    private double choose(Quantity[] inputs, double selector, int place) {
        if (this == IF) {
            return Double.isNaN(selector) ? selector : inputs[selector != 0 ? 1 : 2].at(place);
        }
        double index = Math.rint(selector);
        return Math.abs(selector - index) <= WHOLE && index >= 0 && index < inputs.length - 1
                ? inputs[1 + (int) index].at(place)
                : Double.NaN;
    }

    private double apply(double x) {
        return switch (this) {
            case NOT -> truth(x == 0, x, x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case LOGISTIC -> 1 / (1 + Math.exp(-x));
            case LOGIT -> Math.log(x / (1 - x));
            case FLOOR -> Math.floor(x);
            case CEILING -> Math.ceil(x);
            case ROUND -> Math.floor(x + 0.5);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            default -> throw new IllegalStateException(symbol);
        };
    }

    private double apply(double a, double b) {
        return switch (this) {
            case POWER -> Math.pow(a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case MORE -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> a - b * Math.floor(a / b);
            default -> throw new IllegalStateException(symbol);
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
