package org.jackpine.gis.vector;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.Siblings;
import org.jackpine.io.TextFile;
import org.locationtech.jts.geom.Envelope;

/**
 * The features of one layer of a vector file.
 *
 * @param system empty if the file states none
 */
public record Features(Place place, List<String> fields, List<Feature> all, Optional<CoordinateSystem> system) {
    /** A field that every file has: each feature's place among them, from 1. */
    public static final String POSITION = "#";

    /** The bytes that a point takes, and that it takes again while its feature is moved onto a grid. */
    private static final int BYTES_PER_POINT = 40;

    private static final int BYTES_PER_MOVING_POINT = 100;

    /**
     * Reads a shapefile, a GeoPackage, KML or GeoJSON, zipped or not. A file with several layers needs one named.
     *
     * @param withSystem whether the coordinate system that the file states is wanted
     */
    public static Features read(Path file, Optional<String> layer, boolean withSystem, Journal journal) {
        Place place = Place.of(file);
        StoredLayer stored = MemoryWatch.reading(place, () -> stored(file, layer, journal));
        IntSummaryStatistics points = stored.features().stream()
                .mapToInt(feature -> feature.geometry().getNumPoints())
                .summaryStatistics();
        requireRoom(points.getSum(), points.getMax(), place);
        for (Feature feature : stored.features()) {
            if (!Arrays.stream(feature.geometry().getCoordinates())
                    .allMatch(point -> Math.abs(point.x) < 1e12 && Math.abs(point.y) < 1e12)) {
                throw place.error("feature " + feature.number() + " has a point at no real place");
            }
        }
        return new Features(
                place,
                stored.fields(),
                stored.features(),
                withSystem ? stored.system().get() : Optional.empty());
    }

    /** Refuses more points than can be held and placed: so many in the whole layer, and so many in its largest feature. */
    static void requireRoom(long inAll, long inLargest, Place file) {
        long points = Math.max(inAll, inLargest);
        Limits.requireMemory(
                (double) BYTES_PER_POINT * points + (double) BYTES_PER_MOVING_POINT * Math.max(0, inLargest),
                file,
                "placing its points");
    }

    private static StoredLayer stored(Path file, Optional<String> layer, Journal journal) {
        MapFormat format = MapFormat.of(file, journal);
        if (layer.isPresent() && (format == MapFormat.SHAPEFILE || format == MapFormat.GEOJSON)) {
            throw Place.of(file).error("has only one layer, so \"layer\" has nothing to choose; remove it");
        }
        return switch (format) {
            case SHAPEFILE ->
                Shapefile.read(
                        ending -> Siblings.find(file, Names.stem(file) + ending).map(path -> bytes(path, journal)),
                        bytes(file, journal),
                        Place.of(file),
                        journal);
            case ZIP -> ZippedFeatures.read(file, layer, journal);
            case GEOPACKAGE -> GeoPackage.read(file, layer, journal);
            case KML -> Kml.read(bytes(file, journal), layer, Place.of(file), journal);
            case GEOJSON -> GeoJson.read(TextFile.read(file, journal), Place.of(file));
            default -> throw Place.of(file).error("is not a shapefile, GeoPackage, KML or GeoJSON file");
        };
    }

    private static byte[] bytes(Path path, Journal journal) {
        try (BinaryFile file = new BinaryFile(path, "file", journal)) {
            return file.read(0, file.size()).array();
        }
    }

    /** The one of a file's layers that is meant. */
    static String chosen(Optional<String> wanted, Collection<String> layers, Place place) {
        if (wanted.isEmpty() && layers.size() != 1) {
            throw place.error(
                    layers.isEmpty()
                            ? "holds no layer of features; a raster in it must be converted to a GeoTIFF"
                            : "has several layers (" + Names.list(layers) + "); name one with \"layer\"");
        }
        return wanted.map(name -> Names.match(name, layers)
                        .orElseThrow(
                                () -> place.error("has no layer " + Names.quote(name) + Names.suggest(name, layers))))
                .orElseGet(() -> layers.iterator().next());
    }

    /** The file's own spelling of a field. A shapefile cuts names to ten letters. */
    public String field(String name, Place askedAt) {
        return Names.match(name, fields)
                .or(() -> name.length() > 10 ? Names.match(name.substring(0, 10), fields) : Optional.empty())
                .orElseThrow(() -> askedAt.error(
                        place.file() + " has no field " + Names.quote(name) + Names.suggest(name, fields)));
    }

    public Features only(Predicate<Feature> kept) {
        return new Features(place, fields, all.stream().filter(kept).toList(), system);
    }

    public Features in(Optional<CoordinateSystem> other) {
        return new Features(place, fields, all, other);
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        all.forEach(feature -> bounds.expandToInclude(feature.geometry().getEnvelopeInternal()));
        return bounds;
    }

    /** Whether every coordinate could be a longitude and a latitude. */
    public boolean couldBeDegrees() {
        return couldBeDegrees(all);
    }

    static boolean couldBeDegrees(List<Feature> features) {
        Envelope globe = new Envelope(-180.001, 360.001, -90.001, 90.001);
        return !features.isEmpty()
                && features.stream()
                        .map(Feature::geometry)
                        .allMatch(shape -> shape.isEmpty() || globe.contains(shape.getEnvelopeInternal()));
    }

    /** The features with a side that jumps from one side of the date line to the other, and so is drawn round the far side of the Earth. */
    public List<Feature> acrossTheDateLine() {
        return system.filter(CoordinateSystem::inDegrees).isEmpty()
                ? List.of()
                : all.stream()
                        .filter(feature ->
                                feature.geometry().getEnvelopeInternal().getWidth() > 180
                                        && Shapes.parts(feature.geometry())
                                                .flatMap(part -> Shapes.paths(part).stream())
                                                .anyMatch(path -> IntStream.range(1, path.length)
                                                        .mapToDouble(i -> Math.abs(path[i].x - path[i - 1].x))
                                                        .anyMatch(jump -> jump > 270 && jump < 359.99)))
                        .toList();
    }
}
