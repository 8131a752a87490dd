package org.jackpine.job.preview;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.settings.Schedule;

/**
 * A parameter with the values over which it is worth moving.
 *
 * @param isSwitch whether it is only ever 0 or 1
 * @param isDrawn whether each replicate has its own value, of which this is the mean
 */
public record Slider(
        String name, double value, double low, double high, double step, boolean isSwitch, boolean isDrawn) {
    private static final Pattern UNBOUNDED = Pattern.compile("\\b(?:exp|logistic)\\s*\\((.*)");
    private static final Pattern BOUNDED = Pattern.compile("\\b(?:sqrt|log|log10|logit)\\s*\\([^()]*\\)");

    /** Those of one plan. A parameter's own range holds. Without one, its values in all the plans and its uses suggest one. */
    static List<Slider> of(ScenarioFile source, Scenario shown, List<Scenario> plans) {
        List<Setting> settings = Settings.of(shown);
        Set<String> signed = signed(settings);
        return shown.parameters().values().entrySet().stream()
                .filter(parameter -> !shown.parameters().unused().containsKey(parameter.getKey())
                        || !shown.draws().parameters().containsKey(parameter.getKey()))
                .map(parameter -> {
                    String name = parameter.getKey();
                    double[] seen = Stream.concat(Stream.of(shown), plans.stream())
                            .map(plan -> plan.parameters().values().get(name))
                            .filter(Objects::nonNull)
                            .mapToDouble(Double::doubleValue)
                            .toArray();
                    Optional<List<Double>> range = source.rangeOf(name, shown.name());
                    boolean isSwitch = range.isEmpty() && isSwitch(name, seen, shown, settings);
                    double[] ends = range.map(given -> new double[] {given.get(0), given.get(1)})
                            .orElseGet(() -> isSwitch
                                    ? new double[] {0, 1}
                                    : withinBeta(
                                            guess(seen, signed.contains(name), shown.schedule()),
                                            name,
                                            shown,
                                            settings));
                    boolean whole = isSwitch
                            || (ends[1] - ends[0] >= 4
                                    && DoubleStream.concat(Arrays.stream(seen), Arrays.stream(ends))
                                            .allMatch(value -> value == Math.rint(value)));
                    // A hundredth of a fitted monthly survival is an eighth of the year's.
                    int steps = shown.isUncertain(name) ? 1000 : 100;
                    double step = Math.pow(10, Math.floor(Math.log10((ends[1] - ends[0]) / steps) + 1e-9));
                    return new Slider(
                            name,
                            parameter.getValue(),
                            ends[0],
                            ends[1],
                            whole ? Math.max(1, step) : step,
                            isSwitch,
                            shown.isUncertain(name));
                })
                .toList();
    }

    private static boolean isSwitch(String name, double[] seen, Scenario shown, List<Setting> settings) {
        String word = Pattern.quote(name);
        Pattern asTest = Pattern.compile("(\\b(and|or|not)\\s+|\\bif\\s*\\(\\s*)" + word
                + "\\s*($|[,)]|\\b(and|or)\\b)|(^|\\()\\s*" + word + "\\s+(and|or)\\b");
        return Arrays.stream(seen).allMatch(value -> value == 0 || value == 1)
                && (Arrays.stream(seen).distinct().count() == 2
                        || shown.options().listed().stream()
                                .anyMatch(option -> option.name().equals(name))
                        || settings.stream()
                                .anyMatch(setting ->
                                        asTest.matcher(setting.value()).find()));
    }

    /** The names whose values reach exp or logistic, and so may well be below 0. */
    private static Set<String> signed(List<Setting> settings) {
        Set<String> names = new HashSet<>();
        settings.forEach(setting ->
                UNBOUNDED.matcher(setting.value()).results().forEach(found -> names.addAll(namesIn(found.group(1)))));
        for (int known = -1; known < names.size(); ) {
            known = names.size();
            settings.stream()
                    .filter(setting -> setting.path().size() > 1
                            && names.contains(setting.path().get(1)))
                    .filter(setting ->
                            setting.path().size() == 2 || setting.key().name().equals("normal"))
                    .forEach(setting -> names.addAll(namesIn(setting.value().split(",", -1)[0])));
        }
        return names;
    }

    private static List<String> namesIn(String formula) {
        return List.of(BOUNDED.matcher(formula).replaceAll("").split("(?U)\\W+", -1));
    }

    private static double[] guess(double[] seen, boolean mayBeNegative, Schedule schedule) {
        double least = Arrays.stream(seen).min().orElseThrow();
        double most = Arrays.stream(seen).max().orElseThrow();
        double size = Math.max(-least, most);
        if (schedule.start() >= 1000
                && least == Math.rint(least)
                && least >= schedule.start() - 50
                && most <= schedule.end() + 50) {
            return new double[] {Math.min(least, schedule.start()), Math.max(most, schedule.end())};
        }
        if (least < 0 || (mayBeNegative && size < 1)) {
            double reach = size == 0 ? 1 : roundedUp(Math.max(0.1, 2 * size));
            return new double[] {-reach, reach};
        }
        return new double[] {0, size == 0 ? 1 : size < 1 ? Math.min(1, roundedUp(4 * size)) : roundedUp(2 * size)};
    }

    /** The mean m of a beta distribution needs m (1 − m) to be above its variance. */
    private static double[] withinBeta(double[] ends, String name, Scenario shown, List<Setting> settings) {
        double sd = shown.drivers().stream()
                .filter(driver -> settings.stream()
                        .anyMatch(setting -> setting.name().equals("drivers." + driver.name() + ".beta")
                                && setting.value().startsWith("[" + name + ",")))
                .mapToDouble(driver -> driver.distribution().second())
                .max()
                .orElse(0);
        double hundredths = sd == 0 ? 0 : Math.floor(50 * (1 - Math.sqrt(1 - 4 * sd * sd))) + 1;
        return sd == 0
                ? ends
                : new double[] {Math.max(ends[0], hundredths / 100), Math.min(ends[1], (100 - hundredths) / 100)};
    }

    /** To one significant digit. */
    private static double roundedUp(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
    }
}
