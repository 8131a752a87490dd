package org.jackpine.gis.vector;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * One shape and its attributes.
 *
 * @param number its place in the file, from 1
 * @param attributes as text; an absent value is empty
 */
public record Feature(int number, Geometry geometry, Map<String, String> attributes) {
    /** Its shape, simplified for drawing: each polygon's rings, each line and each point as x, y pairs. */
    public List<double[]> sketch() {
        return Shapes.sketch(geometry);
    }

    public String get(String field) {
        return attributes.getOrDefault(field, "");
    }
}
