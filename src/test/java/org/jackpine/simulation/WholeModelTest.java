package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeModelTest extends UserTest {
    private final String model = Folder.read(Path.of("src/test/resources/everything.yaml"));

    @BeforeEach
    void plant() {
        folder.grid(
                "planted.asc",
                "1995 1997 1999 2003 2050 2050 1998 2004 2050 2050 2000 / 1996 1998 2001 2006 2008 2050 2000 2007 2050 2050 1993");
    }

    private Call run(String text, Object... options) {
        return folder.call(
                Stream.concat(Stream.of("run", folder.write("model.yaml", text), "--no-report"), Arrays.stream(options))
                        .toArray());
    }

    @Test
    void oneThreadAndFiveGiveTheSameBytes() {
        assertThat(run(model, "--threads", 5, "--replicates", 1500).succeeded().files())
                .isEqualTo(run(model, "--threads", 1, "--replicates", 1500).files());
    }

    @Test
    void aScenarioDoesNotDependOnTheOthers() {
        String two = model.replace("  base: {}", "  other: {parameters: {young: 2}}\n  base: {}");
        assertThat(run(two).table("trajectory").where("scenario", "base"))
                .isEqualTo(run(model).table("trajectory"));
    }

    @Test
    void theLedgerAddsUpToTheChangeInTheMean() {
        Call call = run(model);
        Csv ledger = call.table("ledger");
        double[] means = call.table("trajectory").numbers("mean");
        for (int year = 1; year < means.length; year++) {
            Csv row = ledger.where("year", 2000 + year);
            assertThat(row.number("births")
                            + row.number("added")
                            - row.number("deaths")
                            - row.number("lost_to_ceiling")
                            - row.number("lost_with_habitat")
                            - row.number("removed"))
                    .isCloseTo(means[year] - means[year - 1], within(1e-9));
        }
        Stream.of("births", "deaths", "lost_to_ceiling", "removed", "added")
                .forEach(flow ->
                        assertThat(StatUtils.sum(ledger.numbers(flow))).as(flow).isPositive());
    }

    @Test
    void everyNumberOfAScenarioChangesTheResult() {
        Map<String, String> usual = run(model).tables();
        Matcher number = Pattern.compile("(?<!format: |from: (?=1,)|to: (?=2,))(?<![\\d.])\\d+(\\.\\d+)?")
                .matcher(model);
        int changed = 0;
        while (number.find()) {
            String text = number.group();
            String other = text.equals("250")
                    ? "150"
                    : text.contains(".")
                            ? Double.toString(Double.parseDouble(text) * 0.9)
                            : Integer.toString(Integer.parseInt(text) + (text.length() == 4 ? -1 : 1));
            String line = model.substring(model.lastIndexOf('\n', number.start()) + 1, number.end());
            // The two correlated drivers must keep one "across", so those numbers change together below.
            if (!line.contains("across: {")) {
                assertThat(run(model.substring(0, number.start()) + other + model.substring(number.end()))
                                .tables())
                        .as(line)
                        .isNotEqualTo(usual);
                changed++;
            }
        }
        assertThat(changed).isGreaterThan(55);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "400 m | 900 m",
                "shape: 1.5 | shape: 1",
                "peak: 0.8 | peak: 0.3",
                "per: run | per: replicate",
                "extent: local | extent: regional",
                "totals: [hen, cock] | totals: [hen]",
                "distribution: normal | distribution: lognormal",
                "type: ceiling | type: none",
                "ricker | beverton-holt",
                "affects: fecundity | affects: survival",
                "stages: [hen], | stages: [cock],",
                "polygyny | polyandry",
                "applies: total | applies: per-pair",
                "applies: total | applies: total, between: edges",
                "applies: total | applies: total, neighbours: 1",
                "applies: total | applies: total, limit: 550 m",
                "stages: [cock], when | stages: [hen], when",
                "share: 0.1 | share: 0.1, exact: true",
                "after-dispersal | before-dispersal",
                "from: 1, to: 2 | from: 2, to: 1",
                "number: 6 | number: 6, patches: 2",
                "type: ceiling | type: ceiling, where: age > 4",
                "neighbourhood: | 'year: 2003\n  neighbourhood:'"
            })
    void everyChoiceOfAScenarioChangesTheResult(String from, String to) {
        assertThat(model).contains(from);
        assertThat(run(model.replace(from, to)).tables())
                .isNotEqualTo(run(model).tables());
    }
}
