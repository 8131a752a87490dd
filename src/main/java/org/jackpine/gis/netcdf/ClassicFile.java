package org.jackpine.gis.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.BinaryFile;
import org.jackpine.io.Names;

/** Reads NetCDF 3, in its classic, 64-bit offset and 64-bit data forms. */
final class ClassicFile {
    /** The types by their codes, from 1. Text is stored as bytes. */
    private static final List<NumberType> TYPES = List.of(
            NumberType.BYTE,
            NumberType.BYTE,
            NumberType.SHORT,
            NumberType.INT,
            NumberType.FLOAT,
            NumberType.DOUBLE,
            NumberType.UNSIGNED_BYTE,
            NumberType.UNSIGNED_SHORT,
            NumberType.UNSIGNED_INT,
            NumberType.LONG,
            NumberType.UNSIGNED_LONG);

    private static final int TEXT = 2;
    private static final int MOST_ITEMS = 100_000;

    private record Stored(String name, int[] dimensions, Map<String, Attribute> attributes, int code, long begin) {
        NumberType type() {
            return TYPES.get(code - 1);
        }
    }

    private final BinaryFile file;
    private final int version;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();
    private long at = 4;
    private long recordBytes;

    private ClassicFile(BinaryFile file) {
        this.file = file;
        this.version = file.read(3, 1).get();
    }

    /** The variables can be read while the file is open. */
    static List<NetCdfVariable> variables(BinaryFile file) {
        return new ClassicFile(file).header();
    }

    private List<NetCdfVariable> header() {
        int records = count(Integer.MAX_VALUE);
        for (int i = list(); i > 0; i--) {
            names.add(name());
            lengths.add(count(Integer.MAX_VALUE));
        }
        attributes();
        List<Stored> stored = new ArrayList<>();
        for (int i = list(); i > 0; i--) {
            String name = name();
            int[] dimensions = new int[count(32)];
            Arrays.setAll(dimensions, axis -> count(names.size() - 1));
            Map<String, Attribute> attributes = attributes();
            int type = type();
            take(version == 5 ? 8 : 4);
            stored.add(new Stored(
                    name, dimensions, attributes, type, version == 1 ? take(4).getInt() : take(8).getLong()));
        }
        // The variables along the unlimited dimension take turns, each padded to four bytes unless it is the only one.
        long[] slabs = stored.stream()
                .filter(this::isRecorded)
                .mapToLong(it -> Arrays.stream(it.dimensions)
                        .skip(1)
                        .mapToLong(lengths::get)
                        .reduce(it.type().bytes, (a, b) -> a * b))
                .toArray();
        recordBytes = slabs.length == 1
                ? slabs[0]
                : Arrays.stream(slabs).map(size -> (size + 3) / 4 * 4).sum();
        return stored.stream()
                .map(it -> {
                    int[] shape = Arrays.stream(it.dimensions)
                            .map(axis -> lengths.get(axis) == 0 ? records : lengths.get(axis))
                            .toArray();
                    if (Arrays.stream(shape).asDoubleStream().reduce(it.type().bytes, (a, b) -> a * b)
                            > (double) file.size()) {
                        throw file.damaged("it ends before its variable " + Names.quote(it.name)
                                + " does, as a download that was cut short does");
                    }
                    return new NetCdfVariable(
                            file.place(),
                            it.name,
                            Arrays.stream(it.dimensions).mapToObj(names::get).toList(),
                            shape,
                            it.attributes,
                            Optional.of(it.type()).filter(type -> it.code != TEXT),
                            (start, size) -> read(it, shape, start, size));
                })
                .toList();
    }

    private boolean isRecorded(Stored variable) {
        return variable.dimensions.length > 0 && lengths.get(variable.dimensions[0]) == 0;
    }

    /** Reads the longest stretches that lie together in the file. */
    private double[] read(Stored variable, int[] shape, int[] start, int[] size) {
        int outer = shape.length;
        int stretch = 1;
        while (outer > (isRecorded(variable) ? 1 : 0) && (outer == shape.length || size[outer] == shape[outer])) {
            stretch *= size[--outer];
        }
        double[] values = new double[Arrays.stream(size).reduce(1, Math::multiplyExact)];
        for (int done = 0; done < values.length; done += stretch) {
            long position = variable.begin;
            long stride = variable.type().bytes;
            int rest = done;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                position += (start[axis] + (long) (rest % size[axis]))
                        * (axis == 0 && isRecorded(variable) ? recordBytes : stride);
                rest /= size[axis];
                stride *= shape[axis];
            }
            ByteBuffer bytes = file.read(position, (long) stretch * variable.type().bytes);
            for (int i = 0; i < stretch; i++) {
                values[done + i] = variable.type().read(bytes, i * variable.type().bytes);
            }
        }
        return values;
    }

    private Map<String, Attribute> attributes() {
        Map<String, Attribute> attributes = new HashMap<>();
        for (int i = list(); i > 0; i--) {
            String name = name();
            int code = type();
            NumberType type = TYPES.get(code - 1);
            int count = count(Integer.MAX_VALUE);
            ByteBuffer bytes = take((long) count * type.bytes);
            attributes.put(
                    name,
                    code == TEXT
                            ? Attribute.of(StandardCharsets.UTF_8.decode(bytes).toString())
                            : Attribute.of(
                                    type,
                                    IntStream.range(0, count)
                                            .mapToDouble(at -> type.read(bytes, at * type.bytes))
                                            .toArray()));
        }
        return attributes;
    }

    /** A list starts with a tag and its length. */
    private int list() {
        take(4);
        return count(MOST_ITEMS);
    }

    private String name() {
        return new String(take(count(MOST_ITEMS)).array(), StandardCharsets.UTF_8);
    }

    private int type() {
        int type = take(4).getInt();
        if (type < 1 || type > TYPES.size()) {
            throw file.damaged("its header has an unknown type");
        }
        return type;
    }

    private int count(int most) {
        long count = version == 5 ? take(8).getLong() : take(4).getInt();
        if (count < 0 || count > most) {
            throw file.damaged("its header has a count out of range");
        }
        return (int) count;
    }

    /** Everything in the header is padded to four bytes. */
    private ByteBuffer take(long bytes) {
        ByteBuffer taken = file.read(at, bytes);
        at += (bytes + 3) / 4 * 4;
        return taken;
    }
}
