package org.jackpine.gis;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;

/** Turns GeoJSON polygons into a layer: 1 where a cell's centre is inside any of them, 0 elsewhere. */
public final class PolygonLayer {
    private PolygonLayer() {}

    public static boolean isGeoJson(Path file, Journal journal) {
        try (InputStream in = TextFile.unpacked(file, journal)) {
            return new String(TextFile.peek(in), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^!-~]", "")
                    .startsWith("{");
        } catch (IOException e) {
            throw Place.of(file).error("cannot be read: " + Journal.reason(e));
        }
    }

    public static Raster read(Path file, Grid grid, MapMetric metric, Journal journal) {
        Place place = Place.of(file);
        List<Polygon> polygons = new ArrayList<>();
        Optional<String> stated;
        try {
            JsonObject root =
                    JsonParser.parseString(TextFile.read(file, journal)).getAsJsonObject();
            stated = Optional.ofNullable(root.remove("crs"))
                    .filter(JsonElement::isJsonObject)
                    .map(crs -> crs.getAsJsonObject()
                            .getAsJsonObject("properties")
                            .get("name")
                            .getAsString());
            collect(root, polygons, place);
        } catch (InputException e) {
            throw e;
        } catch (ParseException | RuntimeException e) {
            Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw place.at(line.find() ? Integer.parseInt(line.group(1)) : 0)
                    .error("this is not valid GeoJSON: "
                            + Names.quote(Journal.reason(e).replaceFirst("^[\\w.]+Exception: ", "")));
        }
        moveInto(metric, polygons, stated, grid, place, journal);
        BitSet inside = new BitSet(grid.cells());
        polygons.forEach(polygon -> fill(polygon, grid, inside));
        if (inside.isEmpty()) {
            journal.warn(
                    place.say(
                            "its polygons cover no cell of the rasters, so the layer is 0 everywhere; check its coordinate system"));
        }
        return new Raster(place, grid, Optional.of(metric), new Raster.Inside(inside));
    }

    private static void collect(JsonElement element, List<Polygon> polygons, Place place) throws ParseException {
        if (element.isJsonNull()) {
            return;
        }
        JsonObject object = element.getAsJsonObject();
        if (object.has("features")) {
            for (JsonElement feature : object.getAsJsonArray("features")) {
                collect(feature, polygons, place);
            }
        } else if (object.has("geometry")) {
            collect(object.get("geometry"), polygons, place);
        } else {
            Geometry geometry = new GeoJsonReader(new GeometryFactory()).read(object.toString());
            if (!geometry.isEmpty() && geometry.getDimension() < 2) {
                throw place.error("holds a " + geometry.getGeometryType() + "; a layer needs polygons");
            }
            for (Object polygon : PolygonExtracter.getPolygons(geometry)) {
                polygons.add((Polygon) polygon);
            }
        }
    }

    /** GeoJSON is in longitude and latitude unless it says otherwise or its numbers cannot be. */
    private static void moveInto(
            MapMetric metric,
            List<Polygon> polygons,
            Optional<String> stated,
            Grid grid,
            Place place,
            Journal journal) {
        Envelope bounds = new Envelope();
        polygons.forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
        boolean likeDegrees = new Envelope(-180, 360, -90, 90).contains(bounds);
        if (metric.system().isEmpty()) {
            if (likeDegrees
                    && !bounds.intersects(
                            new Envelope(grid.west(), grid.x(grid.columns()), grid.y(grid.rows()), grid.north()))) {
                throw place.error(
                        "is in degrees, and the rasters state no coordinate system to move it into; name theirs with \"crs\"");
            }
            return;
        }
        if (stated.isEmpty() && !likeDegrees) {
            if (!polygons.isEmpty()) {
                journal.warn(place.say(
                        "is not in degrees and states no coordinate system, so it is taken to be in the rasters'"));
            }
            return;
        }
        Consumer<double[]> move = stated.map(
                        name -> CoordinateSystem.parse(name.replaceFirst("(?i)^urn:.*:EPSG:.*:", "EPSG:"), place))
                .orElseGet(CoordinateSystem::wgs84)
                .to(metric.system().get(), place);
        polygons.replaceAll(polygon -> {
            // A straight edge bends in another system, so long ones get points along them first.
            Polygon dense = polygon.getNumPoints() > 500 || polygon.getLength() == 0 ? polygon : densified(polygon);
            for (Coordinate corner : dense.getCoordinates()) {
                double[] point = {corner.x, corner.y};
                move.accept(point);
                if (Double.isNaN(point[0])) {
                    throw place.error("the point " + corner.x + ", " + corner.y
                            + " is outside the rasters' coordinate system; is it longitude first?");
                }
                corner.setX(point[0]);
                corner.setY(point[1]);
            }
            dense.geometryChanged();
            return dense;
        });
    }

    private static Polygon densified(Polygon polygon) {
        Densifier densifier = new Densifier(polygon);
        densifier.setDistanceTolerance(polygon.getLength() / 500);
        densifier.setValidate(false);
        return (Polygon) densifier.getResultGeometry().copy();
    }

    private static void fill(Polygon polygon, Grid grid, BitSet inside) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
        Envelope box = polygon.getEnvelopeInternal();
        int lastRow = (int) Math.min(grid.rows() - 1, (grid.north() - box.getMinY()) / grid.dy());
        int lastColumn = (int) Math.min(grid.columns() - 1, (box.getMaxX() - grid.west()) / grid.dx());
        for (int row = (int) Math.max(0, (grid.north() - box.getMaxY()) / grid.dy()); row <= lastRow; row++) {
            for (int column = (int) Math.max(0, (box.getMinX() - grid.west()) / grid.dx());
                    column <= lastColumn;
                    column++) {
                if (locator.locate(new Coordinate(grid.x(column + 0.5), grid.y(row + 0.5))) != Location.EXTERIOR) {
                    inside.set(row * grid.columns() + column);
                }
            }
        }
    }
}
