package org.jackpine.scenario.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.edit.Edit.Kind;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Density;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each operation, with the text that it leaves or the growth rate that theory gives for it. */
class ModelEditorTest extends UserTest {
    private static final String MODEL = """
            format: 1
            years: 5
            stages: [young, adult]
            landscape: {capacity: 100}
            parameters: {s: 0.8}
            drivers:
              wet: {lognormal: [1, 0.3], autocorrelation: 0.2}  # from the gauge
            fecundity: [[0, 0.5 * wet], [0, 0]]
            survival:
              - [0, 0]
              - [0.6, s]  # from the rings
            scenarios:
              now: {}
              fence: {title: Fence}
            """;

    private List<String> remarks = List.of();

    @BeforeEach
    void write() {
        folder.write("a.yaml", MODEL);
    }

    private String in(String file, Kind kind, String plan, String path, String... values) {
        Draft draft = new Draft(
                folder.path(file), () -> List.of(folder.path("a.yaml"), folder.path("b.yaml")), new Journal());
        ModelEditor editor = new ModelEditor(draft);
        editor.apply(Edit.of(kind, plan, List.of(path.split("/")), values));
        draft.changes()
                .forEach((changed, text) -> folder.write(changed.getFileName().toString(), text));
        remarks = editor.remarks();
        return Folder.read(folder.path(file));
    }

    private String edit(Kind kind, String plan, String path, String... values) {
        return in("a.yaml", kind, plan, path, values);
    }

    private Scenario plan(String file, String name) {
        return ScenarioFile.read(folder.path(file), Overrides.NONE, new Journal())
                .scenario(name);
    }

    private void assertGrowth(double... lambdas) {
        assertThat(folder.call("matrix", folder.path("a.yaml"), "--no-report")
                        .table("growth")
                        .numbers("lambda"))
                .containsExactly(lambdas, within(0.004));
    }

    private static double lambda(double young, double maturing, double staying) {
        return (staying + Math.sqrt(staying * staying + 4 * young * maturing)) / 2;
    }

    @Test
    void ratesStayWithTheirStagesThroughANewOrderAndNewNames() {
        edit(Kind.ADD, "", "stages", "old");
        edit(Kind.EARLIER, "", "stages/adult");
        assertThat(edit(Kind.RENAME, "", "stages/young", "chick"))
                .contains("stages: [adult, chick, old]", "chick -> adult: 0.6    # from the rings");
        assertGrowth(lambda(0.5, 0.6, 0.8), lambda(0.5, 0.6, 0.8));
    }

    @Test
    void aRateOfTheModelIsChangedInItsRow() {
        assertThat(edit(Kind.SET, "", "survival/young -> adult", "0.65"))
                .isEqualTo(MODEL.replace("[0.6, s]", "[0.65, s]"));
    }

    @Test
    void aPlanWithOneRateOfItsOwnFollowsACorrectionOfAnother() {
        assertThat(edit(Kind.SET, "fence", "survival/young -> adult", "0.7"))
                .contains("fence: {title: Fence, survival: {young -> adult: 0.7}}");
        edit(Kind.SET, "", "survival/adult -> adult", "0.5");
        assertGrowth(lambda(0.5, 0.6, 0.5), lambda(0.5, 0.7, 0.5));
    }

    @Test
    void aRateThatIsEmptiedInAPlanIsZeroUntilItIsReset() {
        edit(Kind.SET, "fence", "survival/adult -> adult", "");
        assertGrowth(lambda(0.5, 0.6, 0.8), lambda(0.5, 0.6, 0));
        assertThat(edit(Kind.RESET, "fence", "survival/adult -> adult")).contains("fence: {title: Fence}");
    }

    @Test
    void aPlanWithItsOwnMeanFollowsTheRestOfTheDriver() {
        edit(Kind.SET, "fence", "drivers/wet/lognormal/mean", "1.2");
        edit(Kind.SET, "", "drivers/wet/lognormal/sd", "0.1");
        assertThat(edit(Kind.FAMILY, "", "drivers/wet", "normal"))
                .contains("wet: {normal: [1, 0.1], autocorrelation: 0.2}  # from the gauge");
        Driver driver = plan("a.yaml", "fence").drivers().get(0);
        assertThat(List.of(
                        driver.distribution().family(),
                        driver.distribution().first(),
                        driver.distribution().second(),
                        driver.autocorrelation()))
                .isEqualTo(List.of(Distribution.Family.NORMAL, 1.2, 0.1, 0.2));
    }

