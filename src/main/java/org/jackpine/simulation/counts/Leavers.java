package org.jackpine.simulation.counts;

import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.random.Candidates;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** One stage's chance of leaving each patch, and the tables from which its candidates for leaving are drawn. */
final class Leavers {
    private final Quantity chance;
    private final Quantity kept;
    private final Candidates[] tables;
    private Candidates own = Candidates.exactly(0);
    private boolean thinned;

    Leavers(ReplicateClock clock, Quantity chance) {
        this.chance = chance;
        this.tables = new Candidates[clock.model().landscape().mostPatches()];
        this.kept = clock.graph().quantity(true, Cause.HABITAT, this::choose, chance);
    }

    /** One lasting chance for all the patches is worth tables of its own, whose candidates need no thinning. */
    private void choose(double[] shares, int patches) {
        boolean lasting = !chance.dependsOn(~Cause.HABITAT);
        if (lasting
                && patches > 0
                && own.chance() != chance.at(0)
                && IntStream.range(0, patches).allMatch(patch -> chance.at(patch) == chance.at(0))) {
            own = Candidates.exactly(chance.at(0));
        }
        thinned = false;
        for (int patch = 0; patch < patches; patch++) {
            double leaving = chance.at(patch);
            tables[patch] = leaving == own.chance() ? own : Candidates.atLeast(leaving);
            shares[patch] = leaving / tables[patch].chance();
            thinned |= shares[patch] < 1 && tables[patch].cover(0);
        }
    }

    double chance(int patch) {
        return chance.at(patch);
    }

    /** For each patch, as things stand now. */
    Candidates[] tables() {
        kept.values();
        return tables;
    }

    /** For each patch, the share of its candidates that leave. */
    double[] kept() {
        return kept.values();
    }

    /** Whether any candidate stays at home, as of the last call of {@link #tables}. */
    boolean areThinned() {
        return thinned;
    }
}
