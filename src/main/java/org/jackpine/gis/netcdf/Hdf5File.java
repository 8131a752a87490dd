package org.jackpine.gis.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.exceptions.HdfFilterException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;

/** Reads NetCDF 4, which is HDF5, through jHDF. Only the root group is read, and no link is followed. */
final class Hdf5File {
    private Hdf5File() {}

    /** Gives the variables to a reader, while the file is open. */
    static <T> T with(Path path, Function<List<NetCdfVariable>, T> reader) {
        try (HdfFile file = new HdfFile(path)) {
            List<Dataset> arrays = file.getChildren().values().stream()
                    .filter(node -> !node.isLink())
                    .filter(Dataset.class::isInstance)
                    .map(Dataset.class::cast)
                    .toList();
            Map<Long, String> byAddress = arrays.stream()
                    .collect(Collectors.toMap(Dataset::getAddress, Dataset::getName, (first, second) -> first));
            return reader.apply(arrays.stream()
                    .map(array -> variable(array, byAddress))
                    .filter(it -> !it.text("NAME").startsWith("This is a netCDF dimension but not"))
                    .toList());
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

    private static NetCdfVariable variable(Dataset array, Map<Long, String> byAddress) {
        Map<String, Object> attributes = new HashMap<>();
        List<String> dimensions = new ArrayList<>();
        array.getAttributes().forEach((name, attribute) -> {
            if (name.equals("DIMENSION_LIST")) {
                Arrays.stream((Object[]) attribute.getData())
                        .forEach(scales -> dimensions.add(byAddress.getOrDefault(((long[]) scales)[0], "")));
            } else if (!name.equals("REFERENCE_LIST") && !attribute.isEmpty()) {
                Object data = attribute.getData();
                attributes.put(
                        name,
                        data instanceof String
                                ? data
                                : data instanceof String[] lines ? String.join(" ", lines) : numbers(data));
            }
        });
        int[] shape = array.getDimensions();
        while (dimensions.size() < shape.length) {
            dimensions.add(shape.length == 1 ? array.getName() : "");
        }
        Class<?> type = array.getJavaType();
        boolean numeric = type.isPrimitive() || type == BigInteger.class;
        return new NetCdfVariable(
                array.getName(),
                dimensions,
                shape,
                attributes,
                numeric ? 8 * array.getDataType().getSize() : 0,
                type == float.class || type == double.class,
                (start, size) -> numbers(
                        Arrays.equals(size, shape)
                                ? array.getData()
                                : array.getData(
                                        Arrays.stream(start).asLongStream().toArray(), size)));
    }

    /** A number, or arrays of them at any depth. Anything else gives none. */
    private static double[] numbers(Object data) {
        DoubleStream.Builder all = DoubleStream.builder();
        collect(data, all);
        return all.build().toArray();
    }

    private static void collect(Object data, DoubleStream.Builder all) {
        if (data instanceof Number number) {
            all.add(number.doubleValue());
        } else if (data instanceof Object[] parts) {
            Arrays.stream(parts).forEach(part -> collect(part, all));
        } else if (data.getClass().isArray()) {
            IntStream.range(0, Array.getLength(data)).forEach(i -> all.add(Array.getDouble(data, i)));
        }
    }
}
