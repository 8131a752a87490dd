package org.jackpine.gis.crs;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jspecify.annotations.Nullable;

/** How a map's coordinates are tied to the Earth. Easting or longitude always comes first, as it does in GDAL's files. */
public final class CoordinateSystem {
    public static final CoordinateSystem WGS84 = new CoordinateSystem("WGS 84", 4326, Datum.WGS84, Optional.empty(), 1);

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:(?:urn:.*:|https?://.*/)?(epsg|esri)[:/](?:[\\d.]*[:/])?)?(\\d{1,7})");

    private final String name;
    private final int code;
    private final Datum datum;
    private final Optional<GridProjection> projection;
    private final double unit;
    private volatile @Nullable Projector projector;

    /** The unit is in metres, or in degrees if there is no projection. The code is the EPSG's, or 0. */
    CoordinateSystem(String name, int code, Datum datum, Optional<GridProjection> projection, double unit) {
        if (!(unit > 0
                && unit < 1e6
                && datum.semiMajorMetres() > 6e6
                && datum.semiMajorMetres() < 7e6
                && datum.flattening() >= 0
                && datum.flattening() < 0.01)) {
            throw new UnknownSystemException("its unit or its ellipsoid is not one for the Earth");
        }
        this.name = name;
        this.code = code;
        this.datum = datum;
        this.projection = projection;
        this.unit = unit;
    }

    /** From a code such as EPSG:27700 or ESRI:102003, well-known text of any dialect, or an ArcInfo .prj. */
    public static CoordinateSystem parse(String written, Place place) {
        String text = written.strip();
        Matcher code = CODE.matcher(text);
        return attempt(
                () -> {
                    if (text.matches("(?i)wgs ?84|.*CRS:?84")) {
                        return WGS84;
                    }
                    if (code.matches()) {
                        int number = Integer.parseInt(code.group(2));
                        return ("esri".equalsIgnoreCase(code.group(1))
                                        ? EpsgSystems.esri(number)
                                        : EpsgSystems.system(number))
                                .checked();
                    }
                    return (text.regionMatches(true, 0, "Projection", 0, 10)
                                    ? ArcInfoPrj.parse(text)
                                    : WellKnownText.parse(text))
                            .checked();
                },
                text,
                place);
    }

    static <T> T attempt(Supplier<T> reader, String text, Place place) {
        try {
            return reader.get();
        } catch (UnknownSystemException e) {
            throw place.error(
                    "the coordinate system " + (text.isEmpty() ? "" : Names.quote(text) + " ") + "cannot be used: "
                            + (text.matches("[^\\[(]+")
                                            && String.valueOf(e.getMessage()).contains("brackets")
                                    ? "it is neither a code nor well-known text"
                                    : e.getMessage())
                            + ". Name it with a code such as \"crs: EPSG:4326\", or \"crs: metres\" for a local grid, or reproject the file in a GIS");
        }
    }

    /** This system, once it is known that its projection can be worked. */
    CoordinateSystem checked() {
        projection.ifPresent(unused -> projector());
        return this;
    }

    public boolean inDegrees() {
        return projection.isEmpty();
    }

    /** The metres in a unit of the coordinates, or the degrees if they are angles. */
    public double unit() {
        return unit;
    }

    /** The same system with coordinates in another unit. */
    public CoordinateSystem inUnitsOf(double metres) {
        return Math.abs(metres / unit - 1) < 1e-9 ? this : new CoordinateSystem(name, 0, datum, projection, metres);
    }

    /** The longitude east of Greenwich of the map's middle. */
    public double centralMeridian() {
        return datum.primeMeridian()
                + projection.map(it -> it.get(GridProjection.LONGITUDE)).orElse(0.0);
    }

    /** Turns a point, in place, into degrees on this system's own datum, east of Greenwich. One off the map becomes NaN. */
    public void toDegrees(double[] point) {
        point[0] *= unit;
        point[1] *= unit;
        if (!inDegrees()) {
            projector().unproject(point);
        }
        point[0] += datum.primeMeridian();
    }

    public void fromDegrees(double[] point) {
        point[0] -= datum.primeMeridian();
        if (!inDegrees()) {
            projector().project(point);
        }
        point[0] /= unit;
        point[1] /= unit;
    }

    /** Moves degrees on this system's datum to another's, by the shifts that suit a place, which is given in degrees. */
    public Consumer<double[]> datumShiftTo(CoordinateSystem other, double longitude, double latitude) {
        if (datum.isSameAs(other.datum)) {
            return point -> {};
        }
        Optional<DatumShift> there = DatumShift.of(datum, longitude, latitude);
        Optional<DatumShift> back = DatumShift.of(other.datum, longitude, latitude);
        return point -> {
            there.ifPresent(shift -> shift.apply(point, 1));
            back.ifPresent(shift -> shift.apply(point, -1));
        };
    }

    /** Moves points to another system, in place, with the datum shifts that suit one point of this system. */
    public Consumer<double[]> to(CoordinateSystem other, double nearX, double nearY) {
        if (isSameAs(other)) {
            return point -> {};
        }
        double[] near = {nearX, nearY};
        toDegrees(near);
        return ((Consumer<double[]>) this::toDegrees)
                .andThen(datumShiftTo(other, near[0], near[1]))
                .andThen(other::fromDegrees);
    }

    /** Whether the two are alike in every number, so that no point need be moved. */
    public boolean isSameAs(CoordinateSystem other) {
        return datum.isSameAs(other.datum)
                && datum.primeMeridian() == other.datum.primeMeridian()
                && projection.equals(other.projection)
                && Math.abs(unit / other.unit - 1) < 1e-12;
    }

    /** The text of a .prj file. */
    public String wellKnownText() {
        return WellKnownText.write(this);
    }

    String name() {
        return name;
    }

    int code() {
        return code;
    }

    Datum datum() {
        return datum;
    }

    Optional<GridProjection> projection() {
        return projection;
    }

    private Projector projector() {
        Projector made = projector;
        if (made == null) {
            made = new Projector(projection.orElseThrow(), datum);
            projector = made;
        }
        return made;
    }

    @Override
    public String toString() {
        return Names.quote(name);
    }
}
