package org.jackpine.gis;

import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/** The cells of a raster, row by row from the north-west corner. */
public record Grid(int columns, int rows, double west, double north, double dx, double dy) {
    /** Grids whose corners agree to this share of a cell differ only by how their headers were rounded. */
    private static final double SAME = 1e-3;

    private static final double COARSEST_DEGREES = 5;

    /** Refuses a size past the limit or the memory, before its cells are allocated. */
    public static void requireRoom(double columns, double rows, int bytesPerCell, Place place) {
        String size = "a grid of " + Numbers.brief(columns) + " x " + Numbers.brief(rows) + " cells";
        if (columns * rows > Limits.CELLS) {
            throw place.error(size + " is above the limit of " + Limits.CELLS + " cells; crop it or use larger cells");
        }
        Limits.requireMemory(columns * rows * (bytesPerCell + 1), place, size);
    }

    public int cells() {
        return columns * rows;
    }

    /** The x of a position counted in cells; a cell's centre is at its column plus one half. */
    public double x(double column) {
        return west + column * dx;
    }

    public double y(double row) {
        return north - row * dy;
    }

    public boolean matches(Grid other) {
        return columns == other.columns
                && rows == other.rows
                && Math.max(Math.abs(west - other.west), Math.abs(x(columns) - other.x(columns))) <= SAME * dx
                && Math.max(Math.abs(north - other.north), Math.abs(y(rows) - other.y(rows))) <= SAME * dy;
    }

    public boolean fitsTheGlobe() {
        return west >= -180 - dx && x(columns) <= 360 + dx && y(rows) >= -90 - dy && north <= 90 + dy;
    }

    /** Small cells within the range of longitude and latitude. Whole cells counted from the origin are a local grid. */
    public boolean looksLikeDegrees() {
        return fitsTheGlobe() && (dx < 1 || (dx <= COARSEST_DEGREES && (west != 0 || y(rows) != 0)));
    }

    @Override
    public String toString() {
        return columns + " x " + rows + " cells of " + Numbers.brief(dx, 12) + " x " + Numbers.brief(dy, 12)
                + " with the lower left corner at " + Numbers.brief(west, 12) + ", " + Numbers.brief(y(rows), 12);
    }

    /** The cell that holds a point, or −1. */
    public int cellAt(double x, double y) {
        double column = (x - west) / dx;
        double row = (north - y) / dy;
        return column >= 0 && column < columns && row >= 0 && row < rows ? ((int) row) * columns + (int) column : -1;
    }

    public boolean intersects(Grid other) {
        return west < other.x(other.columns)
                && other.west < x(columns)
                && y(rows) < other.north
                && other.y(other.rows) < north;
    }
}
