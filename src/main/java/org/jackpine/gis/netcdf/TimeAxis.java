package org.jackpine.gis.netcdf;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;

/** The month of each step of a variable, and the months that have all their steps. */
public final class TimeAxis {
    /** Steps that are at least this many days apart are monthly or rarer. */
    private static final double MONTHLY = 27;

    private static final double DAYS_PER_MONTH = 365.25 / 12;

    /** The days by which bounds may miss the ends of a month, as those from noon to noon do. */
    private static final double LOOSE = 1.5;

    /** A gap of more than this many steps has lost one. */
    private static final double GAP = 1.5;

    private final ModelCalendar calendar;
    private final NavigableMap<Integer, List<Integer>> byMonth = new TreeMap<>();
    private final Set<Integer> incomplete = new HashSet<>();

    /** The days by which a stored time may fall short of the true one. */
    private final double slack;

    /** The days that a step lasts by its bounds; 0 without them. */
    private final double lasting;

    /** The first and last month of each step, which differ only where bounds show that it spans several. */
    private final int[][] covered;

    private final int monthsPerStep;
    private final boolean straddlesMonths;

    /** Whether the steps are those of a typical year, whose December comes before its own January. */
    private final boolean typicalYear;

    /** A step with bounds is placed by their middle, since models often stamp a month with its end. */
    TimeAxis(NetCdfVariable coordinate, Optional<NetCdfVariable> bounds, Journal journal) {
        TimeUnits units = TimeUnits.of(coordinate);
        this.calendar = units.calendar();
        double[] stored = coordinate.all();
        double[] stamps = Arrays.stream(stored).map(units.toDay()).toArray();
        if (!Arrays.stream(stamps).allMatch(day -> Math.abs(day) < 1e8)) {
            throw coordinate
                    .file()
                    .error("some of its times, in " + Names.quote(coordinate.text("units"))
                            + ", are missing or cannot be dates");
        }
        double[] ends = bounds.map(it -> ends(it, units, stamps, journal)).orElse(new double[0]);
        double[] days = ends.length == 0
                ? stamps
                : IntStream.range(0, stamps.length)
                        .mapToDouble(i -> (ends[2 * i] + ends[2 * i + 1]) / 2)
                        .toArray();
        this.lasting =
                middle(IntStream.range(0, ends.length / 2).mapToDouble(i -> Math.abs(ends[2 * i + 1] - ends[2 * i])));
        double[] sorted = Arrays.stream(days).sorted().toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .toArray();
        double least = Arrays.stream(gaps).min().orElse(DAYS_PER_MONTH);
        check(coordinate, units, sorted, least, journal);
        this.slack = Math.min(least / 4, units.inMonths() ? 0.25 : 1e-6 + coarseness(coordinate, stored, stamps));
        IntStream.range(0, days.length)
                .forEach(step -> byMonth.computeIfAbsent(monthOf(days[step]), month -> new ArrayList<>())
                        .add(step));
        this.covered = IntStream.range(0, days.length)
                .mapToObj(i -> spansMonths()
                        ? new int[] {
                            monthOf(Math.min(ends[2 * i], ends[2 * i + 1]) + LOOSE),
                            monthOf(Math.max(ends[2 * i], ends[2 * i + 1]) - LOOSE)
                        }
                        : new int[] {monthOf(days[i]), monthOf(days[i])})
                .toArray(int[][]::new);
        // A record may end with a short step, so the bounds say more than the least gap does.
        double apart = Math.max(least, lasting < MONTHLY - 1 ? 0 : Math.max(MONTHLY, lasting));
        this.monthsPerStep = apart < MONTHLY ? 0 : (int) Math.max(1, Math.rint(apart / DAYS_PER_MONTH));
        double step = apart < MONTHLY
                ? usual(gaps)
                : lasting > 0 && lasting < MONTHLY - 1 && (gaps.length == 0 || monthsPerStep > 1)
                        ? lasting
                        : DAYS_PER_MONTH;
        if (lasting >= MONTHLY - 1) {
            findShortSteps(ends);
        }
        int parts = step < MONTHLY ? partsOfMonth(sorted, step) : 1;
        if (parts > 0) {
            byMonth.keySet().stream()
                    .filter(month -> steps(month).count() < parts)
                    .forEach(incomplete::add);
        } else {
            findGaps(sorted, step);
        }
        this.typicalYear = !coordinate.text("climatology").isEmpty()
                && Math.floorDiv(byMonth.firstKey(), 12) == Math.floorDiv(byMonth.lastKey(), 12);
        this.straddlesMonths = parts == 0 && step > GAP;
    }

