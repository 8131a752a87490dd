package org.jackpine.analysis.matrix;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.TotalDistribution;
import org.jackpine.formula.Formula;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.SquareTable;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.YearlyMatrices;
import org.jackpine.simulation.model.Model;

/**
 * The asymptotic analysis of one scenario.
 *
 * @param central the analysis of the matrix; with draws, of the mean of the replicates' matrices
 * @param lambda with draws, its mean and central 95%
 * @param explained for each rate that varies, the r² of lambda on it (Wisdom, Mills and Doak 2000)
 *
 */
public record MatrixAnalysis(
        String scenario,
        List<String> stages,
        Asymptotics central,
        Estimate lambda,
        double chanceGrowing,
        double r0,
        double generationTime,
        double dampingRatio,
        Map<String, Double> explained,
        LongRunGrowth longRun,
        List<ParameterEffect> effects) {
    private MatrixAnalysis with(Model atMeans) {
        YearlyMatrices years = new YearlyMatrices(atMeans);
        return new MatrixAnalysis(
                scenario,
                stages,
                central,
                lambda,
                chanceGrowing,
                r0,
                generationTime,
                dampingRatio,
                explained,
                years.vary()
                        ? LongRunGrowth.of(
                                years, stages.size(), atMeans.landscape().mostPatches())
                        : longRun,
                ParameterEffect.of(atMeans));
    }

    /** Which entries of a bare matrix are fecundity: "first-row", "above-diagonal", or pairs such as 1:3 or young:adult. */
    public static MatrixAnalysis of(String name, SquareTable table, List<String> fecund, Journal journal) {
        double[][] matrix = table.values();
        int size = matrix.length;
        if (size > Limits.STAGES) {
            throw table.lines().get(0).error("has " + size + " stages, above the limit of " + Limits.STAGES);
        }
        List<String> stages = table.names().isEmpty()
                ? IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList()
                : table.names();
        boolean[][] births = FecundityEntries.read(fecund, stages);
        double[][] fecundity = new double[size][size];
        double[][] survival = new double[size][size];
        for (int to = 0; to < size; to++) {
            for (int from = 0; from < size; from++) {
                if (matrix[to][from] < 0) {
                    throw table.lines()
                            .get(to)
                            .error("has " + Numbers.brief(matrix[to][from]) + " in column " + (from + 1)
                                    + "; a projection matrix has no negative entries");
                }
                (births[to][from] ? fecundity : survival)[to][from] = matrix[to][from];
            }
        }
        if (fecund.isEmpty()) {
            journal.warn("R0 and the generation time take the first row, after its first entry, as fecundity"
                    + (matrix[0][0] > 0 ? ", and that first entry as survival" : "")
                    + "; --fecundity names other entries");
        }
        IntStream.range(0, size)
                .filter(from ->
                        Arrays.stream(survival).mapToDouble(row -> row[from]).sum() > 1 + 1e-6)
                .findFirst()
                .ifPresent(
                        from -> journal.warn(
                                table.lines()
                                        .get(0)
                                        .at(0)
                                        .say(
                                                "the entries taken as survival from stage "
                                                        + Names.quote(stages.get(from))
                                                        + " sum to more than 1, so some are probably fecundity, and R0 and the generation time are wrong until --fecundity names them")));
        return of(name, stages, fecundity, survival, new double[0], Map.of());
    }

    public static MatrixAnalysis of(Model model, int threads) {
        Scenario scenario = model.scenario();
        MeanMatrix source = new MeanMatrix(model);
        MeanMatrix.Sample central = requireFinite(source.central(), scenario);
        if (scenario.draws().parameters().isEmpty()) {
            return of(
                            scenario.name(),
                            scenario.stages().names(),
                            central.fecundity(),
                            central.survival(),
                            new double[0],
                            Map.of())
                    .with(model);
        }
        DrawnMatrices drawn = new DrawnMatrices(model, central, threads);
        Map<String, Double> explained = new LinkedHashMap<>();
        for (int i = 0; i < source.names().size(); i++) {
            if (drawn.varies(i)) {
                explained.put(source.names().get(i), drawn.explained(i));
            }
        }
        return of(
                        scenario.name(),
                        scenario.stages().names(),
                        drawn.mean(true),
                        drawn.mean(false),
                        drawn.lambdas(),
                        explained)
                .with(Models.atMeans(model));
    }

    static MeanMatrix.Sample requireFinite(MeanMatrix.Sample sample, Scenario scenario) {
        for (int to = 0; to < sample.survival().length; to++) {
            for (int from = 0; from < sample.survival().length; from++) {
                if (!Double.isFinite(sample.fecundity()[to][from] + sample.survival()[to][from])) {
                    VitalRates vitals = scenario.seasons().get(0).vitals();
                    Formula formula = (Double.isFinite(sample.survival()[to][from])
                                    ? vitals.fecundity()
                                    : vitals.survival())
                            [to][from];
                    throw formula.place()
                            .error(
                                    (scenario.seasons().size() > 1
                                                    ? "a rate of some season"
                                                    : "the rate " + Names.quote(formula.toString()))
                                            + " is undefined for some values of the drivers, or with the animals of the first census; look for a division by 0, or a pick whose index is not whole");
                }
            }
        }
        return sample;
    }

    private static MatrixAnalysis of(
            String name,
            List<String> stages,
            double[][] fecundity,
            double[][] survival,
            double[] lambdas,
            Map<String, Double> explained) {
        Asymptotics central = new Asymptotics(Asymptotics.sum(fecundity, survival));
        Arrays.sort(lambdas);
        return new MatrixAnalysis(
                name,
                stages,
                central,
                new Estimate(
                        lambdas.length == 0 ? central.lambda() : StatUtils.mean(lambdas),
                        TotalDistribution.quantile(0.025, lambdas),
                        TotalDistribution.quantile(0.975, lambdas)),
                (double) Arrays.stream(lambdas).filter(lambda -> lambda > 1).count() / lambdas.length,
                central.netReproductiveRate(fecundity, survival),
                central.generationTime(fecundity, survival),
                central.dampingRatio(),
                explained,
                LongRunGrowth.of(central, stages.size()),
                List.of());
    }
}
