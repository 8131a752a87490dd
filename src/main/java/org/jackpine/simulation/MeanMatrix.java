package org.jackpine.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.matrix.Perron;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.environment.DriverAverage;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.PatchVariables;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * The mean of a model's matrices over its drivers and, weighted by capacity, over its patches, in the year and with the
 * animals of the first census. Density dependence, catastrophes and mate limitation are left out. For one thread.
 */
public final class MeanMatrix {
    /**
     * One set of matrices.
     *
     * @param values of {@link MeanMatrix#names()}
     */
    public record Sample(double[][] fecundity, double[][] survival, double[] values) {
        /** The growth rate of the two together; NaN if a rate is undefined. */
        public double lambda() {
            double[][] matrix = Asymptotics.sum(fecundity, survival);
            return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                    ? new Perron(matrix.length).root(matrix)
                    : Double.NaN;
        }
    }

    private final Model model;
    private final ReplicateClock clock;

    private final Matrices byPatch;
    private final Matrices rates;
    private final List<String> names;
    private final Quantity[] named;
    private final boolean rebuilds;
    private final Map<List<Integer>, Sample> byRows = new HashMap<>();

    public MeanMatrix(Model model) {
        this(model, namesOf(model.scenario()));
    }

    private MeanMatrix(Model model, List<String> names) {
        this.model = model;
        this.names = names;
        this.rebuilds = model.scenario().drawsChangeStructure();
        Replicate start = new Replicate(model);
        start.found();
        ReplicateClock now = new ReplicateClock(model);
        this.clock = now;
        if (now.patches().count() == 0) {
            throw model.scenario()
                    .landscape()
                    .place()
                    .error("there is no habitat in the first year, so there is no matrix to analyse");
        }
        PatchVariables variables = new PatchVariables(now, start.abundance());
        DriverAverage average = new DriverAverage(
                now,
                variables,
                scope -> variables.capacity(scope, now.graph().constant(1)),
                names,
                false,
                Matrices::ofYear);
        this.byPatch = average.matrices();
        this.rates = new Matrices(
                Matrices.build(byPatch.size(), (to, from) -> weighted(now, byPatch.fecundity()[to][from])),
                Matrices.build(byPatch.size(), (to, from) -> weighted(now, byPatch.survival()[to][from])));
        this.named = average.named().stream()
                .map(quantity -> weighted(now, quantity))
                .toArray(Quantity[]::new);
    }

    private static List<String> namesOf(Scenario scenario) {
        Set<String> drawn = new LinkedHashSet<>(scenario.draws().parameters().keySet());
        drawn.removeAll(scenario.parameters().unused().keySet());
        scenario.parameters().formulas().forEach((name, formula) -> {
            if (drawn.stream().anyMatch(formula::mentions)) {
                drawn.add(name);
            }
        });
        return Stream.concat(drawn.stream(), scenario.rates().keySet().stream()).toList();
    }

    /** A patch in which the value is undefined, as a sex ratio is in an empty one, is left out. */
    private static Quantity weighted(ReplicateClock clock, Quantity quantity) {
        double[] capacity = clock.patches().capacity();
        boolean anyRoom = clock.patches().totalCapacity() > 0;
        return !quantity.isWide()
                ? quantity
                : clock.graph().single(Cause.REPLICATE, () -> {
                    double mean = 0;
                    double weights = 0;
                    for (int patch = 0; patch < capacity.length; patch++) {
                        double weight = anyRoom ? capacity[patch] : 1;
                        if (weight > 0 && Double.isFinite(quantity.at(patch))) {
                            weights += weight;
                            mean += (quantity.at(patch) - mean) * (weight / weights);
                        }
                    }
                    return weights > 0 ? mean : Double.NaN;
                });
    }

    /** The drawn parameters that are used, those that follow from them, and the named rates. */
    public List<String> names() {
        return names;
    }

    /** The matrices with the drawn parameters at their means. Call it before any replicate's. */
    public Sample central() {
        int size = rates.size();
        double[][] survival = Matrices.read(rates.survival(), 0, new double[size][size]);
        for (int from = 0; from < size; from++) {
            double sum = 0;
            for (double[] row : survival) {
                sum += row[from];
            }
            for (double[] row : survival) {
                row[from] /= sum > 1 + 1e-9 ? sum : 1;
            }
        }
        double[] values = new double[named.length];
        Arrays.setAll(values, i -> named[i].at(0));
        return new Sample(Matrices.read(rates.fecundity(), 0, new double[size][size]), survival, values);
    }

    /** The growth rate of each patch that has room and its own rates; none if all have the same. Call it before any replicate's. */
    public DoubleStream lambdaByPatch() {
        int size = byPatch.size();
        double[] capacity = clock.patches().capacity();
        return IntStream.range(0, Arrays.stream(byPatch.quantities()).anyMatch(Quantity::isWide) ? capacity.length : 0)
                .filter(patch -> capacity[patch] > 0)
                .mapToDouble(patch -> new Sample(
                                Matrices.read(byPatch.fecundity(), patch, new double[size][size]),
                                Matrices.read(byPatch.survival(), patch, new double[size][size]),
                                new double[0])
                        .lambda())
                .filter(Double::isFinite);
    }

    /** The matrices of one replicate's draws. */
    public Sample of(int replicate) {
        if (!rebuilds) {
            clock.begin(replicate);
            return central();
        }
        List<Integer> rows = Arrays.stream(model.scenario()
                        .draws()
                        .rows(model.scenario().schedule().seed(), replicate))
                .boxed()
                .toList();
        Supplier<Sample> build = () -> new MeanMatrix(Models.forReplicate(model, replicate), names).central();
        return rows.size() > 1 ? build.get() : byRows.computeIfAbsent(rows, key -> build.get());
    }
}
