package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users of similar tools have met. The teasel's R0 is in the matrix tests. */
class KnownFaultsTest extends UserTest {
    private Call patches(String layers, String neighbourhood) {
        return folder.call(
                "patches",
                folder.write(
                        "l.yaml",
                        "format: 1\nlandscape: {layers: {" + layers + "}, habitat: a > 0, neighbourhood: "
                                + neighbourhood + ", capacity: 1}"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 0})
    void aPopulationThatDiesOutEndsNormally(int start) {
        folder.rows("p.csv", "id,capacity / a,10 / b,10");
        Call call = folder.call(
                "run",
                folder.model(
                        "years: 30",
                        "landscape: {patches: p.csv}",
                        "fecundity: [[0.1]]",
                        "survival: [[0.1]]",
                        "dispersal: {rate: 0.1, applies: total}",
                        "initial: " + start));
        assertThat(call.summary("extinction_risk")).isEqualTo(1);
        assertThat(call.tables().values()).noneMatch(text -> text.contains("NaN") || text.contains("Infinity"));
        assertThat(call.table("summary").text("note"))
                .contains(start == 0 ? "lambda is undefined" : "only the years before");
        assertThat(call.summary("lambda")).isCloseTo(start == 0 ? Double.NaN : 0.2, within(0.08));
    }

    @Test
    void unboundedGrowthIsRightUpToTheLimitAndThenNamesPatchAndYear() {
        String[] model = {"replicates: 400", "fecundity: [[1.5]]", "survival: [[0.5]]", "years: 32"};
        assertMean(folder.run(model).atEnd("mean") / Math.pow(2, 32), 100, 100 * 1.75 / 2, 400);
        folder.run(model[0], model[1], model[2], "years: 100")
                .refused("limit of 1000000000000", "patch \"1\" in year 3");
    }

    @Test
    void survivalNearOneIsKeptRefusedOrWarnedOf() {
        Call beta =
                folder.run("initial: 1e8", "replicates: 40000", "drivers: {s: {beta: [0.95, 0.1]}}", "survival: [[s]]");
        assertMean(beta.atEnd("mean") / 1e8, 0.95, 0.01, 40_000);
        assertThat(beta.atEnd("sd") / 1e8).isCloseTo(0.1, withinPercentage(4));
        folder.run("drivers: {s: {beta: [0.95, 0.3]}}", "survival: [[s]]").refused("model.yaml:9", "0.218");
        // P(Z > 0.5) is 30.9%, and the mean of the cut normal is 0.9302.
        Call normal = folder.run("drivers: {s: {normal: [0.95, 0.1]}}", "survival: [[s]]");
        assertThat(normal.err())
                .containsPattern("about 3[01](\\.\\d)?% of draws are cut at 1, which makes its mean 0\\.9(3|29|31) ");
        assertMean(normal.atEnd("mean"), 93.02, 65, 4000);
    }

    @Test
    void anSdOnSurvivalAloneWidensTheSpread() {
        Call call = folder.run(
                "initial: 1000", "fecundity: [[0.3]]", "drivers: {s: {beta: [0.7, 0.1]}}", "survival: [[s]]");
        assertThat(call.atEnd("sd")).isCloseTo(Math.sqrt(300 + 1000 * (0.21 - 0.01) + 1e6 * 0.01), withinPercentage(4));
    }

    @Test
    void diagonalCellsJoinAtOneAndAHalfCellsAndNotAtOne() {
        folder.grid("a.asc", "1 0 1 0 / 1 1 1 0 / 0 0 0 1");
        assertThat(patches("a: a.asc", "1.5 cells").table("patches").numbers("cells"))
                .containsExactly(6);
        assertThat(patches("a: a.asc", "1 cell").table("patches").numbers("cells"))
                .containsExactly(5, 1);
    }

    @Test
    void cornersThatDifferByRoundingAreAlignedAndOthersRefused() {
        Map.of("a", "33", "b", "33.000000001", "c", "33.5")
                .forEach((name, corner) ->
                        folder.grid(name + ".asc", "xllcorner " + corner + "\nyllcorner 5000\ncellsize 10", "1 1"));
        assertThat(patches("a: a.asc, b: b.asc", "1 cell").table("patches").number("cells"))
                .isEqualTo(2);
        patches("a: a.asc, c: c.asc", "1 cell").refused("a.asc", "c.asc", "33,", "33.5");
    }

    @Test
    void cellsNeedNotBeSquareNorHaveANoDataValue() {
        folder.grid("a.asc", "xllcorner 0\nyllcorner 0\ndx 100\ndy 50", "1");
        assertThat(patches("a: a.asc", "1 cell").table("patches").number("hectares"))
                .isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"-9999, nan", "3.4e+38, 3.3999999521443642e38"})
    void noDataIsNeverHabitat(String declared, String written) {
        folder.grid("a.asc", "xllcorner 0\nyllcorner 0\ncellsize 100\nNODATA_value " + declared, "1 " + written);
        assertThat(patches("a: a.asc", "1 cell").table("patches").number("cells"))
                .isEqualTo(1);
    }

    @Test
    void aGapInOneLayerDropsTheCellWithAWarning() {
        folder.grid("a.asc", "1 1");
        folder.grid("b.asc", "1 -9999");
        Call call = patches("a: a.asc, b: b.asc", "1 cell");
        assertThat(call.table("patches").number("cells")).isEqualTo(1);
        assertThat(call.err()).contains("1 cell has data in some layers");
    }

    @Test
    void aGermanLocaleChangesNeitherWhatIsReadNorWhatIsWritten() {
        folder.grid("a.asc", "xllcorner 1000\nyllcorner 1000\ncellsize 0,5", "1");
        folder.write("p.csv", "\ufeffid;s;capacity\na;0,67;10\n");
        Path model = folder.model("landscape: {patches: p.csv}", "survival: [[s]]");
        Map<String, String> usual = folder.call("run", model).files();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(patches("a: a.asc", "1 cell").table("patches").number("hectares"))
                    .isEqualTo(0.25 / 10_000);
            assertThat(folder.call("matrix", model).table("growth").number("lambda"))
                    .isEqualTo(0.67);
            assertThat(folder.call("run", model).succeeded().files()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }
}
