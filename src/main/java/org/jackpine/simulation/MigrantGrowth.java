package org.jackpine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.DriverAverage;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.PatchVariables;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * The yearly growth of a sparse population that moves between patches within the year. Its animals are followed through
 * the mean rates and the journeys of each season, on the first census's map, until their growth settles.
 */
public final class MigrantGrowth {
    private static final int MOST_YEARS = 5000;
    private static final double SETTLED = 1e-12;

    private record Step(Matrices rates, Optional<Itinerary> itinerary) {}

    private final List<Step> seasons;
    private final int patches;
    private final int stages;

    private MigrantGrowth(Model model) {
        ReplicateClock clock = new ReplicateClock(model);
        this.patches = clock.patches().count();
        this.stages = model.scenario().stages().count();
        StageCounts none =
                new StageCounts(model.scenario().counted(), model.landscape().mostPatches());
        Environment environment = new Environment(clock, none);
        environment.begin();
        PatchVariables variables = new PatchVariables(clock, none);
        this.seasons = model.scenario().seasons().stream()
                .map(season -> new Step(
                        new DriverAverage(
                                        clock,
                                        variables,
                                        calm -> environment.capacity(),
                                        List.of(),
                                        false,
                                        all -> all.get(season.index()))
                                .matrices(),
                        season.dispersal().map(plan -> new Itinerary(clock, environment, season.index()))))
                .toList();
    }

    /** NaN if a rate is undefined where there are no animals. */
    public static double of(Model model) {
        Replicate start = new Replicate(model);
        start.found();
        MigrantGrowth growth = new MigrantGrowth(model);
        double[] animals = new double[growth.patches * growth.stages];
        Arrays.setAll(animals, i -> start.abundance().at(i % growth.stages, i / growth.stages));
        if (StatUtils.sum(animals) == 0) {
            Arrays.fill(animals, 1);
        }
        return growth.settle(animals);
    }

    /** Each round keeps half of the last one's shares, which damps any cycle and leaves the growth as it is. */
    private double settle(double[] start) {
        double[] shares = MathArrays.normalizeArray(start, 1);
        double growth = Double.NaN;
        double moved = 1;
        for (int year = 0; year < MOST_YEARS && moved > SETTLED; year++) {
            double[] next = shares;
            for (Step season : seasons) {
                double[] grown = grow(next, season.rates);
                next = season.itinerary.map(itinerary -> move(grown, itinerary)).orElse(grown);
            }
            growth = StatUtils.sum(next);
            if (!(growth > 0 && Double.isFinite(growth))) {
                return growth == 0 ? 0 : Double.NaN;
            }
            double[] mixed = MathArrays.scale(0.5, MathArrays.ebeAdd(shares, MathArrays.scale(1 / growth, next)));
            moved = MathArrays.distance1(mixed, shares);
            shares = mixed;
        }
        return growth;
    }

    private double[] grow(double[] animals, Matrices rates) {
        double[] next = new double[animals.length];
        for (int i = 0; i < animals.length; i++) {
            int patch = i / stages;
            int from = i % stages;
            double surviving = 0;
            for (int to = 0; animals[i] > 0 && to < stages; to++) {
                surviving += Math.max(0, rates.survival()[to][from].at(patch));
            }
            for (int to = 0; animals[i] > 0 && to < stages; to++) {
                next[patch * stages + to] += animals[i]
                        * (Math.max(0, rates.fecundity()[to][from].at(patch))
                                + Math.max(0, rates.survival()[to][from].at(patch)) / Math.max(1, surviving));
            }
        }
        return next;
    }

    private double[] move(double[] animals, Itinerary itinerary) {
        itinerary.prepare();
        double[] next = animals.clone();
        for (int patch = 0; patch < patches; patch++) {
            int links = itinerary.leave(patch);
            for (int stage = 0; stage < stages; stage++) {
                double leavers = animals[patch * stages + stage] * itinerary.leaving(stage, patch);
                for (int link = 0; leavers > 0 && link < links; link++) {
                    double gone = leavers * itinerary.weight(link) / itinerary.totalWeight() * itinerary.going(link);
                    next[patch * stages + stage] -= gone;
                    next[itinerary.target(link) * stages + stage] += gone * itinerary.survival(link);
                }
            }
        }
        return next;
    }
}
