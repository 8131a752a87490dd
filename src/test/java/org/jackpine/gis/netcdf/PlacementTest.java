package org.jackpine.gis.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.Journal;
import org.jackpine.testing.Csv;
import org.jackpine.testing.NetCdf;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest extends UserTest {
    private static final String ANGLES =
            "float lon(y, x); lon:units = 'degrees_east'; float lat(y, x); lat:units = 'degrees_north'; ";
    private static final String EVEN = "lon = 10, 11, 12, 10, 11, 12; lat = 50, 50, 50, 51, 51, 51;";
    private static final String CURVED = "lon = 10, 11, 12, 13, 14, 15; lat = 50, 52, 54, 51, 53, 55;";

    private NetCdf file(String units, String variables, String data) {
        return new NetCdf(folder)
                .write(
                        "nc4",
                        "dimensions: y = 2; x = 3; variables: double x(x); double y(y); float v(y, x); "
                                + (units.isEmpty() ? "" : "x:units = '%s'; y:units = '%s'; ".formatted(units, units))
                                + variables + " data: v = 1, 1, 1, 1, 1, 1; " + data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1"})
    void cellsThatAreOnlyNumberedGoByTheirOwnAnglesIfThoseAreEven(String units) {
        String named = ANGLES + "v:coordinates = 'lon lat';";
        Csv patch =
                file(units, named, "x = 1, 2, 3; y = 1, 2; " + EVEN).patches().table("patches");
        assertThat(patch.number("x")).isCloseTo(11, within(1e-9));
        assertThat(patch.number("y")).isCloseTo(50.5, within(0.01));
        file(units, named, "x = 1, 2, 3; y = 1, 2; " + CURVED).patches().refused("v.nc", "evenly spaced");
        file(units, ANGLES, "x = 41, 42, 43; y = 7, 8; " + CURVED)
                .patches("variable: v", "", 2001)
                .refused("evenly spaced");
    }

    @Test
    void nominalDegreesThatTheCellsOwnContradictAreRefused() {
        file("degrees", ANGLES + "v:coordinates = 'lon lat';", "x = 10, 11, 12; y = 50, 51; " + CURVED)
                .patches()
                .refused("evenly spaced", "cells away");
        assertThat(file("degrees", ANGLES + "v:coordinates = 'lon lat';", "x = 10, 11, 12; y = 50, 51; " + EVEN)
                        .patches()
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void plainNumbersAreMetresOnlyIfTheScenarioSaysSo() {
        NetCdf file = file("", "", "x = 0, 1, 2; y = 0, 1;");
        file.patches().refused("no units", "crs");
        assertThat(file.patches("", "crs: metres", 2001).table("patches").number("hectares"))
                .isCloseTo(6e-4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"m, 1", "Kilometres, 1000", "100 km, 100000", "ft, 0.3048"})
    void lengthsAreInTheirOwnUnits(String units, double metres) {
        assertThat(file(units, "", "x = 1000, 1010, 1020; y = 500, 510;")
                        .patches()
                        .table("patches")
                        .number("hectares"))
                .isCloseTo(0.06 * metres * metres, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"miles", "rad", "degrees_west"})
    void anUnknownUnitIsRefused(String units) {
        file(units, "", "x = 10, 20, 30; y = 50, 60;").patches().refused("units", units);
    }

    @Test
    void aRotatedPoleIsRefusedEvenWithoutItsMapping() {
        file("degrees", "x:standard_name = 'grid_longitude';", "x = -1, 0, 1; y = 2, 3;")
                .patches()
                .refused("rotated");
    }

    /** Each grid's middle cell is at the origin of its system, which is a known place. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        degrees | crs:grid_mapping_name = 'latitude_longitude'; crs:longitude_of_prime_meridian = 2.33722917; | 2.33722917
        m | crs:grid_mapping_name = 'transverse_mercator'; crs:longitude_of_central_meridian = 28.; crs:longitude_of_prime_meridian = -17.66666667; | 10.33333333
        m | crs:grid_mapping_name = 'transverse_mercator'; crs:longitude_of_central_meridian = 0.; crs:semi_major_axis = 6378137.; crs:inverse_flattening = 298.257223563; crs:towgs84 = 0., 1113.195, 0.; | 0.01
        """)
    void theMeridianAndTheDatumMoveTheGrid(String units, String mapping, double longitude) {
        file(units, "int crs; v:grid_mapping = 'other: lon lat crs: x y'; " + mapping, "x = -2, 0, 2; y = 0, 2;");
        double[] point = {0, 0};
        NetCdfGrid.open(folder.path("v.nc"), Optional.empty(), true, Optional.empty(), new Journal())
                .read(new int[] {0}, Double::sum, 1)
                .metric()
                .orElseThrow()
                .system()
                .orElseThrow()
                .to(CoordinateSystem.WGS84, 0, 0)
                .accept(point);
        assertThat(point[0]).isCloseTo(longitude, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "crs:longitude_of_central_meridian = 0.; crs:prime_meridian_name = 'Paris'; | prime meridian",
                "crs:false_easting = 0.; | longitude of its centre"
            })
    void aMappingThatLeavesItsPlaceOpenIsRefusedUnlessTheScenarioNamesOne(String mapping, String cause) {
        NetCdf file = file(
                "m",
                "int crs; v:grid_mapping = 'crs'; crs:grid_mapping_name = 'transverse_mercator'; " + mapping,
                "x = 500000, 500100, 500200; y = 100, 200;");
        file.patches().refused(cause);
        assertThat(file.patches("", "crs: 'EPSG:32631'", 2001).table("patches").number("hectares"))
                .isEqualTo(6);
    }

    @Test
    void variablesInGroupsAreNamedByAsMuchOfTheirPathAsItTakes() {
        NetCdf file = new NetCdf(folder)
                .write(
                        "nc4",
                        "dimensions: lat = 2; lon = 2; variables: " + NetCdf.SQUARE
                                + " data: lat = 40, 41; lon = 10, 11;"
                                + " group: wet { variables: int pr(lat, lon); data: pr = 1, 1, 1, 1; group: inner { variables: int tas(lat, lon); data: tas = 3, 3, 3, 3; } }"
                                + " group: dry { dimensions: lon = 3; variables: double lon(lon); int pr(lat, lon); data: lon = 20, 22, 24; pr = 2, 2, 2, 2, 2, 2; }");
        file.patches().refused("wet/pr", "dry/pr", "wet/inner/tas");
        file.patches("variable: pr", "", 2001).refused("wet/pr", "dry/pr");
        assertThat(file.patches("variable: tas", "", 2001).table("patches").number("v"))
                .isEqualTo(3);
        assertThat(file.patches("variable: /dry/pr", "", 2001).table("patches").number("x"))
                .isCloseTo(22, within(1e-9));
    }
}
