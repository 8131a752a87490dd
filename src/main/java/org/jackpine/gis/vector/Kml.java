package org.jackpine.gis.vector;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.CodePages;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.XmlElement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of KML. A folder serves as a layer, and by default all are read. */
final class Kml {
    private static final Pattern ENCODING = Pattern.compile("\\A\\W*\\?xml[^>]*encoding=[\"']([^\"']+)");
    /** A point's numbers. There should be no space beside their commas, and often is. */
    private static final Pattern TUPLE = Pattern.compile("[^\\s,]*+(?:\\s*+,\\s*+[^\\s,]*+){1,3}+|\\S++");

    private Kml() {}

    static StoredLayer read(byte[] document, Optional<String> layer, Place place, Journal journal) {
        return read(Stream.of(document), layer, place, journal);
    }

    static StoredLayer read(Stream<byte[]> documents, Optional<String> layer, Place place, Journal journal) {
        List<XmlElement> roots =
                documents.map(bytes -> XmlElement.parse(text(bytes), place)).toList();
        if (!roots.get(0).name().matches("kml|Document|Folder")) {
            throw place.error("is XML that starts with "
                    + Names.quote(roots.get(0).name()) + ", and not KML; convert it to a GeoPackage or a GeoTIFF");
        }
        if (roots.size() == 1
                && roots.get(0).descendants("NetworkLink").findAny().isPresent()) {
            journal.warn(
                    place.say("links to other KML, which is not followed; save those features into the file itself"));
        }
        Map<String, List<XmlElement>> folders = new LinkedHashMap<>();
        roots.forEach(root -> addFolders(root, folders));
        List<Feature> features = new ArrayList<>();
        MemoryWatch memory = new MemoryWatch(place);
        (layer.isEmpty() ? roots : folders.getOrDefault(Features.chosen(layer, folders.keySet(), place), List.of()))
                .stream()
                        .flatMap(folder -> folder.descendants("Placemark"))
                        .distinct()
                        .forEach(mark -> {
                            Geometry shape = geometry(mark, place);
                            features.add(new Feature(features.size() + 1, shape, attributes(mark)));
                            memory.kept(300 + 40L * shape.getNumPoints());
                        });
        if (features.isEmpty()
                && roots.stream()
                        .anyMatch(root ->
                                root.descendants("GroundOverlay").findAny().isPresent())) {
            throw place.error(
                    "holds a picture laid over the ground, and no placemarks; use the raster that it was made from");
        }
        return StoredLayer.of(features, () -> Optional.of(CoordinateSystem.WGS84));
    }

    /** Editors often save a file in another encoding than it declares, so the declaration only settles what is not Unicode. */
    private static String text(byte[] bytes) {
        if (bytes.length > Limits.TEXT_BYTES) {
            throw new InputException("a KML file holds more than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB");
        }
        Matcher declared =
                ENCODING.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        Charset otherwise = (declared.find() ? CodePages.named(declared.group(1)) : Optional.<Charset>empty())
                .filter(page -> !page.name().startsWith("UTF"))
                .orElse(CodePages.WESTERN);
        return TextFile.unicode(bytes)
                .orElseGet(() -> new String(bytes, otherwise))
                .replace("\ufeff", "");
    }

    private static void addFolders(XmlElement element, Map<String, List<XmlElement>> folders) {
        if (element.name().matches("Folder|Document")) {
            element.textOf("name")
                    .ifPresent(name -> folders.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(element));
        }
        element.children().stream()
                .filter(child -> !child.name().equals("Placemark"))
                .forEach(child -> addFolders(child, folders));
    }

    private static Map<String, String> attributes(XmlElement mark) {
        Map<String, String> attributes = new LinkedHashMap<>();
        mark.descendants("Data")
                .forEach(data -> attributes.put(
                        data.attribute("name"), data.textOf("value").orElse("")));
        mark.descendants("SimpleData").forEach(data -> attributes.put(data.attribute("name"), data.text()));
        for (String own : List.of("name", "description")) {
            if (attributes.keySet().stream().noneMatch(own::equalsIgnoreCase)) {
                mark.textOf(own).ifPresent(text -> attributes.put(own, text));
            }
        }
        return attributes;
    }

    private static Geometry geometry(XmlElement element, Place place) {
        return switch (element.name()) {
            case "Point", "LineString", "LinearRing" -> Shapes.line(points(element, place));
            case "Model" ->
                Shapes.line(element.children("Location")
                        .map(at -> point(
                                new String[] {
                                    at.textOf("longitude").orElse(""),
                                    at.textOf("latitude").orElse("")
                                },
                                at,
                                place))
                        .toArray(Coordinate[]::new));
            case "Track" ->
                Shapes.line(element.children("coord")
                        .map(at -> point(at.text().split("\\s+", -1), at, place))
                        .toArray(Coordinate[]::new));
            case "Polygon" ->
                RingNesting.shellFirst(
                        Stream.concat(element.children("outerBoundaryIs"), element.children("innerBoundaryIs"))
                                .flatMap(boundary -> boundary.children("LinearRing"))
                                .map(ring -> Shapes.ring(points(ring, place)))
                                .toList(),
                        place);
            default ->
                Shapes.together(element.children().stream()
                        .map(child -> geometry(child, place))
                        .toList());
        };
    }

    private static Coordinate[] points(XmlElement shape, Place place) {
        MemoryWatch memory = new MemoryWatch(place);
        List<Coordinate> points = new ArrayList<>();
        shape.children("coordinates").forEach(list -> {
            // A point has at most two commas.
            Features.requireRoom(
                    0, list.exactText().chars().filter(c -> c == ',').count() / 2, place);
            for (Matcher tuple = TUPLE.matcher(list.exactText()); tuple.find(); memory.kept(40)) {
                points.add(point(tuple.group().split(",", -1), list, place));
            }
        });
        return points.toArray(Coordinate[]::new);
    }

    private static Coordinate point(String[] numbers, XmlElement in, Place place) {
        Coordinate point = new Coordinate(
                Numbers.parse(numbers[0].strip()),
                numbers.length < 2 || numbers.length > 3 ? Double.NaN : Numbers.parse(numbers[1].strip()));
        if (!(Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90)) {
            throw place.at(in.line())
                    .error(Names.quote(String.join(",", numbers)) + " is not a longitude and a latitude");
        }
        return point;
    }
}
