package org.jackpine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Place PLACE = new Place("model.yaml", 7);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3 | 7",
                "-2 ^ 2 | -4",
                "2 ^ 3 ^ 2 | 512",
                "2 ^ -1 | 0.5",
                "8 / 4 / 2 | 1",
                "5 - 3 - 1 | 1",
                "1 < 2 and not 3 <= 2 | 1",
                "0 or 2 == 2 | 1",
                "if(0, log(-1), 4) | 4",
                "min(3, 1, 2) + max(3, 9) | 10",
                "pick(2, 5, 6, 7) | 7",
                "logistic(logit(0.3)) | 0.3",
                "sqrt(abs(-16)) + log(exp(2)) | 6",
                "mod(-1, 20) | 19",
                "prod(j, 1, 5, j) | 120",
                "sum(i, 1, 3, sum(j, 1, i, j)) | 10",
                "prod(j, 2, 1, j) | 1"
            })
    void formulasFollowTheRulesOfArithmetic(String text, double value) {
        assertThat(Formula.parse(text, PLACE).evaluate(Map.of())).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + | at the end",
                "(1 | should come",
                "0,67 | decimals with a point",
                "1 < 2 < 3 | cannot be chained",
                "rian * 2 | did you mean \"rain\"",
                "sqr(2) | did you mean \"sqrt\"",
                "if(1, 2) | takes 3",
                "System.exit(1) | unexpected",
                "sum(j, 1, 2.5, j) | whole numbers",
                "sum(i, 1, 9999, sum(j, 1, 9999, i * j)) | limit"
            })
    void aSlipIsExplainedWithItsPlace(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text, PLACE).evaluate(Map.of("rain", 1.0)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("model.yaml:7: ")
                .hasMessageContaining(cause);
    }

    @Property(seed = "1", tries = 200)
    void aFormulaGivesWhatJavaDoes(
            @ForAll @DoubleRange(min = -50, max = 50) double a, @ForAll @DoubleRange(min = 1, max = 9) double b) {
        assertThat(Formula.parse("a - b * (" + a + " + 1) / b ^ 2 + (a > b)", PLACE)
                        .evaluate(Map.of("a", a, "b", b)))
                .isEqualTo(a - b * (a + 1) / Math.pow(b, 2) + (a > b ? 1 : 0));
    }
}
