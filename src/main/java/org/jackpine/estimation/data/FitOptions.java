package org.jackpine.estimation.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/**
 * What a call asks of a fit.
 *
 * @param models formulas joined by ";", each with an optional "label |" before it; none for the constant model
 * @param fixes fixed parameters that every model shares, such as detection[state=P]=0
 * @param at values of continuous covariates at which to give rates, in place of their means
 * @param priorVariance of a normal prior on each coefficient; empty for the default prior on the rates themselves
 * @param cHat the overdispersion to allow for; empty to take it from the test of fit
 * @param average whether rates and draws are averaged over the models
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
        OptionalDouble priorVariance,
        OptionalDouble cHat,
        boolean average,
        int chains,
        int effectiveDraws,
        int draws,
        long seed,
        int threads,
        Reading reading,
        int periodDays,
        OptionalDouble survival,
        int bound) {

    public static FitOptions usual() {
        return new FitOptions(
                List.of(),
                List.of(),
                Map.of(),
                false,
                false,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                false,
                4,
                0,
                0,
                1,
                Runtime.getRuntime().availableProcessors(),
                Reading.PLAIN,
                0,
                OptionalDouble.empty(),
                0);
    }

    /** The items of some text with commas between them. */
    public static List<String> names(String list) {
        return Pattern.compile("\\s*,\\s*")
                .splitAsStream(list.strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** From settings such as "cover=0.2,0.8". */
    public static Map<String, double[]> covariateValues(List<String> settings) {
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String setting : settings) {
            double[] numbers = names(setting.substring(setting.indexOf('=') + 1)).stream()
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (setting.indexOf('=') <= 0
                    || numbers.length == 0
                    || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
                throw new InputException("--at " + Names.quote(setting) + " must be NAME=NUMBERS, as in cover=0.2,0.8");
            }
            values.put(setting.substring(0, setting.indexOf('=')).strip(), numbers);
        }
        return values;
    }

    public FitOptions withModels(List<String> others) {
        return new FitOptions(
                others,
                fixes,
                at,
                bayes,
                profile,
                priorVariance,
                cHat,
                average,
                chains,
                effectiveDraws,
                draws,
                seed,
                threads,
                reading,
                periodDays,
                survival,
                bound);
    }

    /** Whether a visit may count an animal several times, or at most once. */
    public enum Detection {
        POISSON,
        BINOMIAL;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What a data file does not say of itself.
     *
     * @param groups the names of an .inp file's groups; the first may be preceded by "column="
     * @param unseen states in which no animal can be seen after its marking
     * @param intervals the times between the occasions of capture; none if each is 1
     * @param column of a census's counts
     * @param observationError whether a census's counts are taken to be inexact
     * @param detection in repeated counts; Poisson by default
     */
    public record Reading(
            List<String> groups,
            List<String> covariates,
            Optional<Path> yearly,
            Optional<Integer> firstYear,
            List<String> unseen,
            List<Double> intervals,
            Optional<String> column,
            boolean observationError,
            Optional<Detection> detection) {
        public static final Reading PLAIN = new Reading(
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                false,
                Optional.empty());
    }
}
