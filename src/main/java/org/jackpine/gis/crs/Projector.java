package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.referencing.operation.projection.MapProjection;
import org.jackpine.io.Names;

/** Takes longitudes and latitudes to a projection's metres and back, by GeoTools' formulas where those agree with PROJ's. */
final class Projector {
    private static final DefaultMathTransformFactory FACTORY = factory();

    /** These have formulas only for a sphere, which PROJ gives the ellipsoid's greater radius. */
    private static final Set<String> ON_A_SPHERE = Set.of(
            GridProjection.WEB_MERCATOR,
            "Equirectangular",
            "Mollweide",
            "Robinson",
            "Eckert_IV",
            "Goode_Homolosine",
            "Gnomonic");

    private final GridProjection projection;
    private final AuxiliaryLatitude latitudes;
    private final MathTransform forward;
    private final MathTransform inverse;

    /** Whether the sphere's formulas serve, once the latitude is changed for one that keeps areas. */
    private final boolean authalic;

    private final boolean sinusoidal;
    private final boolean turned;
    private final boolean swapped;

    /** Cylindrical equal-area maps keep their shape at the standard parallel by stretching x and squeezing y this much. */
    private final double stretch;

    Projector(GridProjection projection, Datum datum) {
        String method = projection.method();
        // GeoTools' formulas for these differ from PROJ's.
        if (Names.key(method).startsWith("vandergrinten")
                || Names.key(method).startsWith("worldvandergrinten")
                || (method.equals("Goode_Homolosine") && projection.get("Option") > 1)) {
            throw new UnknownSystemException("its projection, " + Names.quote(method) + ", is not supported");
        }
        this.projection = projection;
        this.latitudes = new AuxiliaryLatitude(datum);
        this.authalic = method.equals("Equal_Earth") || method.equals("Cylindrical_Equal_Area");
        this.sinusoidal = method.equals("Sinusoidal");
        this.swapped = method.equals(GridProjection.KROVAK_SOUTH_WEST);
        this.turned = swapped || method.equals("Transverse_Mercator_South_Orientated");
        this.stretch = method.equals("Cylindrical_Equal_Area")
                ? latitudes.parallelRadius(projection.get(GridProjection.FIRST_PARALLEL)) / latitudes.authalicRadius()
                : 1;
        double radius = authalic ? latitudes.authalicRadius() : datum.semiMajorMetres();
        try {
            this.forward = FACTORY.createParameterizedTransform(parameters(
                    radius,
                    authalic || sinusoidal || ON_A_SPHERE.contains(method)
                            ? radius
                            : radius * (1 - datum.flattening())));
            this.inverse = forward.inverse();
        } catch (UnknownSystemException e) {
            throw e;
        } catch (NoSuchIdentifierException e) {
            throw new UnknownSystemException("its projection, " + Names.quote(method) + ", is not supported");
        } catch (FactoryException | TransformException | RuntimeException e) {
            throw new UnknownSystemException(
                    "its " + Names.quote(method) + " projection has a parameter that is missing or out of range");
        }
    }

    private static DefaultMathTransformFactory factory() {
        EpsgDatabase.silence();
        MapProjection.SKIP_SANITY_CHECKS = true;
        return new DefaultMathTransformFactory();
    }

    private ParameterValueGroup parameters(double semiMajor, double semiMinor) throws NoSuchIdentifierException {
        Map<String, Double> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(projection.parameters());
        values.putAll(Map.of(
                "semi_major",
                semiMajor,
                "semi_minor",
                semiMinor,
                GridProjection.EASTING,
                0.0,
                GridProjection.NORTHING,
                0.0,
                GridProjection.LONGITUDE,
                0.0));
        String name =
                switch (projection.method()) {
                    case GridProjection.WEB_MERCATOR -> "Mercator_1SP";
                    case "Transverse_Mercator_South_Orientated" -> "Transverse_Mercator";
                    case GridProjection.KROVAK_SOUTH_WEST -> "Krovak";
                    case "Lambert_Conformal_Conic_2SP" -> "Lambert_Conformal_Conic";
                    case "Hotine_Oblique_Mercator_Azimuth_Center" -> "Oblique_Mercator";
                    case "Equirectangular" -> "Equidistant_Cylindrical";
                    case "Equal_Earth" -> "Equal Earth";
                    case "Polar_Stereographic" ->
                        Math.abs(projection.get(GridProjection.LATITUDE)) > 90 - 1e-9
                                ? "Polar_Stereographic"
                                : "Polar Stereographic (variant B)";
                    default -> projection.method();
                };
        if (name.endsWith("(variant B)")) {
            values.put(GridProjection.FIRST_PARALLEL, projection.get(GridProjection.LATITUDE));
        } else if (authalic) {
            values.put(GridProjection.FIRST_PARALLEL, 0.0);
        }
        ParameterValueGroup group = FACTORY.getDefaultParameters(name);
        Set<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unused.addAll(projection.unusualParameters());
        for (GeneralParameterDescriptor wanted : group.getDescriptor().descriptors()) {
            String own = wanted.getName().getCode();
            unused.remove(own);
            Double value = values.get(GridProjection.parameterName(own));
            if (value != null) {
                group.parameter(own).setValue(value.doubleValue());
            }
        }
        if (authalic && projection.get(GridProjection.SCALE) != 1) {
            unused.add(GridProjection.SCALE);
        }
        if (!unused.isEmpty()) {
            throw new UnknownSystemException("its projection has the parameter "
                    + Names.quote(unused.iterator().next()) + ", which is not supported");
        }
        return group;
    }

    /** The longitude of the map's middle, from the system's prime meridian. */
    double centralMeridian() {
        return projection.get(GridProjection.LONGITUDE);
    }

    /** Projects a point in place. One that the map does not hold becomes NaN. */
    void project(double[] point) {
        point[0] = Math.IEEEremainder(point[0] - centralMeridian(), 360);
        if (sinusoidal) {
            point[0] = Math.toRadians(point[0]) * latitudes.parallelRadius(point[1]);
            point[1] = latitudes.meridianArc(point[1]);
        } else {
            point[1] = authalic ? latitudes.authalic(point[1]) : point[1];
            apply(forward, point);
        }
        double east = (turned ? -1 : 1) * point[0] * stretch + projection.get(GridProjection.EASTING);
        double north = (turned ? -1 : 1) * point[1] / stretch + projection.get(GridProjection.NORTHING);
        point[0] = swapped ? north : east;
        point[1] = swapped ? east : north;
    }

    void unproject(double[] point) {
        double east = point[swapped ? 1 : 0] - projection.get(GridProjection.EASTING);
        double north = point[swapped ? 0 : 1] - projection.get(GridProjection.NORTHING);
        point[0] = (turned ? -1 : 1) * east / stretch;
        point[1] = (turned ? -1 : 1) * north * stretch;
        if (sinusoidal) {
            point[1] = latitudes.fromMeridianArc(point[1]);
            point[0] = Math.toDegrees(point[0] / latitudes.parallelRadius(point[1]));
        } else {
            apply(inverse, point);
            point[1] = authalic ? latitudes.fromAuthalic(point[1]) : point[1];
        }
        point[0] += centralMeridian();
    }

    private static void apply(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | AssertionError | IllegalArgumentException outsideTheMap) {
            Arrays.fill(point, 0, 2, Double.NaN);
        }
    }
}
