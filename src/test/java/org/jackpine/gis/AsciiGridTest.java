package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the scan must put right before GeoTools can load a grid. Java's own parser gives the expected numbers. */
class AsciiGridTest extends UserTest {
    private final Journal journal = new Journal();

    private double[] read(int columns, String noData, List<String> words) {
        StringBuilder text = new StringBuilder("ncols %d\nnrows %d\nxllcenter 5\nyllcorner 7\ndx 2\ndy 3\n%s\n"
                .formatted(columns, words.size() / columns, noData));
        for (int i = 0; i < words.size(); i++) {
            text.append(words.get(i)).append((i + 1) % columns == 0 ? "\n" : " ");
        }
        Path file = folder.write("a.asc", text.toString());
        Raster raster = Raster.read(file, 1, Place.of(file), Optional.empty(), journal);
        return IntStream.range(0, words.size()).mapToDouble(raster::at).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".5",
                ",5",
                "-.5",
                "+3",
                "5.",
                "1E+05",
                "2e-300",
                "1e308",
                "0.1000000000000000055511151231257827021181583404541015625",
                "-340282346638528859811704183484516925440.000"
            })
    void aNumberInAnyFormKeepsItsValueAndItsCell(String word) {
        double value = Double.parseDouble(word.replace(',', '.'));
        assertThat(read(2, "", List.of(word, "7", word, "8"))).containsExactly(value, 7, value, 8);
    }

    @ParameterizedTest
    @CsvSource({
        "'', *",
        "'', NaN",
        "'', -1.#IND00",
        "NODATA_value x, x",
        "nodata -1, -1.0",
        "NODATA_value -3.40282e+38, -3.4028234663852886e+38"
    })
    void aCellWithoutDataMayComeFirstOrLast(String header, String word) {
        assertThat(Arrays.toString(read(3, header, List.of(word, "7", word)))).isEqualTo("[NaN, 7.0, NaN]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999", "1e", "-", ".", "1.2.3", "1-2", "1d3", "0x10"})
    void aWordThatIsNoFiniteNumberIsRefusedByItsLine(String word) {
        assertThatThrownBy(() -> read(1, "", List.of("1", word)))
                .hasMessageContaining("a.asc:9")
                .hasMessageContaining(word);
    }

    /** The strips hold 262,144 cells, so these end within a row, at a row's end, and many rows on. */
    @ParameterizedTest
    @CsvSource({"300000, 2", "512, 1024", "777, 800"})
    void noCellShiftsBetweenStrips(int columns, int rows) {
        List<String> words = new Random(columns)
                .ints((long) columns * rows, 0, 1000)
                .mapToObj(digits -> digits < 100 ? "NaN" : "." + digits)
                .toList();
        assertThat(Arrays.mismatch(
                        read(columns, "", words),
                        words.stream().mapToDouble(Double::parseDouble).toArray()))
                .isEqualTo(-1);
    }

    @Test
    void theUsualMarkerIsANumberWithAWarningUnlessTheHeaderNamesIt() {
        assertThat(read(2, "NODATA_value 0", List.of("-9999", "1"))).containsExactly(-9999, 1);
        assertThat(journal.warnings()).isEmpty();
        assertThat(read(2, "", List.of("-9999", "1"))).containsExactly(-9999, 1);
        assertThat(journal.warnings()).singleElement().asString().contains("NODATA_value");
    }
}
