package org.jackpine.gis.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.GeoKeys;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.Journal;
import org.jackpine.io.XmlElement;

/** Reads one band of a GeoTIFF, with the values, mask and place that GDAL gives it. */
final class GeoTiff {
    private static final int SUBFILE_TYPE = 254;
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;

    private GeoTiff() {}

    static Raster read(Path path, int band, SideFiles beside, Journal journal) {
        try (BinaryFile file = new BinaryFile(path, "GeoTIFF", journal)) {
            List<TiffDirectory> images = TiffDirectory.all(file);
            TiffDirectory image = images.get(0);
            TiffPixels pixels = new TiffPixels(image);
            if (band > pixels.bands()) {
                throw file.place().error("has " + pixels.bands() + " band(s), and band " + band + " was asked for");
            }
            Grid.requireRoom(pixels.columns(), pixels.rows(), 1, file.place());
            long pages = images.stream()
                    .filter(other -> (other.number(SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0)
                    .count();
            if (pages > 1) {
                journal.warn(
                        file.place()
                                .say(
                                        "holds " + pages
                                                + " separate images, and the first was read; to use another, write it to a file of its own"));
            }
            GeoKeys keys = keys(image);
            double[] corner = beside.corner()
                    .or(() -> corner(image, keys))
                    .or(beside::worldFile)
                    .orElseThrow(
                            () -> file.place()
                                    .error(
                                            image.numbers(33_922).length > 6
                                                    ? "is placed by control points, and not on a grid; warp it with gdalwarp"
                                                    : "does not say where it lies, and has no world file or .aux.xml beside it that does"));
            Optional<MapMetric> metric = beside.metric(() -> keys.metric(file.place()));
            BandMeaning meaning = beside.meaning(band, meaning(image, band));
            BitSet hidden = new BitSet();
            IntToDoubleFunction values =
                    samples(path, images, 0, band - 1, hidden).values(meaning);
            if (Double.isNaN(meaning.noData()) && image.text(42_113).isEmpty()) {
                // Without a no-data value, the blocks that a sparse file leaves out hold 0.
                hidden.clear();
            }
            hide(path, images, band, meaning, hidden);
            beside.mask(band, pixels.columns(), pixels.rows()).ifPresent(hidden::or);
            return Raster.placed(
                    file.place(),
                    pixels.columns(),
                    pixels.rows(),
                    corner,
                    metric,
                    hidden.isEmpty() ? values : cell -> hidden.get(cell) ? Double.NaN : values.applyAsDouble(cell));
        }
    }

    /** The cells that a .msk file hides. It has a band for each of the raster's, or one for all. */
    static BitSet mask(Path path, int band, int columns, int rows, Journal journal) {
        try (BinaryFile file = new BinaryFile(path, "mask", journal)) {
            List<TiffDirectory> images = TiffDirectory.all(file);
            TiffPixels pixels = new TiffPixels(images.get(0));
            if (pixels.columns() != columns || pixels.rows() != rows) {
                throw file.place().error("is the mask of a raster of another size; remove it");
            }
            return zeros(path, images, 0, Math.min(band, pixels.bands()) - 1);
        }
    }

    /** Adds the cells under the file's own mask or, failing that and a no-data value, its alpha band. */
    private static void hide(Path path, List<TiffDirectory> images, int band, BandMeaning meaning, BitSet hidden) {
        TiffPixels main = new TiffPixels(images.get(0));
        for (int i = 1; i < images.size(); i++) {
            TiffDirectory other = images.get(i);
            if (other.number(SUBFILE_TYPE, 0) == MASK
                    && other.number(256, 0) == main.columns()
                    && other.number(257, 0) == main.rows()) {
                hidden.or(zeros(path, images, i, Math.min(band, other.number(277, 1)) - 1));
                return;
            }
        }
        double[] extra = images.get(0).numbers(338);
        boolean hasAlpha = extra.length > 0
                && extra[extra.length - 1] > 0
                && (main.bands() == 2 || main.bands() == 4)
                && main.bits() <= 16;
        if (hasAlpha && band < main.bands() && Double.isNaN(meaning.noData())) {
            hidden.or(zeros(path, images, 0, main.bands() - 1));
        }
    }

    private static BitSet zeros(Path path, List<TiffDirectory> images, int index, int band) {
        TiffPixels pixels = new TiffPixels(images.get(index));
        IntToDoubleFunction values =
                samples(path, images, index, band, new BitSet()).values(BandMeaning.PLAIN);
        BitSet zeros = new BitSet();
        IntStream.range(0, pixels.columns() * pixels.rows())
                .filter(cell -> values.applyAsDouble(cell) == 0)
                .forEach(zeros::set);
        return zeros;
    }

    private static Samples samples(Path path, List<TiffDirectory> images, int index, int band, BitSet unwritten) {
        TiffDirectory image = images.get(index);
        TiffForms.require(image);
        return TiffCompression.isForPictures(image.number(259, 1))
                ? TiffPictures.read(path, index, image, band)
                : new TiffPixels(image).read(band, unwritten);
    }

    /** GDAL keeps the no-data value in one tag of text, and each band's scale and offset as XML in another. */
    private static BandMeaning meaning(TiffDirectory image, int band) {
        Map<String, String> roles = new HashMap<>();
        if (!image.text(42_112).isBlank()) {
            XmlElement.parse(image.text(42_112).strip(), image.file().place())
                    .children("Item")
                    .filter(item -> item.attribute("sample").equals(Integer.toString(band - 1)))
                    .forEach(item -> roles.put(item.attribute("role"), item.text()));
        }
        return BandMeaning.PLAIN.with(
                image.text(42_113),
                roles.getOrDefault("scale", ""),
                roles.getOrDefault("offset", ""),
                image.file().place());
    }

    private static GeoKeys keys(TiffDirectory image) {
        double[] directory = image.numbers(34_735);
        double[] numbers = image.numbers(34_736);
        String text = image.text(34_737);
        GeoKeys keys = new GeoKeys(new HashMap<>(), new HashMap<>());
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int from = (int) directory[at + 3];
            double to = from + directory[at + 2];
            if (directory[at + 1] == 0) {
                keys.numbers().put((int) directory[at], new double[] {from});
            } else if (directory[at + 1] == 34_736 && from >= 0 && from <= to && to <= numbers.length) {
                keys.numbers().put((int) directory[at], Arrays.copyOfRange(numbers, from, (int) to));
            } else if (directory[at + 1] == 34_737 && from >= 0 && from <= Math.min(to, text.length())) {
                keys.citations().put((int) directory[at], text.substring(from, (int) Math.min(to, text.length())));
            }
        }
        return keys;
    }

    /** The six numbers of GDAL's geotransform, from a tie point and a cell size or from a matrix. */
    private static Optional<double[]> corner(TiffDirectory image, GeoKeys keys) {
        double[] size = image.numbers(33_550);
        double[] tie = image.numbers(33_922);
        double[] matrix = image.numbers(34_264);
        double[] corner;
        if (size.length >= 2 && tie.length >= 6) {
            double dy = Math.abs(size[1]);
            corner = new double[] {tie[3] - tie[0] * size[0], size[0], 0, tie[4] + tie[1] * dy, 0, -dy};
        } else if (matrix.length == 16) {
            corner = new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]};
        } else {
            return Optional.empty();
        }
        corner[0] -= keys.pixelIsPoint() ? corner[1] / 2 : 0;
        corner[3] -= keys.pixelIsPoint() ? corner[5] / 2 : 0;
        return Optional.of(corner);
    }
}
