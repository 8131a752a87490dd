package org.jackpine.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Sheet}: a single number, or one for each place (a patch, a raster cell, a draw). It is
 * worked out when asked for, and only if something that it depends on has changed.
 */
public final class Cell {
    /** Fills the first values of an array from other cells. */
    @FunctionalInterface
    public interface Rule {
        void fill(double[] values, int width);
    }

    private final Sheet sheet;
    private final double[] values;
    private final int mask;
    private final int causes;
    private final int depth;
    private final Rule rule;
    private final Cell[] inputs;
    private @Nullable Operation operation;
    private boolean stale = true;

    Cell(Sheet sheet, int size, boolean wide, int causes, int depth, Rule rule, Cell[] inputs) {
        this.inputs = inputs;
        this.sheet = sheet;
        this.values = new double[wide ? size : 1];
        this.mask = wide ? -1 : 0;
        this.causes = causes;
        this.depth = depth;
        this.rule = rule;
    }

    /** The current values. Index them with {@code place & mask()}, which serves both kinds of cell without a branch. */
    public double[] values() {
        if (stale) {
            rule.fill(values, width());
            stale = false;
        }
        return values;
    }

    public int mask() {
        return mask;
    }

    public double at(int place) {
        return values()[place & mask];
    }

    public boolean isWide() {
        return mask != 0;
    }

    /** How many of the values are in use. */
    public int width() {
        return isWide() ? sheet.width() : 1;
    }

    public boolean dependsOn(int anyOfCauses) {
        return (causes & anyOfCauses) != 0;
    }

    public boolean isConstant(double value) {
        return causes == 0 && !isWide() && at(0) == value;
    }

    public Cell plus(Cell other) {
        return isConstant(0) ? other : other.isConstant(0) ? this : sheet.call(Operation.ADD, this, other);
    }

    public Cell minus(Cell other) {
        return sheet.call(Operation.SUBTRACT, this, other);
    }

    public Cell times(Cell other) {
        return isConstant(0) || other.isConstant(1)
                ? this
                : isConstant(1) || other.isConstant(0) ? other : sheet.call(Operation.MULTIPLY, this, other);
    }

    public Cell over(Cell other) {
        return sheet.call(Operation.DIVIDE, this, other);
    }

    Cell[] inputs() {
        return inputs;
    }

    /** Empty for an input, or a cell with a rule of its own. */
    Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    Cell madeBy(Operation maker) {
        operation = maker;
        return this;
    }

    public int causes() {
        return causes;
    }

    int depth() {
        return depth;
    }

    void expire() {
        stale = true;
    }
}
