package org.jackpine.gis.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.BinaryFile;

/** The tags of one image in a TIFF or BigTIFF file. A tag's values are read when they are asked for. */
final class TiffDirectory {
    /** The bytes of a value of each type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int MOST_IMAGES = 200;

    private record Entry(int type, long count, long position) {}

    private final BinaryFile file;
    private final Map<Integer, Entry> entries = new HashMap<>();

    private TiffDirectory(BinaryFile file) {
        this.file = file;
    }

    /** The file's images in order, and leaves it in its own byte order. */
    static List<TiffDirectory> all(BinaryFile file) {
        file.order(file.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = file.read(2, 2).getShort() == 43 ? Long.BYTES : Integer.BYTES;
        List<TiffDirectory> images = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (long at = unsigned(file.read(word, word), word);
                at != 0 && images.size() < MOST_IMAGES && seen.add(at); ) {
            int head = word == Long.BYTES ? word : Short.BYTES;
            int size = 4 + 2 * word;
            long count = unsigned(file.read(at, head), head);
            ByteBuffer table = file.read(at + head, (count & 0xffff) * size + word);
            TiffDirectory image = new TiffDirectory(file);
            for (int i = 0; i < (count & 0xffff); i++) {
                int tag = table.getShort() & 0xffff;
                int type = table.getShort() & 0xffff;
                long values = unsigned(table, word);
                long inPlace = at + head + table.position();
                long elsewhere = unsigned(table, word);
                if (type < SIZES.length && SIZES[type] > 0 && values >= 0 && values <= file.size()) {
                    image.entries.put(tag, new Entry(type, values, values * SIZES[type] <= word ? inPlace : elsewhere));
                }
            }
            images.add(image);
            at = unsigned(table, word);
        }
        if (images.isEmpty()) {
            throw file.damaged("it holds no image");
        }
        return images;
    }

    BinaryFile file() {
        return file;
    }

    /** None if the tag is absent. */
    double[] numbers(int tag) {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        ByteBuffer bytes = file.read(entry.position, entry.count * SIZES[entry.type]);
        double[] values = new double[(int) entry.count];
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (entry.type) {
                case 11 -> bytes.getFloat();
                case 12 -> bytes.getDouble();
                default -> (double) unsigned(bytes, SIZES[entry.type]);
            };
        }
        return values;
    }

    int number(int tag, int otherwise) {
        double[] values = numbers(tag);
        return values.length == 0 ? otherwise : (int) values[0];
    }

    /** A character for each byte, so that positions in the text are those in the tag. */
    String text(int tag) {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1).replace('\0', ' ');
    }

    byte[] bytes(int tag) {
        Entry entry = entries.get(tag);
        return entry == null
                ? new byte[0]
                : file.read(entry.position, entry.count).array();
    }

    private static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case 1 -> bytes.get() & 0xff;
            case 2 -> bytes.getShort() & 0xffff;
            case 4 -> bytes.getInt() & 0xffffffffL;
            default -> bytes.getLong();
        };
    }
}
