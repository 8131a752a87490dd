package org.jackpine.gis.netcdf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The types in which NetCDF stores numbers. */
enum NumberType {
    BYTE(1, -127),
    UNSIGNED_BYTE(1, 255),
    SHORT(2, -32_767),
    UNSIGNED_SHORT(2, 65_535),
    INT(4, -2_147_483_647),
    UNSIGNED_INT(4, 4_294_967_295.0),
    LONG(8, -0x1p63),
    UNSIGNED_LONG(8, 0x1p64),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122);

    final int bytes;

    /** What the NetCDF library puts in cells that were never written, as near as a double comes to it. */
    final double defaultFill;

    NumberType(int bytes, double defaultFill) {
        this.bytes = bytes;
        this.defaultFill = defaultFill;
    }

    static Optional<NumberType> of(int bytes, boolean floating, boolean unsigned) {
        return Arrays.stream(values())
                .filter(type -> type.bytes == bytes && type.isFloating() == floating && type.isUnsigned() == unsigned)
                .findFirst();
    }

    boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    boolean isUnsigned() {
        return !isFloating() && defaultFill > 0;
    }

    /** How many whole numbers it can hold. */
    double span() {
        return Math.scalb(1.0, Byte.SIZE * bytes);
    }

    double read(ByteBuffer from, int position) {
        double signed =
                switch (this) {
                    case BYTE, UNSIGNED_BYTE -> from.get(position);
                    case SHORT, UNSIGNED_SHORT -> from.getShort(position);
                    case INT, UNSIGNED_INT -> from.getInt(position);
                    case LONG, UNSIGNED_LONG -> (double) from.getLong(position);
                    case FLOAT -> from.getFloat(position);
                    case DOUBLE -> from.getDouble(position);
                };
        return signed < 0 && isUnsigned() ? signed + span() : signed;
    }
}
