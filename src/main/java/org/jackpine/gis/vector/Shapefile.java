package org.jackpine.gis.vector;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Reads an Esri shapefile (Esri 1998) with its attributes and its .prj. Heights and measures are left out. */
final class Shapefile {
    private static final int HEADER = 100;
    private static final int MULTIPATCH = 31;

    private Shapefile() {}

    /** The other parts are asked for by their endings, such as ".dbf". */
    static Features read(Function<String, Optional<byte[]>> part, byte[] shapes, Place place, Journal journal) {
        Limits.requireMemory(6.0 * shapes.length, place, "this shapefile");
        List<Geometry> geometries = geometries(shapes, part.apply(".shx"), place);
        Optional<DbaseTable> table = part.apply(".dbf")
                .map(bytes -> DbaseTable.read(bytes, part.apply(".cpg").map(TextFile::decode), place, journal));
        if (table.filter(found -> found.rows().size() != geometries.size()).isPresent()) {
            throw place.error("has " + geometries.size() + " shapes, and its .dbf has "
                    + table.get().rows().size() + " rows; they are not of one set, or the .dbf was edited");
        }
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < geometries.size(); i++) {
            if (table.isEmpty() || !table.get().deleted().get(i)) {
                features.add(new Feature(
                        i + 1,
                        geometries.get(i),
                        table.isEmpty() ? Map.of() : table.get().rows().get(i)));
            }
        }
        return new Features(
                place,
                table.map(DbaseTable::fields).orElse(List.of()),
                features,
                part.apply(".prj")
                        .map(bytes -> TextFile.decode(bytes).replace("\ufeff", ""))
                        .filter(text -> !text.isBlank())
                        .flatMap(text -> MapMetric.named(text, place).system()));
    }

    /** The index is followed where there is one, because an edited file may keep outdated shapes between the others. */
    private static List<Geometry> geometries(byte[] shapes, Optional<byte[]> index, Place place) {
        List<Geometry> found = new ArrayList<>();
        try {
            ByteBuffer file = ByteBuffer.wrap(shapes);
            Optional<ByteBuffer> starts =
                    index.filter(bytes -> bytes.length >= HEADER).map(ByteBuffer::wrap);
            long end = starts.isPresent() ? starts.get().limit() : 2L * file.getInt(24);
            long read = 0;
            for (int at = HEADER; at + 8 <= end; ) {
                int start = starts.isPresent() ? 2 * starts.get().getInt(at) : at;
                int length = 2 * file.getInt(start + 4);
                found.add(geometry(file.slice(start + 8, length).order(ByteOrder.LITTLE_ENDIAN), place));
                at += starts.isPresent() ? 8 : 8 + length;
                read += length;
                Objects.checkIndex(read, shapes.length);
            }
        } catch (InputException e) {
            throw e;
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw place.error("is a damaged shapefile: shape " + (found.size() + 1) + " is cut short or malformed");
        }
        return found;
    }

    private static Geometry geometry(ByteBuffer record, Place place) {
        int type = record.getInt();
        if (type == MULTIPATCH) {
            throw place.error("holds multipatches, which are 3D surfaces; convert them to polygons in a GIS");
        }
        if (type % 10 <= 1) {
            return type == 0 ? Shapes.together(List.of()) : Shapes.line(points(record, 1));
        }
        record.position(4 + 4 * Double.BYTES);
        if (type % 10 == 8) {
            return Shapes.FACTORY.createMultiPointFromCoords(points(record, record.getInt()));
        }
        int[] starts = new int[Objects.checkIndex(record.getInt(), record.remaining() / Integer.BYTES + 1)];
        int count = record.getInt();
        Arrays.setAll(starts, i -> Objects.checkIndex(record.getInt(), count + 1));
        Coordinate[] all = points(record, count);
        Stream<Coordinate[]> paths = IntStream.range(0, starts.length)
                .mapToObj(i -> Arrays.copyOfRange(all, starts[i], i + 1 < starts.length ? starts[i + 1] : count));
        return switch (type % 10) {
            case 3 -> Shapes.together(paths.map(Shapes::line).toList());
            case 5 ->
                polygons(paths.map(Shapes::ring).filter(ring -> !ring.isEmpty()).toList());
            default -> throw new IllegalArgumentException();
        };
    }

    private static Coordinate[] points(ByteBuffer record, int count) {
        Coordinate[] points = new Coordinate[Objects.checkIndex(count, record.remaining() / (2 * Double.BYTES) + 1)];
        Arrays.setAll(points, i -> Shapes.corner(record.getDouble(), record.getDouble()));
        return points;
    }

    /** A clockwise ring is a shell. Any other is a hole in the smallest shell around it, or a shell if there is none. */
    private static Geometry polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return Shapes.polygon(rings);
        }
        Map<Boolean, List<LinearRing>> isHole =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates())));
        List<List<LinearRing>> polygons = new ArrayList<>();
        isHole.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparingDouble(
                        ring -> ring.getEnvelopeInternal().getArea()))
                .forEach(shell -> polygons.add(new ArrayList<>(List.of(shell))));
        Map<Integer, IndexedPointInAreaLocator> locators = new HashMap<>();
        for (LinearRing hole : isHole.getOrDefault(true, List.of())) {
            IntStream.range(0, polygons.size())
                    .filter(i -> polygons.get(i).get(0).getEnvelopeInternal().contains(hole.getEnvelopeInternal()))
                    .filter(i -> Arrays.stream(hole.getCoordinates())
                                    .map(locators.computeIfAbsent(
                                            i,
                                            key -> new IndexedPointInAreaLocator(
                                                    polygons.get(i).get(0)))::locate)
                                    .filter(where -> where != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.INTERIOR)
                            == Location.INTERIOR)
                    .findFirst()
                    .ifPresentOrElse(
                            i -> polygons.get(i).add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
        }
        return Shapes.together(polygons.stream().map(Shapes::polygon).toList());
    }
}
