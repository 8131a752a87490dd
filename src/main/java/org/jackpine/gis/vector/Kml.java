package org.jackpine.gis.vector;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final Pattern SPACED_COMMA = Pattern.compile("\\s*+,\\s*+");

    private Kml() {}

    static Features read(byte[] document, Optional<String> layer, Place place, Journal journal) {
        return read(Stream.of(document), layer, place, journal);
    }

    static Features read(Stream<byte[]> documents, Optional<String> layer, Place place, Journal journal) {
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
        (layer.isEmpty() ? roots : folders.getOrDefault(Features.chosen(layer, folders.keySet(), place), List.of()))
                .stream()
                        .flatMap(folder -> folder.descendants("Placemark"))
                        .distinct()
                        .forEach(mark -> features.add(
                                new Feature(features.size() + 1, geometry(mark, place), attributes(mark))));
        return Features.of(place, features, Optional.of(CoordinateSystem.WGS84));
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
            case "Track" ->
                Shapes.line(element.children("coord")
                        .map(at -> point(at.text().split("\\s+", -1), at, place))
                        .toArray(Coordinate[]::new));
            case "Polygon" ->
                Shapes.polygon(Stream.concat(element.children("outerBoundaryIs"), element.children("innerBoundaryIs"))
                        .flatMap(boundary -> boundary.children("LinearRing"))
                        .map(ring -> Shapes.ring(points(ring, place)))
                        .toList());
            default ->
                Shapes.together(element.children().stream()
                        .map(child -> geometry(child, place))
                        .toList());
        };
    }

    private static Coordinate[] points(XmlElement shape, Place place) {
        return shape.children("coordinates")
                .flatMap(list -> Arrays.stream(SPACED_COMMA
                                .matcher(list.text().replaceAll("\\s++", " "))
                                .replaceAll(",")
                                .split(" ", -1))
                        .filter(tuple -> !tuple.isEmpty())
                        .map(tuple -> point(tuple.split(",", -1), list, place)))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate point(String[] numbers, XmlElement in, Place place) {
        Coordinate point = new Coordinate(
                Numbers.parse(numbers[0]),
                numbers.length < 2 || numbers.length > 3 ? Double.NaN : Numbers.parse(numbers[1]));
        if (!(Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90)) {
            throw place.at(in.line())
                    .error(Names.quote(String.join(",", numbers)) + " is not a longitude and a latitude");
        }
        return point;
    }
}
