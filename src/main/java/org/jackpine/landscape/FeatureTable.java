package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.vector.Feature;
import org.jackpine.gis.vector.Features;
import org.jackpine.gis.vector.GroundArea;
import org.jackpine.gis.vector.Shapes;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.RawTable;
import org.jackpine.landscape.layers.FeatureChoice;
import org.jackpine.landscape.layers.StatedSystem;
import org.jackpine.scenario.environment.FeatureSource;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The features of a vector file as a table of patches: their ids, centres and areas, and then their attributes.
 *
 * @param shapes in the order of the table's rows
 */
record FeatureTable(RawTable table, List<Geometry> shapes, MapMetric metric) {
    static FeatureTable read(LandscapeDefinition.Listed definition, Journal journal) {
        FeatureSource source = definition.source();
        Features features = FeatureChoice.read(source, source.file(), journal);
        Envelope box = features.bounds();
        if (features.all().isEmpty()) {
            throw source.place().error(source.file() + " has no features to be patches");
        }
        MapMetric metric = features.system()
                .map(MapMetric::of)
                .or(() -> definition.crs().map(crs -> MapMetric.named(crs.name(), crs.place())))
                .orElseGet(() -> {
                    if (features.couldBeDegrees()) {
                        throw features.place()
                                .error(
                                        "looks as if it is in degrees, and states no coordinate system; add \"crs: EPSG:4326\" to the landscape, or \"crs: metres\"");
                    }
                    return MapMetric.METRES;
                })
                .over(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
        new StatedSystem(features.place(), metric, box.centre().x, box.centre().y).warnOf(definition.crs(), journal);
        Optional<String> id = source.field()
                .map(name -> features.field(name, source.place()))
                .or(() -> Stream.of("name", "id", "patch")
                        .flatMap(name -> Names.match(name, features.fields()).stream())
                        .filter(field -> features.all().stream()
                                        .map(feature -> feature.get(field).strip())
                                        .filter(text -> !text.isEmpty())
                                        .distinct()
                                        .count()
                                == features.all().size())
                        .findFirst());
        // Points and lines have no area, so an attribute may give it.
        boolean areas =
                features.all().stream().anyMatch(feature -> feature.geometry().getDimension() == 2);
        List<String> header = new ArrayList<>(areas ? List.of("id", "x", "y", "hectares") : List.of("id", "x", "y"));
        Set<String> taken = header.stream().collect(Collectors.toCollection(HashSet::new));
        List<String> fields = features.fields().stream()
                .filter(field -> taken.add(Names.key(field)))
                .toList();
        header.addAll(fields);
        List<RawTable.Row> rows = new ArrayList<>(List.of(new RawTable.Row(0, header)));
        for (Feature feature : features.all()) {
            if (feature.geometry().isEmpty()) {
                throw features.place()
                        .error("feature " + feature.number()
                                + " has no shape, so it cannot be a patch; remove it, or leave it out with \"where\"");
            }
            Coordinate centre = centre(feature.geometry(), metric);
            List<String> row = new ArrayList<>(List.of(
                    id.map(field -> feature.get(field).strip()).orElse(Integer.toString(feature.number())),
                    Numbers.full(centre.x),
                    Numbers.full(centre.y)));
            if (areas) {
                row.add(Numbers.full(GroundArea.hectares(feature.geometry(), metric)));
            }
            fields.forEach(field -> row.add(feature.get(field).strip()));
            rows.add(new RawTable.Row(feature.number(), row));
        }
        return new FeatureTable(
                new RawTable(features.place(), rows, ',', Optional.of('.'), List.of()),
                features.all().stream().map(Feature::geometry).toList(),
                metric);
    }

    /** The parts of a shape that is cut at the date line are brought together first. */
    private static Coordinate centre(Geometry shape, MapMetric metric) {
        if (!metric.inDegrees() || shape.getEnvelopeInternal().getWidth() <= 180) {
            return shape.getCentroid().getCoordinate();
        }
        double first = shape.getCoordinate().x;
        return Shapes.FACTORY
                .buildGeometry(Shapes.parts(shape)
                        .map(part -> AffineTransformation.translationInstance(
                                        360
                                                * Math.rint((first
                                                                - part.getCentroid()
                                                                        .getX())
                                                        / 360),
                                        0)
                                .transform(part))
                        .toList())
                .getCentroid()
                .getCoordinate();
    }
}
