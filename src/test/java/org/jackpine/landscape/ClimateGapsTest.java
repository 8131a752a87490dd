package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import org.jackpine.testing.Call;
import org.jackpine.testing.NetCdf;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** A gap in the weather record must not pass for a loss of habitat. */
class ClimateGapsTest extends UserTest {
    /** Three Aprils over two rows of two cells. The times are the months' ends, with bounds that nothing links to them. */
    private Call patches(String rain, String keys) {
        new NetCdf(folder)
                .write(
                        "nc3",
                        "dimensions: time = 3; two = 2; y = 2; x = 2; variables: int time(time); time:units = 'days since 2001-01-01'; int time_bnds(time, two);"
                                + " int x(x); x:units = 'm'; int y(y); y:units = 'm'; float v(time, y, x); data: time = 120, 485, 850; time_bnds = 90, 120, 455, 485, 820, 850;"
                                + " x = 1050, 1150; y = 2150, 2050; v = " + rain + ";");
        folder.grid("a.asc", "1 1 / 1 0");
        return folder.call(
                "patches",
                folder.model(
                        "start: 2001",
                        "years: 2",
                        "landscape: {layers: {a: a.asc, rain: {file: v.nc, months: [4]}}, habitat: a, neighbourhood: 2 cells, capacity: rain"
                                + keys + "}"),
                "--year",
                2002);
    }

    @Test
    void aBlankStepMakesAMissingYear() {
        String rain = "10, 10, 10, 10, _, _, _, _, 30, 30, 30, 30";
        patches(rain, "").refused("v.nc", "April 2002", "missing_years");
        Call bridged = patches(rain, ", missing_years: interpolate");
        assertThat(bridged.table("patches").number("capacity")).isEqualTo(3 * 20);
        assertThat(bridged.err()).contains("2002");
    }

    @Test
    void habitatThatOnlyTheClimateRulesOutIsWarnedOf() {
        assertThat(patches("1, 1, 1, _, 1, 1, 1, _, 1, 1, 1, _", "").succeeded().err())
                .isEmpty();
        assertThat(patches("1, 1, 1, _, _, 1, 1, _, 1, 1, 1, _", "").succeeded().err())
                .contains("1 ha", "rain");
    }

    @Test
    void soIsABlankRasterInASeries() {
        folder.grid("a2001.asc", "1 1");
        folder.grid("a2002.asc", "-9999 -9999");
        assertThat(folder.run(
                                "start: 2001",
                                "landscape: {layers: {a: 'a{year}.asc'}, habitat: a, neighbourhood: 1 cell, capacity: 99}")
                        .succeeded()
                        .err())
                .contains("a2002.asc: has no data in any cell");
    }
}
