package org.jackpine.gis.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** Reads the three dialects of well-known text, GDAL's, Esri's and ISO 19162's, and writes the first. */
final class WellKnownText {
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|[\\[\\]()]|[^\\s,\\[\\]()\"]++");
    private static final int DEEPEST = 30;
    private static final String UNIT = "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT";

    /** A keyword, its plain values and its nested elements. */
    private record Element(String keyword, List<String> values, List<Element> children) {
        Stream<Element> all(String keywords) {
            return children.stream().filter(child -> child.keyword.matches(keywords));
        }

        Optional<Element> child(String keywords) {
            return all(keywords).findFirst();
        }

        /** The first at any depth. */
        Optional<Element> find(String keywords) {
            return keyword.matches(keywords)
                    ? Optional.of(this)
                    : children.stream()
                            .flatMap(child -> child.find(keywords).stream())
                            .findFirst();
        }

        Element require(String keywords) {
            return find(keywords)
                    .orElseThrow(() -> new UnknownSystemException("it has no " + keywords.replaceFirst("\\|.*", "")));
        }

        String text(int index) {
            return index < values.size() ? values.get(index) : "";
        }

        double number(int index) {
            double value = Numbers.parse(text(index));
            if (Double.isNaN(value)) {
                throw new UnknownSystemException("its " + keyword + " lacks a number");
            }
            return value;
        }

        int code() {
            return child("AUTHORITY|ID")
                    .filter(id -> id.text(0).equalsIgnoreCase("EPSG"))
                    .map(id -> (int) id.number(1))
                    .orElse(0);
        }

        /** Its own unit or its axes', in metres or radians. */
        Optional<Double> unit() {
            return child(UNIT)
                    .or(() -> child("AXIS").flatMap(axis -> axis.child(UNIT)))
                    .map(unit -> unit.number(1));
        }
    }

    private WellKnownText() {}

    static CoordinateSystem parse(String text) {
        Element root = tree(text);
        Optional<Element> projected = root.find("PROJCS|PROJCRS|PROJECTEDCRS");
        Element geographic = projected.orElse(root).require("GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS");
        if (root.find("DERIVINGCONVERSION").isPresent()) {
            throw new UnknownSystemException("it has a rotated pole, which is not supported");
        }
        double degrees = degrees(geographic.unit().orElse(Math.PI / 180));
        Datum datum = datum(geographic, root);
        if (projected.isEmpty()) {
            return new CoordinateSystem(geographic.text(0), geographic.code(), datum, Optional.empty(), degrees);
        }
        Element system = projected.get();
        double metres = system.unit().orElse(1.0);
        Map<String, Double> values = new HashMap<>();
        system.child("CONVERSION").orElse(system).all("PARAMETER").forEach(parameter -> {
            String name = parameter.text(0);
            values.put(
                    name,
                    parameter.number(1)
                            * (GridProjection.isAngle(name)
                                    ? parameter
                                            .unit()
                                            .map(WellKnownText::degrees)
                                            .orElse(degrees)
                                    : parameter.unit().orElse(GridProjection.isLength(name) ? metres : 1)));
        });
        return new CoordinateSystem(
                system.text(0),
                system.code(),
                datum,
                Optional.of(GridProjection.of(method(system), values)
                        .along(system.child("AXIS").map(axis -> axis.text(1)).orElse(""))),
                metres);
    }

    /** The metres in a unit of a local grid, which is tied to no place on Earth; empty for any other system. */
    static Optional<Double> localUnit(String text) {
        Element root = tree(text);
        return root.keyword.matches("LOCAL_CS|ENGCRS|ENGINEERINGCRS")
                ? Optional.of(root.unit().orElse(1.0))
                : Optional.empty();
    }

    private static double degrees(double radians) {
        return Math.abs(Math.toDegrees(radians) - 1) < 1e-7 ? 1 : Math.toDegrees(radians);
    }

    private static String method(Element system) {
        String method = system.require("PROJECTION|METHOD").text(0);
        String extension = system.child("EXTENSION").map(it -> it.text(1)).orElse("");
        if (extension.matches(".*=merc .*\\+a=6378137 \\+b=6378137.*")
                || (method.startsWith("Mercator") && Names.key(system.text(0)).contains("pseudomercator"))) {
            return GridProjection.WEB_MERCATOR;
        }
        boolean southFirst = system.child("AXIS")
                .filter(axis -> axis.text(1).equalsIgnoreCase("south"))
                .isPresent();
        return method.equals("Krovak") && southFirst ? GridProjection.KROVAK_SOUTH_WEST : method;
    }

