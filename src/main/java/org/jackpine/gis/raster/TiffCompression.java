package org.jackpine.gis.raster;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.InputException;
import org.tukaani.xz.XZInputStream;

/** Unpacks a strip or tile of a TIFF. */
final class TiffCompression {
    private static final Map<Integer, String> REFUSED =
            Map.of(34_887, "LERC", 50_001, "WebP", 50_002, "JPEG XL", 52_546, "JPEG XL", 34_712, "JPEG 2000");
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int WINDOW_OF_8_MB = 13 << 3;

    /** The memory that an LZMA dictionary may ask for, in KiB. */
    private static final int LZMA_MEMORY = 256 << 10;

    private TiffCompression() {}

    /** The fax schemes and the obsolete form of JPEG, for which an image library must read the whole file. */
    static boolean isForPictures(int scheme) {
        return (scheme >= 2 && scheme <= 4) || scheme == 6;
    }

    /** Whether the TIFF library lets a scheme store each value as its change from the last. */
    static boolean takesPredictor(int scheme) {
        return scheme != 1 && scheme != 7 && scheme != 32_773;
    }

    /** Fills the first bytes of an array, as many as are needed. */
    static void unpack(int scheme, byte[] packed, byte[] into, int needed, BinaryFile file) {
        int size;
        try {
            size = switch (scheme) {
                case 1 -> new ByteArrayInputStream(packed).readNBytes(into, 0, needed);
                case 5 -> lzw(packed, into, needed);
                case 8, 32_946 -> drain(new InflaterInputStream(new ByteArrayInputStream(packed)), into, needed);
                case 32_773 -> packBits(packed, into, needed);
                case 34_925 -> drain(new XZInputStream(new ByteArrayInputStream(packed), LZMA_MEMORY), into, needed);
                case 50_000 -> zstd(packed, into);
                default ->
                    throw file.place()
                            .error("is compressed with " + REFUSED.getOrDefault(scheme, "the unknown scheme " + scheme)
                                    + ", which is not supported" + TiffForms.CONVERT);
            };
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            size = -1;
        }
        if (size < needed) {
            throw file.damaged("a block of its cells cannot be unpacked");
        }
    }

    private static int drain(InputStream stream, byte[] into, int needed) throws IOException {
        try (InputStream in = stream) {
            return in.readNBytes(into, 0, needed);
        }
    }

    /**
     * A frame's header says how far back its matches may reach (RFC 8878, 3.1.1.1.2). The highest levels claim more than the
     * library's 8 MB, but a block that is unpacked whole has all its past at hand, so the claim is lowered.
     */
    private static int zstd(byte[] packed, byte[] into) {
        if ((packed[4] & SINGLE_SEGMENT) == 0) {
            packed[5] = (byte) Math.min(packed[5] & 0xff, WINDOW_OF_8_MB);
        }
        return new ZstdDecompressor().decompress(packed, 0, packed.length, into, 0, into.length);
    }

    private static int packBits(byte[] packed, byte[] into, int needed) {
        int size = 0;
        for (int at = 0; at < packed.length && size < needed; ) {
            int run = packed[at++];
            int length = run == Byte.MIN_VALUE ? 0 : Math.min(Math.abs(run) + 1, needed - size);
            if (run >= 0) {
                System.arraycopy(packed, at, into, size, length);
                at += length;
            } else if (length > 0) {
                Arrays.fill(into, size, size + length, packed[at++]);
            }
            size += length;
        }
        return size;
    }

    /** Every string in LZW's table has already been written out, so the table holds only where, and how long it is. */
    private static int lzw(byte[] packed, byte[] into, int needed) {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int next = END + 1;
        int width = 9;
        int size = 0;
        int last = 0;
        int held = 0;
        int bits = 0;
        for (int at = 0; size < needed; ) {
            for (; held < width; held += 8) {
                bits = (bits << 8) | (packed[at++] & 0xff);
            }
            held -= width;
            int code = (bits >>> held) & ((1 << width) - 1);
            if (code == CLEAR) {
                next = END + 1;
                width = 9;
                last = 0;
                continue;
            }
            if (last > 0 && next < CODES) {
                starts[next] = size - last;
                lengths[next++] = last + 1;
                width += next + 1 == 1 << width && width < 12 ? 1 : 0;
            }
            if (code == END || code >= next) {
                break;
            }
            last = code < CLEAR ? 1 : Math.min(lengths[code], needed - size);
            for (int i = 0; i < last; i++) {
                into[size + i] = code < CLEAR ? (byte) code : into[starts[code] + i];
            }
            size += last;
        }
        return size;
    }
}
