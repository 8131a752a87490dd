package org.jackpine.gis.raster;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.output.FileSet;

/** Writes one band of floats as a compressed GeoTIFF, with NaN for no data. */
public final class GeoTiffWriter {
    private static final int TEXT = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int HEADER = 8;
    private static final int ROWS_IN_STRIP = 16;
    private static final int USER_DEFINED = 32_767;

    private record Field(int type, int count, byte[] bytes) {}

    private final NavigableMap<Integer, Field> fields = new TreeMap<>();

    private GeoTiffWriter() {}

    /** The coordinate system goes into the file as Esri's text, and beside it in the .aux.xml that GDAL prefers. */
    public static void add(FileSet files, String name, Grid grid, float[] values, Optional<CoordinateSystem> system) {
        files.bytes(name, out -> new GeoTiffWriter().write(out, grid, values, system));
        system.ifPresent(known -> files.text(
                name + ".aux.xml",
                "<PAMDataset><SRS>"
                        + known.wellKnownText().replace("&", "&amp;").replace("<", "&lt;") + "</SRS></PAMDataset>\n"));
    }

    private void write(OutputStream out, Grid grid, float[] values, Optional<CoordinateSystem> system)
            throws IOException {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        int[] offsets = new int[(grid.rows() + ROWS_IN_STRIP - 1) / ROWS_IN_STRIP];
        int[] sizes = new int[offsets.length];
        for (int strip = 0; strip < offsets.length; strip++) {
            int first = strip * ROWS_IN_STRIP * grid.columns();
            ByteBuffer raw =
                    ByteBuffer.allocate(Float.BYTES * Math.min(ROWS_IN_STRIP * grid.columns(), values.length - first));
            raw.asFloatBuffer().put(values, first, raw.capacity() / Float.BYTES);
            offsets[strip] = HEADER + pixels.size();
            try (DeflaterOutputStream packed = new DeflaterOutputStream(pixels)) {
                packed.write(raw.array());
            }
            sizes[strip] = HEADER + pixels.size() - offsets[strip];
        }
        pixels.writeBytes(new byte[pixels.size() % 2]);
        Map.of(256, grid.columns(), 257, grid.rows(), 278, ROWS_IN_STRIP)
                .forEach((tag, value) -> whole(tag, LONG, value));
        // The bits of a sample, Deflate, grey, one band, and floating point.
        Map.of(258, 32, 259, 8, 262, 1, 277, 1, 339, 3).forEach((tag, value) -> whole(tag, SHORT, value));
        whole(273, LONG, offsets);
        whole(279, LONG, sizes);
        real(33_550, grid.dx(), grid.dy(), 0);
        real(33_922, 0, 0, 0, grid.west(), grid.north(), 0);
        text(42_113, "nan");
        system.ifPresent(known -> {
            String citation = "ESRI PE String = "
                    + known.wellKnownText().replaceAll("\\s*\\n\\s*", "").replaceAll("[^ -{]", "_") + "|";
            whole(
                    34_735,
                    SHORT,
                    1,
                    1,
                    0,
                    3,
                    1024,
                    0,
                    1,
                    USER_DEFINED,
                    1025,
                    0,
                    1,
                    1,
                    3073,
                    34_737,
                    citation.length(),
                    0);
            text(34_737, citation);
        });
        DataOutputStream data = new DataOutputStream(out);
        data.writeInt(0x4d4d002a);
        data.writeInt(HEADER + pixels.size());
        pixels.writeTo(data);
        directory(data, HEADER + pixels.size());
    }

    private void directory(DataOutputStream data, int start) throws IOException {
        ByteArrayOutputStream after = new ByteArrayOutputStream();
        data.writeShort(fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            data.writeShort(entry.getKey());
            data.writeShort(field.type);
            data.writeInt(field.count);
            if (field.bytes.length <= Integer.BYTES) {
                data.write(Arrays.copyOf(field.bytes, Integer.BYTES));
            } else {
                data.writeInt(start + 6 + 12 * fields.size() + after.size());
                after.writeBytes(Arrays.copyOf(field.bytes, (field.bytes.length + 1) / 2 * 2));
            }
        }
        data.writeInt(0);
        after.writeTo(data);
    }

    private void whole(int tag, int type, int... values) {
        byte[] bytes = new byte[values.length * (type == SHORT ? Short.BYTES : Integer.BYTES)];
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        for (int value : values) {
            if (type == SHORT) {
                buffer.putShort((short) value);
            } else {
                buffer.putInt(value);
            }
        }
        fields.put(tag, new Field(type, values.length, bytes));
    }

    private void real(int tag, double... values) {
        byte[] bytes = new byte[values.length * Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
        fields.put(tag, new Field(DOUBLE, values.length, bytes));
    }

    private void text(int tag, String value) {
        fields.put(tag, new Field(TEXT, value.length() + 1, (value + "\0").getBytes(StandardCharsets.US_ASCII)));
    }
}
