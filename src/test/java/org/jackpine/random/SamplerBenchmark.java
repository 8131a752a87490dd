package org.jackpine.random;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a draw, with parameters that change at every call as they do in the year loop. Run by scripts/benchmark. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SamplerBenchmark.DRAWS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SamplerBenchmark {
    static final int DRAWS = 4096;

    @Param({"10", "80", "200", "100000"})
    public int animals;

    private final RandomStream random = new RandomStream(1);
    private final long[] counts = new long[DRAWS];
    private final long[] drawn = new long[DRAWS];
    private final double[] means = new double[DRAWS];

    @Setup
    public void varyTheParameters() {
        Arrays.setAll(counts, i -> Math.round(animals * (0.9 + 0.2 * random.uniform())));
        Arrays.setAll(means, i -> 0.65 * counts[i]);
    }

    @Benchmark
    public long binomial() {
        long sum = 0;
        for (int i = 0; i < DRAWS; i++) {
            sum += Binomial.sample(random, counts[i], 0.6 + 0.1 * i / DRAWS);
        }
        return sum;
    }

    @Benchmark
    public long poisson() {
        return Poisson.sampleEach(random, means, DRAWS, drawn);
    }

    @Benchmark
    public long hypergeometric() {
        long sum = 0;
        for (int i = 0; i < DRAWS; i++) {
            sum += Hypergeometric.sample(random, counts[i] * 2 / 3, counts[i ^ 1] * 2 / 3, counts[i ^ 2] / 3);
        }
        return sum;
    }
}
