package org.jackpine.landscape.corridors;

/**
 * The cheapest way from one patch to another.
 *
 * @param metres its cost, in metres of open ground
 * @param survival the chance of living through every cell that it enters
 * @param corners the cells at which it starts, turns and ends, in either order; none if the path was not kept
 */
public record Passage(int from, int to, double metres, double survival, int[] corners) {}
