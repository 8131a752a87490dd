package org.jackpine.gis.raster;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A band's numbers as they are stored, in the narrowest array that holds their bits. */
final class Samples {
    /** What the bits mean. */
    enum Format {
        UNSIGNED,
        SIGNED,
        FLOATING
    }

    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private final int bits;
    private final Format format;
    private final byte[] bytes;
    private final short[] shorts;
    private final int[] ints;
    private final long[] longs;

    Samples(int count, int bits, Format format) {
        this.bits = bits;
        this.format = format;
        this.bytes = new byte[bits <= 8 ? count : 0];
        this.shorts = new short[bits > 8 && bits <= 16 ? count : 0];
        this.ints = new int[bits > 16 && bits <= 32 ? count : 0];
        this.longs = new long[bits > 32 ? count : 0];
    }

    void set(int cell, long pattern) {
        if (bits <= 8) {
            bytes[cell] = (byte) pattern;
        } else if (bits <= 16) {
            shorts[cell] = (short) pattern;
        } else if (bits <= 32) {
            ints[cell] = (int) pattern;
        } else {
            longs[cell] = pattern;
        }
    }

    /** The cells' values, with NaN for no data. Narrow samples are all worked out beforehand. */
    IntToDoubleFunction values(BandMeaning meaning) {
        if (bits <= 16) {
            double[] table = IntStream.range(0, bits <= 8 ? 1 << 8 : 1 << 16)
                    .mapToDouble(pattern -> meaning.value(number(pattern)))
                    .toArray();
            return bits <= 8 ? cell -> table[bytes[cell] & 0xff] : cell -> table[shorts[cell] & 0xffff];
        }
        if (bits == 32 && format == Format.FLOATING) {
            BandMeaning narrow = meaning.withNoData(asTyped((float) meaning.noData()));
            return cell -> narrow.value(asTyped(Float.intBitsToFloat(ints[cell])));
        }
        return bits <= 32
                ? cell -> meaning.value(number(ints[cell] & 0xffffffffL))
                : cell -> meaning.value(number(longs[cell]));
    }

    private double number(long pattern) {
        return switch (format) {
            case UNSIGNED -> pattern >= 0 ? (double) pattern : (double) pattern + 0x1p64;
            case SIGNED -> (double) (pattern << (Long.SIZE - bits) >> (Long.SIZE - bits));
            case FLOATING -> bits == 64 ? Double.longBitsToDouble(pattern) : half((int) pattern);
        };
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double half(int pattern) {
        int exponent = (pattern >> 10) & 0x1f;
        int fraction = pattern & 0x3ff;
        double size = exponent == 0x1f
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(1, exponent) - 25);
        return pattern >= 0x8000 ? -size : size;
    }

    /** The short decimal that a float stands for, so that a cell which a GIS shows as 0.88 passes ">= 0.88". */
    static double asTyped(float value) {
        int decimals = 5 - (int) Math.floor(Math.getExponent(value) * 0.30103);
        if (decimals < 0 || decimals >= TENS.length - 1) {
            return value;
        }
        for (int digits = decimals; digits <= decimals + 1; digits++) {
            double typed = Math.rint(value * TENS[digits]) / TENS[digits];
            if ((float) typed == value) {
                return typed;
            }
        }
        return value;
    }
}
