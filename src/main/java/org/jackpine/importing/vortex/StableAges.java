package org.jackpine.importing.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Spreads a population's first animals as Vortex does: by the stable ages under its mean rates and catastrophes, rounding the running total. */
final class StableAges {
    private final VortexScenario scenario;
    private final Section population;
    private final Piece total;

    StableAges(VortexScenario scenario, Section population) {
        this.scenario = scenario;
        this.population = population;
        this.total = scenario.words.read(population.get("InitialPopulationSize").get("InitialN"), Double.NaN);
    }

    private double value(Section source, double otherwise, Species.@Nullable Cohort cohort) {
        Vocabulary words = scenario.words;
        return words.atStart(
                words.read(source, otherwise, cohort),
                scenario.populations.indexOf(population),
                words.atBase(total),
                words.atBase(words.read(population.get("CarryingCapacity").get("K"), 0)));
    }

    private double spared(String severity) {
        return population
                .get("Catastrophes")
                .all("Catastrophe")
                .limit(scenario.root
                        .get("SpeciesDescription")
                        .get("Catastrophes")
                        .all("CatLabel")
                        .count())
                .filter(it -> value(it.get("Frequency"), 0, null) != 0)
                .mapToDouble(
                        it -> 1 - value(it.get("Frequency"), 0, null) / 100 * (1 - value(it.get(severity), 1, null)))
                .reduce(1, (a, b) -> a * b);
    }

    /** For each cohort from the age of 1. A stored run's own numbers are taken unless they are of another total or other ages. */
    List<Piece> numbers(List<double[]> stored) {
        int ages = scenario.species.oldest() + 1;
        List<Piece> own = stored.stream()
                .filter(sex -> sex.length == ages + 1)
                .flatMapToDouble(sex -> Arrays.stream(sex, 1, ages))
                .mapToObj(Piece::of)
                .toList();
        return own.size() == 2 * (ages - 1)
                        && own.stream().mapToDouble(Piece::value).sum() == total.value()
                ? own
                : fromRates();
    }

    /** Empty if the rates need more than the total to be known. */
    private List<Piece> fromRates() {
        Species species = scenario.species;
        Section rates = population.get("ReproductiveRates");
        double males = value(scenario.system.get("SexRatio"), 50, null) / 100;
        double daughters = (1 - males)
                * spared("SeverityRepro")
                * BroodSizes.mean(BroodSizes.of(scenario.system, rates, scenario::number));
        double spared = spared("SeverityMort");
        double[][] alive = new double[2][species.oldest() + 2];
        double[] births = new double[species.oldest() + 1];
        alive[0][0] = 1;
        alive[1][0] = 1;
        for (Species.Cohort cohort : species.cohorts(0)) {
            double[] own = alive[cohort.male() ? 1 : 0];
            own[cohort.age() + 1] = own[cohort.age()]
                    * spared
                    * Math.max(
                            0,
                            1
                                    - value(
                                                    population
                                                            .get("MortalityRates")
                                                            .get(
                                                                    cohort.prefix() + "Mort",
                                                                    "age",
                                                                    species.ageClass(cohort)),
                                                    0,
                                                    cohort)
                                            / 100);
            births[cohort.age()] += !cohort.male() && species.breeds(cohort)
                    ? own[cohort.age()] * daughters * value(rates.get("PercentBreed"), 0, cohort) / 100
                    : 0;
        }
        DoubleUnaryOperator lotka = growth -> IntStream.range(0, births.length)
                        .mapToDouble(age -> births[age] * Math.pow(growth, -age))
                        .sum()
                - 1;
        double growth = lotka.applyAsDouble(0.1) > 0 && lotka.applyAsDouble(100) < 0
                ? new BrentSolver().solve(1000, lotka::applyAsDouble, 0.1, 100)
                : 1;
        double[] running = species.cohorts(1).stream()
                .mapToDouble(cohort -> (cohort.male() ? males : 1 - males)
                        * alive[cohort.male() ? 1 : 0][cohort.age()]
                        * Math.pow(growth, -cohort.age()))
                .toArray();
        Arrays.parallelPrefix(running, Double::sum);
        double all = running[running.length - 1];
        IntFunction<Piece> upTo = i -> i < 0
                ? Piece.ZERO
                : Piece.call("round", total.times(Piece.of(Math.rint(1e6 * running[i] / all) / 1e6)));
        return all > 0 && Double.isFinite(StatUtils.sum(births))
                ? IntStream.range(0, running.length)
                        .mapToObj(i -> upTo.apply(i).with("-", upTo.apply(i - 1)))
                        .toList()
                : List.of();
    }
}
