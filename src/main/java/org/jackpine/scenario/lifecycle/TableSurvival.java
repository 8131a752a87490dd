package org.jackpine.scenario.lifecycle;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;

/** The yearly survival of each row of a life table, from whichever of its columns gives it. */
final class TableSurvival {
    /** Two columns whose shares still alive differ by more than this do not just differ by rounding. */
    private static final double DISAGREEMENT = 0.03;

    /** A table that ends with more than this share of its one-year-olds alive may have been cut short. */
    private static final double MANY_LEFT = 0.2;

    private final LifeTableHeadings headings;
    private final int[] order;
    private final double[] years;
    private final int last;
    private final Journal journal;

    /**
     * @param order the rows from the youngest
     * @param years how long each row lasts; NaN for a last one that lasts for life
     */
    TableSurvival(LifeTableHeadings headings, int[] order, double[] years, Journal journal) {
        this.headings = headings;
        this.order = order;
        this.years = years;
        this.last = order[order.length - 1];
        this.journal = journal;
    }

    /** By row of the table. */
    double[] read() {
        Optional<Column> alive = headings.alive();
        Optional<Column> unsure = headings.survivalOfSomeKind();
        Optional<Column> yearly =
                unsure.filter(column -> !mayBeSurvivorship(column)).or(headings::yearlySurvival);
        if (yearly.isPresent()) {
            if (alive.isPresent() && yearly.get().isMissing(order[0])) {
                throw yearly.get()
                        .error(
                                order[0],
                                "has no value; if it is the survival into each age, remove the column, and "
                                        + Names.quote(alive.get().heading()) + " will serve");
            }
            double all = whole(yearly.get());
            double[] survival = Arrays.stream(yearly.get().numbersOrMissing())
                    .map(rate -> rate / all)
                    .toArray();
            alive.ifPresent(column -> compare(yearly.get(), survival, column));
            return ended(yearly.get(), survival);
        }
        Optional<Column> mortality = headings.mortality();
        // Numbers alive may be of a sample, so they give way to a mortality, and shares do not.
        if (alive.filter(column -> mortality.isEmpty()
                        || LifeTableHeadings.symbol(column).equals("lx")
                        || column.name().matches("(survivorship|proportion|fraction).*"))
                .isPresent()) {
            return fromAlive(alive.get());
        }
        return mortality
                .map(this::fromMortality)
                .or(() -> unsure.map(this::settled))
                .or(() -> headings.capitalL().map(this::typedInCapitals))
                .orElseThrow(() -> headings.table()
                        .place()
                        .error(
                                "there is no column of yearly \"survival\" (px), of survivorship (lx), of numbers alive (nx) or of mortality (qx); the header has "
                                        + Names.list(headings.table().headings())));
    }

    /** What stands for all the animals in a column of rates, by its heading. */
    private static double whole(Column column) {
        return column.name().matches(".*(1_?000|thousand).*")
                ? 1000
                : column.heading().matches("(?is).*(%|percent).*")
                                && Arrays.stream(column.numbersOrMissing()).anyMatch(rate -> rate > 1)
                        ? 100
                        : 1;
    }

    private double[] inOrder(Column column) {
        double[] values = column.numbersOrMissing();
        return Arrays.stream(order)
                .mapToDouble(row -> values[row])
                .filter(Double::isFinite)
                .toArray();
    }

