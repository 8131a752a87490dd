package org.jackpine.estimation.data;

/**
 * One use of a parameter.
 *
 * @param row of the data
 * @param time the interval, day or year; for a detection in a capture history, the interval that it ends
 * @param age of the animal or nest at that time; NaN if unknown
 * @param state the animal's, or the one that it leaves
 */
public record ParameterUse(int row, int time, double age, int state, int to) {
    public static ParameterUse of(int row, int time) {
        return new ParameterUse(row, time, Double.NaN, 0, 0);
    }

    public ParameterUse towards(int other) {
        return new ParameterUse(row, time, age, state, other);
    }
}
