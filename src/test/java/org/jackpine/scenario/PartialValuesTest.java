package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A parameter as a map, and a plan that gives only a part of a driver. */
class PartialValuesTest extends UserTest {
    private static final String DRIVER = "drivers: {s: {beta: [0.7, 0.1], autocorrelation: 0.5}}";

    private Map<String, String> tables(String... changes) {
        return folder.run(Stream.concat(Stream.of("years: 4", "replicates: 50", "survival: s"), Stream.of(changes))
                        .toArray(String[]::new))
                .tables();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{beta: {mean: 0.8}} | {beta: [0.8, 0.1], autocorrelation: 0.5}",
                "{autocorrelation: 0} | {beta: [0.7, 0.1]}",
                "{beta: null, normal: {mean: 0.6, sd: 0.01}} | {normal: [0.6, 0.01], autocorrelation: 0.5}",
                "{beta: [0.8, 0.1]} | {beta: [0.8, 0.1], autocorrelation: 0}"
            })
    void aPartOfADriverComesToTheWholeOne(String part, String whole) {
        assertThat(tables(DRIVER, "scenarios: {a: {drivers: {s: " + part + "}}}"))
                .isEqualTo(tables("drivers: {s: " + whole + "}", "scenarios: {a: {}}"));
    }

    @Test
    void aPartWithNothingToJoinIsRefused() {
        folder.run(DRIVER, "scenarios: {a: {drivers: {s: {normal: {mean: 0.8}}}}}")
                .refused("exactly one");
        folder.run("drivers: {s: {beta: {mean: 0.8}}}").refused("model.yaml:9", "\"sd\"");
        folder.run(DRIVER, "scenarios: {a: {drivers: {s: {beta: {average: 0.8}}}}}")
                .refused("[mean, sd]");
    }

    @Test
    void aSourceAndARangeChangeNoResult() {
        String plans = "scenarios: {a: {}, b: {parameters: {s: 0.9}}, c: {parameters: {t: 0.1, s: {value: 0.5 + t}}}}";
        assertThat(tables("parameters: {s: {value: 0.7, source: A report, range: [0.5, 0.95]}}", plans))
                .isEqualTo(tables("parameters: {s: 0.7}", plans));
    }

    @Test
    void aWrongParameterIsRefused() {
        folder.run("parameters: {s: {value: 0.7, range: [1, 0]}}").refused("model.yaml:9", "lower end first");
        folder.run("parameters: {s: {range: [0, 1]}}").refused("model.yaml:9", "\"value\"");
        folder.run("parameters: {s: {value: 1, sorce: x}}").refused("model.yaml:9", "\"source\"");
    }
}
