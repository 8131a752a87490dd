package org.jackpine.gis.raster;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jackpine.io.Names;

/** Refuses the forms of TIFF 6.0 whose stored numbers are not simply the values of their cells. */
final class TiffForms {
    static final String CONVERT = "; convert it with: gdal_translate -co COMPRESS=DEFLATE";

    private static final int PHOTOMETRIC = 262;
    private static final int YCBCR = 6;

    /** Grey either way up, red-green-blue, a palette and a mask. */
    private static final int LAST_PLAIN = 4;

    private static final Map<Integer, String> COLOURS =
            Map.of(5, "CMYK", YCBCR, "YCbCr", 8, "Lab", 9, "Lab", 10, "Lab");

    private TiffForms() {}

    static void require(TiffDirectory image) {
        unsupported(image).ifPresent(form -> {
            throw image.file().place().error("is a TIFF with " + form + ", which is not supported" + CONVERT);
        });
    }

    static boolean isYCbCr(TiffDirectory image) {
        return image.number(PHOTOMETRIC, 1) == YCBCR;
    }

    static boolean whiteIsZero(TiffDirectory image) {
        return image.number(PHOTOMETRIC, 1) == 0;
    }

    private static Optional<String> unsupported(TiffDirectory image) {
        int scheme = image.number(259, 1);
        int bits = image.number(258, 1);
        int bands = image.number(277, 1);
        int colours = image.number(PHOTOMETRIC, 1);
        int planes = image.number(284, 1);
        int predictor = TiffCompression.takesPredictor(scheme) ? image.number(317, 1) : 1;
        boolean jpeg = scheme == TiffJpeg.SCHEME || scheme == 6;
        if (colours > LAST_PLAIN && !(colours == YCBCR && jpeg && bands == 3 && planes == 1)) {
            return Optional.of("colours stored as " + COLOURS.getOrDefault(colours, "the unknown kind " + colours));
        }
        if (jpeg && (bits != 8 || (scheme == 6 && bands > 3))) {
            return Optional.of("JPEG compression of " + Names.count(bands, "band") + " of " + bits + " bits");
        }
        if (Arrays.stream(image.numbers(258)).distinct().count() > 1
                || Arrays.stream(image.numbers(339)).distinct().count() > 1) {
            return Optional.of("bands of different types");
        }
        if (predictor < 1
                || predictor > 3
                || (predictor > 1 && (bits < 8 || Integer.bitCount(bits) > 1))
                || (predictor == 3 && image.number(339, 1) != 3)) {
            return Optional.of("the predictor " + predictor + " for its kind of values");
        }
        if (bands > 1 && planes != 1 && planes != 2) {
            return Optional.of("the unknown planar configuration " + planes);
        }
        return image.number(32_997, 1) > 1 ? Optional.of("a depth of several planes") : Optional.empty();
    }
}
