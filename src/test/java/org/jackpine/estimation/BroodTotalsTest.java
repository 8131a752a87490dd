package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class BroodTotalsTest extends UserTest {
    private Call fit(String rows, String model) {
        return folder.call(
                "fit",
                "brood",
                folder.rows("b.csv", rows),
                "--model",
                "brood ~ " + model,
                "--draws",
                10,
                "--c-hat",
                1,
                "--no-report");
    }

    /** The total and the number of broods are sufficient for the mean of a zero-truncated Poisson. */
    @Test
    void totalsGiveTheEstimatesAndErrorsOfTheBroodsThatTheySum() {
        Csv singly = fit("wet,fledglings,count / 0,1,5 / 0,2,3 / 0,4,1 / 1,1,1 / 1,2,4 / 1,3,4 / 1,5,1", "wet")
                .table("estimates");
        Call summed = fit("wet,No. of broods,fledglings / 0,4,6 / 0,5,9 / 0,0,0 / 1,7,20 / 1,3,6", "wet");
        for (String column : List.of("estimate", "se")) {
            assertThat(summed.table("estimates").numbers(column)).containsExactly(singly.numbers(column), within(1e-4));
        }
        assertThat(summed.err()).contains("total of its");
    }

    @Test
    void whatCannotBeTotalsOverSuccessesIsRefused() {
        fit("fledglings,broods / 1,9 / 2,12 / 3,4", "1").refused("b.csv:2", "count");
        fit("year,nests,fledglings / 2001,9,14 / 2002,12,17", "1").refused("nests", "broods");
        fit("Fledglings,Frequency / 1,40 / 2,12 / 3,3", "1").refused("Frequency", "count");
        fit("colony,fledglings,Nests / A,1,40 / A,2,12 / B,1,9 / B,2,3", "colony")
                .refused("Nests", "count");
    }

    @Test
    void totalsWithoutTheirBroodsAreWarnedOf() {
        assertThat(fit("year,fledglings / 2001,14 / 2002,17 / 2003,22", "1")
                        .succeeded()
                        .err())
                .contains("one brood");
        assertThat(fit("fledglings,dens / 1,9 / 2,12 / 3,4", "1").succeeded().err())
                .contains("dens", "count");
    }

    @Test
    void aColumnThatAModelNamesIsACovariate() {
        assertThat(fit("broods,fledglings / 1,1 / 1,3 / 2,1 / 2,3", "broods")
                        .table("rates")
                        .numbers("estimate")[0])
                .isCloseTo(2, within(1e-4));
    }
}