    /** Refuses steps that cannot be told apart or placed. The least gap between them is in days. */
    private static void check(
            NetCdfVariable coordinate, TimeUnits units, double[] sorted, double least, Journal journal) {
        if (least == 0) {
            throw coordinate
                    .file()
                    .error("gives one time twice, in "
                            + named(units.calendar()
                                    .monthOf(sorted[
                                            IntStream.range(1, sorted.length)
                                                    .filter(i -> sorted[i] == sorted[i - 1])
                                                    .findFirst()
                                                    .orElseThrow()]))
                            + (coordinate.type().orElseThrow() == NumberType.FLOAT
                                    ? ", perhaps because a float is too coarse for times so far from their origin"
                                    : "")
                            + "; if files that overlap were joined, remove the repeats");
        }
        if (units.inMonths() && least < 9) {
            throw coordinate.fault("units", "cannot place steps of a few days in their months; count them in days");
        }
        if (units.zoned()) {
            journal.warn(coordinate
                    .file()
                    .say("its times are in a time zone (" + Names.quote(coordinate.text("units"))
                            + "), and its months were taken by that clock, not by UTC"));
        }
    }

    /** None if they do not belong to the times, as when a program has changed the one and left the other. */
    private static double[] ends(NetCdfVariable bounds, TimeUnits units, double[] stamps, Journal journal) {
        double[] ends = Arrays.equals(bounds.shape(), new int[] {stamps.length, 2})
                        && bounds.type().isPresent()
                ? Arrays.stream(bounds.all()).map(units.toDay()).toArray()
                : new double[0];
        if (ends.length > 0
                && IntStream.range(0, stamps.length)
                        .allMatch(i -> Math.abs(ends[2 * i + 1] - ends[2 * i]) < 1e6
                                && Math.abs(stamps[i] - (ends[2 * i] + ends[2 * i + 1]) / 2)
                                        <= Math.abs(ends[2 * i + 1] - ends[2 * i]) / 2 + 1)) {
            return ends;
        }
        journal.warn(bounds.file()
                .say("the bounds in " + Names.quote(bounds.path())
                        + " do not enclose its times, so each step was placed by its time alone"));
        return new double[0];
    }

    /** The days from one float to the next, where the times are floats. */
    private static double coarseness(NetCdfVariable coordinate, double[] stored, double[] days) {
        int last = stored.length - 1;
        double largest = Math.max(Math.abs(stored[0]), Math.abs(stored[last]));
        return coordinate.type().orElseThrow() != NumberType.FLOAT || stored[0] == stored[last]
                ? 0
                : Math.ulp((float) largest) * Math.abs((days[last] - days[0]) / (stored[last] - stored[0]));
    }

