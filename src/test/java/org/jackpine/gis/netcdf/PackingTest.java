package org.jackpine.gis.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Journal;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.NetCdf;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected value is worked out from the NetCDF Users Guide and section 8.1 of the CF conventions. "_" is never written. */
class PackingTest extends UserTest {
    private Call patches(String kind, String type, String attributes, String values) {
        return new NetCdf(folder)
                .write(
                        kind,
                        "dimensions: lat = 2; lon = 2; variables: " + NetCdf.SQUARE + type + " v(lat, lon); "
                                + attributes + " data: lat = 40, 41; lon = 10, 11; v = " + values + ";")
                .patches();
    }

    @ParameterizedTest
    @CsvSource({
        "nc3, short",
        "nc3, int",
        "nc3, float",
        "nc3, double",
        "nc4, short",
        "nc4, ushort",
        "nc4, uint",
        "nc4, int64",
        "nc4, uint64",
        "nc4, float",
        "nc5, ushort",
        "nc5, uint",
        "nc5, uint64"
    })
    void aCellThatWasNeverWrittenHasNoData(String kind, String type) {
        Csv patch = patches(kind, type, "", "1, 2, 6, _").table("patches");
        assertThat(patch.number("cells")).isEqualTo(3);
        assertThat(patch.number("v")).isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        nc3 | double | v:missing_value = -999.9f;                     | 1, 2, 6, -999.9            | 3
        nc3 | double | v:missing_value = -999.9;                      | 1, 2, 6, -999.9000244140625 | 3
        nc3 | float  | v:missing_value = -999.9;                      | 1, 2, 6, -999.9            | 3
        nc3 | float  | v:missing_value = '-999.f';                    | 1, 2, 6, -999              | 3
        nc3 | float  | v:missing_value = -3.40282e38;                 | 1, 2, 6, -3.4028234e38     | 3
        nc3 | short  | v:missing_value = -1s, -2s;                    | 3, 3, -1, -2               | 3
        nc3 | short  | v:missing_value = -99.9f; v:scale_factor = 0.1f; | 10, 20, 60, -999         | 3
        nc3 | byte   | v:_Unsigned = 'true'; v:_FillValue = -1b;      | -56, 100, 0, -1            | 100
        nc3 | byte   | v:valid_range = 0b, -2b;                       | -56, 100, 0, -1            | 100
        nc3 | byte   | v:valid_max = 250s;                            | -56, 100, 0, -1            | 100
        nc3 | byte   | v:valid_range = -100s, 100s;                   | -56, 56, 9, 120            | 3
        nc3 | short  | v:valid_range = 0, 65000;                      | -25536, 20000, 0, -2       | 20000
        nc4 | ubyte  | v:missing_value = -1b;                         | 200, 100, 0, 255           | 100
        nc4 | ubyte  |                                                | 255, 45, 0, 100            | 100
        nc4 | short  | v:_Endianness = 'big'; v:_ChunkSizes = 1, 2;   | 1, 2, 6, 3                 | 3
        nc4 | int    | v:_Storage = 'compact';                        | 1, 2, 6, 3                 | 3
        nc3 | short  | v:scale_factor = 0.01f; v:add_offset = 302.66f; v:valid_range = -25.f, 125.f; | -30266, -20266, -25266, 0 | 50
        nc3 | short  | v:scale_factor = 0.01; v:add_offset = -50.; v:valid_range = 0., 10000.;       | 1000, 2000, 3000, 20000   | -30
        """)
    void markersAndRangesOfAnyTypeAreHonoured(String kind, String type, String attributes, String values, double mean) {
        assertThat(patches(kind, type, Objects.toString(attributes, ""), values)
                        .table("patches")
                        .number("v"))
                .isCloseTo(mean, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "scale_factor | 'a tenth'",
                "scale_factor | 0.1, 0.2",
                "missing_value | 'none'",
                "valid_range | 1s, 2s, 3s",
                "valid_range | 9s, 2s",
                "_Unsigned | 'yes'"
            })
    void anAttributeThatCannotBeReadIsRefusedByName(String key, String value) {
        patches("nc3", "short", "v:" + key + " = " + value + ";", "1, 2, 3, 4").refused("v.nc", key);
    }

    @Test
    void aByteThatMayBeUnwrittenIsWarnedOf() {
        assertThat(patches("nc4", "ubyte", "", "1, 2, 3, _").succeeded().err()).contains("255", "_FillValue");
        assertThat(patches("nc4", "ubyte", "", "1, 2, 3, 254").succeeded().err())
                .isEmpty();
    }

    @Test
    void aRangeThatCouldBeInEitherUnitIsWarnedOf() {
        assertThat(patches("nc3", "short", "v:scale_factor = 0.1; v:valid_range = 0., 1000.;", "1, 2, 3, 4")
                        .succeeded()
                        .err())
                .contains("valid_range", "unpacked");
    }

    /** Chunks that overhang the array's edges, read whole and a step at a time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2, 2, 2", "3, 1, 3", "1, 3, 1"})
    void chunksOfAnyShapeGiveEachCellItsOwnValue(String sides) {
        new NetCdf(folder)
                .write(
                        "nc4",
                        "dimensions: level = 3; lat = 3; lon = 3; variables: " + NetCdf.SQUARE
                                + " int v(level, lat, lon); v:_DeflateLevel = 1; v:_Shuffle = 'true'; v:_Fletcher32 = 'true'; v:_ChunkSizes = "
                                + sides + "; data: lat = 42, 41, 40; lon = 1, 2, 3; v = "
                                + IntStream.range(0, 27)
                                        .mapToObj(Integer::toString)
                                        .collect(Collectors.joining(", ")) + ";");
        NetCdfGrid grid = NetCdfGrid.open(folder.path("v.nc"), Optional.empty(), true, Optional.empty(), new Journal());
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(grid.read(new int[] {1, 2}, Double::sum, 1)::at)
                        .toArray())
                .containsExactly(27, 29, 31, 33, 35, 37, 39, 41, 43);
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(grid.read(new int[] {2}, Double::sum, 1)::at)
                        .toArray())
                .containsExactly(18, 19, 20, 21, 22, 23, 24, 25, 26);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat, lon", "time, lat, lon"})
    void aVariableThatWasNeverWrittenHasNoDataAtAll(String dimensions) {
        new NetCdf(folder)
                .write(
                        "nc4",
                        "dimensions: time = UNLIMITED; lat = 2; lon = 2; variables: double time(time); " + NetCdf.SQUARE
                                + " byte v(" + dimensions + "); data: time = 1, 2; lat = 40, 41; lon = 10, 11;");
        Raster raster = NetCdfGrid.open(folder.path("v.nc"), Optional.empty(), true, Optional.empty(), new Journal())
                .read(new int[] {0}, Double::sum, 1);
        assertThat(IntStream.range(0, 4).mapToDouble(raster::at)).allMatch(value -> value.isNaN());
    }
}
