package org.jackpine.landscape;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.population.Dispersal;

/** The part of a dispersal's "survival" that depends on the pair of patches. For one thread. */
public final class JourneySurvival {
    private static final int NEXT_PAIR = 1;

    private final Dispersal dispersal;
    private final QuantityGraph graph = new QuantityGraph(1);
    private final int[] rows;
    private final Optional<Formula> formula;
    private final Quantity chance;
    private double distance;

    /** The values are those of the parameters, and the year. */
    public JourneySurvival(Dispersal dispersal, Patches patches, Map<String, Double> values) {
        this.dispersal = dispersal;
        this.rows = dispersal.survivalByPair().map(patches::rowsOf).orElse(new int[0]);
        this.formula = dispersal.survivalByDistance();
        Scope scope = new Scope(graph);
        values.forEach(scope::constant);
        scope.bind("distance", graph.single(NEXT_PAIR, () -> distance));
        this.chance = formula.map(scope::compile).orElseGet(() -> graph.constant(1));
    }

    /** Whether that is all of the survival, with nothing left to the patch and the year's chance. */
    boolean isWhole() {
        return dispersal.survival().equals(formula);
    }

    public double of(int from, int to, DoubleSupplier metres) {
        if (formula.isPresent()) {
            distance = metres.getAsDouble();
            graph.changed(NEXT_PAIR);
        }
        double value = dispersal.survivalByPair().isPresent()
                ? dispersal.survivalByPair().get().at(rows[to], rows[from])
                : chance.at(0);
        if (!(value >= 0 && value <= 1)) {
            throw formula.map(Formula::place)
                    .orElse(dispersal.place())
                    .error("the survival of a journey is " + Numbers.brief(value)
                            + (formula.isPresent() ? " at a distance of " + Numbers.brief(distance) + " m" : "")
                            + "; it must be from 0 to 1");
        }
        return value;
    }
}
