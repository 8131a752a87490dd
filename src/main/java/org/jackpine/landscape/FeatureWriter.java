package org.jackpine.landscape;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jackpine.gis.vector.GeoJsonGeometry;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.connectivity.Geography;

/** Writes GeoJSON features: in longitude and latitude, as RFC 7946 asks, when the coordinate system is known, and otherwise in the landscape's own units. */
public final class FeatureWriter {
    private final Writer out;

    private final Gson gson = new Gson();
    private String separator = "";

    /** A local map says so, because GeoJSON has no other way to tell a reader that its numbers are not degrees. */
    FeatureWriter(Writer out, boolean local, List<String> notes) throws IOException {
        this.out = out;
        out.write("{\"type\":\"FeatureCollection\"," + (local ? "\"local\":true," : "")
                + (notes.isEmpty() ? "" : "\"description\":" + gson.toJson(String.join(" ", notes)) + ",")
                + "\"features\":[");
    }

    static boolean isLocal(Geography geography) {
        return geography.metric().system().isEmpty() && !geography.inDegrees();
    }

    /** Turns a landscape's shapes into GeoJSON's. */
    static GeoJsonGeometry shapesOf(Geography geography) {
        int middle = geography.count() / 2;
        return new GeoJsonGeometry(
                geography.metric().system(),
                geography.count() > 0 ? geography.x(middle) : 0,
                geography.count() > 0 ? geography.y(middle) : 0);
    }

    /** A value is text or a number, and NaN is written as null. The geometry is GeoJSON already. */
    void add(List<String> names, List<Object> values, String geometry) throws IOException {
        StringJoiner properties = new StringJoiner(",", "{", "}");
        for (int i = 0; i < names.size(); i++) {
            String value = values.get(i) instanceof Number number
                    ? Numbers.full(number.doubleValue())
                    : gson.toJson(values.get(i));
            properties.add(gson.toJson(names.get(i)) + ":" + (value.isEmpty() ? "null" : value));
        }
        out.write(
                separator + "\n{\"type\":\"Feature\",\"properties\":" + properties + ",\"geometry\":" + geometry + "}");
        separator = ",";
    }

    void end() throws IOException {
        out.write("\n]}\n");
    }
}
