package org.jackpine.gis.vector;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Builds and takes apart JTS geometries, forgiving the rings and lines that real files hold. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** A point from a file. One that is not a number is put beyond any map, to be refused, since a ring could not close on it. */
    static Coordinate corner(double x, double y) {
        return Double.isFinite(x) && Double.isFinite(y) ? new Coordinate(x, y) : new Coordinate(1e15, 1e15);
    }

    /** A line of one point is that point. */
    static Geometry line(Coordinate[] points) {
        return points.length == 1 ? FACTORY.createPoint(points[0]) : FACTORY.createLineString(points);
    }

    /** Closes the ring if need be. One of fewer than three points is empty. */
    static LinearRing ring(Coordinate[] points) {
        CoordinateList closed = new CoordinateList(points);
        closed.closeRing();
        return closed.size() < 4 || !closed.getCoordinate(0).isValid()
                ? FACTORY.createLinearRing()
                : FACTORY.createLinearRing(closed.toCoordinateArray());
    }

    /** The first ring is the shell. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty() || rings.get(0).isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0),
                        rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
    }

    static Geometry together(List<? extends Geometry> parts) {
        return FACTORY.buildGeometry(parts.stream().flatMap(Shapes::parts).toList());
    }

    /** The single points, lines and polygons of a geometry. */
    public static Stream<Geometry> parts(Geometry geometry) {
        return geometry instanceof GeometryCollection
                ? IntStream.range(0, geometry.getNumGeometries())
                        .mapToObj(geometry::getGeometryN)
                        .flatMap(Shapes::parts)
                : Stream.of(geometry).filter(part -> !part.isEmpty());
    }

    /** The rings of a polygon from its shell, or the one path of a line or a point. */
    public static List<Coordinate[]> paths(Geometry part) {
        return part instanceof Polygon polygon
                ? IntStream.range(-1, polygon.getNumInteriorRing())
                        .mapToObj(
                                i -> (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates())
                        .toList()
                : Collections.singletonList(part.getCoordinates());
    }

    /** A geometry of the same kinds with each path changed. */
    static Geometry withPaths(Geometry geometry, BiFunction<Coordinate[], Boolean, Coordinate[]> change) {
        return together(parts(geometry)
                .map(part -> part instanceof Polygon
                        ? polygon(paths(part).stream()
                                .map(path -> ring(change.apply(path, true)))
                                .toList())
                        : line(change.apply(part.getCoordinates(), false)))
                .toList());
    }

    /** As x, y pairs, with no detail finer than a 300th of the whole. */
    public static List<double[]> sketch(Geometry shape) {
        return parts(TopologyPreservingSimplifier.simplify(
                        shape, shape.getEnvelopeInternal().getDiameter() / 300))
                .flatMap(part ->
                        part instanceof Polygon ? paths(part).stream() : Stream.<Coordinate[]>of(part.getCoordinates()))
                .map(path -> Arrays.stream(path)
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray())
                .toList();
    }
}
