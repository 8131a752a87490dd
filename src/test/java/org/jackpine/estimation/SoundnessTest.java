package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.design.ModelFormula;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is not sound is named, and what is impossible is refused. */
class SoundnessTest extends UserTest {
    private Call fit(String method, String rows, Object... options) {
        return folder.call(Stream.concat(
                        Stream.of("fit", method, folder.rows("d.csv", rows), "--no-report"), Arrays.stream(options))
                .toArray());
    }

    /** With no deaths in 60 animal-years the profile ends where (1 − m)^60 = exp(−1.92). */
    @Test
    void cohortsWithNoDeathsOrNoSurvivorsGetProfileIntervals() {
        Call call = fit(
                "mortality",
                "alive_at_start,died,years,kind / 30,0,2,none / 10,10,1,all / 40,10,1,some",
                "--model",
                "mortality ~ kind");
        Csv rates = call.table("rates");
        assertThat(rates.numbers("estimate")).containsExactly(new double[] {1, 0, 0.25}, within(1e-6));
        assertThat(rates.texts("note")).containsExactly("on a boundary", "on a boundary", "");
        assertThat(rates.where("group", "kind=none").number("high"))
                .isCloseTo(1 - Math.exp(-1.9207294 / 60), within(1e-6));
        assertThat(rates.where("group", "kind=all").number("low")).isCloseTo(Math.exp(-1.9207294 / 10), within(1e-6));
        assertThat(call.table("models").number("k")).isEqualTo(3);
        assertThat(call.table("estimates").texts("se")).containsOnly("");
        // With no death in 60 animal-years, the likelihood is (1 − m)^60, and Jeffreys's prior gives beta(1/2, 60.5).
        assertThat(StatUtils.mean(call.table("draws").numbers("mortality_kind_none")))
                .isCloseTo(0.5 / 61, within(0.002));
        assertThat(call.err()).contains("on a boundary");
    }

