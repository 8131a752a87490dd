package org.jackpine.estimation.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a call asks of a fit.
 *
 * @param models formulas joined by ";", each with an optional "label |" before it; none for the constant model
 * @param fixes fixed parameters that every model shares, such as detection[state=P]=0
 * @param at values of continuous covariates at which to give rates, in place of their means
 * @param effectiveDraws what the sampler must reach for every term; 0 for the method's default
 * @param draws the rows of draws.csv; 0 for the default
 * @param periodDays a nest's days at risk; 0 for no nest success
 * @param bound the largest abundance at a site; 0 to choose it from the data
 */
public record FitOptions(
        List<String> models,
        List<String> fixes,
        Map<String, double[]> at,
        boolean bayes,
        boolean profile,
        double priorVariance,
        int chains,
        int effectiveDraws,
        int draws,
        long seed,
        int threads,
        Reading reading,
        int periodDays,
        OptionalDouble survival,
        int bound) {
    /**
     * What a data file does not say of itself.
     *
     * @param groups the names of an .inp file's groups; the first may be preceded by "column="
     * @param unseen states in which no animal can be seen after its marking
     */
    public record Reading(
            List<String> groups,
            List<String> covariates,
            Optional<Path> yearly,
            Optional<Integer> firstYear,
            List<String> unseen) {}
}
