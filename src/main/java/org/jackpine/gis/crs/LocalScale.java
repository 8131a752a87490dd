package org.jackpine.gis.crs;

/** How a small step on a map becomes one on the ground: its squared metres are xx·x² + 2·xy·x·y + yy·y². */
public record LocalScale(double xx, double xy, double yy) {
    static final LocalScale UNDEFINED = new LocalScale(Double.NaN, Double.NaN, Double.NaN);

    /** From the positions at the ends of a step along each axis. */
    static LocalScale between(double[] west, double[] east, double[] south, double[] north, double step) {
        double both = 0;
        for (int axis = 0; axis < west.length; axis++) {
            both += (east[axis] - west[axis]) * (north[axis] - south[axis]);
        }
        double squared = step * step;
        return new LocalScale(
                MapMetric.squaredDistance(west, east) / squared,
                both / squared,
                MapMetric.squaredDistance(south, north) / squared);
    }

    public double metres(double x, double y) {
        return Math.sqrt(xx * x * x + 2 * xy * x * y + yy * y * y);
    }

    /** The square metres in a square unit. */
    public double area() {
        return Math.sqrt(xx * yy - xy * xy);
    }

    /** The metres in a unit, in the direction that has most. */
    public double longest() {
        return Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
    }

    public double shortest() {
        return area() / longest();
    }
}
