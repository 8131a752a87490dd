package org.jackpine.gis.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.Siblings;
import org.jackpine.io.TextFile;
import org.jackpine.io.XmlElement;

/** What the files beside a raster say of it. As in GDAL, an .aux.xml overrules the raster, and a world file only fills a gap. */
final class SideFiles {
    private final Path file;
    private final Optional<MapMetric> named;
    private final Journal journal;
    private final Optional<Path> auxiliaryFile;
    private final Optional<XmlElement> auxiliary;

    /** The named system is the scenario's, for a raster that states none that can be read. */
    SideFiles(Path file, Optional<MapMetric> named, Journal journal) {
        this.file = file;
        this.named = named;
        this.journal = journal;
        this.auxiliaryFile = Siblings.find(file, file.getFileName() + ".aux.xml");
        this.auxiliary = auxiliaryFile
                .map(path -> TextFile.read(path, journal))
                .filter(text -> !text.isBlank())
                .map(text -> XmlElement.parse(text, place()));
    }

    Optional<double[]> corner() {
        return auxiliary
                .flatMap(root -> root.textOf("GeoTransform"))
                .map(text -> six(text.split("\\s*,\\s*", -1), place()));
    }

    /** A world file gives the centre of the first cell. */
    Optional<double[]> worldFile() {
        return Stream.of(".tfw", ".tifw", ".tiffw", ".wld")
                .flatMap(ending -> Siblings.find(file, Names.stem(file) + ending).stream())
                .findFirst()
                .map(path -> {
                    double[] n = six(
                            TextFile.read(path, journal)
                                    .strip()
                                    .replace(',', '.')
                                    .split("\\s+", -1),
                            Place.of(path));
                    return new double[] {n[4] - (n[0] + n[2]) / 2, n[0], n[2], n[5] - (n[1] + n[3]) / 2, n[1], n[3]};
                });
    }

    /** The .aux.xml's system, or the raster's own, or that of a .prj, or the scenario's. */
    Optional<MapMetric> metric(Supplier<Optional<MapMetric>> own) {
        try {
            Optional<MapMetric> stated = auxiliary
                    .flatMap(root -> root.textOf("SRS")
                            .or(() -> root.descendants("GeodataXform")
                                    .flatMap(esri -> esri.descendants("WKT"))
                                    .map(XmlElement::text)
                                    .findFirst()))
                    .map(text -> MapMetric.named(text, place()))
                    .or(own);
            return stated.filter(metric -> metric.system().isPresent())
                    .or(() -> Siblings.find(file, Names.stem(file) + ".prj")
                            .flatMap(prj -> Optional.of(TextFile.read(prj, journal))
                                    .filter(text -> !text.isBlank())
                                    .map(text -> MapMetric.named(text, Place.of(prj)))))
                    .or(() -> named)
                    .or(() -> stated);
        } catch (InputException unreadable) {
            return Optional.of(Raster.inPlaceOf(unreadable, named, Place.of(file), journal));
        }
    }

    BandMeaning meaning(int band, BandMeaning own) {
        return auxiliary.stream()
                .flatMap(root -> root.children("PAMRasterBand"))
                .filter(element -> element.attribute("band").equals(Integer.toString(band)))
                .findFirst()
                .map(element -> own.with(
                        element.textOf("NoDataValue").orElse(""),
                        element.textOf("Scale").orElse(""),
                        element.textOf("Offset").orElse(""),
                        place()))
                .orElse(own);
    }

    /** The cells that a .msk hides. */
    Optional<BitSet> mask(int band, int columns, int rows) {
        return Siblings.find(file, file.getFileName() + ".msk")
                .map(path -> GeoTiff.mask(path, band, columns, rows, journal));
    }

    private Place place() {
        return Place.of(auxiliaryFile.orElse(file));
    }

    private static double[] six(String[] words, Place place) {
        double[] numbers = Arrays.stream(words).mapToDouble(Numbers::parse).toArray();
        if (numbers.length != 6 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw place.error("needs six numbers to say where the raster lies");
        }
        return numbers;
    }
}
