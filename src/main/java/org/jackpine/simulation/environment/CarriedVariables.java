package org.jackpine.simulation.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** The variables that one replicate carries from year to year, and what each action has taken this year. */
public final class CarriedVariables {
    /** A variable follows the animals, so nothing is known of it before a replicate runs. */
    private static final int CAUSES = Cause.REPLICATE | Cause.YEAR | Cause.ANIMALS | Cause.HABITAT;

    private final ReplicateClock clock;
    private final List<Carried> variables;

    /** NaN where a variable still has its starting value. */
    private final double[][] values;

    private final double[] scratch;
    private final Map<String, double[]> taken = new HashMap<>();
    private final List<Quantity> current = new ArrayList<>();
    private final List<Quantity> next = new ArrayList<>();

    CarriedVariables(ReplicateClock clock) {
        this.clock = clock;
        this.variables = clock.scenario().variables();
        this.scratch =
                new double[variables.isEmpty() ? 0 : clock.model().landscape().mostPatches()];
        this.values = variables.stream()
                .map(variable -> DoubleStream.generate(() -> Double.NaN)
                        .limit(variable.perPatch() ? scratch.length : 1)
                        .toArray())
                .toArray(double[][]::new);
    }

    void bind(Scope fixed) {
        for (int i = 0; i < values.length; i++) {
            Carried variable = variables.get(i);
            double[] held = values[i];
            Quantity start = checked(fixed, variable, variable.start());
            fixed.bind(
                    variable.name(),
                    clock.graph()
                            .quantity(
                                    variable.perPatch(),
                                    CAUSES,
                                    (out, width) -> {
                                        for (int patch = 0; patch < width; patch++) {
                                            out[patch] = Double.isNaN(held[patch]) ? start.at(patch) : held[patch];
                                        }
                                    },
                                    start));
        }
    }

    private Quantity checked(Scope scope, Carried variable, Formula formula) {
        Quantity quantity = clock.within(
                scope.compile(formula), -Double.MAX_VALUE, Double.MAX_VALUE, formula, Names.quote(variable.name()));
        if (quantity.isWide() && !variable.perPatch()) {
            throw formula.place()
                    .error("this formula differs from patch to patch; give " + Names.quote(variable.name())
                            + " \"per: patch\", or sum over the patches with total( )");
        }
        return quantity;
    }

    void compile(Scope ofPatch) {
        Scope scope = ofPatch.copy();
        for (Action action : clock.scenario().management()) {
            scope.offerIfFree("taken_" + Names.identifier(action.name()), () -> {
                double[] animals = taken.computeIfAbsent(action.name(), name -> new double[scratch.length]);
                return clock.graph().wide(CAUSES, patch -> animals[patch]);
            });
        }
        for (Carried variable : variables) {
            current.add(scope.get(variable.name()));
            next.add(checked(scope, variable, variable.next()));
        }
    }

    /** By patch, the animals that an action has removed or added this year; empty if no variable asks. */
    double[] taken(Action action) {
        return taken.getOrDefault(action.name(), new double[0]);
    }

    void begin() {
        for (double[] held : values) {
            Arrays.fill(held, Double.NaN);
        }
    }

    void beginYear() {
        if (values.length > 0) {
            taken.values().forEach(animals -> Arrays.fill(animals, 0));
            IntStream.range(0, values.length)
                    .filter(i -> variables.get(i).perPatch())
                    .forEach(i -> PatchMemory.apply(clock, values[i], scratch, Double.NaN));
            clock.animalsChanged();
        }
    }

    /** In order, so each sees the new values of those before it. */
    public void update() {
        for (int i = 0; i < values.length; i++) {
            clock.animalsChanged();
            double[] fresh = next.get(i).values();
            for (int patch = 0; patch < current.get(i).width(); patch++) {
                values[i][patch] = fresh[patch & next.get(i).mask()];
            }
            clock.animalsChanged();
        }
    }

    /** Over the patches. */
    public double mean(int variable) {
        Quantity quantity = current.get(variable);
        return quantity.width() == 0 ? 0 : StatUtils.mean(quantity.values(), 0, quantity.width());
    }
}
