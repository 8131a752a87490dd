package org.jackpine.scenario.yaml;

/** A distance in metres or, for a neighbourhood, in cells. */
public record Length(double value, boolean inCells) {}
