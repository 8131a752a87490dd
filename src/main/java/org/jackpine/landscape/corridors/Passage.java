package org.jackpine.landscape.corridors;

/**
 * The cheapest way from one patch to another.
 *
 * @param metres its cost, in metres of open ground
 * @param survival the chance of living through every cell that it enters
 * @param slips whether it passes diagonally between two cells that are each far worse than its own, as through a thin road
 * @param corners the cells at which it starts, turns and ends, in either order; none if the path was not kept
 */
public record Passage(int from, int to, double metres, double survival, boolean slips, int[] corners) {
    public static final String SLIPPING =
            "some paths slip diagonally between two cells of a barrier that touch only at a corner, so it stops nobody there;"
                    + " give a road or river as a vector file, or rasterise it with all the cells that it touches (gdal_rasterize -at)";
}
