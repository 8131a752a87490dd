package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The less usual forms of TIFF, as GDAL and the TIFF library write them and as GDAL reads them. */
class TiffFormsTest extends UserTest {
    private final Gdal gdal = new Gdal(folder);
    private final Journal journal = new Journal();

    @BeforeEach
    void writeThreeUnlikeBands() {
        for (int band = 1; band <= 3; band++) {
            int slope = band;
            folder.grid(
                    band + ".asc",
                    "xllcorner 500000\nyllcorner 4000000\ncellsize 100",
                    IntStream.range(0, 40)
                            .mapToObj(row -> IntStream.range(0, 50)
                                    .mapToObj(column ->
                                            Integer.toString(Math.max(0, slope * column + (4 - slope) * row - 30)))
                                    .collect(Collectors.joining(" ")))
                            .collect(Collectors.joining(" / ")));
        }
        gdal.run("gdalbuildvrt -q -separate all.vrt 1.asc 2.asc 3.asc");
    }

    private Raster read(String name, int band) {
        return Raster.read(folder.path(name), band, Place.of(folder.path(name)), Optional.empty(), journal);
    }

    private void assertAsGdal(String name, int band, double tolerance) {
        double[] theirs = gdal.cells("-b " + band + " " + name).stream()
                .mapToDouble(cell -> cell[2])
                .toArray();
        assertThat(Arrays.stream(theirs).distinct().count()).isGreaterThan(1);
        assertThat(IntStream.range(0, 2000).mapToDouble(read(name, band)::at).toArray())
                .containsExactly(theirs, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "CCITTFAX4, MINISWHITE",
        "CCITTFAX4, MINISBLACK",
        "CCITTFAX3, MINISWHITE",
        "CCITTRLE, MINISWHITE",
        "CCITTRLE, MINISBLACK",
        "LZW, MINISWHITE"
    })
    void oneBitKeepsItsStoredValueWhicheverIsWhite(String scheme, String white) {
        gdal.run("gdal_translate -q -b 1 -ot Byte -scale 0 60 0 1 -co NBITS=1 -co BLOCKYSIZE=16 -co COMPRESS=" + scheme
                + " -co PHOTOMETRIC=" + white + " all.vrt m.tif");
        assertAsGdal("m.tif", 1, 0);
    }

    /** Two JPEG decoders may round a value differently. */
    @ParameterizedTest
    @CsvSource({
        "-b 1, 1",
        "-b 1 -b 2, 2",
        "-b 1 -b 2 -b 3 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32, 3",
        "-co PHOTOMETRIC=YCBCR -co BLOCKYSIZE=16, 3",
        "-b 1 -b 2 -b 3 -b 1 -co ALPHA=NO -co BLOCKYSIZE=16, 4",
        "-b 1 -b 2 -b 3 -b 1 -b 2 -co INTERLEAVE=BAND -co JPEGTABLESMODE=0, 5"
    })
    void everyBandOfAJpegIsGdals(String options, int bands) {
        gdal.run("gdal_translate -q -ot Byte -co COMPRESS=JPEG " + options + " all.vrt m.tif");
        IntStream.rangeClosed(1, bands).forEach(band -> assertAsGdal("m.tif", band, 2));
    }

    /** The larger map is one block of 18 MB, beyond the 8 MB that a stream keeps at hand. */
    @ParameterizedTest
    @CsvSource({"20, 50", "22, 50", "22, 1500"})
    void zstdIsReadAtItsHighestLevels(int level, int side) {
        gdal.run(
                "gdal_translate -q -b 1 -ot Float64 -outsize %d %d -co BLOCKYSIZE=%d -co COMPRESS=ZSTD -co ZSTD_LEVEL=%d all.vrt m.tif"
                        .formatted(side, side, side, level));
        gdal.run("gdal_translate -q m.tif plain.tif");
        assertThat(Arrays.mismatch(
                        IntStream.range(0, side * side)
                                .mapToDouble(read("m.tif", 1)::at)
                                .toArray(),
                        IntStream.range(0, side * side)
                                .mapToDouble(read("plain.tif", 1)::at)
                                .toArray()))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "lzw", "packbits"})
    void bitsMayBeStoredFromTheLowest(String scheme) {
        gdal.run("gdal_translate -q -b 2 -ot Byte -co PROFILE=BASELINE all.vrt plain.tif");
        gdal.run("tiffcp -f lsb2msb -c " + scheme + " plain.tif m.tif");
        folder.rows("m.tfw", "100 / 0 / 0 / -100 / 500050 / 4003950");
        assertAsGdal("m.tif", 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"262 5, CMYK", "262 8, Lab", "317 34894, predictor"})
    void numbersThatAreNotTheCellsValuesAreRefused(String tag, String cause) {
        gdal.run("gdal_translate -q -ot Byte -co COMPRESS=LZW -co PREDICTOR=2 -co PROFILE=BASELINE all.vrt m.tif");
        gdal.run("tiffset -s " + tag + " m.tif");
        assertThatThrownBy(() -> read("m.tif", 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSecondImageIsWarnedOfAndAnOverviewIsNot() {
        gdal.run("gdal_translate -q 1.asc m.tif");
        gdal.run("gdaladdo -q m.tif 2");
        read("m.tif", 1);
        assertThat(journal.warnings()).isEmpty();
        gdal.run("gdal_translate -q -co APPEND_SUBDATASET=YES 2.asc m.tif");
        read("m.tif", 1);
        assertThat(journal.warnings()).singleElement().asString().contains("2 separate images");
    }

    @ParameterizedTest
    @CsvSource({"NoDataValue, no-data value", "Scale, scale"})
    void aMeaningThatIsNoNumberIsRefused(String element, String cause) {
        folder.write(
                "1.asc.aux.xml",
                "<PAMDataset><PAMRasterBand band=\"1\"><%s>x</%s></PAMRasterBand></PAMDataset>"
                        .formatted(element, element));
        assertThatThrownBy(() -> read("1.asc", 1))
                .hasMessageContaining("1.asc.aux.xml")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"Units MILES, MILES", "Datum TOKYO, TOKYO", "Xshift 200000, Xshift"})
    void whatAnArcInfoSystemStatesIsNeverPassedOver(String line, String cause) {
        folder.rows("1.prj", "Projection UTM / Zone 16 / " + line);
        assertThatThrownBy(() -> read("1.asc", 1)).hasMessageContaining("1.prj").hasMessageContaining(cause);
    }

    @Test
    void aProjectionsUnknownParameterIsRefused() {
        folder.write(
                "1.prj",
                "PROJCS[\"p\",GEOGCS[\"g\",DATUM[\"D_WGS_1984\",SPHEROID[\"s\",6378137,298.257223563]]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"Zone_Width\",6],UNIT[\"Meter\",1]]");
        assertThatThrownBy(() -> read("1.asc", 1)).hasMessageContaining("Zone_Width");
    }
}
