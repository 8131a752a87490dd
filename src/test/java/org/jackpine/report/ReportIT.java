package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each kind of report in a real browser: no error, no request, and the tables' values in the charts. */
class ReportIT extends UserTest {
    private static Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private Path plans() {
        return folder.model(
                "years: 8",
                "replicates: 200",
                "parameters: {s: 0.8, f: 0.1}",
                "survival: [[s]]",
                "fecundity: [[f]]",
                "scenarios: {a: {}, b: {initial: 20}}");
    }

    private Call shown(Object... words) {
        Call call = folder.call(words);
        browser.open(call);
        browser.exercise();
        assertThat(browser.spoiltLabelsOnAPhone()).isEmpty();
        return call;
    }

    @Test
    void aComparisonDrawsItsTablesAndTheCensus() {
        Call call =
                shown("compare", plans(), "--census", folder.rows("c.csv", "year,n / 1,180 / 5,100"), "--scale", 0.5);
        assertThat(browser.drawn("lambda", "values", 0))
                .isEqualTo(call.table("summary").numbers("growth_median"));
        assertThat(browser.drawn("lambda", "intervals", 1))
                .isEqualTo(call.table("summary").numbers("growth_q975"));
        Csv trajectory = call.table("trajectory").where("scenario", "b");
        assertThat(browser.drawn("trajectories", "line b", 1)).isEqualTo(trajectory.numbers("mean"));
        assertThat(browser.drawn("trajectories", "line b", 2)).isEqualTo(trajectory.numbers("q025"));
        assertThat(browser.drawn("trajectories", "census", 1)).containsExactly(90, 50);
        assertThat(call.table("risk").where("scenario", "a").numbers("interval_risk"))
                .startsWith(browser.drawn("risk", "line a", 1));
        assertThat(browser.drawn("risk", "line b", 1))
                .startsWith(call.table("risk").where("scenario", "b").numbers("interval_risk"))
                .endsWith(1);
        assertThat(browser.drawn("contrasts", "values", 0))
                .isEqualTo(
                        call.table("contrasts").where("measure", "final_mean").numbers("difference"));
        assertThat(browser.drawn("ledger", "births", 0))
                .isEqualTo(call.table("ledger").where("scenario", "a").numbers("births"));
    }

    @Test
    void theMapFollowsAChangingHabitat() {
        folder.grid("planted.asc", "1995 1997 1999 2003 2050 2050 1998 2004 2050 2050 2000");
        Call call = shown("run", folder.write("m.yaml", Folder.read(Path.of("src/test/resources/everything.yaml"))));
        for (int step : new int[] {0, 3}) {
            Object year = browser.ask("((slider) => (slider.value = " + step
                    + ", slider.oninput(), slider.nextSibling.textContent))(document.querySelector('#map input'))");
            Csv patches = call.table("patch_trajectory")
                    .where("scenario", call.table("summary").texts("scenario").get(0))
                    .where("year", year);
            Map.of("occupancy", "chance of being occupied", "mean", "mean abundance")
                    .forEach((column, colour) -> {
                        browser.ask(
                                "document.querySelectorAll('#map select').forEach((menu) => [...menu.options].forEach((one) => one.text == '"
                                        + colour + "' && ((one.selected = true), menu.onchange())))");
                        assertThat(Arrays.stream(browser.shaded()).sorted().toArray())
                                .isNotEmpty()
                                .containsExactly(
                                        Arrays.stream(patches.numbers(column))
                                                .sorted()
                                                .toArray(),
                                        within(1e-3));
                    });
        }
    }

