package org.jackpine.gis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** A coordinate system that GeoTools knows. GeoTools takes a while to start, so this class is touched only when one is named. */
public final class CoordinateSystem {
    /** Held so that the setting lasts: GeoTools' log would otherwise reach the user's terminal. */
    private static final List<Logger> SILENCED = Stream.of(
                    "org.geotools", "it.geosolutions", "hsqldb.db", "javax.media.jai")
            .map(Logger::getLogger)
            .toList();

    private final CoordinateReferenceSystem crs;
    private final boolean northFirst;

    CoordinateSystem(CoordinateReferenceSystem crs) {
        this.crs = Objects.requireNonNullElse(CRS.getHorizontalCRS(crs), crs);
        this.northFirst = CRS.getAxisOrder(this.crs) == CRS.AxisOrder.NORTH_EAST;
    }

    static void silenceLibraries() {
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    }

    public static CoordinateSystem wgs84() {
        silenceLibraries();
        return new CoordinateSystem(DefaultGeographicCRS.WGS84);
    }

    /** From an EPSG code or well-known text. */
    static CoordinateSystem parse(String text, Place place) {
        silenceLibraries();
        String name = text.strip();
        if (name.matches("(?i)(epsg:+)?4326|wgs ?84|.*CRS84")) {
            return wgs84();
        }
        try {
            return new CoordinateSystem(
                    name.contains("[")
                            ? CRS.parseWKT(name)
                            : CRS.decode(name.matches("\\d+") ? "EPSG:" + name : name, true));
        } catch (FactoryException | RuntimeException e) {
            throw place.error(
                    "the coordinate system " + Names.quote(name)
                            + " is not one that can be read; name it with a code such as \"crs: EPSG:4326\", or \"crs: metres\" for a local grid");
        }
    }

    boolean inDegrees() {
        return crs instanceof GeographicCRS;
    }

    double metresPerUnit() {
        return inDegrees()
                ? Double.NaN
                : scale(crs.getCoordinateSystem().getAxis(0).getUnit());
    }

    private static <Q extends Quantity<Q>> double scale(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }

    /** Moves x, y pairs, in place, to another system. A point that cannot be moved becomes NaN. */
    public Consumer<double[]> to(CoordinateSystem other, Place place) {
        MathTransform transform;
        try {
            // Only a change of datum needs the EPSG database, which takes a second to open.
            transform = onWgs84() && other.onWgs84()
                    ? new DefaultCoordinateOperationFactory(new Hints(Hints.LENIENT_DATUM_SHIFT, true))
                            .createOperation(crs, other.crs)
                            .getMathTransform()
                    : CRS.findMathTransform(crs, other.crs, true);
        } catch (FactoryException e) {
            throw place.error("there is no way from the coordinate system " + this + " to " + other
                    + "; reproject the file in a GIS");
        }
        return points -> {
            for (int i = 0; i < points.length; i += 2) {
                swapIf(northFirst, points, i);
                try {
                    transform.transform(points, i, points, i, 1);
                } catch (TransformException | AssertionError outOfRange) {
                    Arrays.fill(points, i, i + 2, Double.NaN);
                }
                swapIf(other.northFirst, points, i);
            }
        };
    }

    private boolean onWgs84() {
        return crs instanceof SingleCRS single
                && single.getDatum().getName().getCode().matches("(?i)(D_)?(WGS|World Geodetic System)[ _]?(19)?84");
    }

    private static void swapIf(boolean swap, double[] points, int i) {
        if (swap) {
            double first = points[i];
            points[i] = points[i + 1];
            points[i + 1] = first;
        }
    }

    /** The text of a .prj file. */
    public String wellKnownText() {
        return (crs instanceof Formattable formattable ? formattable.toWKT(Citations.OGC, 0) : crs.toWKT())
                .replaceAll("\\R\\s*", "");
    }

    @Override
    public String toString() {
        return Names.quote(crs.getName().getCode());
    }
}
