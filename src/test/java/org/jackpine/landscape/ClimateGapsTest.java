package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.testing.Call;
import org.jackpine.testing.NetCdf;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** A year's file of so many months, in each of which it rains as much as the year's last digit. */
    private void year(int name, int dated, int months) throws IOException {
        new NetCdf(folder)
                .write(
                        "nc3",
                        "dimensions: time = " + months
                                + "; lat = 2; lon = 2; variables: int time(time); time:units = 'months since " + dated
                                + "-01-01'; " + NetCdf.SQUARE
                                + " float v(time, lat, lon); data: lat = 40, 41; lon = 10, 11; time = "
                                + IntStream.range(0, months)
                                        .mapToObj(Integer::toString)
                                        .collect(Collectors.joining(", "))
                                + "; v = " + String.join(", ", Collections.nCopies(4 * months, "" + name % 10)) + ";");
        Files.move(folder.path("v.nc"), folder.path(name + ".nc"));
    }

    private Call yearly(String missing) {
        return folder.call(
                "patches",
                folder.model(
                        "start: 2001",
                        "landscape: {layers: {rain: {file: '{year}.nc', statistic: sum}}, habitat: 1, neighbourhood: 2 cells, capacity: 1, missing_years: "
                                + missing + "}"),
                "--year",
                2002);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void anUnfinishedFileOfASeriesMakesAMissingYear(int months) throws IOException {
        year(2001, 2001, 12);
        year(2002, 2002, months);
        yearly("refuse").refused("2002.nc", "missing_years");
        Call held = yearly("hold");
        assertThat(held.table("patches").number("rain")).isEqualTo(12);
        assertThat(held.err()).contains("season in 2002");
    }

    @Test
    void oneStepWillDoWhereItIsTheWholeSeason() throws IOException {
        year(2001, 2001, 12);
        year(2002, 2002, 1);
        assertThat(folder.call(
                                "patches",
                                folder.model(
                                        "start: 2002",
                                        "landscape: {layers: {rain: {file: '{year}.nc', months: [1]}}, habitat: 1, neighbourhood: 2 cells, capacity: 1}"),
                                "--year",
                                2002)
                        .table("patches")
                        .number("rain"))
                .isEqualTo(2);
    }

    @Test
    void aFileServesTheYearOfItsNameWithAWarningIfItsDatesDiffer() throws IOException {
        year(2001, 2001, 12);
        year(2002, 1995, 12);
        Call call = yearly("refuse");
        assertThat(call.table("patches").number("rain")).isEqualTo(24);
        assertThat(call.err()).contains("2002.nc", "1995");
    }

    /** A year's file with one step of so many days. */
    private void total(int year, int days, String units) throws IOException {
        new NetCdf(folder)
                .write(
                        "nc3",
                        "dimensions: time = 1; two = 2; lat = 2; lon = 2; variables: int time(time); time:units = 'days since "
                                + year + "-01-01'; int time_bnds(time, two); " + NetCdf.SQUARE
                                + " float v(time, lat, lon); v:units = '" + units
                                + "'; data: lat = 40, 41; lon = 10, 11; time = 0; time_bnds = 0, " + days
                                + "; v = 1, 1, 1, 1;");
        Files.move(folder.path("v.nc"), folder.path(year + ".nc"));
    }

    @Test
    void aTotalOfTheYearSoFarIsNoYear() throws IOException {
        total(2001, 365, "mm");
        total(2002, 151, "mm");
        yearly("refuse").refused("2002.nc", "covers less");
    }

    @Test
    void filesInDifferentUnitsAreWarnedOf() throws IOException {
        total(2001, 365, "mm");
        total(2002, 365, "m");
        assertThat(yearly("refuse").succeeded().err()).contains("\"mm\"", "\"m\"");
    }

    @Test
    void aSeriesInWhichNoFileHasItsSeasonSaysSo() throws IOException {
        year(2001, 2001, 5);
        year(2002, 2002, 5);
        yearly("hold").refused("2001.nc", "all twelve months");
    }

    @Test
    void aRateThatAGapLeavesUndefinedNamesTheLayer() {
        patches("1, 1, 1, 1, _, _, _, 1, 1, 1, 1, 1", "");
        folder.run(
                        "start: 2001",
                        "years: 2",
                        "survival: [['0.5 * rain']]",
                        "landscape: {layers: {a: a.asc, rain: {file: v.nc, months: [4]}}, habitat: a, neighbourhood: 2 cells, capacity: 99}")
                .refused("rain", "no data");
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