    @Test
    void theMapShowsTheDifferenceBetweenPlansAndFitsAPhone() throws Exception {
        Call call = shown("run", "scenarios/rescue/scenario.yaml", "--replicates", 40);
        browser.fitsAndIsPictured("report");
        browser.ask(
                "[...document.querySelectorAll('#map select')].forEach((menu, i) => (menu.selectedIndex = 1, i == 2 && menu.onchange())) ?? document.querySelector('#map').scrollIntoView()");
        Csv end = call.table("patch_trajectory").where("year", 2090);
        assertThat(browser.shaded())
                .containsExactly(
                        MathArrays.ebeSubtract(
                                end.where("scenario", "corridor").numbers("mean"),
                                end.where("scenario", "nothing").numbers("mean")),
                        within(1e-3));
        assertThat(browser.ask("scenes.map.flows.length > 0 && scenes.map.backdrop.layers.length"))
                .isEqualTo(3L);
        browser.fitsAndIsPictured("report-map");
        assertThat(call.files().get("patch_results.geojson")).contains("MultiPolygon", "Hill Wood");
    }

    @Test
    void aChoiceAndTheWorthOfPatchesAreMapped() throws Exception {
        Call choice =
                shown("choose", "scenarios/parcels/scenario.yaml", "--budget", 200, "--plans", 60, "--replicates", 40);
        assertThat(StatUtils.sum(browser.shaded()))
                .isEqualTo(StatUtils.sum(choice.table("options").numbers("in_best")));
        browser.ask("document.querySelector('#map').scrollIntoView()");
        browser.fitsAndIsPictured("choose");
        assertThat(browser.ask("document.body.innerText").toString())
                .as("six good plans are too few")
                .doesNotContain("How often each option");
        shown("choose", "scenarios/parcels/scenario.yaml", "--budget", 200, "--plans", 150, "--replicates", 20);
        assertThat(browser.ask("document.body.innerText").toString()).contains("How often each option");
        Call worth = shown("worth", "scenarios/kirtlands/model.yaml", "--replicates", 4);
        assertThat(browser.shaded()).isEqualTo(worth.table("worth").numbers("loss"));
    }

    @Test
    void aMatrixAnalysisDrawsItsTables() {
        folder.rows("d.csv", "s / 0.5 / 0.6 / 0.9");
        Call call = shown(
                "matrix",
                folder.model(
                        "stages: [young, old]",
                        "parameters: {s: 0.5}",
                        "draws: d.csv",
                        "survival: [[0, 0], [0.4, s]]",
                        "fecundity: [[0, 1], [0, 0]]"));
        assertThat(browser.drawn("lambda", "values", 0))
                .isEqualTo(call.table("growth").numbers("lambda"));
        assertThat(browser.drawn("lambda", "intervals", 0))
                .isEqualTo(call.table("growth").numbers("low"));
    }

    @Test
    void aFitDrawsItsRates() {
        Call call = shown(
                "fit",
                "brood",
                folder.rows("b.csv", "fledglings,site / 1,a / 2,a / 1,a / 3,a / 5,b / 9,b / 7,b / 4,b"),
                "--model",
                "brood ~ 1",
                "--model",
                "brood ~ site");
        assertThat(browser.drawn("rates-brood", "values", 0))
                .isEqualTo(call.table("rates")
                        .where("model", call.table("models").texts("model").get(0))
                        .where("parameter", "brood")
                        .numbers("estimate"));
    }

    @Test
    void aSweepDrawsItsSamples() {
        Call call = shown("sweep", plans(), "--vary", "s=0.7..0.9", "--vary", "f=0..0.2", "--samples", 16);
        assertThat(browser.drawn("samples", "samples b", 0))
                .isEqualTo(call.table("samples").where("scenario", "b").numbers("s"));
    }

    @Test
    void aSolutionDrawsItsCrossings() {
        Call call = shown("solve", plans(), "--vary", "s=0.5..0.95", "--target", "final_mean=15");
        assertThat(browser.drawn("curve", "crossings", 0))
                .hasSize(2)
                .isEqualTo(call.table("solution").numbers("value"));
    }

