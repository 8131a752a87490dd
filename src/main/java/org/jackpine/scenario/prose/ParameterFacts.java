package org.jackpine.scenario.prose;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jackpine.formula.Formula;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.Telling;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * What a reader is told of one parameter. A text is empty if there is nothing to say.
 *
 * @param written its number or formula; empty if it is drawn
 * @param value what that comes to, or the mean of its draws
 */
public record ParameterFacts(String name, String written, double value, String uncertainty, String source) {
    private static final double SAME_VALUE = 0.002;

    /** In the order of their use. The columns of a file of draws that nothing uses are left out. */
    public static List<ParameterFacts> of(Scenario scenario) {
        Map<List<String>, Setting> settings = new HashMap<>();
        Settings.of(scenario).forEach(setting -> settings.put(setting.path(), setting));
        Parameters parameters = scenario.parameters();
        Map<String, YamlNode> given =
                Parameters.KEY.entriesUnder(scenario.definition().merged());
        return parameters.formulas().keySet().stream()
                .filter(name -> given.containsKey(name) || !parameters.unused().containsKey(name))
                .map(name -> of(scenario, name, Optional.ofNullable(given.get(name)), settings))
                .toList();
    }

    private static ParameterFacts of(
            Scenario scenario, String name, Optional<YamlNode> given, Map<List<String>, Setting> settings) {
        Optional<Draws.Source> drawn =
                Optional.ofNullable(scenario.draws().parameters().get(name));
        double value = Objects.requireNonNull(scenario.parameters().values().get(name));
        boolean isSet = scenario.definition().changes().parameters().containsKey(name);
        Optional<YamlNode> keys = given.map(ParameterKeys.KEYS::checked);
        String written = drawn.isPresent()
                ? ""
                : keys.filter(any -> !isSet)
                        .flatMap(ParameterKeys.VALUE::under)
                        .map(YamlNode::text)
                        .orElse(Numbers.full(value));
        Optional<String> range = keys.flatMap(ParameterKeys.RANGE::under)
                .map(ends -> TextBlock.of(
                                        TextBlock.Kind.PARAGRAPH,
                                        new ValueWords(ParameterKeys.RANGE, name, List.of())
                                                .fill(
                                                        ParameterKeys.RANGE
                                                                .telling()
                                                                .sentence(Telling.PLAIN)
                                                                .orElseThrow(),
                                                        name,
                                                        Shape.Parts.BOUNDS,
                                                        ends))
                                .text()
                        + (isOutside(value, ends, scenario) ? ", which leaves out this value" : ""));
        String source = source(name, drawn.isPresent(), settings);
        return new ParameterFacts(
                name,
                ValueWords.oneLine(written),
                value,
                Stream.concat(drawn.map(column -> spread(scenario.draws(), column)).stream(), range.stream())
                        .collect(Collectors.joining("; ")),
                isSet
                        ? "set for this run"
                        : source.isEmpty() || drawn.isEmpty() ? source : source + replaced(keys, value));
    }

    private static boolean isOutside(double value, YamlNode range, Scenario scenario) {
        double[] ends = Shape.Parts.BOUNDS.in(range).stream()
                .mapToDouble(end -> Formula.parse(end.text(), end.place())
                        .evaluate(scenario.parameters().values()))
                .toArray();
        return value < ends[0] || value > ends[1];
    }

    /** A drawn parameter's own value is not used, so its source must not seem to vouch for draws that lie elsewhere. */
    private static String replaced(Optional<YamlNode> keys, double mean) {
        return keys.flatMap(ParameterKeys.VALUE::under)
                .map(YamlNode::text)
                .filter(written -> !(Math.abs(Numbers.parse(written) - mean) <= SAME_VALUE * Math.abs(mean)))
                .map(written -> " (given for the value " + written + ", which the draws replace)")
                .orElse("");
    }

    /** A source vouches only for the value that it was written beside, and not for one that was laid over it. */
    private static String source(String name, boolean isDrawn, Map<List<String>, Setting> settings) {
        Setting value = settings.get(List.of(Parameters.KEY.name(), name));
        Setting source = settings.get(List.of(Parameters.KEY.name(), name, ParameterKeys.SOURCE.name()));
        return value == null || source == null || (!isDrawn && source.origin().compareTo(value.origin()) < 0)
                ? ""
                : ValueWords.oneLine(source.value());
    }

    private static String spread(Draws draws, Draws.Source source) {
        double[] values = Arrays.stream(draws.tables().get(source.table()).rows())
                .mapToDouble(row -> row[source.column()])
                .toArray();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return "SD " + Numbers.brief(Math.sqrt(StatUtils.variance(values)), 3) + "; 95% of draws from "
                + Numbers.brief(percentile.evaluate(values, 2.5), 3) + " to "
                + Numbers.brief(percentile.evaluate(values, 97.5), 3);
    }

    public boolean isDrawn() {
        return written.isEmpty();
    }

    public boolean isFormula() {
        return !isDrawn() && Double.isNaN(Numbers.parse(written));
    }

    /** Its value as a table shows it. */
    public String shown() {
        return isDrawn()
                ? "drawn, with a mean of " + Numbers.brief(value)
                : isFormula() ? written + " = " + Numbers.brief(value, 6) : written;
    }
}
