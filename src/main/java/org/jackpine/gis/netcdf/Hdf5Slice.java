package org.jackpine.gis.netcdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;

/**
 * A box of values from an HDF5 array. Such an array is usually stored in chunks, and those that were never written are not
 * in the file. jHDF would give zeros for them, so the chunks are put together here.
 */
final class Hdf5Slice {
    private static final int MOST_CHUNKS = 2_000_000;

    /** jHDF leaves a checksum on the end of its chunk. */
    private static final int CHECKSUM_BYTES = 4;

    private static final List<Integer> SHUFFLE_THEN_CHECKSUM = List.of(2, 3);

    private final Dataset array;
    private final NumberType type;
    private final int[] start;
    private final int[] size;

    /** Where the box ends, or the array as stored if that ends sooner. */
    private final int[] end;

    private final double[] values;

    Hdf5Slice(Dataset array, NumberType type, int[] start, int[] size) {
        this.array = array;
        this.type = type;
        this.start = start;
        this.size = size;
        this.end = each(axis -> Math.min(start[axis] + size[axis], array.getDimensions()[axis]));
        this.values = new double[Arrays.stream(size).reduce(1, Math::multiplyExact)];
    }

    double[] read(Place place) {
        Arrays.fill(values, unwritten());
        int[] stored = each(axis -> end[axis] - start[axis]);
        if (array.isEmpty() || Arrays.stream(stored).anyMatch(length -> length <= 0)) {
            return values;
        }
        if (array instanceof ChunkedDataset chunked) {
            readChunks(chunked, place);
        } else if (array instanceof ContiguousDataset) {

            copy(
                    ((DatasetBase) array)
                            .getSliceDataBuffer(
                                    Arrays.stream(start).asLongStream().toArray(), stored),
                    start,
                    stored);
        } else {
            copy(((DatasetBase) array).getDataBuffer(), new int[start.length], array.getDimensions());
        }
        return values;
    }

    /** The array's own fill value, unless that is only the library's mark of a cell that was never written. */
    private double unwritten() {
        Object fill = array.getFillValue();
        return fill instanceof Number number && number.doubleValue() != type.defaultFill
                ? number.doubleValue()
                : Double.NaN;
    }

    private void readChunks(ChunkedDataset chunked, Place place) {
        int[] sides = chunked.getChunkDimensions();
        int[] first = each(axis -> start[axis] / sides[axis]);
        int[] counts = each(axis -> (end[axis] - 1) / sides[axis] - first[axis] + 1);
        double chunks = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
        double bytes = Arrays.stream(sides).asDoubleStream().reduce(type.bytes, (a, b) -> a * b);
        if (chunks > MOST_CHUNKS) {
            throw place.error("stores a map in more than the limit of " + MOST_CHUNKS
                    + " chunks; rewrite it with: nccopy -k cdf5");
        }
        if (array.getFilters().stream()
                .map(PipelineFilterWithData::getId)
                .toList()
                .equals(SHUFFLE_THEN_CHECKSUM)) {
            throw new HdfFilterException("the checksum would be unshuffled with the values");
        }
        // A filter holds its input and a growing copy of its output.
        Limits.requireMemory(4 * bytes, place, "a chunk of it");
        for (int chunk = 0; chunk < chunks; chunk++) {
            int[] position = position(chunk, counts);
            int[] origin = each(axis -> (first[axis] + position[axis]) * sides[axis]);
            try {
                byte[] stored = chunked.getDecompressedChunk(origin);
                if (stored.length != bytes && stored.length != bytes + CHECKSUM_BYTES) {
                    throw new HdfException("a chunk is not of its stated size");
                }
                copy(ByteBuffer.wrap(stored), origin, sides);
            } catch (HdfException e) {
                // jHDF tells an absent chunk from a damaged one only by its words.
                if (!String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                    throw e;
                }
            }
        }
    }

    /** Copies what a stored block shares with the box, a line of the last dimension at a time. */
    private void copy(ByteBuffer block, int[] origin, int[] sides) {
        block.order(((OrderedDataType) array.getDataType()).getByteOrder());
        int last = sides.length - 1;
        int[] from = each(axis -> Math.max(start[axis], origin[axis]));
        int[] shared = each(axis -> Math.min(end[axis], origin[axis] + sides[axis]) - from[axis]);
        int cells = Arrays.stream(shared).reduce(1, Math::multiplyExact);
        for (int done = 0; done < cells; done += shared[last]) {
            int[] position = position(done, shared);
            int source = 0;
            int target = 0;
            for (int axis = 0; axis <= last; axis++) {
                source = source * sides[axis] + from[axis] + position[axis] - origin[axis];
                target = target * size[axis] + from[axis] + position[axis] - start[axis];
            }
            for (int i = 0; i < shared[last]; i++) {
                values[target + i] = type.read(block, (source + i) * type.bytes);
            }
        }
    }

    /** The position along each dimension of the item with an index, where the last changes fastest. */
    private static int[] position(int index, int[] lengths) {
        int[] position = new int[lengths.length];
        for (int axis = lengths.length - 1, rest = index; axis >= 0; rest /= lengths[axis--]) {
            position[axis] = rest % lengths[axis];
        }
        return position;
    }

    private int[] each(IntUnaryOperator ofAxis) {
        return IntStream.range(0, start.length).map(ofAxis).toArray();
    }
}