    @Test
    void usersNamesStayText() {
        String name = "</script><img src=x onerror=document.title=1><b>{a|b}&amp;<!--";
        folder.rows("p.csv", "id,x,y,capacity / " + name + ",0,0,50 / b,900,0,50");
        Path model = folder.model(
                "name: '" + name + "'",
                "note: '" + name + "'",
                "landscape: {patches: p.csv}",
                "scenarios: {'" + name + "': {}, other: {}}");
        shown("run", model);
        assertThat(
                        browser.ask(
                                "['title', 'h1', '.note', '#headline td'].map((one) => document.querySelector(one).textContent)"))
                .isEqualTo(List.of(name, name, name, name));
        assertThat(browser.ask("document.querySelectorAll('img, b').length")).isEqualTo(0L);
    }

    @Test
    void aThousandPatchesStayUnderTenMegabytes() throws IOException {
        Random random = new Random(1);
        folder.rows(
                "p.csv",
                "id,x,y,capacity / "
                        + IntStream.range(0, 1000)
                                .mapToObj(i -> i + "," + random.nextInt(99_999) + "," + random.nextInt(99_999) + ",30")
                                .collect(Collectors.joining(" / ")));
        Call call = folder.call(
                "run",
                folder.model(
                        "landscape: {patches: p.csv}",
                        "years: 100",
                        "replicates: 7",
                        "survival: [[0.8]]",
                        "fecundity: [[0.2]]",
                        "initial: 20",
                        "scenarios: {a: {}, b: {}, c: {}, d: {}, e: {}, f: {}, g: {}, h: {}}"));
        assertThat(Files.size(call.succeeded().results().resolve("report.html")))
                .isLessThan(10_000_000);
        browser.open(call);
        assertThat(browser.shaded()).hasSize(1000);
    }

    @Test
    void everyVariantIsAPointAndTheWorstAndBestAreFollowed() throws Exception {
        String rows = "s"
                + IntStream.range(0, 30).mapToObj(i -> " / 0." + (40 + 2 * i)).collect(Collectors.joining());
        Call call = shown("run", plans(), "--variants", folder.rows("v.csv", rows));
        assertThat(browser.drawn("variants", "variants a", 1))
                .isEqualTo(call.table("summary").numbers("extinction_risk"));
        double[] growth = call.table("summary").numbers("growth_median");
        assertThat(browser.drawn("lambda", "values", 0)).hasSize(10).contains(growth[0], growth[29]);
        browser.ask("document.querySelector('#variants').scrollIntoView()");
        browser.fitsAndIsPictured("variants");
    }

    @Test
    void anAssessmentDrawsItsRatiosRisksAndGroups() {
        folder.rows("p.csv", "id,x,y,capacity,start / a,0,0,50,4 / b,900,0,50,3 / c,0,900,50,0");
        Call call = shown(
                "run",
                folder.model(
                        "years: 12",
                        "replicates: 200",
                        "landscape: {patches: p.csv}",
                        "initial: start",
                        "parameters: {s: 0.7}",
                        "survival: [[s]]",
                        "fecundity: [[0.3]]",
                        "dispersal: {rate: 0.1, applies: total}",
                        "groups: {The long northern shore and its islands: [a], south: [b], new: [c]}",
                        "assessment: {horizons: [6, 12]}",
                        "scenarios: {a: {}, b: {title: 'A wind farm of ninety turbines, with no mitigation and no compensation at all', parameters: {s: 0.65}}}"));
        String harm = call.table("summary").texts("title").get(1);
        assertThat(browser.drawn("ratios", "line " + harm, 1))
                .isEqualTo(call.table("ratio_trajectory").numbers("size_ratio"));
        assertThat(browser.drawn("extinction", "line a", 1))
                .isEqualTo(call.table("trajectory").where("scenario", "a").numbers("extinct"));
        assertThat(browser.drawn("groups", "south: a", 1))
                .isEqualTo(call.table("group_trajectory")
                        .where("scenario", "a")
                        .where("group", "south")
                        .numbers("mean"));
        assertThat(
                        browser.ask(
                                "['impacts', 'horizons', 'redundancy', 'colonisation'].map((id) => document.querySelectorAll(`#${id} tbody tr`).length)"))
                .isEqualTo(List.of(8L, 16L, 4L, 2L));
        browser.open(call);
        assertThat(browser.shaded())
                .as("the map opens on the harm minus the baseline")
                .containsExactly(
                        MathArrays.ebeSubtract(
                                call.table("patch_trajectory")
                                        .where("year", 12)
                                        .where("scenario", "b")
                                        .numbers("mean"),
                                call.table("patch_trajectory")
                                        .where("year", 12)
                                        .where("scenario", "a")
                                        .numbers("mean")),
                        within(1e-2));
    }

