package org.jackpine.gis.raster;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jackpine.gis.Grid;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;

/** Reads a band of a TIFF that is compressed as a fax or in the obsolete form of JPEG, through GeoTools' TIFF reader. */
final class TiffPictures {
    private TiffPictures() {}

    static Samples read(Path file, int index, TiffDirectory image, int band) {
        TiffPixels layout = new TiffPixels(image);
        Grid.requireRoom(layout.columns(), layout.rows(), layout.bands() + 1, Place.of(file));
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
            reader.setInput(in);
            java.awt.image.Raster pixels = reader.read(index).getRaster();
            reader.dispose();
            Samples samples = new Samples(layout.columns() * layout.rows(), layout.bits(), Samples.Format.UNSIGNED);
            // The reader turns such an image into one in which black is zero, and a GIS shows the numbers as they are
            // stored.
            int inverted = TiffForms.whiteIsZero(image) ? (1 << layout.bits()) - 1 : 0;
            for (int cell = 0; cell < layout.columns() * layout.rows(); cell++) {
                samples.set(cell, inverted ^ pixels.getSample(cell % layout.columns(), cell / layout.columns(), band));
            }
            return samples;
        } catch (IOException | RuntimeException e) {
            throw undecodable(Place.of(file));
        }
    }

    static InputException undecodable(Place file) {
        return file.error("has JPEG or fax compression that cannot be decoded" + TiffForms.CONVERT);
    }
}
