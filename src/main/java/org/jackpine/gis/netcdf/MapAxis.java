package org.jackpine.gis.netcdf;

import java.util.Optional;
import java.util.stream.IntStream;

/** The two directions of a map, and how a coordinate shows itself to be one (sections 4.1, 4.2 and 5.6 of the CF conventions). */
enum MapAxis {
    X("x", "lon(g|gitude)?", "east"),
    Y("y", "lat(itude)?", "north");

    /** How far a coordinate may be from an even spacing, in cells. */
    private static final double EVEN = 0.02;

    private final String letter;
    private final String angle;
    private final String direction;

    MapAxis(String letter, String angle, String direction) {
        this.letter = letter;
        this.angle = angle;
        this.direction = direction;
    }

    boolean isAlong(NetCdfVariable coordinate) {
        return isAngle(coordinate)
                || coordinate.text("axis").equalsIgnoreCase(letter)
                || coordinate.text("standard_name").equals("projection_" + letter + "_coordinate")
                || coordinate.name().matches("(?i)" + letter + "|" + angle + "|" + direction + "ing");
    }

    /** Whether a variable holds longitudes, for X, or latitudes, for Y. */
    boolean isAngle(NetCdfVariable variable) {
        String units = variable.text("units");
        return units.matches("(?i)(decimal[ _])?deg(rees?)?[ _]?(" + direction + "|" + direction.charAt(0) + ")")
                || (units.matches("(?i)|(decimal[ _])?deg(rees?)?")
                        && (variable.name().matches("(?i)(nav_)?" + angle)
                                || variable.text("standard_name").matches(angle)));
    }

    /** The outer edge of the first cell, and the step; empty if the centres are not evenly spaced. */
    Optional<double[]> spacing(double[] centres, boolean inDegrees) {
        for (int i = 1; this == X && inDegrees && i < centres.length; i++) {
            centres[i] -= 360 * Math.rint((centres[i] - centres[i - 1]) / 360);
        }
        double step = (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
        boolean even = step != 0
                && IntStream.range(0, centres.length)
                        .allMatch(i -> Math.abs(centres[0] + i * step - centres[i]) <= EVEN * Math.abs(step));
        return even ? Optional.of(new double[] {centres[0] - step / 2, step}) : Optional.empty();
    }
}
