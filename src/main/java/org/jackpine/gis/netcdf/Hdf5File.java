package org.jackpine.gis.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.lang.reflect.Array;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;

/** Reads NetCDF 4, which is HDF5, through jHDF. All groups are read, and no link to another file is followed. */
final class Hdf5File {
    private final Place place;
    private final Map<Long, Dataset> arrays = new LinkedHashMap<>();
    private final Set<Long> groups = new HashSet<>();

    /** A variable is stored only as far along an unlimited dimension as it was written, so the longest gives the length. */
    private final Map<String, Integer> lengths = new HashMap<>();

    private Hdf5File(Place place) {
        this.place = place;
    }

    /** Gives the variables to a reader, while the file is open. */
    static <T> T with(Path path, Function<List<NetCdfVariable>, T> reader) {
        // Given a path, the library maps the file into memory, and Windows then lets nobody replace it.
        try (SeekableByteChannel bytes = Files.newByteChannel(path);
                HdfFile file = new HdfFile(bytes, URI.create("file:/netcdf"))) {
            return reader.apply(new Hdf5File(Place.of(path)).variables(file));
        } catch (IOException e) {
            throw Place.of(path).error("cannot be read: " + Journal.reason(e));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw Place.of(path)
                    .error(
                            e instanceof HdfFilterException
                                    ? "is compressed with a filter that is not supported, or damaged; rewrite it with: nccopy -d 4"
                                    : "is a NetCDF 4 file that is damaged, or uses a part of HDF5 that is not supported; try rewriting it with: nccopy -k cdf5");
        }
    }

    private List<NetCdfVariable> variables(Group root) {
        gather(root);
        for (Dataset array : arrays.values()) {
            List<String> dimensions = dimensions(array);
            for (int axis = 0; axis < dimensions.size(); axis++) {
                lengths.merge(dimensions.get(axis), array.getDimensions()[axis], Math::max);
            }
        }
        return arrays.values().stream()
                .map(this::variable)
                .filter(it -> !it.text("NAME").startsWith("This is a netCDF dimension but not"))
                .toList();
    }

    private void gather(Group group) {
        for (Node node : group.getChildren().values()) {
            if (!node.isLink() && node instanceof Dataset array) {
                arrays.putIfAbsent(array.getAddress(), array);
            } else if (!node.isLink() && node instanceof Group inner && groups.add(inner.getAddress())) {
                gather(inner);
            }
        }
    }

    private static String path(Dataset array) {
        return array.getPath().replaceFirst("^/", "");
    }

    /** An array that lists none is a dimension itself, or else has some that no other shares. */
    private List<String> dimensions(Dataset array) {
        Object[] scales = array.getAttributes().containsKey("DIMENSION_LIST")
                ? (Object[]) array.getAttribute("DIMENSION_LIST").getData()
                : new Object[0];
        int rank = array.getDimensions().length;
        return IntStream.range(0, rank)
                .mapToObj(axis -> Optional.ofNullable(
                                axis < scales.length && ((long[]) scales[axis]).length > 0
                                        ? arrays.get(((long[]) scales[axis])[0])
                                        : null)
                        .map(Hdf5File::path)
                        .orElseGet(() -> path(array) + (rank == 1 ? "" : "_" + axis)))
                .toList();
    }

    private NetCdfVariable variable(Dataset array) {
        Map<String, Attribute> attributes = new HashMap<>();
        array.getAttributes().forEach((name, attribute) -> {
            if (!name.matches("(DIMENSION|REFERENCE)_LIST") && !attribute.isEmpty()) {
                Object data = attribute.getData();
                attributes.put(
                        name,
                        data instanceof String text
                                ? Attribute.of(text)
                                : data instanceof String[] lines
                                        ? Attribute.of(String.join(" ", lines))
                                        : Attribute.of(
                                                type(attribute.getDataType()).orElse(NumberType.DOUBLE),
                                                numbers(data).toArray()));
            }
        });
        List<String> dimensions = dimensions(array);
        Optional<NumberType> type = type(array.getDataType());
        return new NetCdfVariable(
                place,
                path(array),
                dimensions,
                dimensions.stream()
                        .mapToInt(name -> lengths.getOrDefault(name, 0))
                        .toArray(),
                attributes,
                type,
                (start, size) -> new Hdf5Slice(array, type.orElseThrow(), start, size).read(place));
    }

    private static Optional<NumberType> type(DataType stored) {
        return stored instanceof FixedPoint whole
                ? NumberType.of(stored.getSize(), false, !whole.isSigned())
                : stored instanceof FloatingPoint ? NumberType.of(stored.getSize(), true, false) : Optional.empty();
    }

    /** A number, or arrays of them at any depth. Anything else gives none. */
    private static DoubleStream numbers(Object data) {
        return data instanceof Number number
                ? DoubleStream.of(number.doubleValue())
                : data.getClass().isArray()
                        ? IntStream.range(0, Array.getLength(data))
                                .mapToObj(i -> Array.get(data, i))
                                .flatMapToDouble(Hdf5File::numbers)
                        : DoubleStream.empty();
    }
}
