package org.jackpine.simulation.environment;

import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.simulation.model.ReplicateClock;

/** Keeps one season's rates in their range as they are used, and remembers whether any was cut. */
public final class RateLimits {
    public static final double ROUNDING = 1e-9;

    private final ReplicateClock clock;
    private final VitalRates vitals;
    private boolean cut;

    public RateLimits(ReplicateClock clock, Season season) {
        this.clock = clock;
        this.vitals = season.vitals();
    }

    /** Whether a rate has been cut since the last call. */
    public boolean takeCut() {
        boolean was = cut;
        cut = false;
        return was;
    }

    public double fecundity(double rate, double animals, int patch, int to, int from) {
        return rate >= 0 && rate < Double.POSITIVE_INFINITY
                ? rate
                : cutOrRefuse(rate, animals, patch, vitals.fecundity()[to][from]);
    }

    /** One above 1 is left for the caller to scale down, with the rest of its column. */
    public double survival(double rate, double animals, int patch, int to, int from) {
        cut |= rate > 1 + ROUNDING && animals > 0;
        return rate >= 0 && rate < Double.POSITIVE_INFINITY
                ? rate
                : cutOrRefuse(rate, animals, patch, vitals.survival()[to][from]);
    }

    /** What a column's chances are divided by, so that they sum to at most 1. */
    public double divisor(double sum) {
        cut |= sum > 1 + ROUNDING;
        return Math.max(1, sum);
    }

    /** A rate that concerns no animal may be undefined, as abundance / capacity is in an empty patch with no room. */
    private double cutOrRefuse(double rate, double animals, int patch, Formula formula) {
        if (animals > 0 && !(rate < 0)) {
            throw formula.place()
                    .error(
                            "the rate " + Names.quote(formula.toString()) + " is " + Numbers.brief(rate)
                                    + clock.where(patch)
                                    + "; look for a division by 0, the log or root of a negative number, or a layer with no data");
        }
        cut |= animals > 0;
        return 0;
    }
}
