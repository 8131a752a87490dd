package org.jackpine.simulation.model;

import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;

/**
 * A share or a probability that varies, and so is cut to 1 where a fixed one would be refused.
 *
 * @param what its name in messages
 * @param uncut its value as the formula gives it
 * @param used not 0 in the patches and years in which the value matters
 */
public record Chance(Formula formula, String what, Quantity uncut, Quantity used) {}