    @Test
    void aPlanThatAddsToTheDefaultCrowdingFollowsALaterChangeOfItsType() {
        edit(Kind.SET, "fence", "density/allee", "5");
        edit(Kind.SET, "", "density/type", "ricker");
        assertThat(plan("a.yaml", "fence").density().get(0).type()).isEqualTo(Density.Type.RICKER);
    }

    @Test
    void aNameInUseIsRefusedAndReplacesNothing() {
        edit(Kind.ADD, "fence", "parameters", "cost", "3");
        assertThatThrownBy(() -> edit(Kind.ADD, "", "parameters", "S", "1")).hasMessageContaining("already");
        assertThatThrownBy(() -> edit(Kind.ADD, "", "rates", "wet", "1")).hasMessageContaining("already");
        assertThatThrownBy(() -> edit(Kind.ADD, "", "drivers", "cost")).hasMessageContainingAll("Fence", "already");
        assertThatThrownBy(() -> edit(Kind.RENAME, "", "drivers/wet", "s")).hasMessageContaining("already");
        assertThatThrownBy(() -> edit(Kind.RENAME, "", "drivers/wet", "year")).hasMessageContaining("built-in");
    }

    @Test
    void aNewNameReachesFormulasButNoUnitFunctionOrFile() {
        folder.model(
                "parameters: {m: 2, max: 3}",
                "rates: {r: 'max(M, max) + m2 + total_east + abundance_adult'}",
                "groups: {east: x > m}",
                "dispersal: {rate: 0.1, applies: total, distance: m m, survival: m.csv}",
                "options: {m: 4, max: {cost: 1, requires: m}}");
        in("model.yaml", Kind.RENAME, "", "parameters/m", "far");
        in("model.yaml", Kind.RENAME, "", "parameters/max", "top");
        in("model.yaml", Kind.RENAME, "", "stages/adult", "Old bird");
        assertThat(in("model.yaml", Kind.RENAME, "", "groups/east", "west"))
                .contains(
                        "max(far, top) + m2 + total_west + abundance_old_bird",
                        "x > far",
                        "distance: far m, survival: m.csv",
                        "{far: 4, top: {cost: 1, requires: far}}");
    }

    @Test
    void aNewNameReachesEveryFileThatSharesTheModel() {
        folder.write("b.yaml", "extends: a.yaml\nscenarios: {fence: {parameters: {s: 0.9}}}\n");
        in("b.yaml", Kind.RENAME, "", "parameters/s", "adult_survival");
        assertThat(remarks).singleElement().asString().contains("a.yaml");
        assertThat(in("b.yaml", Kind.SET, "now", "survival/young -> adult", "0.1"))
                .doesNotContain("adult -> adult");
        assertThat(plan("b.yaml", "fence").parameters().values()).isEqualTo(Map.of("adult_survival", 0.9));
        assertGrowth(lambda(0.5, 0.6, 0.8), lambda(0.5, 0.6, 0.8));
    }

    @Test
    void aDriverThatIsRemovedLeavesItsMeanAndItsComment() {
        edit(Kind.SET, "fence", "drivers/wet/lognormal/mean", "1 + 0.2");
        assertThat(edit(Kind.REMOVE, "", "drivers/wet")).contains("# from the gauge");
        assertThat(plan("a.yaml", "fence").drivers()).isEmpty();
        assertGrowth(lambda(0.5, 0.6, 0.8), lambda(0.6, 0.6, 0.8));
    }

    @Test
    void whatIsStillUsedCannotBeRemoved() {
        assertThatThrownBy(() -> edit(Kind.REMOVE, "", "parameters/s"))
                .hasMessageContainingAll("still used", "Survival");
        edit(Kind.LIST, "fence", "totals", "young");
        assertThatThrownBy(() -> edit(Kind.REMOVE, "", "stages/young")).hasMessageContainingAll("still used", "Fence");
    }

    @Test
    void dispersalIsTurnedOffInOnePlanOrInAll() {
        edit(Kind.SET, "", "dispersal/rate", "0.1");
        edit(Kind.SET, "", "dispersal/applies", "total");
        edit(Kind.SET, "now", "dispersal/rate", "0.2");
        edit(Kind.REMOVE, "fence", "dispersal");
        assertThat(List.of(
                        plan("a.yaml", "now").disperses(),
                        plan("a.yaml", "fence").disperses()))
                .containsExactly(true, false);
        assertThat(edit(Kind.REMOVE, "", "dispersal")).doesNotContain("dispersal");
    }

