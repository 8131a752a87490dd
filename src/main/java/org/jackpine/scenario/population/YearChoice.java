package org.jackpine.scenario.population;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The years in which something holds, from a list or from a range. */
final class YearChoice {
    private static final Section KEYS = new Section("A range of years", "management.md");
    private static final Key<Integer> FROM = KEYS.add(Key.of("from", ValueKinds.YEAR, "From", "The first year.")
            .told("The first is {}.")
            .toldIfAbsent("The first is the year after the first census.")
            .otherwise("the year after `start`"));
    private static final Key<Integer> TO = KEYS.add(Key.of("to", ValueKinds.YEAR, "To", "The last year.")
            .told("The last is {}.")
            .toldIfAbsent("They have no end.")
            .otherwise("no end"));
    private static final Key<Integer> EVERY =
            KEYS.add(Key.of("every", ValueKinds.whole(1, Limits.YEARS), "Every", "The years from one time to the next.")
                    .told("They come every {} years.")
                    .byDefault("1"));
    private static final ValueKind<IntPredicate> RANGE = KEYS.reading(YearChoice::range);

    static final ValueKind<IntPredicate> KIND = new ValueKind<>(
            "a list of years, or a range",
            Shape.either(Shape.oneOrMore(Shape.Single.FORMULA), RANGE.shape()),
            (node, around) -> node.isMap() ? RANGE.read(node, around) : listed(node, around.reader()));

    private YearChoice() {}

    private static IntPredicate listed(YamlNode node, ValueReader reader) {
        for (YamlNode year : node.oneOrMore()) {
            if (year.text().matches("\\d+\\s*[-\\u2013]\\s*\\d+")) {
                throw year.error("has the range " + year.text() + "; write it as {from: 2020, to: 2030}");
            }
        }
        return node.oneOrMore().stream().map(reader::year).collect(Collectors.toSet())::contains;
    }

    private static IntPredicate range(KeyReader keys) {
        int from = keys.find(FROM).orElse(keys.top().get(Schedule.START) + 1);
        int to = keys.find(TO).orElse(Integer.MAX_VALUE);
        int every = keys.get(EVERY);
        return year -> year >= from && year <= to && (year - from) % every == 0;
    }
}
