package org.jackpine.gis.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Place;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/**
 * Reads a shape in the binary form of ISO 13249-3. JTS's reader lacks the curve types, which ArcGIS and national surveys use
 * even where every side is straight. Heights and measures are left out.
 */
final class WellKnownBinary {
    private static final int DEEPEST = 32;

    /** An arc is followed in chords of this angle, which stray by less than a 25,000th of its radius. */
    private static final double CHORD = Math.toRadians(1);

    private final ByteBuffer bytes;
    private final Place file;
    private final MemoryWatch memory;

    private WellKnownBinary(ByteBuffer bytes, Place file, MemoryWatch memory) {
        this.bytes = bytes;
        this.file = file;
        this.memory = memory;
    }

    /** From the buffer's position. Damage gives an unchecked exception. */
    static Geometry read(ByteBuffer bytes, Place file, MemoryWatch memory) {
        return new WellKnownBinary(bytes, file, memory).shape(0);
    }

    private Geometry shape(int depth) {
        Objects.checkIndex(depth, DEEPEST);
        memory.kept(100);
        bytes.order(Objects.checkIndex(bytes.get(), 2) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        // Thousands add a height, a measure or both, as the top bits do in the older form of PostGIS, whose third bit
        // adds a system.
        int code = bytes.getInt();
        int kind = code & 0x1fffffff;
        int extras = Math.max(Integer.bitCount(code >>> 30), Integer.bitCount(Objects.checkIndex(kind / 1000, 4)));
        bytes.position(bytes.position() + ((code & 0x20000000) == 0 ? 0 : Integer.BYTES));
        return switch (kind % 1000) {
            case 1 ->
                Double.isNaN(bytes.getDouble(bytes.position())) ? emptyPoint(extras) : Shapes.line(points(1, extras));
            case 2 -> Shapes.line(points(bytes.getInt(), extras));
            case 3, 17 -> RingNesting.shellFirst(several(() -> Shapes.ring(points(bytes.getInt(), extras))), file);
            case 4, 5, 6, 7, 11, 12, 15, 16 -> Shapes.together(several(() -> shape(depth + 1)));
            case 8 -> Shapes.line(arcs(points(bytes.getInt(), extras)));
            case 9 -> {
                CoordinateList joined = new CoordinateList();
                several(() -> joined.add(shape(depth + 1).getCoordinates(), false));
                yield Shapes.line(joined.toCoordinateArray());
            }
            case 10 ->
                RingNesting.shellFirst(
                        several(() -> Shapes.ring(shape(depth + 1).getCoordinates())), file);
            default -> throw new IllegalArgumentException("the unknown type " + kind);
        };
    }

    private Geometry emptyPoint(int extras) {
        points(1, extras);
        return Shapes.FACTORY.createPoint();
    }

    private <T> List<T> several(Supplier<T> part) {
        List<T> parts = new ArrayList<>();
        for (int left = Objects.checkIndex(bytes.getInt(), bytes.remaining() + 1); left > 0; left--) {
            parts.add(part.get());
        }
        return parts;
    }

    private Coordinate[] points(int count, int extras) {
        Coordinate[] points = new Coordinate[Objects.checkIndex(count, bytes.remaining() / (2 * Double.BYTES) + 1)];
        for (int i = 0; i < count; i++) {
            points[i] = Shapes.corner(bytes.getDouble(), bytes.getDouble());
            bytes.position(bytes.position() + extras * Double.BYTES);
            memory.kept(40);
        }
        return points;
    }

    /** Each arc runs from a point, through the next, to the one after. */
    private Coordinate[] arcs(Coordinate[] points) {
        if (points.length % 2 == 0 && points.length > 0) {
            throw new IllegalArgumentException("an arc lacks its end");
        }
        CoordinateList line = new CoordinateList(Arrays.copyOf(points, Math.min(1, points.length)));
        for (int i = 2; i < points.length; i += 2) {
            Coordinate from = points[i - 2];
            Coordinate through = points[i - 1];
            boolean circle = from.equals2D(points[i]);
            int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(from, through, points[i]);
            if (turn != Orientation.COLLINEAR) {
                Coordinate centre = circle
                        ? LineSegment.midPoint(from, through)
                        : Triangle.circumcentreDD(from, through, points[i]);
                double sweep = circle
                        ? 2 * Math.PI
                        : Angle.normalizePositive(turn * (Angle.angle(centre, points[i]) - Angle.angle(centre, from)));
                int chords = (int) Math.ceil(sweep / CHORD);
                for (int chord = 1; chord < chords; chord++) {
                    line.add(Angle.project(
                            centre, Angle.angle(centre, from) + turn * sweep * chord / chords, centre.distance(from)));
                }
                memory.kept(40L * chords);
            }
            line.add(points[i]);
        }
        return line.toCoordinateArray();
    }
}
