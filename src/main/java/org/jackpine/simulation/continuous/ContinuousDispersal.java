package org.jackpine.simulation.continuous;

import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.steps.DispersalByStage;

/** Dispersal of real numbers of animals, of which each link takes exactly its share. */
final class ContinuousDispersal extends DispersalByStage {
    private final StageAmounts amounts;
    private double[][] next = new double[0][];

    ContinuousDispersal(StageAmounts amounts, Itinerary itinerary, Ledger ledger) {
        super(amounts, itinerary, ledger);
        this.amounts = amounts;
    }

    void move() {
        next = amounts.blank();
        placeAll();
        amounts.swap(amounts.patches());
    }

    @Override
    protected double share(double animals, double chance) {
        return animals * chance;
    }

    @Override
    protected void divide(double leavers, int links) {
        for (int link = 0; link < links; link++) {
            travel(leavers * (itinerary.weight(link) / itinerary.totalWeight()), link);
        }
    }

    @Override
    protected void place(int ofStage, int inPatch, double animals) {
        next[ofStage][inPatch] += animals;
    }
}