    private static Datum datum(Element geographic, Element root) {
        Element datum = geographic.require("DATUM|ENSEMBLE|GEODETICDATUM|TRF");
        Element figure = datum.require("SPHEROID|ELLIPSOID");
        List<Double> shift = datum.child("TOWGS84")
                .map(terms -> IntStream.range(0, Math.min(7, terms.values.size()))
                        .mapToObj(terms::number)
                        .toList())
                .or(() -> root.find("ABRIDGEDTRANSFORMATION").map(WellKnownText::boundShift))
                .orElse(List.of());
        // In the older dialects a prime meridian is in degrees, whatever the system's unit.
        double meridian = geographic
                .child("PRIMEM")
                .map(it -> it.number(1) * it.unit().map(WellKnownText::degrees).orElse(1.0))
                .orElse(0.0);
        return new Datum(
                datum.text(0),
                datum.code(),
                figure.number(1) * figure.unit().orElse(1.0),
                figure.number(2) == 0 ? 0 : 1 / figure.number(2),
                meridian,
                shift);
    }

    /** Its scale is a ratio, and the coordinate frame method turns the other way. */
    private static List<Double> boundShift(Element shift) {
        List<Element> terms = shift.all("PARAMETER").limit(7).toList();
        double turn = Names.key(shift.require("METHOD").text(0)).contains("coordinateframe") ? -1 : 1;
        return IntStream.range(0, terms.size())
                .mapToObj(i -> i == 6
                        ? (terms.get(i).number(1) - 1) * 1e6
                        : terms.get(i).number(1) * (i < 3 ? 1 : turn))
                .toList();
    }

    private static Element tree(String text) {
        Deque<Element> open = new ArrayDeque<>(List.of(new Element("", new ArrayList<>(), new ArrayList<>())));
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            Element parent = open.element();
            if (word.matches("[\\[(]") && !parent.values.isEmpty() && open.size() < DEEPEST) {
                Element child = new Element(
                        parent.values.remove(parent.values.size() - 1).toUpperCase(Locale.ROOT),
                        new ArrayList<>(),
                        new ArrayList<>());
                parent.children.add(child);
                open.push(child);
            } else if (word.matches("[\\])]") && open.size() > 1) {
                open.pop();
                if (open.size() == 1) {
                    return parent;
                }
            } else {
                parent.values.add(word.startsWith("\"") ? word.substring(1, word.length() - 1) : word);
            }
        }
        throw new UnknownSystemException("its brackets do not close");
    }

    static String write(CoordinateSystem system) {
        Datum datum = system.datum();
        String name = system.name().replace('"', '\'');
        String authority = system.code() == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + system.code() + "\"]";
        String geographic =
                "GEOGCS[\"" + (system.inDegrees() ? name : datum.name().replace('"', '\'')) + "\",DATUM[\""
                        + datum.name().replace('"', '\'')
                        + "\",SPHEROID[\"unnamed\"," + Numbers.full(datum.semiMajorMetres()) + ","
                        + (datum.flattening() == 0 ? "0" : Numbers.brief(1 / datum.flattening(), 14)) + "]"
                        + (datum.toWgs84().isEmpty()
                                ? ""
                                : datum.toWgs84().stream()
                                        .map(Numbers::full)
                                        .collect(Collectors.joining(",", ",TOWGS84[", "]")))
                        + (datum.code() == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + datum.code() + "\"]")
                        + "],PRIMEM[\"" + (datum.primeMeridian() == 0 ? "Greenwich" : "unnamed") + "\","
                        + Numbers.full(datum.primeMeridian()) + "],UNIT[\""
                        + (system.inDegrees() && system.unit() != 1
                                ? "unnamed\"," + Math.toRadians(system.unit())
                                : "degree\",0.0174532925199433")
                        + "]";
        return system.projection()
                .map(projection -> {
                    boolean southWest = projection.method().equals(GridProjection.KROVAK_SOUTH_WEST);
                    return "PROJCS[\"" + name + "\"," + geographic + "],PROJECTION[\""
                            + (southWest ? "Krovak" : projection.method()) + "\"]"
                            + projection.parameters().entrySet().stream()
                                    .map(it -> ",PARAMETER[\""
                                            + (projection.method().startsWith("Krovak")
                                                    ? it.getKey().replace("standard", "pseudo_standard")
                                                    : it.getKey())
                                            + "\","
                                            + Numbers.brief(
                                                    it.getValue()
                                                            / (GridProjection.isLength(it.getKey())
                                                                    ? system.unit()
                                                                    : 1),
                                                    15)
                                            + "]")
                                    .collect(Collectors.joining())
                            + ",UNIT[\"" + (system.unit() == 1 ? "metre" : "unnamed") + "\","
                            + Numbers.full(system.unit()) + "]"
                            + (southWest ? ",AXIS[\"Southing\",SOUTH],AXIS[\"Westing\",WEST]" : "") + authority + "]";
                })
                .orElse(geographic + authority + "]");
    }
}
