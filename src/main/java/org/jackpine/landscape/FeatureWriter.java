package org.jackpine.landscape;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jackpine.gis.vector.GeoJsonGeometry;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.connectivity.Geography;
import org.locationtech.jts.geom.Geometry;

/** Writes GeoJSON features: in longitude and latitude, as RFC 7946 asks, when the coordinate system is known, and otherwise in the landscape's own units. */
public final class FeatureWriter {
    private final Writer out;
    private final GeoJsonGeometry shapes;
    private final Gson gson = new Gson();
    private String separator = "";

    FeatureWriter(Writer out, Geography geography, List<String> notes) throws IOException {
        int middle = geography.count() / 2;
        this.out = out;
        this.shapes = new GeoJsonGeometry(
                geography.metric().system(),
                geography.count() > 0 ? geography.x(middle) : 0,
                geography.count() > 0 ? geography.y(middle) : 0);
        out.write("{\"type\":\"FeatureCollection\","
                + (notes.isEmpty() ? "" : "\"description\":" + gson.toJson(String.join(" ", notes)) + ",")
                + "\"features\":[");
    }

    /** A value is text or a number, and NaN is written as null. */
    void add(List<String> names, List<Object> values, Optional<Geometry> shape) throws IOException {
        StringJoiner properties = new StringJoiner(",", "{", "}");
        for (int i = 0; i < names.size(); i++) {
            String value = values.get(i) instanceof Number number
                    ? Numbers.full(number.doubleValue())
                    : gson.toJson(values.get(i));
            properties.add(gson.toJson(names.get(i)) + ":" + (value.isEmpty() ? "null" : value));
        }
        out.write(separator + "\n{\"type\":\"Feature\",\"properties\":" + properties + ",\"geometry\":"
                + shape.map(shapes::of).orElse("null") + "}");
        separator = ",";
    }

    void end() throws IOException {
        out.write("\n]}\n");
    }
}
