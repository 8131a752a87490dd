package org.jackpine.io;

import org.jackpine.io.system.Shell;

/** The largest inputs that are accepted, each well above real use. docs/input-files.md lists them. */
public final class Limits {
    public static final long CELLS = 1_000_000_000L;
    public static final int PATCHES = 2_000_000;
    /** Patches for anything that needs a table of all pairs. */
    public static final int PAIRED_PATCHES = 10_000;

    /** Of a NetCDF variable: over a century of hours. */
    public static final int TIME_STEPS = 1_000_000;

    public static final int VARIANTS = 10_000;
    public static final int STAGES = 200;
    public static final int YEARS = 10_000;
    /** Replicates over all runs. Times {@link #ANIMALS}, this still fits a long, so sums stay exact. */
    public static final int REPLICATES = 5_000_000;

    public static final long ANIMALS = 1_000_000_000_000L;
    /** Where animals are continuous. The square of this is still a number. */
    public static final double CONTINUOUS_ANIMALS = 1e100;

    public static final int SEASONS = 366;
    public static final int FORMULA_DEPTH = 200;
    public static final int FORMULA_STEPS = 100_000;
    public static final int YAML_BYTES = 4 << 20;
    public static final int YAML_DEPTH = 50;
    /** Values in a scenario file once its aliases are expanded. */
    public static final int YAML_VALUES = 500_000;
    /** The unpacked size of a table or other text file. Grids are streamed and not bound by it. */
    public static final int TEXT_BYTES = 512 << 20;

    private static final double MEGABYTE = 1 << 20;

    private Limits() {}

    /** Refuses, before anything is allocated, work that the Java heap cannot hold. */
    public static void requireMemory(double bytes, Place place, String what) {
        if (!fits(bytes)) {
            long megabytes = (long) Math.ceil(bytes / MEGABYTE * 1.5) + 128;
            throw place.error(what + " needs about " + megabytes + " MB of memory, and Java has " + heapMegabytes()
                    + " MB; give it more with " + settingFor(megabytes));
        }
    }

    /** What a user types to give Java so much memory. */
    public static String settingFor(long megabytes) {
        return Shell.javaOption("-Xmx" + megabytes + "m");
    }

    public static boolean fits(double bytes) {
        return bytes < 0.7 * Runtime.getRuntime().maxMemory();
    }

    public static long heapMegabytes() {
        return Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE);
    }
}