    /** The lower median; 0 of none. */
    private static double middle(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    /** The usual gap, with the rounding of the stored times averaged out. */
    private double usual(double[] gaps) {
        double median = middle(Arrays.stream(gaps).filter(gap -> gap < MONTHLY));
        return Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap - median) <= 2 * slack)
                .average()
                .orElse(median);
    }

    /**
     * Halves, dekads and pentads start afresh with each month, and the last takes whatever days are left. They show by falling
     * on the same early days of every month. Gives how many a month has, or 0 for steps that run on regardless.
     */
    private int partsOfMonth(double[] days, double step) {
        long early = Arrays.stream(days)
                .mapToLong(day -> (long) Math.floor(day + slack) - calendar.firstDay(monthOf(day)))
                .filter(day -> day < 20)
                .distinct()
                .count();
        return IntStream.of(2, 3, 6)
                .filter(parts -> Math.abs(step - 30.0 / parts) <= (parts == 6 ? 0.51 : 1.01)
                        && early <= (parts == 2 ? 3 : 2 * parts / 3))
                .findFirst()
                .orElse(0);
    }

    /** Marks the months of each step whose bounds fall short of them by more than a day, as a month still under way does. */
    private void findShortSteps(double[] ends) {
        for (int i = 0; i < covered.length; i++) {
            long days = calendar.firstDay(covered[i][1] + 1) - calendar.firstDay(covered[i][0]);
            if (Math.abs(ends[2 * i + 1] - ends[2 * i]) < days - LOOSE) {
                IntStream.rangeClosed(covered[i][0], covered[i][1]).forEach(incomplete::add);
            }
        }
    }

    /** Marks each month in which a step is due and absent: before the first, after the last, or between two. */
    private void findGaps(double[] days, double step) {
        incomplete.add(monthOf(days[0] - step));
        for (int i = 0; i < days.length; i++) {
            double next = i + 1 < days.length ? days[i + 1] : Double.POSITIVE_INFINITY;
            double due = days[i] + step;
            due += step < GAP && next - days[i] > GAP * step && calendar.isLeapDay(due + slack) ? 1 : 0;
            if (next - due > (GAP - 1) * step) {
                incomplete.add(monthOf(due));
                incomplete.add(monthOf(i + 1 < days.length ? next - step : due));
            }
        }
    }

    /** Whether a step that should span several months has fewer than the others, or only part of one. */
    private boolean isCutShort(int step) {
        return covered[step][1] - covered[step][0] + 1 < Math.rint(lasting / DAYS_PER_MONTH)
                || incomplete.contains(covered[step][0]);
    }

    private int monthOf(double day) {
        return calendar.monthOf(day + slack);
    }

    private IntStream steps(int month) {
        return byMonth.getOrDefault(month, List.of()).stream().mapToInt(Integer::intValue);
    }

    /** The months from one step to the next; 0 if that is less than one. */
    public int monthsPerStep() {
        return monthsPerStep;
    }

    /** The days that a step lasts by its bounds; 0 without them. */
    public double daysPerStep() {
        return lasting;
    }

    /** Whether the bounds show that a step stands for several months, which can only be picked together. */
    public boolean spansMonths() {
        return lasting > GAP * DAYS_PER_MONTH;
    }

    /** The months of the year, from 1, that a step stands for. */
    public List<Integer> monthsOf(int step) {
        return IntStream.rangeClosed(covered[step][0], covered[step][1])
                .limit(12)
                .mapToObj(month -> Math.floorMod(month, 12) + 1)
                .toList();
    }

    /** As in "April 2035". */
    public String dateOf(int step) {
        return named(covered[step][0]);
    }

    private static String named(int month) {
        return Month.of(Math.floorMod(month, 12) + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " "
                + Math.floorDiv(month, 12);
    }

    /** Whether steps, such as weeks, run on over the ends of months, so that a month has more in some years than in others. */
    public boolean straddlesMonths() {
        return straddlesMonths;
    }

    /**
     * The steps of a season in each year that has all of it, or else in each that has only part. A season that runs over the
     * new year, such as 12, 1, 2, belongs to the year in which it ends. With no months, it is the calendar year.
     */
    public NavigableMap<Integer, int[]> seasons(List<Integer> months, boolean whole) {
        int[] offsets =
                (months.isEmpty() ? IntStream.range(0, 12) : months.stream().mapToInt(month -> month - 1)).toArray();
        for (int i = offsets.length - 2; i >= 0 && !typicalYear; i--) {
            offsets[i] -= offsets[i] >= offsets[i + 1] ? 12 : 0;
        }
        // A file of yearly or quarterly steps has no step in most months.
        boolean sparse = months.isEmpty() && monthsPerStep > 1;
        NavigableMap<Integer, int[]> seasons = new TreeMap<>();
        byMonth.keySet().stream()
                .map(month -> Math.floorDiv(month, 12))
                .distinct()
                .forEach(year -> {
                    int[] wanted = Arrays.stream(offsets)
                            .map(offset -> 12 * year + offset)
                            .sorted()
                            .toArray();
                    int[] steps =
                            Arrays.stream(wanted).flatMap(this::steps).sorted().toArray();
                    int[] had = Arrays.stream(steps)
                            .flatMap(step -> IntStream.rangeClosed(covered[step][0], covered[step][1]))
                            .distinct()
                            .sorted()
                            .toArray();
                    boolean complete = sparse
                            ? steps.length >= Math.max(1, 12 / monthsPerStep)
                                    && !(spansMonths() && Arrays.stream(steps).anyMatch(this::isCutShort))
                            : Arrays.equals(had, wanted) && Arrays.stream(had).noneMatch(incomplete::contains);
                    if (complete == whole && steps.length > 0) {
                        seasons.put(year, steps);
                    }
                });
        return seasons;
    }
}
