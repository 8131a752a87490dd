package org.jackpine.gis.raster;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.InputException;

/** Unpacks the JPEG strips or tiles of a TIFF (TIFF Technical Note 2), without the colour management meant for pictures. */
final class TiffJpeg {
    static final int SCHEME = 7;

    private static final int TABLES = 347;

    private final BinaryFile file;
    private final byte[] tables;
    private final boolean asBrightnessAndColour;
    private final ImageReader reader = jdkReader();

    TiffJpeg(TiffDirectory image) {
        this.file = image.file();
        this.tables = image.bytes(TABLES);
        this.asBrightnessAndColour = TiffForms.isYCbCr(image);
    }

    /** GeoTools' jar offers others, and which of them comes first is not fixed. */
    private static ImageReader jdkReader() {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName("jpeg");
        ImageReader reader = readers.next();
        while (!reader.getClass().getModule().isNamed()) {
            reader = readers.next();
        }
        return reader;
    }

    /** Fills the first rows of a block that is so many cells wide, in which so many bands alternate. */
    void unpack(byte[] packed, byte[] into, int wide, int rows, int bands) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(withTables(packed))) {
            reader.setInput(in);
            if (reader.getWidth(0) != wide
                    || reader.getHeight(0) < rows
                    || (long) reader.getHeight(0) * wide > into.length) {
                throw file.damaged("a JPEG block is not of the size that it states");
            }
            Raster stored = reader.readRaster(0, null);
            if (stored.getNumBands() != bands) {
                throw file.damaged("a JPEG block has other bands than it states");
            }
            int[] cell = new int[bands];
            for (int at = 0; at < wide * rows; at++) {
                stored.getPixel(at % wide, at / wide, cell);
                if (asBrightnessAndColour) {
                    toRedGreenBlue(cell);
                }
                for (int band = 0; band < bands; band++) {
                    into[at * bands + band] = (byte) cell[band];
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw TiffPictures.undecodable(file.place());
        }
    }

    /** The tables that all blocks share go in after a block's opening mark, less their own closing one. */
    private InputStream withTables(byte[] packed) {
        return tables.length < 4
                ? new ByteArrayInputStream(packed)
                : new SequenceInputStream(
                        new ByteArrayInputStream(tables, 0, tables.length - 2),
                        new ByteArrayInputStream(packed, 2, packed.length - 2));
    }

    /** By the formulas of JFIF 1.02. */
    private static void toRedGreenBlue(int[] cell) {
        int brightness = cell[0];
        int blue = cell[1] - 128;
        int red = cell[2] - 128;
        cell[0] = level(brightness + 1.402 * red);
        cell[1] = level(brightness - 0.34414 * blue - 0.71414 * red);
        cell[2] = level(brightness + 1.772 * blue);
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
