package org.jackpine.formula;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jackpine.io.Place;

/** A user's formula and the place where it stands. Two formulas are equal when their text and place are. */
public final class Formula {
    private static final Pattern VARIABLE = Pattern.compile("(?U)(?<![\\w.])\\p{L}\\w*");

    private final String text;
    private final Place place;
    private final Expression root;
    private final Set<String> names = new LinkedHashSet<>();

    private final Set<String> functions = new LinkedHashSet<>();

    private Formula(String text, Place place) {
        this.text = text;
        this.place = place;
        this.root = new Parser(text, place, names, functions).parse();
    }

    public static Formula parse(String text, Place place) {
        return new Formula(text, place);
    }

    public static Formula of(double value, Place place) {
        return new Formula(Double.toString(value), place);
    }

    /** True for text that a formula can use as a variable. */
    public static boolean isName(String text) {
        return Parser.isName(text);
    }

    /** True for the name of a function that every formula has. */
    public static boolean isBuiltIn(String name) {
        return Operation.functionNames().contains(name.toLowerCase(Locale.ROOT));
    }

    public Place place() {
        return place;
    }

    /** The variables that it mentions. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** The functions that it calls. */
    public Set<String> functions() {
        return Collections.unmodifiableSet(functions);
    }

    public boolean mentions(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** Whether these variables are all that {@link #evaluate} needs. */
    public boolean needsOnly(Set<String> variables) {
        return variables.containsAll(names) && functions.stream().allMatch(Formula::isBuiltIn);
    }

    /** Its value, given the value of every variable. */
    public double evaluate(Map<String, Double> variables) {
        if (root instanceof Expression.Constant constant) {
            return constant.value();
        }
        Scope scope = new Scope(new QuantityGraph(1));
        variables.forEach(scope::constant);
        return scope.compile(this).at(0);
    }

    /** The product of two formulas. A factor of 0 or 1 leaves no trace. */
    public Formula times(Formula other) {
        return is(0) || other.is(1)
                ? this
                : other.is(0) || is(1)
                        ? other
                        : new Formula(
                                "(" + text + ") * (" + other.text + ")",
                                names.isEmpty() && !other.names.isEmpty() ? other.place : place);
    }

    /** Whether it is written as this plain number. */
    public boolean is(double value) {
        return root instanceof Expression.Constant constant && constant.value() == value;
    }

    /** The variables that it tests for being 0, on their own or in a sum, a product or a least value. */
    public List<String> testedForZero() {
        return ZeroTests.in(root).toList();
    }

    /** This formula with a number in place of each variable for which the function has one. */
    public Formula with(Function<String, Optional<Double>> values) {
        return new Formula(
                VARIABLE.matcher(text)
                        .replaceAll(name -> names.contains(name.group())
                                ? values.apply(name.group())
                                        .map(value -> "(" + value + ")")
                                        .orElse(name.group())
                                : name.group()),
                place);
    }

    Expression root() {
        return root;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Formula that && text.equals(that.text) && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return text.hashCode() * 31 + place.line();
    }

    @Override
    public String toString() {
        return text;
    }
}
