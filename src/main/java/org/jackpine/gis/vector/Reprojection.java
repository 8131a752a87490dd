package org.jackpine.gis.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;

/**
 * Moves shapes onto a grid's coordinate system. They are first cut to the grid's part of the globe, because a projection
 * gives nonsense for the far side of the Earth, and are repeated every 360 degrees, so that either way of counting
 * longitude serves.
 */
public final class Reprojection {
    /** Edges shorter than this bend by centimetres. */
    private static final double SHORT_METRES = 2000;

    private static final double METRES_PER_DEGREE = 111_000;
    private static final double MARGIN_DEGREES = 3;
    private static final int SAMPLES = 16;

    private final boolean unmoved;
    private final Envelope window;
    private final UnaryOperator<Geometry> toDegrees;
    private final PathMover onto;

    public Reprojection(CoordinateSystem from, CoordinateSystem to, Grid grid) {

        this.unmoved = !to.inDegrees() && from.isSameAs(to);
        this.window = window(to, grid);
        this.toDegrees = degrees(from, to, window.centre());
        double cell = Math.min(grid.dx(), grid.dy());
        this.onto = new PathMover(to::fromDegrees, false, SHORT_METRES / METRES_PER_DEGREE, cell / 100);
    }

    /** Gives shapes in longitudes and latitudes on another system's datum, with the shift that suits a place. */
    static UnaryOperator<Geometry> degrees(CoordinateSystem from, CoordinateSystem onDatumOf, Coordinate near) {
        Consumer<double[]> move =
                ((Consumer<double[]>) from::toDegrees).andThen(from.datumShiftTo(onDatumOf, near.x, near.y));
        PathMover mover = new PathMover(
                move,
                !from.inDegrees(),
                from.inDegrees() ? Double.POSITIVE_INFINITY : SHORT_METRES / from.unit(),
                1 / METRES_PER_DEGREE);
        return geometry -> Shapes.withPaths(geometry, mover::apply);
    }

    /** The whole shape in degrees on the grid's datum. */
    public Geometry inDegrees(Geometry geometry) {
        return toDegrees.apply(geometry);
    }

    /** Whether a shape reaches so far from the grid that it would be cut. */
    public boolean cuts(Geometry geometry) {
        if (unmoved || geometry.isEmpty()) {
            return false;
        }
        Envelope box = inDegrees(geometry).getEnvelopeInternal();
        box.translate(-360 * Math.rint(((box.getMinX() + box.getMaxX()) / 2 - window.centre().x) / 360), 0);
        return !window.covers(box);
    }

    public Geometry apply(Geometry geometry) {
        if (unmoved) {
            return geometry;
        }
        List<Geometry> pieces = new ArrayList<>();
        Shapes.parts(inDegrees(geometry)).forEach(part -> {
            Envelope box = part.getEnvelopeInternal();
            for (long turn = (long) Math.ceil((window.getMinX() - box.getMaxX()) / 360);
                    360.0 * turn + box.getMinX() <= window.getMaxX() && pieces.size() < Limits.PATCHES;
                    turn++) {
                pieces.add(clipped(
                        turn == 0
                                ? part
                                : AffineTransformation.translationInstance(360.0 * turn, 0)
                                        .transform(part)));
            }
        });
        return Shapes.withPaths(Shapes.together(pieces), onto::apply);
    }

    private Geometry clipped(Geometry part) {
        if (window.covers(part.getEnvelopeInternal())) {
            return part;
        }
        if (!window.intersects(part.getEnvelopeInternal())) {
            return Shapes.together(List.of());
        }
        return part instanceof Polygon
                ? Shapes.withPaths(part, (ring, closed) -> new RingClipper(window).clip(ring))
                : OverlayNGRobust.overlay(part, Shapes.FACTORY.toGeometry(window), OverlayNG.INTERSECTION);
    }

    /** The grid's longitudes and latitudes, with a margin. One that holds a pole or a map's rim gets all longitudes. */
    private static Envelope window(CoordinateSystem system, Grid grid) {
        double middle = system.centralMeridian();
        Envelope window = new Envelope();
        boolean whole = false;
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= SAMPLES; j++) {
                double[] point = {
                    grid.x((double) grid.columns() * i / SAMPLES), grid.y((double) grid.rows() * j / SAMPLES)
                };
                system.toDegrees(point);
                whole |= Double.isNaN(point[0] + point[1]);
                window.expandToInclude(
                        Double.isNaN(point[0] + point[1])
                                ? new Coordinate(middle, 0)
                                : new Coordinate(point[0], point[1]));
            }
        }
        boolean polar = Math.max(window.getMaxY(), -window.getMinY()) > 80 && window.getWidth() > 180;
        window.expandBy(MARGIN_DEGREES);
        if (system.inDegrees()) {
            return window;
        }
        double halfTurn = 180 - 1e-9;
        double pole = 90 - 1e-6;
        return whole
                ? new Envelope(middle - halfTurn, middle + halfTurn, -pole, pole)
                : new Envelope(
                        polar ? middle - halfTurn : Math.max(window.getMinX(), middle - halfTurn),
                        polar ? middle + halfTurn : Math.min(window.getMaxX(), middle + halfTurn),
                        polar && window.getMinY() < -80 ? -pole : Math.max(-pole, window.getMinY()),
                        polar && window.getMaxY() > 80 ? pole : Math.min(pole, window.getMaxY()));
    }
}
