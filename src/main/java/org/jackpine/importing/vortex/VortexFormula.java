package org.jackpine.importing.vortex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** Reads one of Vortex's formulas. Any bracket groups, arguments are split by semicolons, and powers group from the left. */
final class VortexFormula {
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d+\\.?\\d*|\\.\\d+)(?:E[-+]?\\d+)?|[\\p{L}_][\\p{L}\\d_]*|'[FM]'|[<>!=]=|<>|&&|\\|\\||\\S");
    private static final List<List<String>> LEVELS = List.of(
            List.of("OR", "||"),
            List.of("AND", "&&"),
            List.of("=", "==", "#", "!=", "<>", "<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));
    private static final Map<String, String> OPERATORS =
            Map.of("=", "==", "#", "!=", "<>", "!=", "OR", "or", "||", "or", "AND", "and", "&&", "and");
    private static final Map<String, String> FUNCTIONS = Map.of(
            "LN", "log", "LOG", "log", "LOG10", "log10", "EXP", "exp", "SQRT", "sqrt", "ABS", "abs", "FLOOR", "floor",
            "CEIL", "ceiling", "ROUND", "round", "SIN", "sin");

    private final Section source;
    private final Function<String, Piece> variables;
    private final Deque<String> tokens;
    private int depth;

    private VortexFormula(Section source, Function<String, Piece> variables) {
        this.source = source;
        this.variables = variables;
        this.tokens = TOKEN.matcher(source.formula().toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** The variables are asked for in capitals. */
    static Piece read(Section source, Function<String, Piece> variables) {
        VortexFormula reader = new VortexFormula(source, variables);
        Piece piece = reader.level(0);
        if (!reader.tokens.isEmpty()) {
            throw reader.unreadable();
        }
        return piece;
    }

    private LeftOut unreadable() {
        return source.needs(source.name() + ", whose formula " + Names.quote(source.text()) + " cannot be read");
    }

    private boolean take(String... wanted) {
        return !tokens.isEmpty()
                && List.of(wanted).contains(tokens.element())
                && !tokens.remove().isEmpty();
    }

    private Piece level(int level) {
        if (level == LEVELS.size()) {
            return signed(true);
        }
        Piece piece = level(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.element())) {
            String operator = tokens.remove();
            Piece right = level(level + 1);
            piece = operator.equals("%")
                    ? Piece.call("mod", piece, right)
                    : piece.with(OPERATORS.getOrDefault(operator, operator), right);
        }
        return piece;
    }

    private Piece signed(boolean withPowers) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw unreadable();
        }
        Piece piece = take("-")
                ? Piece.ZERO.with("-", signed(withPowers))
                : take("+")
                        ? signed(withPowers)
                        : take("!", "NOT") ? signed(withPowers).with("==", Piece.ZERO) : plain();
        while (withPowers && take("^")) {
            piece = piece.with("^", signed(false));
        }
        depth--;
        return piece;
    }

    private Piece plain() {
        String token = tokens.isEmpty() || "([{".contains(tokens.element()) ? "" : tokens.remove();
        if (token.matches("'[FM]'|[\\d.].*")) {
            return Piece.of(token.startsWith("'") ? "FM".indexOf(token.charAt(1)) : Numbers.parse(token));
        }
        if (!token.matches("|[\\p{L}_].*")) {
            throw unreadable();
        }
        if (!take("(", "[", "{")) {
            if (token.isEmpty()) {
                throw unreadable();
            }
            return variables.apply(token);
        }
        List<Piece> arguments = new ArrayList<>();
        do {
            arguments.add(level(0));
        } while (take(";"));
        if (!take(")", "]", "}")) {
            throw unreadable();
        }
        return call(token, arguments.toArray(Piece[]::new));
    }

    private static Piece call(String name, Piece[] arguments) {
        String function = FUNCTIONS.get(name);
        if (function != null && arguments.length == 1) {
            return Piece.call(function, arguments);
        }
        return switch (name + arguments.length) {
            case "1" -> arguments[0];
            case "MIN2", "MAX2", "MOD2", "COS1" -> Piece.call(name.toLowerCase(Locale.ROOT), arguments);
            case "POW2" -> arguments[0].with("^", arguments[1]);
            case "IF3" ->
                arguments[0].isNumber() ? arguments[arguments[0].value() != 0 ? 1 : 2] : Piece.call("if", arguments);
            default -> Piece.lacking("the function " + name);
        };
    }
}