    @Test
    void theFlagshipOpensWithItsAnswerAndItsChartAndItsMapIsSavedWhole() throws Exception {
        shown("run", "scenarios/kirtlands/management.yaml", "--replicates", 10);
        browser.fitsAndIsPictured("warbler");
        assertThat(
                        browser.ask(
                                "document.querySelector('#trajectories .chart').getBoundingClientRect().bottom + scrollY < 800"))
                .isEqualTo(true);
        assertThat(browser.ask("document.querySelector('#answer').innerText").toString())
                .contains("falls steeply")
                .doesNotContain("undetermined");
        browser.ask("[1, 2, 3].forEach(() => document.querySelector('.leaflet-control-zoom-in').click())");
        assertThat(Folder.read(browser.saved("#map .export button", folder.path("map.svg"))))
                .contains(
                        ">Baraga<",
                        ">Ogemaw<",
                        ">Arenac<",
                        "mean abundance: 0",
                        "layer untrapped",
                        " km<",
                        "reconstructed");
        assertThat(Folder.read(browser.saved("#trajectories .export button", folder.path("trajectories.svg"))))
                .contains("Poorer habitat, core traps, 41% loss", "Mean abundance", "reconstructed");
    }

    @Test
    void libreOfficeFindsHeadingsTablesAndFiguresInTheWordFile() throws Exception {
        Path office = Needs.program("soffice");
        browser.open(folder.call(
                "run",
                folder.model(
                        "name: Owls",
                        "description: Will they last?",
                        "note: Simulated.",
                        "years: 5",
                        "replicates: 50",
                        "parameters: {s: {value: 0.9, source: '</w:t> & <b>the ringers'}}",
                        "survival: [[s]]",
                        "assessment: {}",
                        "scenarios: {a: {}, b: {parameters: {s: 0.8}}}")));
        Path word = browser.saved("#word", folder.path("Owls.docx"));
        folder.finish(new ProcessBuilder(
                        office.toString(),
                        "-env:UserInstallation=" + folder.path("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "fodt",
                        "--outdir",
                        word.getParent().toString(),
                        word.toString()))
                .succeeded();
        String document = Folder.read(folder.path("Owls.fodt"));
        assertThat(Pattern.compile("<text:h [^>]*outline-level=\"(\\d)\"[^>]*>([^<]*)")
                        .matcher(document)
                        .results()
                        .map(found -> found.group(1) + " " + found.group(2)))
                .containsSubsequence(
                        "1 Summary",
                        "1 Results",
                        "2 The impact at each horizon",
                        "1 Methods",
                        "2 Life cycle",
                        "3 “b”",
                        "1 To repeat this");
        assertThat(document.split("<table:table ", -1))
                .hasSize(1 + ((Number) browser.ask("document.querySelectorAll('table').length")).intValue());
        assertThat(document.split("<draw:image", -1))
                .hasSize(1 + ((Number) browser.ask("document.querySelectorAll('figure').length")).intValue());
        assertThat(document)
                .contains("&lt;/w:t&gt; &amp; &lt;b&gt;the ringers", "<text:sequence ", "<table:table-header-rows")
                .containsPattern("(?s)<style:footer>.*Simulated\\..*</style:footer>");
    }
}
