package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.inference.Link;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits of published data against answers from SciPy, which agree with Program MARK where its output is known. */
class ReferenceAnswersTest extends UserTest {
    private static final String DIPPER = "cjs_dipper.csv";
    private static final String MSTRATA = "multistate_mstrata.csv";

    private static JsonObject answers(String data) {
        return JsonParser.parseString(Folder.read(Needs.reference("estimation/answers.json")))
                .getAsJsonObject()
                .getAsJsonObject("datasets")
                .getAsJsonObject(data);
    }

    private Call fit(String method, String data, Object... options) {
        return folder.call(Stream.concat(
                        Stream.of("fit", method, Needs.reference("estimation/" + data), "--no-report"),
                        Arrays.stream(options))
                .toArray());
    }

    private static void assertMatches(Call call, String data, String model) {
        JsonObject answer = answers(data).getAsJsonObject("models").getAsJsonObject(model);
        Csv fitted = call.table("models");
        assertThat(fitted.number("k")).isEqualTo(answer.get("k").getAsDouble());
        assertThat(fitted.number("minus2loglik"))
                .isCloseTo(answer.get("minus2LL").getAsDouble(), within(0.001));
        assertThat(fitted.number("aicc")).isCloseTo(answer.get("AICc").getAsDouble(), within(0.001));
        List<JsonObject> terms = answer.getAsJsonObject("link").asMap().values().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(call.table("estimates").numbers("estimate"))
                .containsExactly(
                        terms.stream()
                                .mapToDouble(term -> term.get("estimate").getAsDouble())
                                .toArray(),
                        within(0.001));
        double[] errors = call.table("estimates").numbers("se");
        IntStream.range(0, errors.length)
                .forEach(i ->
                        assertThat(errors[i]).isCloseTo(terms.get(i).get("se").getAsDouble(), withinPercentage(1)));
    }

    @ParameterizedTest
    @CsvSource({
        "S(.), 1, 1",
        "S(robel), robel, cov1",
        "S(ppn_grass), ppn_grass, cov2",
        "S(Time), trend, trend",
        "S(nest_age), age, I(cov6 + trend)",
        "S(habitat), habitat, cov4 + I(1 - cov3 - cov4 - cov5) + cov5"
    })
    void mallardNests(String model, String ofTable, String ofMark) {
        assertMatches(fit("nest", "nest_mallard.csv", "--model", "survival ~ " + ofTable), "nest_mallard.csv", model);
        assertMatches(
                fit("nest", "mallardnestexample.inp", "--model", "survival ~ " + ofMark), "nest_mallard.csv", model);
    }

    @Test
    void nestSuccessMultipliesDailySurvivalOverThePeriod() {
        assertThat(fit("nest", "nest_mallard.csv", "--period", 36)
                        .table("rates")
                        .numbers("estimate"))
                .containsExactly(new double[] {0.9528288, Math.pow(0.9528288, 36)}, within(1e-5));
        Csv byAge = fit("nest", "nest_mallard.csv", "--period", 36, "--model", "survival ~ age")
                .table("rates");
        assertThat(byAge.last("estimate"))
                .isCloseTo(
                        IntStream.rangeClosed(1, 36)
                                .mapToDouble(age -> Link.logistic(2.6374389 + 0.0196691 * age))
                                .reduce(1, (a, b) -> a * b),
                        within(1e-5));
        assertThat(fit("nest", "nest_mallard.csv", "--model", "survival ~ age", "--at", "age=1,10,20")
                        .table("rates")
                        .numbers("estimate"))
                .containsExactly(new double[] {0.9344477, 0.9444925, 0.9539473}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"S(.), 1", "S(adult), adult", "S(weight), weight", "S(min), min"})
    void blackDucks(String model, String formula) {
        assertMatches(
                fit("telemetry", "known_blackduck.csv", "--model", "survival ~ " + formula),
                "known_blackduck.csv",
                model);
        if (!formula.equals("min")) {
            assertMatches(
                    fit(
                            "telemetry",
                            "blckduck.inp",
                            "--covariates",
                            "adult,weight,wing,condition",
                            "--model",
                            "survival ~ " + formula),
                    "known_blackduck.csv",
                    model);
        }
    }

    @Test
    void woodchatBroods() {
        Call call = fit("brood", "brood_woodchat.csv");
        assertMatches(call, "brood_woodchat.csv", "zero-truncated Poisson");
        assertThat(call.table("rates").number("estimate")).isCloseTo(4.6327434, within(1e-5));
        assertThat(call.err()).contains("far less spread");
    }

