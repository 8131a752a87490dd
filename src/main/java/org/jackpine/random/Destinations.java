package org.jackpine.random;

import java.util.Arrays;

/** Fixed places to go, with weights: deals any number of animals among them, each by chance. */
public final class Destinations {

    private final int[] places;
    private final double[] weights;
    private final double total;

    /** Places with no weight are dropped. */
    public Destinations(int[] allPlaces, double[] allWeights) {
        int[] kept = new int[allPlaces.length];
        double[] keptWeights = new double[allPlaces.length];
        int count = 0;
        double sum = 0;
        for (int i = 0; i < allPlaces.length; i++) {
            if (allWeights[i] > 0) {
                kept[count] = allPlaces[i];
                keptWeights[count++] = allWeights[i];
                sum += allWeights[i];
            }
        }
        places = Arrays.copyOf(kept, count);
        weights = Arrays.copyOf(keptWeights, count);
        total = sum;
    }

    public int size() {
        return places.length;
    }

    public int place(int index) {
        return places[index];
    }

    /** The index of a place, where the places are in rising order. */
    public int indexOf(int place) {
        return Arrays.binarySearch(places, place);
    }

    public double weight(int index) {
        return weights[index];
    }

    public double total() {
        return total;
    }

    double[] weights() {
        return weights;
    }

    /** Adds to each place its exact share of an amount. */
    public void share(double amount, double[] amounts) {
        for (int i = 0; i < places.length; i++) {
            amounts[places[i]] += amount * (weights[i] / total);
        }
    }

    /** Adds the animals to the counts of the places that they reach. There must be a place. */
    public void deal(RandomStream random, long animals, long[] counts) {

        long left = animals;
        double weightLeft = total;
        for (int i = 0; i < places.length && left > 0; i++) {
            long arrived = i == places.length - 1 || weights[i] >= weightLeft
                    ? left
                    : Binomial.sample(random, left, weights[i] / weightLeft);
            counts[places[i]] += arrived;
            left -= arrived;
            weightLeft -= weights[i];
        }
    }
}
