package org.jackpine.simulation.environment;

import org.jackpine.formula.Quantity;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Routes;
import org.jackpine.simulation.model.YearlyRoutes;
import org.jspecify.annotations.Nullable;

/** Where this year's leavers of one patch are bound, and what becomes of them on each link. */
public final class Itinerary {
    private final ReplicateClock clock;
    private final DispersalRates rates;
    private final YearlyRoutes yearly;
    private final double[] weights;
    private final @Nullable Quantity pull;
    private Routes routes;
    private int from;
    private double total;

    public Itinerary(ReplicateClock clock, Environment environment, int season) {
        this.clock = clock;
        this.rates = DispersalRates.of(clock, environment, season);
        this.yearly = clock.model().routes(season);
        this.routes = yearly.at(0);
        this.pull = rates.yearlyWeights().orElse(null);
        this.weights = new double[pull == null ? 0 : clock.model().landscape().mostPatches()];
    }

    /** Works out the year's values before any animal has moved. */
    public void prepare() {
        routes = yearly.at(clock.step());
        for (int stage = 0; stage < rates.leaving().size(); stage++) {
            rates.leaving().get(stage).values();
        }
        rates.arrival().values();
        rates.survival().values();
        rates.yearlyWeights().ifPresent(Quantity::values);
    }

    public double leaving(int stage, int patch) {
        return rates.leaving().get(stage).at(patch);
    }

    /** Turns to a patch, and gives the number of its links; 0 if no target is open. */
    public int leave(int patch) {
        Destinations to = routes.destinations()[patch];
        from = patch;
        total = pull == null ? to.total() : 0;
        for (int link = 0; pull != null && link < to.size(); link++) {
            weights[link] = to.weight(link) * pull.at(to.place(link));
            total += weights[link];
        }
        return total > 0 ? to.size() : 0;
    }

    public int target(int link) {
        return routes.destinations()[from].place(link);
    }

    public double weight(int link) {
        return pull == null ? routes.destinations()[from].weight(link) : weights[link];
    }

    public double totalWeight() {
        return total;
    }

    /** One leaver's link. */
    public int pick(RandomStream random) {
        if (pull == null) {
            return routes.destinations()[from].indexOf(routes.sampler().pick(random, from));
        }
        double left = random.uniform() * total;
        int picked = 0;
        for (int link = 0; left >= 0 && link < routes.destinations()[from].size(); link++) {
            picked = weights[link] > 0 ? link : picked;
            left -= weights[link];
        }
        return picked;
    }

    /** The chance that an animal bound along a link sets out. */
    public double going(int link) {
        return rates.arrival().at(target(link));
    }

    public double survival(int link) {
        return rates.survival().at(from) * (routes.survival().length == 0 ? 1 : routes.survival()[from][link]);
    }
}
