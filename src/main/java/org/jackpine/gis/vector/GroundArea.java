package org.jackpine.gis.vector;

import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.MapMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The hectares that a polygon covers. */
public final class GroundArea {
    private static final double HECTARE = 10_000;

    private GroundArea() {}

    /** NaN for a line or a point. */
    public static double hectares(Geometry shape, MapMetric metric) {
        if (shape.getDimension() < 2) {
            return Double.NaN;
        }
        if (!metric.inDegrees() && !metric.stretchesAreas()) {
            return shape.getArea() * metric.metresPerUnit() * metric.metresPerUnit() / HECTARE;
        }
        // With each latitude replaced by the area between it and the equator, the plane keeps areas.
        PathMover flatten = new PathMover(
                point -> point[1] = Ellipsoid.squareMetres(0, point[1], 1),
                false,
                0.02,
                Ellipsoid.squareMetres(0, 1e-6, 1));
        Geometry inDegrees = metric.system()
                .map(system ->
                        Reprojection.degrees(system, system, new Coordinate()).apply(shape))
                .orElse(shape);
        return Shapes.withPaths(inDegrees, flatten::apply).getArea() / HECTARE;
    }
}
