package org.jackpine;

/** The values over which {@link Project#sweep} or {@link Project#solve} varies a parameter. The low end must be below the high one. */
public record ParameterRange(String parameter, double low, double high) {}
