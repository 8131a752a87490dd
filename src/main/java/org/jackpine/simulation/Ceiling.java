package org.jackpine.simulation;

import java.util.List;
import org.jackpine.formula.Cell;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Density;

/** Removes animals at random from each patch that is over its capacity. */
final class Ceiling {
    private final List<Density> rules;
    private final Cell[] where;
    private final Cell capacity;
    private final long[] removed;

    Ceiling(Moment moment, Environment environment) {
        this.rules = moment.scenario().vitals().density().stream()
                .filter(rule -> rule.type() == Density.Type.CEILING)
                .toList();
        this.where = rules.stream()
                .map(rule -> moment.number(environment.scope(), rule.where(), "where"))
                .toArray(Cell[]::new);
        this.capacity = environment.capacity();
        this.removed = new long[moment.scenario().stages().count()];
    }

    /** Gives the number of counted animals removed. */
    long cull(Census census, RandomStream random) {
        long lost = 0;
        double[] room = capacity.values();
        for (int rule = 0; rule < where.length; rule++) {
            boolean[] stages = rules.get(rule).stages();
            double[] holds = where[rule].values();
            for (int patch = 0; patch < census.patches(); patch++) {
                long present = census.in(patch, stages);
                long excess = present - (long) room[patch & capacity.mask()];
                if (excess > 0 && holds[patch & where[rule].mask()] != 0) {
                    census.pick(random, patch, stages, present, excess, removed);
                    for (int stage = 0; stage < removed.length; stage++) {
                        census.of(stage)[patch] -= removed[stage];
                        lost += census.counts(stage) ? removed[stage] : 0;
                    }
                }
            }
        }
        return lost;
    }
}
