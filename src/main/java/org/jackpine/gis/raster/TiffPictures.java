package org.jackpine.gis.raster;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jackpine.gis.Grid;
import org.jackpine.io.Place;

/** Reads a band of a TIFF that is compressed as a photograph or a fax, through the JDK's image reader. */
final class TiffPictures {
    private TiffPictures() {}

    static Samples read(Path file, int index, TiffDirectory image, int band) {
        TiffPixels layout = new TiffPixels(image);
        Grid.requireRoom(layout.columns(), layout.rows(), layout.bands() + 1, Place.of(file));
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
            reader.setInput(in);
            java.awt.image.Raster pixels = reader.read(index).getRaster();
            reader.dispose();
            Samples samples = new Samples(layout.columns() * layout.rows(), layout.bits(), Samples.Format.UNSIGNED);
            for (int cell = 0; cell < layout.columns() * layout.rows(); cell++) {
                samples.set(cell, pixels.getSample(cell % layout.columns(), cell / layout.columns(), band));
            }
            return samples;
        } catch (IOException | RuntimeException e) {
            throw Place.of(file)
                    .error(
                            "has JPEG or fax compression that cannot be decoded; convert it with: gdal_translate -co COMPRESS=DEFLATE");
        }
    }
}