    /** Whether it starts with all alive and falls from there. Yearly survival may start at 1, but then holds a few levels. */
    private boolean mayBeSurvivorship(Column column) {
        if (!column.isNumeric()) {
            return false;
        }
        double all = whole(column);
        double[] values =
                Arrays.stream(inOrder(column)).map(value -> value / all).toArray();
        long levels = Arrays.stream(values).distinct().count();
        return values[0] >= 1
                && IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1])
                && (values[0] > 1
                        || levels > 3
                        || (levels == values.length
                                && levels > 2
                                && !column.name().equals("survival")));
    }

    private double[] settled(Column column) {
        double[] values = inOrder(column);
        if (values[0] > whole(column) && column.name().equals("survival")) {
            throw column.error(
                    order[0],
                    "is " + column.text(order[0])
                            + "; write yearly survival as a share, such as 0.6 or 60%, or call the column \"lx\" if it is the survivorship");
        }
        double[] living = Arrays.stream(values).filter(value -> value > 0).toArray();
        if (values[0] == whole(column)
                && (column.name().equals("survival")
                        || Arrays.stream(living).distinct().count() < living.length)) {
            throw column.error(
                    order[0],
                    "starts at " + column.text(order[0])
                            + " and never rises, so it could be yearly survival or the survivorship, which is the share still alive; call it \"px\" for the first, or \"lx\" for the second");
        }
        warn(
                order[0],
                Names.quote(column.heading()) + " falls from " + Numbers.brief(values[0])
                        + ", so it was taken as the survivorship, or number still alive at each age; if it is yearly survival, give it as shares and call it \"px\"");
        return fromAlive(column);
    }

    /** Survivorship starts with a round number, and the years lived in the first age are fewer than that. */
    private double[] typedInCapitals(Column column) {
        double first = column.numbers()[order[0]];
        if (Math.log10(first) % 1 != 0) {
            throw column.error(
                    order[0],
                    "starts at " + column.text(order[0])
                            + ", and with a capital it is the years lived within each age, not the survivorship; give \"lx\", the share still alive at the start of each age");
        }
        return fromAlive(column);
    }

    private double[] fromAlive(Column column) {
        double[] alive = column.numbers();
        double[] survival = new double[alive.length];
        for (int i = 0; i + 1 < order.length; i++) {
            double now = alive[order[i]];
            double next = alive[order[i + 1]];
            if (i + 2 == order.length && Double.isNaN(years[last]) && next > 0 && (next > now || alive[order[0]] > 1)) {
                // In a steady population, the open class is fed by itself and by the age before it.
                String pooled = Names.quote(column.heading()) + " is " + column.text(last)
                        + " in the last row; if that pools all older animals, replace the column with one of yearly \"survival\", which is the next row's number over each row's own, but is "
                        + Numbers.brief(next / (now + next), 3) + " in the last two rows";
                if (next > now) {
                    throw headings.table().place(last).error(pooled);
                }
                warn(last, pooled + ". It was read as the animals of that one age");
            }
            if (next > now || next < 0) {
                throw column.error(
                        order[i + 1],
                        "goes from " + column.text(order[i]) + " to " + column.text(order[i + 1])
                                + ", and the animals still alive can only fall towards 0; if these are counts by age, smooth them, or give yearly \"survival\"");
            }
            survival[order[i]] = now == 0 ? 0 : Math.pow(next / now, 1 / years[order[i]]);
        }
        survival[last] = alive[last] == 0 ? 0 : Double.NaN;
        return ended(column, survival);
    }

    /** By convention all of an open last age die within it, however long that takes, so its 1 says nothing of a year. */
    private double[] fromMortality(Column column) {
        double[] dying = column.numbersOrMissing();
        double all = whole(column);
        for (int row : order) {
            if (dying[row] < 0 || dying[row] > all || (Double.isNaN(dying[row]) && row != last)) {
                throw column.error(
                        row,
                        "is " + Names.quote(column.text(row)) + "; it must be the share that dies, from 0 to "
                                + Numbers.full(all));
            }
        }
        if (Arrays.stream(years).anyMatch(length -> length > 1)
                && !column.name().matches("(annual|yearly).*")) {
            throw column.error(order[0], "could be for a year or for a whole stage; give yearly \"survival\"");
        }
        double[] survival = Arrays.stream(dying).map(rate -> 1 - rate / all).toArray();
        survival[last] = survival[last] == 0 && Double.isNaN(years[last]) ? Double.NaN : survival[last];
        return ended(column, survival);
    }

    /** Settles the last row, whose survival a table often cannot give. */
    private double[] ended(Column source, double[] survival) {
        boolean open = Double.isNaN(years[last]);
        String row = Names.quote(headings.ages()
                .orElseGet(() -> headings.table().column("stage"))
                .text(last));
        if (!Double.isNaN(survival[last]) || order.length < 2) {
            if (open && survival[last] == 0 && headings.ages().isPresent()) {
                warn(
                        last,
                        "the last age, " + row
                                + ", includes all older animals and has a survival of 0, so none of them lives on; give their yearly survival");
            }
            return survival;
        }
        if (years[last] > 1 || (open && order.length < 3)) {
            throw source.error(last, "does not give the survival of " + row + "; add a column of yearly \"survival\"");
        }
        survival[last] = open ? survival[order[order.length - 2]] : 0;
        double left = Arrays.stream(order, 1, order.length - 1)
                .mapToDouble(earlier -> Math.pow(survival[earlier], years[earlier]))
                .reduce(1, (a, b) -> a * b);
        if (open) {
            warn(
                    last,
                    Names.quote(source.heading()) + " does not give the yearly survival of " + row
                            + ", which lasts for life, so it was given the " + Numbers.brief(survival[last])
                            + " of the row before; to set it, add a column of yearly \"survival\"");
        } else if (left > MANY_LEFT && order.length > 3) {
            warn(
                    last,
                    "the table ends at " + row + " with " + Numbers.percent(left)
                            + " of its one-year-olds still alive, and all are taken to die then; if they live on, put + after the last age");
        }
        return survival;
    }

    /** A column of yearly survival is sometimes set one row down, beside the age that it leads to. */
    private void compare(Column yearly, double[] survival, Column alive) {
        double[] stated = alive.isNumeric() ? inOrder(alive) : new double[0];
        double share = 1;
        for (int i = 1; stated.length == order.length && i < order.length; i++) {
            share *= Math.pow(survival[order[i - 1]], years[order[i - 1]]);
            if (Math.abs(share - stated[i] / stated[0]) > DISAGREEMENT) {
                warn(
                        order[i],
                        Names.quote(yearly.heading()) + " was used, and leaves " + Numbers.percent(share)
                                + " alive at this row, where " + Names.quote(alive.heading()) + " has "
                                + Numbers.percent(stated[i] / stated[0])
                                + "; each row's survival should be from that age to the next");
                return;
            }
        }
    }

    private void warn(int row, String remark) {
        journal.warn(headings.table().place(row).say(remark));
    }
}
