package org.jackpine.random;

import java.util.Arrays;

/**
 * Walker's alias method, set up as Vose (1991) describes: pick a slot at random, then keep it or take its alias.
 *
 * @param keep the chance that a slot stands for itself; a slot that rounding leaves unpaired always gives its alias
 */
record Aliases(double[] keep, int[] alias) {
    /** The weights need not sum to 1, but one must be above 0. There may be more slots than weights. */
    static Aliases of(double[] weights, int size) {
        double total = 0;
        int heaviest = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        double[] scaled = Arrays.copyOf(weights, size);
        double[] keep = new double[size];
        int[] alias = new int[size];
        int[] stack = new int[size];
        int small = 0;
        int large = size;
        for (int i = 0; i < size; i++) {
            scaled[i] = scaled[i] / total * size;
            stack[scaled[i] < 1 ? small++ : --large] = i;
            alias[i] = scaled[i] > 0 ? i : heaviest;
        }
        while (small > 0 && large < size) {
            int light = stack[--small];
            int heavy = stack[large];
            keep[light] = Math.max(0, scaled[light]);
            alias[light] = heavy;
            scaled[heavy] = scaled[heavy] + scaled[light] - 1;
            if (scaled[heavy] < 1) {
                large++;
                stack[small++] = heavy;
            }
        }
        return new Aliases(keep, alias);
    }
}
