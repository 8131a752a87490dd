package org.jackpine.simulation.continuous;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Sums;

/** The animals of one replicate as real numbers, by stage and patch. A step may fill the spare arrays and then swap them in. */
public final class StageAmounts implements Abundance {
    private final boolean[] counted;
    private double[][] animals;
    private double[][] spare;
    private int patches;

    public StageAmounts(boolean[] counted, int mostPatches) {
        this.counted = counted;
        this.animals = new double[counted.length][mostPatches];
        this.spare = new double[counted.length][mostPatches];
    }

    double[] of(int stage) {
        return animals[stage];
    }

    double[][] blank() {
        for (double[] stage : spare) {
            Arrays.fill(stage, 0);
        }
        return spare;
    }

    void swap(int count) {
        double[][] old = animals;
        animals = spare;
        spare = old;
        patches = count;
    }

    @Override
    public int stages() {
        return counted.length;
    }

    @Override
    public int patches() {
        return patches;
    }

    @Override
    public boolean isCounted(int stage) {
        return counted[stage];
    }

    @Override
    public double at(int stage, int patch) {
        return animals[stage][patch];
    }

    @Override
    public double in(int patch, boolean[] stages) {
        double sum = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            sum += stages[stage] ? animals[stage][patch] : 0;
        }
        return sum;
    }

    @Override
    public double total() {
        return addTotals(Sums.NONE, 1);
    }

    @Override
    public double total(int stage) {
        return patches == 0 ? 0 : StatUtils.sum(animals[stage], 0, patches);
    }

    @Override
    public double addTotals(Sums byPatch, int sign) {
        double all = 0;
        for (int patch = 0; patch < patches; patch++) {
            double here = in(patch, counted);
            all += here;
            if (byPatch.size() > 0) {
                byPatch.add(patch, sign * here);
            }
        }
        return all;
    }

    @Override
    public int addOccupied(int[] byPatch) {
        int occupied = 0;
        for (int patch = 0; patch < patches; patch++) {
            int here = in(patch, counted) >= 1 ? 1 : 0;
            occupied += here;
            byPatch[patch] += here;
        }
        return occupied;
    }
}