    @Test
    void aKeyTakesThePlaceOfItsRivalButAPlanKeepsItsOwnChoice() {
        edit(Kind.ADD, "", "management", "hunt");
        edit(Kind.SET, "", "management/hunt/action", "harvest");
        edit(Kind.SET, "", "management/hunt/number", "5");
        edit(Kind.SET, "fence", "management/hunt/number", "2");
        edit(Kind.SET, "", "management/hunt/share", "0.1");
        assertThat(remarks).hasSize(2);
        assertThat(Stream.of("now", "fence")
                        .map(name -> plan("a.yaml", name).management().get(0).takesShares()))
                .containsExactly(true, false);
    }

    @Test
    void aFirstSeasonTakesOverTheYearWithoutChangingIt() {
        edit(Kind.SET, "fence", "survival/young -> adult", "");
        Map<String, String> before =
                folder.call("run", folder.path("a.yaml"), "--no-report").tables();
        assertThat(edit(Kind.ADD, "", "seasons", "summer")).contains("      young -> adult: 0.6    # from the rings");
        assertThat(folder.call("run", folder.path("a.yaml"), "--no-report").tables())
                .containsEntry("trajectory.csv", before.get("trajectory.csv"));
    }

    @Test
    void aMultiplierThatIsSpreadOverTheEntriesMeansWhatItDid() {
        edit(Kind.ADD, "", "catastrophes", "fire");
        edit(Kind.SET, "", "catastrophes/fire/probability", "0.3");
        edit(Kind.SET, "", "catastrophes/fire/survival", "0.5");
        Map<String, String> before =
                folder.call("run", folder.path("a.yaml"), "--no-report").tables();
        assertThat(edit(Kind.SPREAD, "", "catastrophes/fire/survival")).contains("young -> adult: 0.5");
        assertThat(folder.call("run", folder.path("a.yaml"), "--no-report").tables())
                .isEqualTo(before);
    }

    @Test
    void theStagesOfWholeMatricesCannotBeReordered() {
        folder.rows("m.csv", "0,1 / 0.5,0.8");
        edit(Kind.LIST, "", "matrices/tables", "m.csv");
        assertThatThrownBy(() -> edit(Kind.LATER, "", "stages/young")).hasMessageContaining("tables");
    }

    @Test
    void anOptionWithACostBringsItsSwitch() {
        assertThat(in("a.yaml", Kind.ADD, "", "options", "traps", "40")).contains("{s: 0.8, traps: 0}", "traps: 40");
        assertThat(remarks).singleElement().asString().contains("The new parameter \"traps\"");
    }

    @Test
    void aFileOfDrawsStaysWhileAFormulaUsesOneOfItsColumns() {
        folder.rows("tags.csv", "phi / 0.7 / 0.9");
        in("a.yaml", Kind.ADD, "", "draws", "tags", "tags.csv");
        in("a.yaml", Kind.SET, "", "parameters/s/value", "tags_phi");
        assertThatThrownBy(() -> in("a.yaml", Kind.REMOVE, "", "draws/tags")).hasMessageContaining("still used");
        in("a.yaml", Kind.SET, "", "parameters/s/value", "0.8");
        assertThat(in("a.yaml", Kind.REMOVE, "", "draws/tags")).doesNotContain("tags");
    }

    @Test
    void yearsMayBeTypedAsARange() {
        folder.write("a.yaml", MODEL + "management:\n  cull: {action: harvest, number: 2}\n");
        assertThat(in("a.yaml", Kind.LIST, "", "management/cull/years", "2-4")).contains("years: {from: 2, to: 4}");
    }

    @Test
    void aParameterMovesUpWhenAnEarlierOneComesToUseIt() {
        edit(Kind.ADD, "", "parameters", "t", "s / 2");
        edit(Kind.ADD, "", "parameters", "fox", "0.1");
        assertThat(edit(Kind.SET, "fence", "parameters/s/value", "0.8 + fox")).contains("{fox: 0.1, s: 0.8, t: s / 2}");
    }

    @Test
    void aParameterThatIsEmptiedInAPlanFollowsTheModelAgain() {
        edit(Kind.SET, "fence", "parameters/s/value", "0.9");
        assertThat(edit(Kind.SET, "fence", "parameters/s/value", "")).isEqualTo(MODEL);
    }
}
