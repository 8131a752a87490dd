package org.jackpine.estimation;

/**
 * One use of a parameter.
 *
 * @param row of the data
 * @param time the interval, day or year; for a detection in a capture history, the interval that it ends
 * @param age of the animal or nest at that time; NaN if unknown
 * @param state the animal's, or the one that it leaves
 */
record Case(int row, int time, double age, int state, int to) {
    static Case of(int row, int time) {
        return new Case(row, time, Double.NaN, 0, 0);
    }

    Case towards(int other) {
        return new Case(row, time, age, state, other);
    }
}
