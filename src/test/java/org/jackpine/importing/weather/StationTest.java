package org.jackpine.importing.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StationTest extends UserTest {
    @Test
    void realStationFilesGiveTheirTotals() {
        Csv expected = Csv.read(Needs.reference("weather/expected.csv"));
        Csv keyWest = folder.call("weather", Needs.reference("weather/USW00012836.dly"), "--month", 3)
                .table("weather");
        Path export = Needs.reference("weather/USW00025333_cdo_inches.csv");
        Csv sitka = folder.call("weather", export, "--month", "March", "--units", "inches")
                .table("weather");
        assertThat(expected.rows())
                .allSatisfy(row -> assertThat((row.get("station").endsWith("836") ? keyWest : sitka)
                                .where("year", row.get("year"))
                                .number("precipitation_cm"))
                        .isEqualTo(Double.parseDouble(row.get("march_cm"))));
        folder.call("weather", export, "--month", 3).refused("--units");
    }

    static Stream<String> forms() {
        return Stream.of(
                "XX000000001200002PRCP  123  0    0T 0  999 X0" + "-9999   ".repeat(28) + "\nXX000000001200002TMAX"
                        + "  250  0".repeat(31),
                "XX000000001,20000201,PRCP,123,,,0,\nXX000000001,20000201,TMAX,250,,,0,\nXX000000001,20000202,PRCP,0,T,,0,\nXX000000001,20000203,PRCP,999,,X,0,",
                "\"STATION\",\"DATE\",\"PRCP\",\"PRCP_ATTRIBUTES\"\n\"X\",\"2000-02-01\",\"  123\",\",,0\"\n\"X\",\"2000-02-02\",\"    0\",\"T,,0\"\n\"X\",\"2000-02-03\",\"  999\",\",X,0\"\n\"X\",\"2000-02-04\",,");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTraceIsDryAndAFlaggedOrAbsentDayIsMissing(String form) {
        Call call = folder.call("weather", folder.write("station", form + "\n"), "--month", 2);
        assertThat(call.tables()).containsEntry("weather.csv", "year,precipitation_cm,days_missing\n2000,1.23,27\n");
        assertThat(call.err()).contains("27 day(s) are missing");
    }

    @Test
    void aMonthWithNoRecordIsEmptyAndADriverTakesOtherwiseForIt() {
        Call call = folder.call(
                "weather",
                folder.rows("s.csv", "STATION,NAME,DATE,PRCP / X,x,2001-03-01,2.5 / X,x,2003-03-01,5.0"),
                "--month",
                3,
                "--units",
                "mm");
        assertThat(call.table("weather").texts("precipitation_cm")).containsExactly("0.25", "", "0.5");
        Call run = folder.run(
                "start: 2000",
                "years: 3",
                "drivers: {rain: {series: '" + call.results().resolve("weather.csv")
                        + "', column: precipitation_cm, otherwise: 1}}",
                "capacity: 100 * rain");
        assertThat(run.table("trajectory").numbers("capacity")).containsExactly(25, 25, 100, 50);
    }

    private Call march(String records) {
        return folder.call(
                "weather", folder.rows("s.csv", records.replaceAll("(\\d{4}),(?=[A-Z])", "X,2001$1,")), "--month", 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0301,PRCP,10 / 0304,MDPR,90 / 0304,DAPR,3 | 1,27",
                "0301,PRCP,10 / 0304,MDPR,90 | 1,27",
                "0301,PRCP,10 / 0302,PRCP,0,P / 0303,PRCP,0,P / 0303,MDPR,90 / 0303,DAPR,2 | 1,28",
                "0301,PRCP,10 / 0304,MDPR,90,,X / 0304,DAPR,3 | 0.1,30",
                "0301,PRCP,10 / 0402,MDPR,0 / 0402,DAPR,4 | 0.1,28"
            })
    void aTotalOfSeveralDaysCoversThem(String records, String row) {
        assertThat(march(records).tables().get("weather.csv")).endsWith("2001," + row + "\n");
    }

    @Test
    void aTotalAcrossTwoMonthsIsLeftOutWithAWarning() {
        Call call = march("0302,MDPR,90 / 0302,DAPR,5 / 0303,PRCP,10");
        assertThat(call.tables().get("weather.csv")).endsWith("2001,0.1,30\n");
        assertThat(call.err()).contains("0.9 cm from 2001-02-26 to 2001-03-02");
    }

    @Test
    void anExportGivesItsTotalsInItsOwnUnits() {
        assertThat(folder.call(
                                "weather",
                                folder.rows(
                                        "s.csv",
                                        "STATION,DATE,DAPR,MDPR,PRCP / X,2001-03-01,,,1.0 / X,2001-03-05,4,2.0,"),
                                "--month",
                                3,
                                "--units",
                                "inches")
                        .tables()
                        .get("weather.csv"))
                .endsWith("2001,7.62,26\n");
    }
}
