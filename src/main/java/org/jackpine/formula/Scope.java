package org.jackpine.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;

/** The names that formulas may use, each bound to a quantity. A name that matches none exactly may differ in case. */
public final class Scope {
    private static final int DEEPEST_CHAIN = 5 * Limits.FORMULA_DEPTH;

    private final QuantityGraph graph;
    private final Map<String, Supplier<Quantity>> names = new LinkedHashMap<>();

    private final Map<String, BiFunction<Quantity, Formula, Quantity>> functions = new LinkedHashMap<>();
    private final Map<String, String> absent = new LinkedHashMap<>();
    private int steps;

    public Scope(QuantityGraph graph) {
        this.graph = graph;
    }

    public QuantityGraph graph() {
        return graph;
    }

    public void bind(String name, Quantity quantity) {
        names.put(name, () -> quantity);
    }

    /** Binds a name whose quantity is made only if a formula uses it. */
    public void offer(String name, Supplier<Quantity> maker) {
        names.put(name, () -> {
            Quantity quantity = maker.get();
            bind(name, quantity);
            return quantity;
        });
    }

    /** Offers a name unless one like it, in any case, is already known. */
    public void offerIfFree(String name, Supplier<Quantity> maker) {
        if (names.keySet().stream().noneMatch(name::equalsIgnoreCase)) {
            offer(name, maker);
        }
    }

    /** Says why a name is not known here, for the refusal of a formula that uses it. */
    public void explainAbsence(String name, String why) {
        absent.put(name, why);
    }

    public void constant(String name, double value) {
        offer(name, () -> graph.constant(value));
    }

    /** A function is given its argument, and the formula in which it stands. */
    public void function(String name, BiFunction<Quantity, Formula, Quantity> function) {
        functions.put(name, function);
    }

    /** A scope that starts with this one's names and then goes its own way. */
    public Scope copy() {
        Scope copy = new Scope(graph);
        names.keySet().forEach(name -> copy.offer(name, () -> get(name)));
        copy.functions.putAll(functions);
        copy.absent.putAll(absent);
        return copy;
    }

    /** Compiles a formula and names its value. */
    public Quantity define(String name, Formula formula) {
        Quantity quantity = compile(formula);
        bind(name, quantity);
        return quantity;
    }

    public Quantity get(String name) {
        return Objects.requireNonNull(names.get(name), name).get();
    }

    public Quantity compile(Formula formula) {
        steps = 0;
        Quantity quantity = compile(formula.root(), formula);
        if (quantity.depth() > DEEPEST_CHAIN) {
            throw formula.place()
                    .error("formulas build on one another more than the limit of " + DEEPEST_CHAIN + " steps deep");
        }
        return quantity;
    }

    private Quantity compile(Expression expression, Formula formula) {
        if (++steps > Limits.FORMULA_STEPS) {
            throw formula.place()
                    .error("the formula " + Names.quote(formula.toString()) + " has more than the limit of "
                            + Limits.FORMULA_STEPS + " steps");
        }
        if (expression instanceof Expression.Loop loop) {
            return loop(loop, formula);
        }
        if (expression instanceof Expression.Lookup lookup) {
            Set<String> known = new LinkedHashSet<>(functions.keySet());
            known.addAll(Operation.functionNames());
            return Objects.requireNonNull(functions.get(resolve(lookup.name(), known, "function", formula)))
                    .apply(compile(lookup.argument(), formula), formula);
        }
        if (expression instanceof Expression.Constant constant) {
            return graph.constant(constant.value());
        }
        if (expression instanceof Expression.Variable variable) {
            return get(resolve(variable.name(), names.keySet(), "name", formula));
        }
        Expression.Call call = (Expression.Call) expression;
        Quantity[] inputs = new Quantity[call.arguments().size()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = compile(call.arguments().get(i), formula);
        }
        Limits.requireMemory(8.0 * graph.held(), formula.place(), "this formula");
        return graph.call(call.operation(), inputs);
    }

    private Quantity loop(Expression.Loop loop, Formula formula) {
        long from = bound(loop.from(), formula);
        long to = bound(loop.to(), formula);
        Supplier<Quantity> hidden = names.get(loop.index());
        List<Quantity> terms = new ArrayList<>();
        for (long index = from; index <= to; index++) {
            bind(loop.index(), graph.constant((double) index));
            terms.add(compile(loop.body(), formula));
        }
        names.compute(loop.index(), (name, index) -> hidden);
        return terms.isEmpty()
                ? graph.constant(loop.operation() == Operation.ADD ? 0 : 1)
                : graph.fold(loop.operation(), terms);
    }

    private long bound(Expression expression, Formula formula) {
        Quantity quantity = compile(expression, formula);
        if (quantity.causes() != 0
                || quantity.isWide()
                || !quantity.isConstant(Math.rint(quantity.at(0)))
                || Math.abs(quantity.at(0)) > Integer.MAX_VALUE) {
            throw formula.place()
                    .error("in the formula " + Names.quote(formula.toString())
                            + ", the bounds of a sum or product must be fixed whole numbers");
        }
        return (long) quantity.at(0);
    }

    private String resolve(String name, Set<String> known, String kind, Formula formula) {
        if (known.contains(name)) {
            return name;
        }
        List<String> alike = known.stream().filter(name::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw formula.place()
                    .error("the formula " + Names.quote(formula.toString()) + " uses " + Names.quote(name)
                            + ", which is not a " + kind + " known here"
                            + (absent.containsKey(name) ? "; " + absent.get(name) : Names.suggest(name, known)));
        }
        return alike.get(0);
    }
}
