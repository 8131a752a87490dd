package org.jackpine.gis.vector;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads an Esri shapefile (Esri 1998) with its attributes and its .prj. Heights and measures are left out. */
final class Shapefile {
    private static final int HEADER = 100;
    private static final int MULTIPATCH = 31;

    /** Points, lines, polygons and sets of points: plain, with heights, and with measures. */
    private static final Set<Integer> TYPES = Set.of(0, 1, 3, 5, 8, 11, 13, 15, 18, 21, 23, 25, 28);

    private final Place place;
    private final Journal journal;
    private final List<Geometry> found = new ArrayList<>();
    private final List<String> miswound = new ArrayList<>();

    private Shapefile(Place place, Journal journal) {
        this.place = place;
        this.journal = journal;
    }

    /** The other parts are asked for by their endings, such as ".dbf". */
    static StoredLayer read(Function<String, Optional<byte[]>> part, byte[] shapes, Place place, Journal journal) {
        Limits.requireMemory(6.0 * shapes.length, place, "this shapefile");
        List<Geometry> geometries = new Shapefile(place, journal).geometries(shapes, part.apply(".shx"));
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
        Optional<byte[]> stated = part.apply(".prj");
        return new StoredLayer(
                table.map(DbaseTable::fields).orElse(List.of()),
                features,
                () -> stated.map(bytes -> TextFile.decode(bytes).replace("\ufeff", ""))
                        .filter(text -> !text.isBlank())
                        .flatMap(text -> MapMetric.named(text, place).system()));
    }

    /** The index is followed where there is one, because an edited file may keep outdated shapes between the others. */
    private List<Geometry> geometries(byte[] shapes, Optional<byte[]> index) {
        MemoryWatch memory = new MemoryWatch(place);
        try {
            ByteBuffer file = ByteBuffer.wrap(shapes);
            Optional<ByteBuffer> starts =
                    index.filter(bytes -> bytes.length >= HEADER).map(ByteBuffer::wrap);
            long end = starts.isPresent() ? starts.get().limit() : 2L * file.getInt(24);
            long read = 0;
            for (int at = HEADER; at + 8 <= end; ) {
                int start = starts.isPresent() ? 2 * starts.get().getInt(at) : at;
                int length = 2 * file.getInt(start + 4);
                found.add(geometry(file.slice(start + 8, length).order(ByteOrder.LITTLE_ENDIAN)));
                memory.kept(200 + 3L * length);
                at += starts.isPresent() ? 8 : 8 + length;
                read += length;
                Objects.checkIndex(read, shapes.length);
            }
        } catch (InputException e) {
            throw e;
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw place.error("is a damaged shapefile: shape " + (found.size() + 1) + " is cut short or malformed");
        }
        if (!miswound.isEmpty()) {
            journal.warn(
                    place.say(
                            "in " + (miswound.size() > 1 ? "features " : "feature ") + Names.list(miswound)
                                    + ", a ring lies within another and runs the same way round; it was taken as a hole, although a shapefile's shells should run clockwise and its holes anticlockwise"));
        }
        return found;
    }

    private Geometry geometry(ByteBuffer record) {
        int type = record.getInt();
        if (type == MULTIPATCH) {
            throw place.error("holds multipatches, which are 3D surfaces; convert them to polygons in a GIS");
        }
        if (!TYPES.contains(type)) {
            throw place.error("shape " + (found.size() + 1) + " is of the unknown type " + type);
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
        return type % 10 == 3
                ? Shapes.together(paths.map(Shapes::line).toList())
                : polygons(paths.map(Shapes::ring).toList());
    }

    private static Coordinate[] points(ByteBuffer record, int count) {
        Coordinate[] points = new Coordinate[Objects.checkIndex(count, record.remaining() / (2 * Double.BYTES) + 1)];
        Arrays.setAll(points, i -> Shapes.corner(record.getDouble(), record.getDouble()));
        return points;
    }

    private Geometry polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return Shapes.polygon(rings);
        }
        RingNesting nesting = new RingNesting(rings, place);
        if (nesting.holeRunsAsItsShell()) {
            miswound.add(Integer.toString(found.size() + 1));
        }
        return nesting.shape();
    }
}
