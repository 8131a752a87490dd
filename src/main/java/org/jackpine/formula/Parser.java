package org.jackpine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/** Recursive descent over a formula's text. From loosest to tightest: or, and, not, comparisons, sums, products, signs, powers. */
final class Parser {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+|" + NAME + "|[<>=!]=|\\*\\*|\\S)");
    private static final List<Operation> COMPARISONS = List.of(
            Operation.LESS, Operation.AT_MOST, Operation.MORE, Operation.AT_LEAST, Operation.EQUAL, Operation.UNEQUAL);

    private final String text;
    private final Place place;
    private final Set<String> names;
    private final Set<String> functions;
    private final List<String> tokens = new ArrayList<>();
    private int position;
    private int nesting;
    private int steps;

    /** The names that the text mentions are added to the given sets: those of variables, and those of functions. */
    Parser(String text, Place place, Set<String> names, Set<String> functions) {
        this.functions = functions;
        this.text = text;
        this.place = place;
        this.names = names;
        Matcher matcher = TOKEN.matcher(text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00d7', '*')
                .strip());
        while (matcher.find() && tokens.size() <= Limits.FORMULA_STEPS) {
            tokens.add(matcher.group(1).equals("**") ? "^" : matcher.group(1));
        }
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches() && !Set.of("and", "or", "not").contains(text);
    }

    Expression parse() {
        Expression whole = either();
        if (position < tokens.size()) {
            String hint =
                    switch (peek()) {
                        case "," -> "; write decimals with a point, as in 0.67";
                        case "=" -> "; compare with ==";
                        case "%" -> "; write a share as a fraction, as in 0.41";
                        case "&", "|" -> "; write \"and\" or \"or\"";
                        case ")" -> "; no bracket is open";
                        default -> "; an operator such as * or + should come before it";
                    };
            throw error("unexpected " + Names.quote(peek()) + hint);
        }
        return whole;
    }

    private Expression either() {
        Expression left = both();
        while (take("or")) {
            left = call(Operation.OR, left, both());
        }
        return left;
    }

    private Expression both() {
        Expression left = negation();
        while (take("and")) {
            left = call(Operation.AND, left, negation());
        }
        return left;
    }

    private Expression negation() {
        return take("not") ? call(Operation.NOT, nested(this::negation)) : comparison();
    }

    private Expression comparison() {
        Expression left = sum();
        boolean negated = peek().equals("not")
                && position + 1 < tokens.size()
                && tokens.get(position + 1).equals("in")
                && take("not");
        if (take("in")) {
            return negated ? call(Operation.NOT, among(left)) : among(left);
        }
        for (Operation comparison : COMPARISONS) {
            if (take(comparison.symbol())) {
                Expression compared = call(comparison, left, sum());
                if (COMPARISONS.stream().anyMatch(next -> next.symbol().equals(peek()))) {
                    throw error("comparisons cannot be chained; write a < x and x < b");
                }
                return compared;
            }
        }
        return left;
    }

    private Expression among(Expression value) {
        expect("(");
        List<Expression> tests = new ArrayList<>();
        do {
            tests.add(call(Operation.EQUAL, value, nested(this::sum)));
        } while (take(","));
        expect(")");
        return fold(Operation.OR, tests);
    }

    private Expression sum() {
        Expression left = product();
        while (peek().equals("+") || peek().equals("-")) {
            left = call(next().equals("+") ? Operation.ADD : Operation.SUBTRACT, left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (peek().equals("*") || peek().equals("/")) {
            left = call(next().equals("*") ? Operation.MULTIPLY : Operation.DIVIDE, left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (take("-")) {
            return call(Operation.SUBTRACT, new Expression.Constant(0), nested(this::signed));
        }
        if (take("+")) {
            return nested(this::signed);
        }
        Expression base = atom();
        return take("^") ? call(Operation.POWER, base, nested(this::signed)) : base;
    }

    private Expression atom() {
        if (++steps > Limits.FORMULA_STEPS || tokens.size() > Limits.FORMULA_STEPS) {
            throw error("it has more than the limit of " + Limits.FORMULA_STEPS + " steps");
        }
        String token = next();
        if (token.equals("(")) {
            Expression inner = nested(this::either);
            expect(")");
            return inner;
        }
        double number = Numbers.parse(token);
        if (!Double.isNaN(number)) {
            return new Expression.Constant(number);
        }
        if (!isName(token)) {
            throw error("a number or a name should come "
                    + (token.isEmpty() ? "at the end" : "in place of " + Names.quote(token)));
        }
        if (take("(")) {
            functions.add(token);
            return function(token);
        }
        names.add(token);
        return new Expression.Variable(token);
    }

    private Expression loop(String name) {
        String index = next();
        if (!isName(index) || !take(",")) {
            throw error(name + " takes an index, its first and last values and a term, as in " + name
                    + "(j, 1, 21, 0.9 ^ j)");
        }
        Expression from = nested(this::either);
        expect(",");
        Expression to = nested(this::either);
        expect(",");
        boolean usedOutside = names.contains(index);
        Expression body = nested(this::either);
        expect(")");
        if (!usedOutside) {
            names.remove(index);
        }
        int depth = Math.max(body.depth(), Math.max(from.depth(), to.depth())) + 1;
        requireDepth(depth);
        return new Expression.Loop(
                name.equalsIgnoreCase("sum") ? Operation.ADD : Operation.MULTIPLY, index, from, to, body, depth);
    }

    private Expression function(String name) {
        if (name.matches("(?i)sum|prod|product")) {
            return loop(name);
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::either));
        } while (take(","));
        expect(")");
        List<Operation> functions =
                Arrays.stream(Operation.values()).filter(Operation::isFunction).toList();
        Optional<Operation> builtIn = functions.stream()
                .filter(known -> known.symbol().equalsIgnoreCase(name))
                .findFirst();
        if (builtIn.isEmpty() && arguments.size() == 1) {
            return new Expression.Lookup(
                    name, arguments.get(0), arguments.get(0).depth() + 1);
        }
        Operation function = builtIn.orElseThrow(() ->
                error("there is no function " + Names.quote(name) + Names.suggest(name, Operation.functionNames())));
        if (arguments.size() < function.arguments()
                || (arguments.size() > function.arguments() && !function.takesMoreArguments())) {
            throw error(name + " takes " + (function.takesMoreArguments() ? "at least " : "") + function.arguments()
                    + " argument(s), not " + arguments.size());
        }
        return function == Operation.MIN || function == Operation.MAX
                ? fold(function, arguments)
                : call(function, arguments.toArray(Expression[]::new));
    }

    /** Joins many terms in a balanced tree, which stays shallow. */
    private Expression fold(Operation operation, List<Expression> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : call(
                        operation,
                        fold(operation, terms.subList(0, half)),
                        fold(operation, terms.subList(half, terms.size())));
    }

    private Expression nested(Supplier<Expression> part) {
        requireDepth(++nesting);
        Expression parsed = part.get();
        nesting--;
        return parsed;
    }

    private Expression call(Operation operation, Expression... arguments) {
        int depth = 0;
        for (Expression argument : arguments) {
            depth = Math.max(depth, argument.depth() + 1);
        }
        requireDepth(depth);
        return new Expression.Call(operation, List.of(arguments), depth);
    }

    private void requireDepth(int depth) {
        if (depth > Limits.FORMULA_DEPTH) {
            throw error(
                    "it is nested deeper than the limit of " + Limits.FORMULA_DEPTH + "; split it into named parts");
        }
    }

    private String peek() {
        return position < tokens.size() ? tokens.get(position) : "";
    }

    private String next() {
        String token = peek();
        position++;
        return token;
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw error(Names.quote(token) + " should come "
                    + (peek().isEmpty() ? "at the end" : "before " + Names.quote(peek())));
        }
    }

    private InputException error(String cause) {
        return place.error("in the formula " + Names.quote(text) + ", " + cause);
    }
}
