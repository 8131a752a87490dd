package org.jackpine.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Quantities that depend on one another, as in a spreadsheet. Each input names its causes of change, as bits; announcing
 * a cause expires only the quantities that depend on it. Equal subexpressions share one quantity. For one thread.
 */
public final class QuantityGraph {
    private final int size;
    private final Map<Object, Quantity> shared = new HashMap<>();
    private final Quantity[][] byCause = new Quantity[Integer.SIZE][0];
    private final int[] counts = new int[Integer.SIZE];
    private int width;
    private long held;

    /** A graph for up to this many places. */
    public QuantityGraph(int size) {
        this.size = size;
        this.width = size;
    }

    public int width() {
        return width;
    }

    /** Sets how many places are in use. The caller announces the cause. */
    public void width(int places) {
        width = places;
    }

    /** How many numbers its quantities hold. */
    public long held() {
        return held;
    }

    /** Announces one cause of change. */
    public void changed(int cause) {
        int bit = Integer.numberOfTrailingZeros(cause);
        for (int i = counts[bit] - 1; i >= 0; i--) {
            byCause[bit][i].expire();
        }
    }

    public Quantity constant(double value) {
        return shared.computeIfAbsent(value, key -> single(0, () -> value));
    }

    /** An input with one value for all places. */
    public Quantity single(int causes, DoubleSupplier source) {
        return quantity(false, causes, (values, places) -> values[0] = source.getAsDouble());
    }

    /** A quantity that follows a rule. It changes with its own causes and with the given quantities, and is wide if any is. */
    public Quantity quantity(boolean wide, int ownCauses, Quantity.Rule rule, Quantity... inputs) {
        int causes = ownCauses;
        int depth = 0;
        boolean anyWide = wide;
        for (Quantity input : inputs) {
            causes |= input.causes();
            depth = Math.max(depth, input.depth() + 1);
            anyWide |= input.isWide();
        }
        Quantity quantity = new Quantity(this, size, anyWide, causes, depth, rule, inputs);
        held += anyWide ? size : 1;
        for (int bit = 0; causes >>> bit != 0; bit++) {

            if ((causes >>> bit & 1) != 0) {
                if (counts[bit] == byCause[bit].length) {
                    byCause[bit] = Arrays.copyOf(byCause[bit], 2 * counts[bit] + 1);
                }
                byCause[bit][counts[bit]++] = quantity;
            }
        }
        return quantity;
    }

    public Quantity call(Operation operation, Quantity... inputs) {
        return shared.computeIfAbsent(
                List.of(operation, List.of(inputs)),
                key -> quantity(false, 0, (values, places) -> operation.apply(inputs, values, places), inputs)
                        .madeBy(operation));
    }

    /** Joins one or more quantities in a balanced tree. */
    public Quantity fold(Operation operation, List<Quantity> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : call(
                        operation,
                        fold(operation, terms.subList(0, half)),
                        fold(operation, terms.subList(half, terms.size())));
    }

    /** A quantity that holds, for each place, a function of the place. The function may read only the given quantities. */
    public Quantity map(IntToDoubleFunction function, Quantity... inputs) {
        return quantity(false, 0, each(function), inputs);
    }

    /** An input with a value for each place. */
    public Quantity wide(int causes, IntToDoubleFunction source, Quantity... inputs) {
        return quantity(true, causes, each(source), inputs);
    }

    private static Quantity.Rule each(IntToDoubleFunction function) {
        return (values, places) -> {
            for (int place = 0; place < places; place++) {
                values[place] = function.applyAsDouble(place);
            }
        };
    }
}
