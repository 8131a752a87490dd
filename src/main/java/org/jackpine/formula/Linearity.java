package org.jackpine.formula;

import java.util.BitSet;
import java.util.IdentityHashMap;

/**
 * Finds the random inputs in which formulas are not linear. The mean of a formula over any other input is its value at
 * that input's mean. Inputs come in numbered groups, which are independent of one another.
 */
public final class Linearity {
    private final int cause;
    private final IdentityHashMap<Quantity, BitSet> groups = new IdentityHashMap<>();
    private final BitSet curved = new BitSet();

    /** The random inputs are the quantities that change for this cause. */
    public Linearity(int cause) {
        this.cause = cause;
    }

    public void addInput(Quantity input, int group) {
        groups.computeIfAbsent(input, key -> new BitSet()).set(group);
    }

    /** The groups that bend any of the quantities examined so far. */
    public BitSet curved() {
        return curved;
    }

    /** Gives the groups that a quantity depends on. */
    public BitSet examine(Quantity quantity) {
        BitSet known = groups.get(quantity);
        if (known != null) {
            return known;
        }
        BitSet all = new BitSet();
        for (int i = 0; quantity.dependsOn(cause) && i < quantity.inputs().length; i++) {
            BitSet its = examine(quantity.inputs()[i]);
            BitSet bent = (BitSet) its.clone();
            Operation operation = quantity.operation().orElse(Operation.POWER);
            boolean linear =
                    switch (operation) {
                        case ADD, SUBTRACT -> true;
                        case IF, PICK -> i > 0;
                        case DIVIDE -> i == 0;
                        default -> false;
                    };
            if (operation == Operation.MULTIPLY) {
                bent.and(all);
            }
            if (!linear) {
                curved.or(bent);
            }
            all.or(its);
        }
        groups.put(quantity, all);
        return all;
    }
}
