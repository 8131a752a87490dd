package org.jackpine.gis.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jackpine.io.Names;

/**
 * A map projection. The EPSG, Esri and GDAL each have names of their own for methods and parameters; these are GDAL's.
 *
 * @param parameters in degrees and metres
 */
record GridProjection(String method, Map<String, Double> parameters) {
    static final String LATITUDE = "latitude_of_origin";
    static final String LONGITUDE = "central_meridian";
    static final String FIRST_PARALLEL = "standard_parallel_1";
    static final String SECOND_PARALLEL = "standard_parallel_2";
    static final String SCALE = "scale_factor";
    static final String EASTING = "false_easting";
    static final String NORTHING = "false_northing";
    static final String AZIMUTH = "azimuth";
    static final String GRID_ANGLE = "rectified_grid_angle";

    static final String KROVAK_SOUTH_WEST = "Krovak_South_West";
    static final String WEB_MERCATOR = "Popular_Visualisation_Pseudo_Mercator";

    /** Each name, and a pattern for the others that mean it, without case or punctuation. */
    private static final Map<String, String> PARAMETERS = Map.of(
            LATITUDE, "latitudeof(natural|false)?origin|latitudeof(projection)?cent(er|re)|centralparallel",
            LONGITUDE, "centralmeridian|longitudeof(natural|false)?origin|longitudeof(projection)?cent(er|re)",
            FIRST_PARALLEL, "(pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel",
            SECOND_PARALLEL, "standardparallel2|latitudeof2ndstandardparallel",
            SCALE, "scalefactor.*|ellipsoidscalingfactor",
            EASTING, "falseeasting|eastingat.*",
            NORTHING, "falsenorthing|northingat.*",
            AZIMUTH, "azimuth.*|colatitudeofconeaxis",
            GRID_ANGLE, "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation");

    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("Transverse_Mercator", "transversemercator(complex|3d)?|gausskruger"),
            Map.entry("Transverse_Mercator_South_Orientated", "transversemercatorsouthorient(at)?ed"),
            Map.entry("Mercator_1SP", "mercator(1sp|2sp|variant[ab])?"),
            Map.entry(WEB_MERCATOR, "popularvisualisationpseudomercator|mercatorauxiliarysphere"),
            Map.entry("Lambert_Conformal_Conic_2SP", "lambert(conformalconic|conicconformal)(1sp|2sp|2spmichigan)?"),
            Map.entry("Lambert_Conformal_Conic_2SP_Belgium", "lambert(conformalconic|conicconformal)2spbelgium"),
            Map.entry("Albers_Conic_Equal_Area", "albers((conic)?equalarea)?"),
            Map.entry("Lambert_Azimuthal_Equal_Area", "lambertazimuthalequalarea(spherical)?"),
            Map.entry("Polar_Stereographic", "polarstereographic(variant[ab])?|stereographic(north|south)pole"),
            Map.entry("Oblique_Stereographic", "(oblique|double)stereographic"),
            Map.entry(
                    "Hotine_Oblique_Mercator",
                    "hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin"),
            Map.entry(
                    "Hotine_Oblique_Mercator_Azimuth_Center",
                    "hotineobliquemercator(variantb|azimuthcenter)|obliquemercator|rectifiedskeworthomorphiccenter|swissobliquecylindrical"),
            Map.entry("Krovak", "krovak(northorientated)?"),
            Map.entry("Cassini_Soldner", "cassini(soldner)?"),
            Map.entry("Polyconic", "(american)?polyconic"),
            Map.entry("New_Zealand_Map_Grid", "newzealandmapgrid"),
            Map.entry("Equirectangular", "equirectangular|platecarree|equidistantcylindrical(spherical|ellipsoidal)?"),
            Map.entry("Azimuthal_Equidistant", "(modified)?azimuthalequidistant"),
            Map.entry("Cylindrical_Equal_Area", "(lambert)?cylindricalequalarea(spherical)?|behrmann"),
            Map.entry("Equal_Earth", "equalearth"),
            Map.entry("Equidistant_Conic", "equidistantconic"),
            Map.entry("Eckert_IV", "eckertiv"),
            Map.entry("Goode_Homolosine", "(interrupted)?goodehomolosine"));

    static GridProjection utm(int zone, boolean south) {
        return of(
                "Transverse_Mercator",
                Map.of(LONGITUDE, 6.0 * zone - 183, SCALE, 0.9996, EASTING, 5e5, NORTHING, south ? 1e7 : 0));
    }

    static GridProjection of(String written, Map<String, Double> given) {
        Map<String, Double> values = new TreeMap<>();
        given.forEach((name, value) -> values.put(parameterName(name), value));
        boolean atPole = Math.abs(values.getOrDefault(LATITUDE, 0.0)) == 90;
        String method = Names.key(written).equals("stereographic") && atPole
                ? "Polar_Stereographic"
                : standard(METHODS, written);
        switch (method) {
            case "Mercator_1SP" -> {
                if (values.getOrDefault(LATITUDE, 0.0) != 0) {
                    values.putIfAbsent(FIRST_PARALLEL, values.remove(LATITUDE));
                }
                method = values.containsKey(FIRST_PARALLEL) ? "Mercator_2SP" : method;
            }
            case "Lambert_Conformal_Conic_2SP" -> {
                double origin = values.getOrDefault(LATITUDE, 0.0);
                if (values.getOrDefault(FIRST_PARALLEL, origin) == origin
                        && values.getOrDefault(SECOND_PARALLEL, origin) == origin) {
                    values.keySet().removeAll(List.of(FIRST_PARALLEL, SECOND_PARALLEL));
                    method = "Lambert_Conformal_Conic_1SP";
                } else {
                    values.putIfAbsent(SECOND_PARALLEL, values.getOrDefault(FIRST_PARALLEL, origin));
                }
            }
            // GDAL gives the latitude of true scale as the origin's.
            case "Polar_Stereographic" -> {
                values.put(LATITUDE, values.getOrDefault(FIRST_PARALLEL, values.getOrDefault(LATITUDE, 90.0)));
                values.remove(FIRST_PARALLEL);
            }
            case "Hotine_Oblique_Mercator", "Hotine_Oblique_Mercator_Azimuth_Center" -> {
                values.putIfAbsent(AZIMUTH, 90.0);
                values.putIfAbsent(GRID_ANGLE, values.getOrDefault(AZIMUTH, 90.0));
            }
            case "Krovak", KROVAK_SOUTH_WEST -> {
                method = values.getOrDefault("X_Scale", -1.0) > 0 ? KROVAK_SOUTH_WEST : method;
                values.keySet().removeAll(List.of("X_Scale", "Y_Scale", GRID_ANGLE));
            }
            default -> {
                if (Names.key(written).equals("behrmann")) {
                    values.put(FIRST_PARALLEL, 30.0);
                }
            }
        }
        return new GridProjection(method, values);
    }

    static String parameterName(String written) {
        return standard(PARAMETERS, written);
    }

    static boolean isLength(String written) {
        return Set.of(EASTING, NORTHING).contains(parameterName(written));
    }

    static boolean isAngle(String written) {
        return Set.of(LATITUDE, LONGITUDE, FIRST_PARALLEL, SECOND_PARALLEL, AZIMUTH, GRID_ANGLE)
                .contains(parameterName(written));
    }

    /** Refuses a first axis that runs west or south, unless that is this method's own way or the map is of a pole. */
    GridProjection along(String firstAxis) {
        if (firstAxis.matches("(?i)west|south")
                && !method.contains("South")
                && Math.abs(get(LATITUDE)) < 90
                && !method.equals("Polar_Stereographic")) {
            throw new UnknownSystemException(
                    "its first axis runs " + firstAxis.toLowerCase(Locale.ROOT) + ", which is not supported");
        }
        return this;
    }

    /** Those of no standard name that are not 0. Esri's "Option" of 1 is the usual form of a projection. */
    List<String> unusualParameters() {
        return parameters.keySet().stream()
                .filter(name ->
                        !PARAMETERS.containsKey(name) && get(name) != 0 && !(name.equals("Option") && get(name) == 1))
                .toList();
    }

    double get(String parameter) {
        return parameters.getOrDefault(parameter, parameter.equals(SCALE) ? 1.0 : 0.0);
    }

    private static String standard(Map<String, String> names, String written) {
        String key = Names.key(written);
        return names.entrySet().stream()
                .filter(name -> key.matches(name.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(written);
    }
}
