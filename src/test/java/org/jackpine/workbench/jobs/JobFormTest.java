package org.jackpine.workbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.cli.Main;
import org.jackpine.workbench.folder.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobFormTest {
    private static String command(String fields) {
        Map<String, String> form = new HashMap<>(Map.of("file", "a.yaml"));
        Stream.of(fields.split("; ")).map(field -> field.split(": ")).forEach(pair -> form.put(pair[0], pair[1]));
        return String.join(" ", new JobForm(form).job().command().words());
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "5%", "5 %"})
    void aRiskIsAPercentage(String target) {
        assertThat(command("job: solve; vary 0: s; from 0: 60%; to 0: 0.9; goal: extinction_risk; target: " + target))
                .isEqualTo("solve a.yaml --vary=s=0.6..0.9 --target=extinction_risk=0.05");
    }

    @Test
    void aFractionThatMightBeEitherIsRefused() {
        assertThatThrownBy(() -> command("job: choose; goal: extinction_risk; target: 0.05"))
                .hasMessageContainingAll("5%", "0.05%");
    }

    @Test
    void aWrongNumberIsRefusedByItsLabel() {
        assertThatThrownBy(() -> command("job: choose; budget: 1,000; goal: final_mean"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Budget", "1,000");
    }

    @Test
    void oneParameterIsSweptInEvenSteps() {
        assertThat(command("job: sweep; vary 0: s; from 0: 0; to 0: 1")).contains("--samples=21 --grid");
        assertThat(command("job: sweep; vary 0: s; from 0: 0; to 0: 1; vary 1: f; from 1: 0; to 1: 2"))
                .isEqualTo("sweep a.yaml --vary=s=0..1 --vary=f=0..2");
    }

    @Test
    void aMessageNamesTheFormsFieldsInPlaceOfOptions() {
        assertThat(new JobForm(Map.of("job", "fit")).worded("name one with --column, or --groups"))
                .isEqualTo("name one with \"Column of counts\", or \"Groups\"");
    }

    /** Those that are left out say where results go, how they are told, or give the models in another way. */
    @Test
    void everyOptionOfAFitIsOnItsFormAndReachesTheJob() {
        StringWriter help = new StringWriter();
        Main.execute(new PrintWriter(help), new PrintWriter(help), new String[] {"fit", "--help"});
        List<String> options = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?--([-a-z]+)")
                .matcher(help.toString())
                .results()
                .map(found -> found.group(1))
                .filter(name -> !Set.of(
                                "help", "debug", "out", "events", "receipt", "quiet", "threads", "no-report", "models")
                        .contains(name))
                .toList();
        assertThat(options).hasSizeGreaterThan(20);
        for (String option : options) {
            JobField field = FitOffer.OFFER.fields().stream()
                    .filter(it -> it.name().equals(option))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(option));
            String value = Map.of("at", "x=1", "survival", "0.5").getOrDefault(option, "3");
            assertThat(command("job: fit; data: d.csv; method: "
                            + field.only().stream().findFirst().orElse("nest") + "; " + option + ": " + value))
                    .contains("--" + option);
        }
    }
}
