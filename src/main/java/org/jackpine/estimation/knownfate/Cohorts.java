package org.jackpine.estimation.knownfate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Table;

/** Yearly mortality m from cohorts counted over unequal intervals: each survives with the chance (1 − m)^years (Sheil, Burslem and Alder 1995). */
public final class Cohorts implements FieldData {
    private final FieldTable records;
    private final int[] alive;
    private final int[] died;
    private final double[] years;
    private final int[] order;

    public Cohorts(FieldTable records) {
        this.records = records;
        Table table = records.table();
        this.alive = table.column("alive_at_start").integers(0, Integer.MAX_VALUE);
        this.died = table.column("died").integers(0, Integer.MAX_VALUE);
        this.years = table.column("years").numbers();
        this.order = records.order();
        for (int row = 0; row < alive.length; row++) {
            if (died[row] > alive[row]) {
                throw table.place(row)
                        .error(died[row] + " died of " + alive[row]
                                + " alive at the start; there cannot be more deaths than animals");
            }
            if (years[row] <= 0) {
                throw table.column("years")
                        .error(row, "is " + Numbers.brief(years[row]) + "; an interval must be above 0");
            }
        }
    }

    @Override
    public int[] counts() {
        return alive;
    }

    @Override
    public ModelOnData problem(ModelText model) {
        Predictor mortality = new Predictor("mortality", Link.LOGIT, model, records, new KnownVariables(records));
        ExposureLikelihood exposure = new ExposureLikelihood();
        Arrays.stream(order).filter(row -> alive[row] > 0).forEach(row -> {
            int index = mortality.row(ParameterUse.of(row, 0));
            exposure.survive(index, years[row] * (alive[row] - died[row]));
            exposure.die(new int[] {index}, years[row], died[row]);
        });
        return new ModelOnData(
                List.of(mortality),
                exposure.likelihood(0, -1),
                Arrays.stream(alive).asDoubleStream().sum());
    }

    /** Cohorts in which under one death, or under one survivor, is expected say too little and are left out. */
    @Override
    public List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        ModelOnData problem = problem(general);
        double[] eta = problem.predict(peak.apply(problem))[0];
        double[] squares = Arrays.stream(order)
                .filter(row -> alive[row] > 0)
                .mapToDouble(row -> {
                    double chance = -Math.expm1(years[row]
                            * Link.logLogistic(
                                    -eta[problem.designs().get(0).predictor().row(ParameterUse.of(row, 0))]));
                    return alive[row] * Math.min(chance, 1 - chance) < 1
                            ? Double.NaN
                            : Math.pow(died[row] - alive[row] * chance, 2) / (alive[row] * chance * (1 - chance));
                })
                .filter(Double::isFinite)
                .toArray();
        return List.of(Goodness.of(
                "deaths by cohort, against those expected",
                Arrays.stream(squares).sum(),
                squares.length - (double) problem.size()));
    }
}
