package org.jackpine.formula;

import java.util.BitSet;
import java.util.IdentityHashMap;

/**
 * Finds the random inputs in which formulas are not linear. The mean of a formula over any other input is its value at
 * that input's mean. Inputs come in numbered groups, which are independent of one another.
 */
public final class Linearity {
    private final int cause;
    private final IdentityHashMap<Cell, BitSet> groups = new IdentityHashMap<>();
    private final BitSet curved = new BitSet();

    /** The random inputs are the cells that change for this cause. */
    public Linearity(int cause) {
        this.cause = cause;
    }

    public void addInput(Cell input, int group) {
        groups.computeIfAbsent(input, key -> new BitSet()).set(group);
    }

    /** The groups that bend any of the cells examined so far. */
    public BitSet curved() {
        return curved;
    }

    /** Gives the groups that a cell depends on. */
    public BitSet examine(Cell cell) {
        BitSet known = groups.get(cell);
        if (known != null) {
            return known;
        }
        BitSet all = new BitSet();
        for (int i = 0; cell.dependsOn(cause) && i < cell.inputs().length; i++) {
            BitSet its = examine(cell.inputs()[i]);
            BitSet bent = (BitSet) its.clone();
            Operation operation = cell.operation().orElse(Operation.POWER);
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
        groups.put(cell, all);
        return all;
    }
}
