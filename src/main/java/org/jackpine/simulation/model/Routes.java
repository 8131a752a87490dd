package org.jackpine.simulation.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.JourneySurvival;
import org.jackpine.landscape.Patches;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.landscape.corridors.Passage;
import org.jackpine.random.DestinationSampler;
import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.PairValues;

/**
 * For each patch, the share of its animals that leaves in a year and where they go.
 *
 * @param links the least-cost paths, if those give the distances
 * @param survival of the journey to each destination; empty if the dispersal has no journeys
 */
public record Routes(
        double[] shares,
        Destinations[] destinations,
        DestinationSampler sampler,
        List<List<Passage>> links,
        double[][] survival) {
    private static final int BYTES_PER_PAIR = 28;
    private static final double ROUNDING = 1e-9;

    /**
     * The patches that animals may go to.
     *
     * @param open those that count among a patch's nearest neighbours
     * @param othersMayOpen whether the rest can be targets in some years
     */
    public record Targets(IntToDoubleFunction weight, IntPredicate open, boolean othersMayOpen) {}

    public static Routes of(Dispersal dispersal, Patches patches, Targets targets) {
        int count = patches.count();
        Destinations[] destinations = new Destinations[count];
        boolean inAll = false;
        double rate = 1;
        List<List<Passage>> links = dispersal
                .leastCost()
                .map(kernel -> {
                    patches.geography().require(kernel.between(), dispersal.place());
                    return patches.geography()
                            .crossings()
                            .orElseThrow()
                            .within(Crossings.Reach.of(kernel.limitMetres(), kernel.neighbours(), targets.open, count));
                })
                .orElse(List.of());
        if (dispersal.leastCost().isPresent()) {
            Dispersal.Kernel kernel = dispersal.leastCost().get();
            Arrays.setAll(destinations, patch -> {
                List<Passage> own = links.get(patch).stream()
                        .filter(link -> targets.othersMayOpen || targets.open.test(link.to()))
                        .toList();
                return weighted(
                        own.stream().mapToInt(Passage::to).toArray(),
                        i -> own.get(i).metres(),
                        kernel,
                        targets);
            });
            inAll = kernel.applies() == Dispersal.Applies.TOTAL;
            rate = kernel.rate();
        } else if (dispersal.shares() instanceof Dispersal.Kernel kernel) {
            if (kernel.needsDistances()) {
                patches.geography().require(kernel.between(), dispersal.place());
            }
            if (!kernel.isCutOff() && count > Limits.PAIRED_PATCHES) {
                throw dispersal
                        .place()
                        .error("dispersal between all pairs of " + count + " patches is above the limit of "
                                + Limits.PAIRED_PATCHES + "; cut the kernel off with \"neighbours\" or \"limit\"");
            }
            double reach = Math.min(
                    kernel.neighbours(),
                    Double.isFinite(kernel.limitMetres()) && count > 0 ? sampledReach(kernel, patches) : count);
            Limits.requireMemory(
                    BYTES_PER_PAIR * reach * count, dispersal.place(), "dispersal among " + count + " patches");
            Arrays.setAll(destinations, patch -> {
                int[] others = within(patch, kernel, patches.geography(), targets);
                return weighted(
                        others, i -> patches.geography().metres(patch, others[i], kernel.between()), kernel, targets);
            });
            inAll = kernel.applies() == Dispersal.Applies.TOTAL;
            rate = kernel.rate();
        } else {
            PairValues table = ((Dispersal.Matrix) dispersal.shares()).pairs();
            int[] rows = patches.rowsOf(table);
            Arrays.setAll(destinations, patch -> listed(patch, table, rows));
        }
        double[] shares = new double[count];
        for (int patch = 0; patch < count; patch++) {
            double share = destinations[patch].size() == 0 ? 0 : inAll ? rate : rate * destinations[patch].total();
            if (share > 1 + ROUNDING) {
                throw dispersal
                        .place()
                        .error("the shares that leave patch "
                                + Names.quote(patches.ids().get(patch)) + " sum to "
                                + Numbers.brief(share, share < 1.01 ? 10 : 4) + "; they can be at most 1"
                                + (dispersal.shares() instanceof Dispersal.Kernel
                                        ? ". Lower the rate, shorten the distance, or use \"applies: total\""
                                        : " (a row is the patch moved to, a column the patch left)"));
            }
            shares[patch] = Math.min(1, share);
        }
        return new Routes(shares, destinations, new DestinationSampler(destinations), links, new double[0][]);
    }

    /** These routes with the survival of each journey, given the values of the parameters and the year. */
    public Routes surviving(Dispersal dispersal, Patches patches, Map<String, Double> values) {
        Dispersal.Between between =
                dispersal.shares() instanceof Dispersal.Kernel kernel ? kernel.between() : Dispersal.Between.CENTROIDS;
        dispersal.survivalByDistance().ifPresent(formula -> patches.geography().require(between, formula.place()));
        JourneySurvival journeys = new JourneySurvival(dispersal, patches, values);
        double[][] chances = new double[shares.length][];
        Arrays.setAll(
                chances,
                from -> links.isEmpty()
                        ? IntStream.range(0, destinations[from].size())
                                .map(destinations[from]::place)
                                .mapToDouble(to -> journeys.of(
                                        from, to, () -> patches.geography().metres(from, to, between)))
                                .toArray()
                        : links.get(from).stream()
                                .filter(link -> destinations[from].indexOf(link.to()) >= 0)
                                .mapToDouble(link -> link.survival() * journeys.of(from, link.to(), link::metres))
                                .toArray());
        return new Routes(shares, destinations, sampler, links, chances);
    }

    private static double sampledReach(Dispersal.Kernel kernel, Patches patches) {
        return IntStream.range(0, 8)
                .map(i -> patches.geography()
                        .reached((int) ((long) i * patches.count() / 8), kernel, other -> true)
                        .length)
                .average()
                .orElseThrow();
    }

    /** A patch that is open only in some years is reached if it is no further than the last of the neighbours. */
    private static int[] within(int patch, Dispersal.Kernel kernel, Geography geography, Targets targets) {
        int[] open = geography.reached(patch, kernel, targets.open);
        if (!targets.othersMayOpen) {
            return open;
        }
        double limit = open.length < kernel.neighbours()
                ? kernel.limitMetres()
                : Arrays.stream(open)
                        .mapToDouble(other -> geography.metres(patch, other, kernel.between()))
                        .max()
                        .orElseThrow();
        Dispersal.Kernel asFar = new Dispersal.Kernel(
                kernel.rate(),
                kernel.applies(),
                kernel.distanceMetres(),
                kernel.shape(),
                Integer.MAX_VALUE,
                limit,
                kernel.between());
        return IntStream.concat(
                        Arrays.stream(open), Arrays.stream(geography.reached(patch, asFar, targets.open.negate())))
                .sorted()
                .toArray();
    }

    private static Destinations weighted(
            int[] others, IntToDoubleFunction metres, Dispersal.Kernel kernel, Targets targets) {
        double[] weights = new double[others.length];
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < others.length; i++) {
            weights[i] = Double.isInfinite(kernel.distanceMetres())
                    ? 0
                    : Math.pow(metres.applyAsDouble(i) / kernel.distanceMetres(), kernel.shape());
            nearest = Math.min(nearest, weights[i]);
        }
        // Where only proportions matter, measuring from the nearest patch keeps remote ones from all rounding to 0.
        double shift = kernel.applies() == Dispersal.Applies.TOTAL ? nearest : 0;
        Arrays.setAll(weights, i -> Math.exp(shift - weights[i]) * targets.weight.applyAsDouble(others[i]));
        return new Destinations(others, weights);
    }

    private static Destinations listed(int from, PairValues table, int[] rows) {
        double[] weights = new double[rows.length];
        for (int to = 0; to < rows.length; to++) {
            weights[to] = to == from ? 0 : table.at(rows[to], rows[from]);
            if (weights[to] < 0) {
                throw table.table()
                        .lines()
                        .get(rows[to])
                        .error("has the share " + Numbers.brief(weights[to]) + "; a share cannot be negative");
            }
        }
        return new Destinations(IntStream.range(0, rows.length).toArray(), weights);
    }
}
