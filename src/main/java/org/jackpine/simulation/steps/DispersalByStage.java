package org.jackpine.simulation.steps;

import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.record.Ledger;

/** One season's dispersal, link by link, of animals that are held as a number for each stage and patch. All leave at once. */
public abstract class DispersalByStage {
    /** Less than this share of the leavers is left behind by the arithmetic alone. */
    private static final double ROUNDING = 1e-14;

    protected final Itinerary itinerary;
    private final Abundance abundance;
    private final Ledger ledger;

    /** The animals that are being moved, and how many of them are still at home. */
    private int stage;

    private int patch;
    private double staying;

    protected DispersalByStage(Abundance abundance, Itinerary itinerary, Ledger ledger) {
        this.abundance = abundance;
        this.itinerary = itinerary;
        this.ledger = ledger;
    }

    /** Gives {@link #place} every animal that is alive afterwards. */
    protected final void placeAll() {
        itinerary.prepare();
        for (patch = 0; patch < abundance.patches(); patch++) {
            int links = -1;
            for (stage = 0; stage < abundance.stages(); stage++) {
                staying = abundance.at(stage, patch);
                double leavers = share(staying, itinerary.leaving(stage, patch));
                links = leavers > 0 && links < 0 ? itinerary.leave(patch) : links;
                if (leavers > 0 && links > 0) {
                    divide(leavers, links);
                }
                place(stage, patch, staying > ROUNDING * leavers ? staying : 0);
            }
        }
    }

    /** Of the animals that are bound along a link, some set out, and some of those arrive. */
    protected final void travel(double bound, int link) {
        double gone = share(bound, itinerary.going(link));
        double arrived = share(gone, itinerary.survival(link));
        staying -= gone;
        place(stage, itinerary.target(link), arrived);
        if (abundance.isCounted(stage)) {
            ledger.travelled(patch, itinerary.target(link), gone, arrived);
        }
    }

    /** How many of some animals meet a chance. */
    protected abstract double share(double animals, double chance);

    /** Divides a patch's leavers among its links, and lets them {@link #travel}. */
    protected abstract void divide(double leavers, int links);

    /** Adds animals to the numbers that will stand after dispersal. */
    protected abstract void place(int ofStage, int inPatch, double animals);
}
