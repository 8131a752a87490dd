package org.jackpine.io;

import java.util.function.Supplier;

/**
 * Stops a reader whose results are filling Java's heap. A file's size says little of the memory that its contents take, so
 * this goes by what is really in use, and refuses before Java starts to spend all its time looking for room.
 */
public final class MemoryWatch {
    private static final int BYTES_BETWEEN_LOOKS = 1 << 20;

    /** Until this share of the heap is in use, it is not worth finding out how much of that is garbage. */
    private static final double CROWDED = 0.85;

    private final Place file;
    private long sinceLastLook;

    public MemoryWatch(Place file) {
        this.file = file;
    }

    /** Runs a reader, and refuses its file if any one step of it, such as a library's, asks for more than there is. */
    public static <T> T reading(Place file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw tooLarge(file);
        }
    }

    /** The reader has kept roughly so many more bytes, which only decides how soon the heap is looked at. */
    public void kept(long bytes) {
        sinceLastLook += bytes;
        if (sinceLastLook >= BYTES_BETWEEN_LOOKS) {
            sinceLastLook = 0;
            if (inUse() > CROWDED * Runtime.getRuntime().maxMemory()) {
                System.gc();
                if (!Limits.fits(inUse())) {
                    throw tooLarge(file);
                }
            }
        }
    }

    private static double inUse() {
        return (double) Runtime.getRuntime().totalMemory()
                - Runtime.getRuntime().freeMemory();
    }

    private static InputException tooLarge(Place file) {
        return file.error("reading it needs more than the " + Limits.heapMegabytes()
                + " MB of memory that Java has; cut the file down, or give Java more, as in "
                + Limits.settingFor(4 * Limits.heapMegabytes()));
    }
}
