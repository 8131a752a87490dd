package org.jackpine.gis.raster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.stream.ImageInputStreamImpl;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.gce.arcgrid.ArcGridReader;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.util.factory.Hints;
import org.jackpine.gis.Grid;

/**
 * Loads the cells of an ASCII grid with GeoTools' {@link ArcGridReader}, from words that have been checked and put in the
 * form that it takes. It is given a strip of rows at a time, as a grid of its own, so that the text is never held whole
 * and no temporary file is needed.
 */
final class ArcGridLoader {
    /** GeoTools cuts a longer word in two, and would shift every cell after it. */
    static final int LONGEST_WORD = 39;

    /** GeoTools' word for a cell without data. */
    static final String NO_DATA = "*";

    /** Few enough that GeoTools makes one tile of them. */
    private static final int CELLS_IN_STRIP = 1 << 18;

    static {
        // Otherwise the imaging library under GeoTools prints that it has found no native accelerator.
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    }

    private final int columns;
    private final int perStrip;
    private final double[] values;
    private byte[] text = new byte[1 << 16];
    private int length;
    private int loaded;
    private int waiting;

    ArcGridLoader(Grid grid) {
        this.columns = grid.columns();
        this.perStrip = columns > CELLS_IN_STRIP ? CELLS_IN_STRIP : CELLS_IN_STRIP / columns * columns;
        this.values = new double[grid.cells()];
    }

    void add(String word) throws IOException {
        add(word.getBytes(StandardCharsets.ISO_8859_1), 0, word.length());
    }

    /** Adds the next cell, whose word lies between two positions. */
    void add(byte[] source, int from, int to) throws IOException {
        if (length + LONGEST_WORD + 2 > text.length) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
        // GeoTools looks for the first value by its sign or digit, and would pass over a leading point or star.
        if (waiting == 0 && source[from] < '0' && source[from] != '-' && source[from] != '+') {
            text[length++] = '0';
        }
        for (int at = from; at < to; at++) {
            text[length++] = source[at];
        }
        text[length++] = ' ';
        if (++waiting == perStrip) {
            load();
        }
    }

    /** The cells row by row, once all have been added. */
    double[] values() throws IOException {
        if (waiting > 0) {
            load();
        }
        return values;
    }

    /** GeoTools takes neither oblong cells nor a corner beside a centre, so it is not told where the strip lies. */
    private void load() throws IOException {
        int wide = waiting % columns == 0 ? columns : waiting;
        String header = "ncols " + wide + "\nnrows " + waiting / wide
                + "\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9999\n";
        byte[] strip = Arrays.copyOf(header.getBytes(StandardCharsets.ISO_8859_1), header.length() + length);
        System.arraycopy(text, 0, strip, header.length(), length);
        ArcGridReader reader = new ArcGridReader(
                new StripStream(strip),
                new Hints(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, DefaultEngineeringCRS.CARTESIAN_2D));
        try {
            GridCoverage2D coverage = reader.read(new GeneralParameterValue[0]);
            double[] cells = coverage.getRenderedImage()
                    .getTile(0, 0)
                    .getSamples(0, 0, wide, waiting / wide, 0, new double[waiting]);
            System.arraycopy(cells, 0, values, loaded, waiting);
            coverage.dispose(true);
        } finally {
            reader.dispose();
        }
        loaded += waiting;
        waiting = 0;
        length = 0;
    }

    /** GeoTools reads a byte at a time, for which Java's own image streams are several times slower. */
    private static final class StripStream extends ImageInputStreamImpl {
        private final byte[] bytes;

        StripStream(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            return streamPos < bytes.length ? bytes[(int) streamPos++] : -1;
        }

        @Override
        public int read(byte[] into, int offset, int most) {
            int read = new ByteArrayInputStream(bytes, (int) streamPos, bytes.length).read(into, offset, most);
            streamPos += Math.max(0, read);
            return read;
        }
    }
}
