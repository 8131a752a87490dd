package org.jackpine.simulation.model;

import java.util.stream.Stream;

/**
 * Sums that come to the same bits in whatever order threads and shards add to them. Whole numbers are simply added. A real
 * number is cut into 32-bit digits at fixed places, and a sum keeps the three highest columns of digits that it has met,
 * with no carry between them (Demmel and Nguyen 2015), which is at least 64 bits.
 */
public final class Sums {
    public static final Sums NONE = new Sums(0, false);

    private static final int COLUMNS = 3;
    private static final int STRIDE = COLUMNS + 1;
    private static final int LOWEST_BIT = -1074;
    private static final long DIGIT = 0xffffffffL;

    /** For each real sum, the place of its highest column and then the columns from that one down. */
    private final long[] values;

    private final boolean real;

    public Sums(int size, boolean real) {
        this(new long[real ? STRIDE * size : size], real);
    }

    /** From what {@link #stored} gave. */
    public Sums(long[] stored, boolean real) {
        this.values = stored;
        this.real = real;
    }

    public static Sums[] table(int rows, int size, boolean real) {
        return Stream.generate(() -> new Sums(size, real)).limit(rows).toArray(Sums[]::new);
    }

    /** Where the sums are whole, these are the sums themselves, and a loop may add to them. */
    public long[] stored() {
        return values;
    }

    public boolean isReal() {
        return real;
    }

    public int size() {
        return real ? values.length / STRIDE : values.length;
    }

    /** The value must be finite. */
    public void add(int index, double value) {
        if (real) {
            addReal(index * STRIDE, value);
        } else {
            values[index] += (long) value;
        }
    }

    private void addReal(int at, double value) {
        long bits = Double.doubleToRawLongBits(Math.abs(value));
        int exponent = (int) (bits >>> 52);
        long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
        int place = Math.max(0, exponent - 1) / Integer.SIZE;
        int shift = Math.max(0, exponent - 1) % Integer.SIZE;
        long sign = value < 0 ? -1 : 1;
        long upper = mantissa >>> (Integer.SIZE - shift);
        raise(at, place + (upper >>> Integer.SIZE > 0 ? 2 : 1));
        addDigit(at, place + 2, sign * (upper >>> Integer.SIZE));
        addDigit(at, place + 1, sign * (upper & DIGIT));
        addDigit(at, place, sign * ((mantissa << shift) & DIGIT));
    }

    private void raise(int at, long top) {
        long gap = top - values[at];
        if (gap > 0) {
            values[at] = top;
            for (int column = COLUMNS; column > 0; column--) {
                values[at + column] = column > gap ? values[at + column - (int) gap] : 0;
            }
        }
    }

    private void addDigit(int at, long place, long digit) {
        long column = values[at] - place;
        if (column >= 0 && column < COLUMNS) {
            values[at + 1 + (int) column] += digit;
        }
    }

    public double get(int index) {
        if (!real) {
            return (double) values[index];
        }
        double sum = 0;
        for (int column = 0; column < COLUMNS; column++) {
            sum += Math.scalb(
                    (double) values[index * STRIDE + 1 + column],
                    Integer.SIZE * ((int) values[index * STRIDE] - column) + LOWEST_BIT);
        }
        return sum;
    }

    public void add(Sums other) {
        for (int at = 0; at < values.length; at += real ? STRIDE : 1) {
            if (real) {
                raise(at, other.values[at]);
                for (int column = 0; column < COLUMNS; column++) {
                    addDigit(at, other.values[at] - column, other.values[at + 1 + column]);
                }
            } else {
                values[at] += other.values[at];
            }
        }
    }

    public static void add(Sums[] sums, Sums[] more) {
        for (int row = 0; row < sums.length; row++) {
            sums[row].add(more[row]);
        }
    }
}
