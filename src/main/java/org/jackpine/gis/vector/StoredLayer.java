package org.jackpine.gis.vector;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jackpine.gis.crs.CoordinateSystem;

/**
 * What a reader finds in a file.
 *
 * @param system reads the coordinate system that the file states, if any. It is not asked when the scenario names another, so
 *     that a file whose own cannot be read is still of use
 */
record StoredLayer(List<String> fields, List<Feature> features, Supplier<Optional<CoordinateSystem>> system) {
    /** The fields are those that any feature has, in the order in which they appear. */
    static StoredLayer of(List<Feature> features, Supplier<Optional<CoordinateSystem>> system) {
        Set<String> fields = new LinkedHashSet<>();
        features.forEach(feature -> fields.addAll(feature.attributes().keySet()));
        return new StoredLayer(List.copyOf(fields), features, system);
    }
}
