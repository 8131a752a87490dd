package org.jackpine.estimation.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.estimation.data.Variable;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * One factor or number of a term, worked out from the values of a design's variables.
 *
 * @param uses the positions of the variables that it reads
 */
record TermPart(
        String text,
        boolean isFactor,
        List<Integer> uses,
        ToDoubleFunction<double[]> value,
        DoubleFunction<String> label) {
    private static final Pattern CALL = Pattern.compile("([\\w.]+)\\s*\\((.*)\\)", Pattern.DOTALL);

    /** A name, factor(…), I(…), or any function that a scenario's formulas have. The variables that it needs join the list. */
    static TermPart of(String text, List<Variable> variables, Function<String, Variable> finder) {
        ToIntFunction<String> position = name -> {
            Variable found = finder.apply(name);
            if (variables.stream().noneMatch(known -> known.name().equals(found.name()))) {
                variables.add(found);
            }
            return variables.stream().map(Variable::name).toList().indexOf(found.name());
        };
        Matcher call = CALL.matcher(text);
        boolean asFactor = call.matches() && call.group(1).matches("(as\\.)?factor");
        String inner = call.matches() && (asFactor || call.group(1).equals("I"))
                ? call.group(2).strip()
                : text;
        if (!call.matches() || Formula.isName(inner)) {
            int index = position.applyAsInt(inner);
            Variable variable = variables.get(index);
            return new TermPart(
                    asFactor ? text : variable.name(),
                    asFactor || variable.isFactor(),
                    List.of(index),
                    values -> values[index],
                    variable::label);
        }
        Formula formula =
                Formula.parse(inner.replace("pmin(", "min(").replace("pmax(", "max("), new Place("--model", 0));
        QuantityGraph graph = new QuantityGraph(1);
        Scope scope = new Scope(graph);
        AtomicReference<double[]> current = new AtomicReference<>(new double[0]);
        List<Integer> uses = new ArrayList<>();
        for (String name : formula.names()) {
            int index = position.applyAsInt(name);
            double[] numbers = variables.get(index).levels().stream()
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                throw new InputException("in " + Names.quote(text) + ", " + name
                        + " holds categories and not numbers; name one as a 0-or-1 variable, as in " + name + "_"
                        + Names.identifier(variables.get(index).levels().get(0)));
            }
            uses.add(index);
            scope.bind(name, graph.single(1, () -> {
                double value = Objects.requireNonNull(current.get())[index];
                return numbers.length > 0 ? numbers[(int) value] : value;
            }));
        }
        Quantity quantity = scope.compile(formula);
        return new TermPart(
                text,
                asFactor,
                uses,
                values -> {
                    current.set(values);
                    graph.changed(1);
                    return quantity.at(0) + 0.0;
                },
                value -> Numbers.brief(value, 6));
    }
}
