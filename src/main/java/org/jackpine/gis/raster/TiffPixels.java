package org.jackpine.gis.raster;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jackpine.gis.Grid;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.Limits;

/** Reads one band of a TIFF image, a strip or tile at a time. */
final class TiffPixels {
    /** No scheme packs its input more tightly than this, so a block that claims to is damaged. */
    private static final int LARGEST_BLOCK = 1 << 30;

    private final TiffDirectory image;
    private final BinaryFile file;
    private final int columns;
    private final int rows;
    private final int bits;
    private final int bands;
    private final Samples.Format format;

    TiffPixels(TiffDirectory image) {
        this.image = image;
        this.file = image.file();
        this.columns = image.number(256, 0);
        this.rows = image.number(257, 0);
        this.bits = image.number(258, 1);
        this.bands = image.number(277, 1);
        int kind = image.number(339, 1);
        this.format = kind == 2 ? Samples.Format.SIGNED : kind == 3 ? Samples.Format.FLOATING : Samples.Format.UNSIGNED;
        if (kind > 4) {
            throw file.place().error("holds complex numbers; write their real part or size as a raster of its own");
        }
        if (columns < 1
                || rows < 1
                || bands < 1
                || bits < 1
                || (bits > 32 && bits != 64)
                || (kind == 3 && bits != 16 && bits != 32 && bits != 64)) {
            throw file.damaged("it claims " + columns + " x " + rows + " cells of " + bits + " bits");
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int bands() {
        return bands;
    }

    int bits() {
        return bits;
    }

    /** Reads a band, counted from 0. The cells of blocks that a sparse file leaves out are marked in the set. */
    Samples read(int band, BitSet unwritten) {
        Grid.requireRoom(columns, rows, Math.max(1, Integer.highestOneBit(2 * bits - 1) / 8), file.place());
        boolean tiled = image.number(322, 0) > 0;
        int wide = tiled ? image.number(322, 0) : columns;
        int high = tiled ? image.number(323, 0) : Math.min(rows, image.number(278, rows));
        boolean planar = image.number(284, 1) == 2;
        int together = planar ? 1 : bands;
        double rowBytes = Math.ceil((double) wide * together * bits / 8);
        if (high < 1 || rowBytes * high > LARGEST_BLOCK) {
            throw file.place()
                    .error(
                            "has blocks of " + wide + " x " + high
                                    + " cells, which are empty or above the limit of 1 GB; rewrite it with: gdal_translate -co TILED=YES");
        }
        Limits.requireMemory(rowBytes * high, file.place(), "a block of it");
        int across = (columns - 1) / wide + 1;
        long blocks = (long) across * ((rows - 1) / high + 1);
        double[] offsets = image.numbers(tiled ? 324 : 273);
        double[] sizes = image.numbers(tiled ? 325 : 279);
        if (Math.min(offsets.length, sizes.length) < blocks * (planar ? bands : 1)) {
            throw file.damaged("it lists too few blocks for its size");
        }
        Samples samples = new Samples(columns * rows, bits, format);
        byte[] block = new byte[(int) (rowBytes * high)];
        long[] line = new long[wide];
        int scheme = image.number(259, 1);
        int predictor = TiffCompression.takesPredictor(scheme) ? image.number(317, 1) : 1;
        Optional<TiffJpeg> jpeg = scheme == TiffJpeg.SCHEME ? Optional.of(new TiffJpeg(image)) : Optional.empty();
        boolean lowBitFirst = image.number(266, 1) == 2;
        for (int i = 0; i < blocks; i++) {
            int listed = (int) (planar ? band * blocks + i : i);
            int left = i % across * wide;
            int top = i / across * high;
            int used = Math.min(high, rows - top);
            int width = Math.min(wide, columns - left);
            if (sizes[listed] > 0) {
                byte[] packed =
                        file.read((long) offsets[listed], (long) sizes[listed]).array();
                if (jpeg.isPresent()) {
                    jpeg.get().unpack(packed, block, wide, used, together);
                } else {
                    TiffCompression.unpack(
                            scheme, lowBitFirst ? reversed(packed) : packed, block, (int) (rowBytes * used), file);
                }
            }
            for (int row = 0; row < used; row++) {
                int first = (top + row) * columns + left;
                if (sizes[listed] == 0) {
                    unwritten.set(first, first + width);
                    continue;
                }
                decode(block, (int) (rowBytes * row), together, planar ? 0 : band, predictor, line);
                for (int column = 0; column < width; column++) {
                    samples.set(first + column, line[column]);
                }
            }
        }
        return samples;
    }

    /** Reverses the bits of each byte, in place. */
    private static byte[] reversed(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
        return bytes;
    }

    /** Takes one band's bits from a row in which so many bands alternate. */
    private void decode(byte[] block, int start, int together, int band, int predictor, long[] line) {
        int size = bits / 8;
        if (predictor == 3) {
            // The row holds every value's first byte, then every second byte and so on, each as a change from the last.
            int values = line.length * together;
            for (int i = together; i < values * size; i++) {
                block[start + i] = (byte) (block[start + i] + block[start + i - together]);
            }
            Arrays.setAll(line, column -> gather(block, start + column * together + band, values, size));
        } else if (Integer.bitCount(bits) == 1 && size > 0) {
            boolean little = file.order() == ByteOrder.LITTLE_ENDIAN;
            for (int column = 0; column < line.length; column++) {
                int at = start + (column * together + band) * size;
                line[column] = gather(block, little ? at + size - 1 : at, little ? -1 : 1, size)
                        + (predictor == 2 && column > 0 ? line[column - 1] : 0);
            }
        } else if (bits == 24 && file.order() == ByteOrder.LITTLE_ENDIAN) {
            Arrays.setAll(line, column -> gather(block, start + (column * together + band) * size + 2, -1, size));
        } else {
            Arrays.setAll(line, column -> packed(block, 8L * start + ((long) column * together + band) * bits));
        }
    }

    /** Joins bytes that lie a stride apart, from the most significant. */
    private static long gather(byte[] block, int first, int stride, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | (block[first + i * stride] & 0xff);
        }
        return value;
    }

    private long packed(byte[] block, long firstBit) {
        long value = 0;
        for (long bit = firstBit; bit < firstBit + bits; bit++) {
            value = (value << 1) | ((block[(int) (bit >> 3)] >> (7 - (bit & 7))) & 1);
        }
        return value;
    }
}
