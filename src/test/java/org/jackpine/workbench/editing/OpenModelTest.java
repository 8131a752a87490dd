package org.jackpine.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jackpine.io.Journal;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.job.preview.Previews;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.jackpine.workbench.folder.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page saves beside plain edits, and how it is taken back. */
class OpenModelTest extends UserTest {
    private Workspace workspace;
    private OpenModel model;

    private void open(String... changes) throws IOException {
        workspace = new Workspace(folder.path(""));
        model = new OpenModel(workspace, folder.model(changes).toRealPath());
    }

    private void set(String key, String value) throws IOException {
        model.edit(model.version(), "", key, Edit.of(Edit.Kind.SET, "", List.of(key), value));
    }

    private String text() {
        return Folder.read(model.file());
    }

    private Map<String, Double> parameters(String plan) {
        return ScenarioFile.read(model.file(), Overrides.NONE, new Journal())
                .scenario(plan)
                .parameters()
                .values();
    }

    @Test
    void undoGivesBackTheVeryBytesOfAFileInAnotherEncoding() throws IOException {
        open("name: H\u00e9ron");
        byte[] bytes = ("\ufeff" + text().replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
        Files.write(model.file(), bytes);
        set("years", "7");
        assertThat(text()).contains("name: H\u00e9ron\r\n", "years: 7\r\n");
        model.turn(false, "");
        assertThat(model.file()).hasBinaryContent(bytes);
    }

    @Test
    void undoLeavesAnotherProgramsChangeAlone() throws IOException {
        open();
        set("years", "7");
        Files.writeString(model.file(), text().replace("initial: 100", "initial: 5"));
        assertThat(model.turn(false, "").text()).contains("years: 1\n", "initial: 5");
        model.turn(true, "");
        Files.writeString(model.file(), text().replace("years: 7", "years: 8"));
        assertThatThrownBy(() -> model.turn(false, "")).hasMessageContaining("changed outside");
        assertThat(text()).contains("years: 8");
    }

    @Test
    void aSpellOfTypingIsOneStepAndJoinsAnEditOfTheForms() throws IOException {
        open();
        String base = text();
        set("years", "7");
        String first = model.save(base, base + "# a", false, "").text();
        assertThat(model.save(first, first + "b", true, "").text()).contains("years: 7", "# ab");
        assertThat(model.turn(false, "").text()).isEqualTo(base.replace("years: 1", "years: 7"));
    }

    @ParameterizedTest
    @CsvSource({"PLAN, 0.5 0.9 0.7", "MODEL, 0.9 0.9 0.7", "NEW_PLAN, 0.5 0.6 0.7 0.9"})
    void keptValuesReachThePlanOnTheScreen(KeptValues.Where where, String values) throws IOException {
        open(
                "parameters: {s: 0.5}",
                "survival: s",
                "scenarios: {a: {}, b: {parameters: {s: 0.6}}, c: {parameters: {s: 0.7}}}");
        ModelView kept = new KeptValues(Map.of("s", 0.9), "b", where, "New")
                .writeTo(model, model.version(), new Previews(model.file(), Journal::new));
        assertThat(kept.plans().stream()
                        .map(plan -> parameters(plan.name()).get("s").toString()))
                .containsExactly(values.split(" "));
        assertThat(parameters(kept.plan())).containsEntry("s", 0.9);
    }

    @Test
    void aDrawnValueIsNotKeptWhereTheDrawsWouldOverruleIt() throws IOException {
        open("parameters: {s: 0.5}", "survival: s", "draws: {s: {beta: [0.5, 0.1]}}");
        assertThatThrownBy(() -> new KeptValues(Map.of("s", 0.9), "", KeptValues.Where.PLAN, "")
                        .writeTo(model, model.version(), new Previews(model.file(), Journal::new)))
                .hasMessageContaining("drawn");
    }

    /** Of 1,000 animals 200 die in a year, so the survival is 0.8, with a standard error of 0.0126. */
    @ParameterizedTest
    @ValueSource(strings = {"seed: 1", "draws: other.csv", "draws: {s: {beta: [0.3, 0.1]}}"})
    void aFittedRateReachesTheProjectionWithItsUncertainty(String draws) throws IOException {
        folder.rows("other.csv", "mortality / 0.5 / 0.6");
        open("parameters: {s: 0.5}", "survival: s", "animals: continuous", draws);
        fitDeaths("tags", 200);
        new FitUse("tags", List.of(new FitUse.Use("mortality", List.of("parameters", "s", "value"), "")))
                .writeTo(model, model.version(), "", workspace);
        ResultFolder.deleteTree(folder.path("results"));
        Call run = folder.call("run", model.file());
        assertThat(run.atEnd("mean")).isCloseTo(80, within(0.15));
        assertThat(run.atEnd("sd")).isCloseTo(1.26, within(0.1));
    }

    private void fitDeaths(String name, int died) {
        folder.call(
                        "fit",
                        "mortality",
                        folder.rows(name + ".csv", "alive_at_start,died,years / 1000," + died + ",1"),
                        "--out",
                        folder.path("results/" + name))
                .succeeded();
    }

    /** The survival is 0.8 by the first fit and 0.6 by the second. */
    @ParameterizedTest
    @CsvSource({"'', 60", "halved, 80"})
    void aRefitTakesTheEarlierFitsPlaceInEveryFormula(String plan, double asItIs) throws IOException {
        open(
                "parameters: {s: 0.5}",
                "survival: s",
                "animals: continuous",
                "scenarios: {current: {}, halved: {survival: 0.5 * (1 - first_mortality)}, known: {parameters: {first_mortality: 0.1}}}");
        fitDeaths("first", 200);
        fitDeaths("second", 400);
        new FitUse("first", List.of(new FitUse.Use("mortality", List.of("parameters", "s", "value"), "")))
                .writeTo(model, model.version(), "", workspace);
        new FitUse("second", List.of(new FitUse.Use("mortality", List.of("draws", "first_mortality"), "")))
                .writeTo(model, model.version(), plan, workspace);
        Map.of("current", asItIs, "halved", 30.0, "known", 90.0)
                .forEach((name, left) -> assertThat(folder.call("run", model.file(), "--scenario", name)
                                .atEnd("mean"))
                        .as(name)
                        .isCloseTo(left, within(0.2)));
        assertThat(text().contains("draws/first.csv")).isEqualTo(!plan.isEmpty());
    }

    @Test
    void aSurvivalFromOtherDataCannotTakeThePlaceOfOne() throws IOException {
        open("parameters: {s: 0.5}", "survival: s");
        folder.call(
                        "fit",
                        "telemetry",
                        folder.rows(
                                "collars.csv",
                                "id,interval,status / a,1,alive / a,2,alive / a,3,alive / b,1,alive / b,2,dead / c,1,dead"),
                        "--out",
                        folder.path("results/collars"))
                .succeeded();
        folder.call(
                        "fit",
                        "recapture",
                        Path.of("scenarios/plover/histories.csv"),
                        "--out",
                        folder.path("results/rings"))
                .succeeded();
        new FitUse("collars", List.of(new FitUse.Use("survival", List.of("parameters", "s", "value"), "12")))
                .writeTo(model, model.version(), "", workspace);
        assertThatThrownBy(() -> new FitUse(
                                "rings", List.of(new FitUse.Use("survival", List.of("draws", "collars_survival"), "")))
                        .writeTo(model, model.version(), "", workspace))
                .hasMessageContaining("kind and unit");
    }

    @Test
    void anEditThatCutsAParameterOffSaysSo() throws IOException {
        open("parameters: {cats: 0, base: 0.5, s: base + 0.1 * cats}", "survival: s", "initial: 200 * base");
        Edit edit = Edit.of(Edit.Kind.SET, "", List.of("parameters", "s", "value"), "0.6");
        assertThat(model.edit(model.version(), "", "", edit).remarks())
                .singleElement()
                .asString()
                .startsWith("No formula uses \"cats\" any longer");
    }

    @Test
    void aDailySurvivalGoesInOnlyWithItsNumberOfDays() throws IOException {
        open("parameters: {s: 0.5}", "survival: s");
        folder.call(
                        "fit",
                        "nest",
                        Path.of("scenarios/woodpecker/field/nests.csv"),
                        "--out",
                        folder.path("results/nests"))
                .succeeded();
        List<String> path = List.of("parameters", "s", "value");
        assertThatThrownBy(() -> new FitUse("nests", List.of(new FitUse.Use("survival", path, "")))
                        .writeTo(model, model.version(), "", workspace))
                .hasMessageContaining("daily");
        assertThat(new FitUse("nests", List.of(new FitUse.Use("survival", path, "36")))
                        .writeTo(model, model.version(), "", workspace)
                        .text())
                .contains("s: nests_survival ^ 36");
    }

    @Test
    void aTableThatIsSavedUnchangedGivesTheSameResultsAndKeepsItsLabel() throws IOException {
        folder.write(
                "sites.csv", "# Simulated\r\nid;x;y;capacity;note\r\n\"a;b\";0,5;-3;40;=1+1\r\nc;900,25;7;60;\r\n");
        open("landscape: {patches: sites.csv}", "initial: capacity", "replicates: 5");
        Map<String, String> before = folder.call("run", model.file()).tables();
        TableEdit table = new TableEdit(List.of("landscape", "patches", "file"), List.of()).read(model, "", workspace);
        assertThat(table.writeTo(model, model.version(), "", workspace).text()).contains("patches: sites-2.csv");
        assertThat(Folder.read(folder.path("sites-2.csv"))).contains("# Simulated", "'=1+1");
        assertThat(folder.call("run", model.file()).tables()).isEqualTo(before);
    }

    @Test
    void aPlanCanFixAColumnOfDrawsThatAParameterUses() throws IOException {
        folder.rows("tags.csv", "phi / 0.7 / 0.9");
        open("draws: {tags: tags.csv}", "parameters: {s: tags_phi / 2}", "survival: s", "scenarios: {a: {}, b: {}}");
        new KeptValues(Map.of("tags_phi", 0.6), "b", KeptValues.Where.PLAN, "")
                .writeTo(model, model.version(), new Previews(model.file(), Journal::new));
        assertThat(parameters("a").get("s")).isCloseTo(0.4, within(1e-12));
        assertThat(parameters("b").get("s")).isCloseTo(0.3, within(1e-12));
    }

    /** Of four cells with room for 10 each, the parcel covers first one and then two. */
    @Test
    void aPlanThatLosesAParcelFollowsItsNewShape() throws IOException {
        folder.grid("map.asc", "xllcorner 0\nyllcorner 0\ncellsize 1000", "1 1 / 1 1");
        open(
                "landscape: {layers: {map: map.asc}, habitat: map > 0 or map < 0, neighbourhood: 0 m, capacity: 10}",
                "initial: capacity",
                "survival: 1",
                "animals: continuous");
        parcel(1000).writeTo(model, model.version(), "", true, workspace);
        String plan = new HabitatLoss("lease").writeTo(model, model.version()).plan();
        assertThat(folder.call("run", model.file(), "--scenario", plan).atEnd("mean"))
                .isEqualTo(30);
        parcel(2000).writeTo(model, model.version(), plan, false, workspace);
        assertThat(folder.call("run", model.file(), "--scenario", plan).atEnd("mean"))
                .isEqualTo(20);
        assertThat(folder.call("run", model.file(), "--scenario", "current").atEnd("mean"))
                .isEqualTo(40);
        assertThat(Drawing.of(model, "", workspace)).containsExactly(parcel(2000));
    }

    private static Drawing parcel(double east) {
        return new Drawing(
                "lease",
                true,
                List.of(List.of(0.0, 0.0), List.of(east, 0.0), List.of(east, 1000.0), List.of(0.0, 1000.0)),
                false);
    }

    @Test
    void aPatchThatIsRenamedInItsTableIsRenamedInTheModel() throws IOException {
        folder.rows("sites.csv", "id,capacity / a,40 / b,60");
        open("landscape: {patches: sites.csv}", "groups: {east: [b]}");
        assertThat(new TableEdit(
                                List.of("landscape", "patches", "file"),
                                List.of(List.of("id", "capacity"), List.of("a", "40"), List.of("ridge", "60")))
                        .writeTo(model, model.version(), "", workspace)
                        .text())
                .contains("east: [ridge]");
    }

    /** The draws of 0.6 and 0.8 leave 60 or 80 of 100 animals, and a tenth more of each is 66 or 88. */
    @ParameterizedTest
    @ValueSource(strings = {"s", "tags_phi"})
    void aMultiplierKeepsTheDoubtThatAFixedValueLoses(String name) throws IOException {
        folder.rows("tags.csv", "phi / 0.6 / 0.8");
        open("draws: {tags: tags.csv}", "parameters: {s: tags_phi ^ 1}", "survival: s", "animals: continuous");
        model.edit(model.version(), "", "", Edit.of(Edit.Kind.SCALE, "", List.of("parameters", name)));
        keepAsPlan("shifted", name + "_gain", 1.1);
        Call shifted = folder.call("run", model.file(), "--scenario", "shifted");
        assertThat(shifted.atEnd("mean")).isCloseTo(77, within(1e-3));
        assertThat(shifted.atEnd("sd")).isCloseTo(11, within(0.01));
        assertThat(folder.call("run", model.file()).err()).doesNotContain("fixed-draw");

        keepAsPlan("fixed", name, 0.77);
        Call all = folder.call("run", model.file());
        assertThat(all.err()).contains("fixed-draw", "[fixed]").doesNotContain("no formula uses");
        assertThat(Folder.read(all.results().resolve("report.html"))).contains("takes " + name + " as known");
        assertThat(folder.call(
                                "sweep",
                                model.file(),
                                "--scenario",
                                "current",
                                "--vary",
                                name + "=0.6..0.8",
                                "--samples",
                                4)
                        .err())
                .contains("leave out that doubt");
    }

    @Test
    void aMultiplierActsOnTheYearOfAMonthlyRateAndFollowsARefit() throws IOException {
        folder.rows("old.csv", "phi / 0.95");
        folder.rows("new.csv", "phi / 0.9");
        open("draws: {old: old.csv, new: new.csv}", "survival: old_phi ^ 12", "animals: continuous");
        model.edit(model.version(), "", "", Edit.of(Edit.Kind.SCALE, "", List.of("parameters", "old_phi")));
        model.edit(model.version(), "", "", Edit.of(Edit.Kind.REPLACE, "", List.of("draws", "old_phi"), "new_phi"));
        assertThat(folder.call("run", model.file(), "--set", "new_phi_gain=1.02")
                        .atEnd("mean"))
                .isCloseTo(102 * Math.pow(0.9, 12), within(1e-3));
    }

    private void keepAsPlan(String title, String parameter, double value) throws IOException {
        new KeptValues(
                        Map.of(parameter, value),
                        text().contains("current") ? "current" : "",
                        KeptValues.Where.NEW_PLAN,
                        title)
                .writeTo(model, model.version(), new Previews(model.file(), Journal::new));
    }
}