    @Test
    void oaks() {
        Call call = fit("mortality", "mortality_scbi_oaks.csv");
        assertMatches(call, "mortality_scbi_oaks.csv", "constant annual mortality");
        assertThat(Stream.of("estimate", "low", "high")
                        .mapToDouble(call.table("rates")::number)
                        .toArray())
                .containsExactly(new double[] {0.0202805, 0.01611543, 0.02509216}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "phi(.)p(.), survival ~ 1",
        "phi(time)p(.), survival ~ time",
        "phi(sex)p(.), survival ~ sex",
        "phi(.)p(time), detection ~ time",
        "phi(flood)p(.), survival ~ flood"
    })
    void dippers(String model, String formula) {
        Path yearly = Needs.reference("estimation/cjs_dipper_intervals.csv");
        assertMatches(fit("recapture", DIPPER, "--model", formula, "--yearly", yearly), DIPPER, model);
        assertMatches(
                fit("recapture", "dipper.inp", "--model", formula, "--yearly", yearly, "--groups", "sex=male,female"),
                DIPPER,
                model);
    }

    /** Lebreton et al. (1992) count 11 parameters for this model. */
    @Test
    void theLastSurvivalAndDetectionCountAsOneParameter() {
        Call call = fit("recapture", DIPPER, "--model", "survival ~ time; detection ~ time", "--model", "survival ~ 1");
        assertThat(call.table("models").numbers("k")).containsExactly(2, 11);
        assertThat(StatUtils.sum(call.table("models").numbers("weight"))).isCloseTo(1, within(1e-12));
        assertThat(call.table("rates").where("note", "not identifiable").texts("group"))
                .containsExactly("time=6", "time=7");
        assertThat(call.table("rates").where("note", "not identifiable").texts("estimate"))
                .containsOnly("");
    }

    @ParameterizedTest
    @CsvSource({
        "S(state)p(state)psi(from:to), 0 + state, 0 + state",
        "S(state)p(.)psi(from:to), 0 + state, 1",
        "S(.)p(.)psi(from:to), 1, 1"
    })
    void threeStates(String model, String survival, String detection) {
        for (String data : List.of(MSTRATA, "mssurv.inp")) {
            assertMatches(
                    fit(
                            "recapture",
                            data,
                            "--model",
                            "survival ~ " + survival + "; detection ~ " + detection + "; transition ~ 0 + to:from"),
                    MSTRATA,
                    model);
        }
    }

    @Test
    void binnedCountsGiveTheReferencePosterior() {
        Call call = fit("counts", "binned_counts_simulated.csv", "--survival", 0.7);
        double effective = StatUtils.min(call.table("estimates").numbers("ess"));
        assertThat(StatUtils.max(call.table("estimates").numbers("rhat"))).isLessThan(1.05);
        Map.of(
                        "lambda",
                        "initial",
                        "p",
                        "detection",
                        "phi",
                        "zero_inflation",
                        "mu_rho",
                        "beta_recruitment_intercept",
                        "sigma_rho",
                        "beta_recruitment_sd_year",
                        "sigma_eta",
                        "beta_recruitment_sd_habitat")
                .forEach((name, column) -> {
                    JsonObject answer = answers("binned_counts_simulated.csv")
                            .getAsJsonObject("posterior")
                            .getAsJsonObject(name);
                    double[] draws = call.table("draws").numbers(column);
                    assertThat(StatUtils.mean(draws))
                            .as(name)
                            .isCloseTo(
                                    answer.get("mean").getAsDouble(),
                                    within(4
                                            * Math.hypot(
                                                    answer.get("mcse").getAsDouble(),
                                                    answer.get("sd").getAsDouble() / Math.sqrt(effective))));
                    assertThat(Arrays.stream(draws)
                                            .filter(draw -> draw
                                                            < answer.get("q025").getAsDouble()
                                                    || draw > answer.get("q975").getAsDouble())
                                            .count()
                                    / (double) draws.length)
                            .as(name)
                            .isBetween(0.02, 0.09);
                });
        assertThat(folder.call(
                                "compare",
                                folder.model("years: 8"),
                                "--census",
                                call.results().resolve("abundance.csv"))
                        .table("comparison")
                        .number("years"))
                .isEqualTo(8);
    }
}
