package org.jackpine.analysis.matrix;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jackpine.io.Parallel;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.matrix.Perron;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.model.Model;

/** One matrix for each replicate's draws. Blocks are summed in order, so the number of threads does not matter. */
final class DrawnMatrices {
    private static final int BLOCK = 20_000;

    /** A block's sums. The matrices are kept as departures from the central one, so a fixed entry stays exact. */
    private record Block(double[][] fecundity, double[][] survival, SimpleRegression[] lines) {}

    private final MeanMatrix.Sample central;
    private final double[] lambdas;
    private final List<Block> blocks;

    DrawnMatrices(Model model, MeanMatrix.Sample central, int threads) {
        this.central = central;
        this.lambdas = new double[model.scenario().schedule().total()];
        this.blocks =
                Parallel.each((lambdas.length + BLOCK - 1) / BLOCK, threads, block -> block(model, block * BLOCK));
    }

    private Block block(Model model, int first) {
        int size = central.survival().length;
        Block block = new Block(
                new double[size][size],
                new double[size][size],
                Stream.generate(SimpleRegression::new)
                        .limit(central.values().length)
                        .toArray(SimpleRegression[]::new));
        MeanMatrix source = new MeanMatrix(model);
        Perron perron = new Perron(size);
        double[][] sum = new double[size][size];
        for (int replicate = first; replicate < Math.min(lambdas.length, first + BLOCK); replicate++) {
            MeanMatrix.Sample sample = MatrixAnalysis.requireFinite(source.of(replicate), model.scenario());
            for (int to = 0; to < size; to++) {
                for (int from = 0; from < size; from++) {
                    sum[to][from] = sample.fecundity()[to][from] + sample.survival()[to][from];
                    block.fecundity[to][from] += sample.fecundity()[to][from] - central.fecundity()[to][from];
                    block.survival[to][from] += sample.survival()[to][from] - central.survival()[to][from];
                }
            }
            lambdas[replicate] = perron.root(sum);
            for (int i = 0; i < block.lines.length; i++) {
                block.lines[i].addData(sample.values()[i], lambdas[replicate]);
            }
        }
        return block;
    }

    double[] lambdas() {
        return lambdas;
    }

    double[][] mean(boolean ofFecundity) {
        double[][] departures = blocks.stream()
                .map(block -> ofFecundity ? block.fecundity : block.survival)
                .reduce(Asymptotics::sum)
                .orElseThrow();
        return Asymptotics.sum(
                ofFecundity ? central.fecundity() : central.survival(),
                MatrixUtils.createRealMatrix(departures)
                        .scalarMultiply(1.0 / lambdas.length)
                        .getData());
    }

    boolean varies(int value) {
        return line(value).getXSumSquares() > 0;
    }

    double explained(int value) {
        return line(value).getRSquare();
    }

    private SimpleRegression line(int value) {
        SimpleRegression all = new SimpleRegression();
        blocks.forEach(block -> all.append(block.lines[value]));
        return all;
    }
}
