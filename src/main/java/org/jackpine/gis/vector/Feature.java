package org.jackpine.gis.vector;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * One shape and its attributes.
 *
 * @param number its place in the file, from 1
 * @param attributes as text; an absent value is empty
 */
public record Feature(int number, Geometry geometry, Map<String, String> attributes) {
    public String get(String field) {
        return attributes.getOrDefault(field, "");
    }
}