    /** With all 10 dead the profile ends where (1 − (1 − m)^years)^10 = exp(−1.92). */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 3, 5.5, 20, 60})
    void aCohortWithNoSurvivorsIsOnTheBoundaryOverAnyInterval(double years) {
        Call call = fit(
                "mortality",
                "alive_at_start,died,years,kind / 30,0,2,none / 10,10," + years + ",all / 40,10,1,some",
                "--model",
                "mortality ~ kind");
        Csv all = call.table("rates").where("group", "kind=all");
        assertThat(all.texts("note")).containsExactly("on a boundary");
        assertThat(all.number("estimate")).isEqualTo(1);
        assertThat(all.number("high")).isEqualTo(1);
        assertThat(all.number("low")).isCloseTo(1 - Math.pow(-Math.expm1(-1.9207294 / 10), 1 / years), within(1e-6));
        assertThat(call.table("models").number("k")).isEqualTo(3);
    }

    /** Three nests that failed within 8 days: the profile ends where (1 − s^8)^3 = exp(−1.92). */
    @Test
    void nestsThatAllFailedBeforeASecondVisitAreOnTheBoundary() {
        Call call = fit("nest", "first_found,last_present,last_checked,fate / 1,1,9,1 / 2,2,10,1 / 4,4,12,1");
        Csv rates = call.table("rates");
        assertThat(rates.texts("note")).containsExactly("on a boundary");
        assertThat(rates.number("estimate")).isZero();
        assertThat(rates.number("high")).isCloseTo(Math.pow(-Math.expm1(-1.9207294 / 3), 1.0 / 8), within(1e-6));
        assertThat(call.table("estimates").texts("note")).containsExactly("on a boundary");
    }

    /** With no recapture, either survival or detection is 0, and the other can be anything. */
    @Test
    void aRateThatCouldBeAnythingGetsNoEstimate() {
        Csv rates = fit("recapture", "history,count / 100,20 / 010,20").table("rates");
        assertThat(rates.texts("note")).containsOnly("not identifiable");
        assertThat(rates.texts("estimate")).containsOnly("");
    }

    /** Broods double in five years, so the intercept at year 0 is near −280, nine prior SDs from 0. */
    @Test
    void aPriorThatOverrulesTheDataIsNamed() {
        String rows = "fledglings,year,count / 2,2015,15 / 4,2015,15 / 4,2020,15 / 8,2020,15";
        assertThat(fit("brood", rows, "--bayes", "--prior-variance", 1000, "--model", "brood ~ year")
                        .err())
                .contains("the prior pulls brood intercept");
        assertThat(fit("brood", rows, "--bayes", "--model", "brood ~ I(year - 2015)")
                        .err())
                .doesNotContain("prior");
    }

    @Test
    void aTermThatFollowsFromOthersIsNamedAndNotCounted() {
        Call call = fit(
                "brood",
                "fledglings,x,twice,same / 2,1,2,5 / 3,2,4,5 / 5,3,6,5 / 4,4,8,5",
                "--model",
                "brood ~ x + twice + same");
        assertThat(call.table("models").number("k")).isEqualTo(2);
        assertThat(call.table("estimates").texts("note"))
                .containsExactly("", "", "not identifiable", "not identifiable");
        assertThat(call.err()).contains("cannot identify brood twice, brood same");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nest | first_found,last_present,last_checked,fate / 1,5,5,0 / 9,5,7,1 | d.csv:3 | found after it was last checked",
                "nest | first_found,last_present,last_checked,fate / 1,5,5,1 | d.csv:2 | failed",
                "telemetry | id,interval,status / a,2,alive / a,1,dead | d.csv:2 | alive after",
                "telemetry | id,interval,status / a,1,gone | d.csv:2 | alive, dead or missing",
                "mortality | alive_at_start,died,years / 3,4,1 | d.csv:2 | more deaths than animals",
                "brood | fledglings / 2 / 0 | d.csv:3 | at least 1",
                "recapture | history / 0110 / 011 | d.csv:3 | same",
                "recapture | history / 11 / 00 | d.csv:3 | no capture",
                "recapture | history / 1.01E+19 | d.csv:2 | spreadsheet",
                "counts | site,year,visit,count / a,1,1,0 / a,2,1,10-Feb | d.csv:3 | into a date",
                "nest | first_found,last_present,last_checked,fate / 1/5/2020,3/5/2020,4/5/2020,1 | d.csv:2 | ambiguous"
            })
    void anImpossibleRecordIsRefusedWithItsLine(String method, String rows, String place, String cause) {
        fit(method, rows).refused(place, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "brood ~ wieght | did you mean \"weight\"",
                "brood ~ log(weight) | d.csv:2",
                "brood ~ gap | d.csv:3",
                "survival ~ 1 | no parameter",
                "brood ~ weight + | at the end",
                "brood ~ weight^2 | I(weight^2)"
            })
    void aSlipInAModelIsExplained(String model, String cause) {
        fit("brood", "fledglings,weight,gap / 2,0,1 / 3,1,NA", "--model", model).refused(cause);
    }

    @Test
    void strippedLeadingZerosArePutBackWithAWarning() {
        Call stripped = fit("recapture", "history,count / 111,5 / 101,4 / 11,6 / 10,9 / 100,8 / 110,3");
        assertThat(stripped.err()).contains("leading zeros");
        assertThat(stripped.table("models").number("minus2loglik"))
                .isCloseTo(
                        fit("recapture", "history,count / 111,5 / 101,4 / 011,6 / 010,9 / 100,8 / 110,3")
                                .table("models")
                                .number("minus2loglik"),
                        within(1e-9));
    }

    @Test
    void thousandsSeparatorsChangeNoDigit() {
        String rows =
                "alive_at_start,died,years,kind / 100,3,5.25,oak / 10,4,3.5,elm / 1500,70,4.5,pine / 60,9,2.1,pine";
        assertThat(fit("mortality", rows.replace("1500", "\"1,500\""), "--model", "~ kind")
                        .tables())
                .isEqualTo(fit("mortality", rows, "--model", "~ kind").tables());
    }

    @Test
    void aStrayFullStopInAGroupIsNamed() {
        assertThat(fit("brood", "fledglings,site / 2,east / 3,east. / 4,west", "--model", "~ site")
                        .err())
                .contains("\"east\" and \"east.\", which count as two groups");
    }

    @Test
    void datesAndTheOrderOfRowsChangeNothing() {
        String head = "first_found,last_present,last_checked,fate / ";
        Map<String, String> usual = fit(
                        "nest", head + "1,9,12,1 / 3,30,30,0 / 20,25,33,1 / 8,34,34,0", "--model", "~ trend")
                .tables();
        assertThat(fit(
                                "nest",
                                head
                                        + "2021-05-20,2021-05-25,2021-06-02,1 / 2020-05-01,2020-05-09,2020-05-12,1 / 2020-05-08,2020-06-03,2020-06-03,0 / 2020-05-03,2020-05-30,2020-05-30,0",
                                "--model",
                                "~ trend")
                        .tables())
                .isEqualTo(usual);
        assertThat(fit(
                                "nest",
                                head
                                        + "1.5.2020,9.5.2020,12.5.2020,1 / 3.5.2020,30.5.2020,30.5.2020,0 / 20.5.2020,25.5.2020,2.6.2020,1 / 8.5.2020,3.6.2020,3.6.2020,0",
                                "--model",
                                "~ trend")
                        .tables())
                .isEqualTo(usual);
        assertThat(fit(
                                "nest",
                                head
                                        + "5/1/20,5/9/20,5/12/20,1 / 5/3/20,5/30/20,5/30/20,0 / 5/20/20,5/25/20,6/2/20,1 / 5/8/20,6/3/20,6/3/20,0",
                                "--model",
                                "~ trend")
                        .tables())
                .isEqualTo(usual);
    }

    @Test
    void formulasExpandAsInR() {
        assertThat(new ModelFormula("a * b + log(c + 1) - b + (d + e)^2 + e:d").terms())
                .hasToString("[[a], [a, b], [log(c + 1)], [d], [e], [d, e]]");
        assertThat(fit(
                                "brood",
                                "fledglings,f,x / 2,a,1 / 3,a,2 / 5,b,1 / 4,b,3 / 2,c,2 / 6,c,4",
                                "--model",
                                "brood ~ f * x")
                        .table("estimates")
                        .texts("term"))
                .containsExactly("intercept", "f[b]", "f[c]", "x", "f[b]:x", "f[c]:x");
    }

    @Test
    void aBoundThatTouchesTheCountsIsWarnedOf() {
        Call call = fit(
                "counts",
                "site,year,visit,count / a,1,1,9 / a,1,2,11 / a,2,1,12 / b,1,1,8 / b,2,1,14 / b,2,2,NA",
                "--survival",
                0.5,
                "--bound",
                8,
                "--ess",
                50);
        assertThat(call.succeeded().err()).contains("reaches the bound of 8");
    }
}
