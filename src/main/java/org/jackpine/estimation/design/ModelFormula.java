package org.jackpine.estimation.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/** The right-hand side of an R-style formula, expanded into terms. A term is a list of parts: names or calls such as log(x). */
public final class ModelFormula {
    private static final int MOST_TERMS = 2000;
    private static final int DEEPEST = 50;

    private static final String RANDOM = "random\\s*\\(\\s*(\\w+)\\s*\\)";

    private final String text;
    private final List<String> random;
    private final List<List<String>> terms;
    private boolean intercept = true;
    private int at;
    private int depth;

    public ModelFormula(String text) {
        this.text = text;
        List<List<String>> all = sum();
        this.terms = all.stream()
                .filter(term -> term.stream().noneMatch(part -> part.matches(RANDOM)))
                .toList();
        this.random = all.stream()
                .filter(term -> !terms.contains(term))
                .map(term -> {
                    if (term.size() > 1) {
                        throw error("random( ) must stand alone, and not in an interaction");
                    }
                    return term.get(0).replaceFirst(RANDOM, "$1");
                })
                .toList();
        if (peek() != 0) {
            throw error("unexpected " + Names.quote(text.substring(at)));
        }
    }

    public boolean hasIntercept() {
        return intercept;
    }

    /** The variables whose levels have random effects. */
    public List<String> random() {
        return random;
    }

    /** The fixed terms in the order written, without repeats. */
    public List<List<String>> terms() {
        return terms;
    }

    private List<List<String>> sum() {
        if (++depth > DEEPEST) {
            throw error("it is nested too deeply");
        }
        List<List<String>> all = new ArrayList<>();
        boolean adds = !take('-');
        do {
            if (peek() == '0' || peek() == '1') {
                intercept = (text.charAt(at++) == '1') == adds;
            } else if (adds) {
                all = union(all, product());
            } else {
                for (List<String> term : product()) {
                    all.removeIf(other -> Set.copyOf(other).equals(Set.copyOf(term)));
                }
            }
            adds = peek() == '+';
        } while (take('+') || take('-'));
        depth--;
        return all;
    }

    private List<List<String>> product() {
        List<List<String>> left = interaction();
        while (take('*')) {
            List<List<String>> right = interaction();
            left = union(union(left, right), cross(left, right));
        }
        return left;
    }

    private List<List<String>> interaction() {
        List<List<String>> left = atom();
        while (take(':')) {
            left = cross(left, atom());
        }
        return left;
    }

    private List<List<String>> atom() {
        if (take('(')) {
            List<List<String>> inner = sum();
            if (!take(')')) {
                throw error("a bracket is not closed");
            }
            List<List<String>> crossed = inner;
            if (take('^')) {
                if (peek() < '1' || peek() > '9') {
                    throw error("^ needs a whole number after it");
                }
                for (int power = text.charAt(at++) - '0'; power > 1; power--) {
                    crossed = union(crossed, cross(crossed, inner));
                }
            }
            return crossed;
        }
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_.".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        if (at == start) {
            throw error(
                    "a name should come " + (peek() == 0 ? "at the end" : "before " + Names.quote(text.substring(at))));
        }
        for (int open = take('(') ? 1 : 0; open > 0; at++) {
            if (at == text.length()) {
                throw error("a bracket is not closed");
            }
            open += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
        }
        String name = text.substring(start, at).strip();
        if (peek() == '^') {
            throw error("write a power as I(" + name + "^2)");
        }
        return List.of(List.of(name));
    }

    private List<List<String>> cross(List<List<String>> left, List<List<String>> right) {
        if ((long) left.size() * right.size() > 10L * MOST_TERMS) {
            throw error("it has more than the limit of " + MOST_TERMS + " terms");
        }
        return union(
                List.of(),
                left.stream()
                        .flatMap(a -> right.stream()
                                .map(b -> Stream.concat(a.stream(), b.stream())
                                        .distinct()
                                        .toList()))
                        .toList());
    }

    private List<List<String>> union(List<List<String>> first, List<List<String>> second) {
        Map<Set<String>, List<String>> distinct = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream()).forEach(term -> distinct.putIfAbsent(Set.copyOf(term), term));
        if (distinct.size() > MOST_TERMS) {
            throw error("it has more than the limit of " + MOST_TERMS + " terms");
        }
        return new ArrayList<>(distinct.values());
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private InputException error(String cause) {
        return new InputException("in the model formula " + Names.quote(text) + ", " + cause);
    }
}
