package org.jackpine.gis.vector;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.Numbers;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Writes shapes as RFC 7946 asks: in longitudes from −180 to 180, cut at the date line, with shells anticlockwise. */
public final class GeoJsonGeometry {
    private final Optional<UnaryOperator<Geometry>> toDegrees;

    /** Without a system, shapes stay in their own units. The point is one in the midst of them. */
    public GeoJsonGeometry(Optional<CoordinateSystem> system, double x, double y) {
        this.toDegrees = system.map(from -> {
            double[] near = {x, y};
            from.toDegrees(near);
            return Reprojection.degrees(from, CoordinateSystem.WGS84, new Coordinate(near[0], near[1]));
        });
    }

    /** Polygons are always a MultiPolygon. A shape of several kinds keeps only the kind with most dimensions. */
    public String of(Geometry shape) {
        List<String> parts = Shapes.parts(
                        toDegrees.map(move -> move.apply(shape)).orElse(shape))
                .flatMap(part -> toDegrees.isPresent() ? withinOneTurn(part) : Stream.of(part))
                .filter(part -> part.getDimension() == shape.getDimension())
                .map(GeoJsonGeometry::coordinates)
                .toList();
        if (parts.isEmpty()) {
            return "null";
        }
        String type = List.of("Point", "LineString", "Polygon").get(shape.getDimension());
        boolean single = parts.size() == 1 && shape.getDimension() < 2;
        return "{\"type\":\"" + (single ? "" : "Multi") + type + "\",\"coordinates\":"
                + (single ? parts.get(0) : "[" + String.join(",", parts) + "]") + "}";
    }

    private static Stream<Geometry> withinOneTurn(Geometry part) {
        Envelope box = part.getEnvelopeInternal();
        int first = (int) Math.floor((box.getMinX() + 180 + 1e-9) / 360);
        int last = Math.max(first, (int) Math.ceil((box.getMaxX() - 180 - 1e-9) / 360));
        if (first == last && box.getMinY() >= -90 && box.getMaxY() <= 90) {
            return Stream.of(first == 0 ? part : turned(part, first));
        }
        // A ring round a pole and its holes each have a seam of their own, so they are cut apart and joined again.
        List<Geometry> rings = part instanceof Polygon
                ? Shapes.paths(part).stream()
                        .map(ring -> cut(GeometryFixer.fix(Shapes.FACTORY.createPolygon(ring))))
                        .toList()
                : List.of(cut(part));
        return Shapes.parts(
                rings.size() == 1
                        ? rings.get(0)
                        : OverlayNGRobust.overlay(
                                rings.get(0),
                                OverlayNGRobust.union(rings.subList(1, rings.size())),
                                OverlayNG.DIFFERENCE));
    }

    private static Geometry cut(Geometry part) {
        Geometry globe = Shapes.FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
        Geometry pieces = Shapes.together(IntStream.rangeClosed(-2, 2)
                .mapToObj(turn -> OverlayNGRobust.overlay(turned(part, turn), globe, OverlayNG.INTERSECTION))
                .flatMap(Shapes::parts)
                .filter(piece -> piece.getDimension() == part.getDimension())
                .map(piece -> piece instanceof Polygon
                        ? GeometryPrecisionReducer.reduce(piece, new PrecisionModel(1e8))
                        : piece)
                .toList());
        return part.getDimension() == 2 ? OverlayNGRobust.union(pieces) : pieces;
    }

    private static Geometry turned(Geometry part, int turns) {
        return AffineTransformation.translationInstance(-360.0 * turns, 0).transform(part);
    }

    private static String coordinates(Geometry part) {
        if (!(part instanceof Polygon)) {
            return part.getDimension() == 0 ? points(part.getCoordinates()) : "[" + points(part.getCoordinates()) + "]";
        }
        List<Coordinate[]> rings = Shapes.paths(part);
        return IntStream.range(0, rings.size())
                .mapToObj(i -> {
                    Coordinate[] ring = rings.get(i).clone();
                    if (Orientation.isCCWArea(ring) != (i == 0)) {
                        CoordinateArrays.reverse(ring);
                    }
                    return "[" + points(ring) + "]";
                })
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String points(Coordinate[] path) {
        StringJoiner text = new StringJoiner(",");
        for (Coordinate point : path) {
            text.add("[" + Numbers.full(Math.rint(point.x * 1e8) / 1e8) + ","
                    + Numbers.full(Math.rint(point.y * 1e8) / 1e8) + "]");
        }
        return text.toString();
    }
}
