package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipInputStream;
import org.jackpine.io.Numbers;
import org.jackpine.workbench.jobs.JobOffer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Every job is pressed, and gives what its command gives. */
@Tag("long")
class JobsIT extends OnThePage {
    private final Set<String> pressed = new HashSet<>();

    private void choose(String job) {
        page.turnTo(Set.of("fit", "compare", "weather").contains(job) ? "data" : "run");
        page.press("job " + job);
        pressed.add(job);
    }

    private void gives(String result, Object... command) {
        page.run(result);
        assertThat(results(result).tables())
                .isNotEmpty()
                .isEqualTo(folder.call(command).tables());
    }

    private void vary() {
        page.pick("vary 0", "adult_survival");
        page.fill("from 0", "60%");
        page.fill("to 0", "0.9");
    }

    @Test
    void everyJobIsPressed() throws Exception {
        Path counts = folder.rows(
                "study/counts.csv", "year,east,west / 2025,120,1 / 2026,110,2 / 2027,118,3 / 2028,101,4 / 2029,109,5");
        Path station = folder.rows("study/station.csv", "STATION,DATE,PRCP / S1,2001-03-01,12 / S1,2001-03-02,30");
        openExample("raster");
        page.turnTo("study");
        page.type("replicates", "40");
        page.turnTo("plans");
        page.fill("options + 0", "restoration");
        page.type("options + 1", "10");

        choose("run");
        gives("run", "run", file());
        choose("matrix");
        gives("matrix", "matrix", file());
        choose("worth");
        gives("worth", "worth", file());
        choose("patches");
        gives("patches", "patches", file());
        choose("sweep");
        vary();
        gives("sweep", "sweep", file(), "--vary", "adult_survival=0.6..0.9", "--samples", 21, "--grid", "--no-indices");
        assertThat(page.inReport("#answer > :first-child"))
                .contains("How the result depends on adult_survival", "100%");
        choose("solve");
        vary();
        page.fill("target", "50");
        gives("solve", "solve", file(), "--vary", "adult_survival=0.6..0.9", "--target", "extinction_risk=0.5");
        assertThat(page.inReport("#answer")).contains("the risk of extinction crosses 50%");
        choose("compare");
        page.pick("census", "counts.csv");
        page.press("start");
        page.await("#status", "\"Column of counts\"");
        page.fill("column", "east");
        gives("compare", "compare", file(), "--census", counts, "--column", "east");
        assertThat(page.inReport("#answer > :first-child")).contains("The counts against the model");
        choose("weather");
        page.pick("data", "station.csv");
        page.fill("month", "3");
        page.pick("units", "mm");
        gives("station", "weather", station, "--month", 3, "--units", "mm");
        choose("fit");
        page.pick("method", "trend");
        page.pick("data", "counts.csv");
        page.fill("column", "east");
        gives("counts", "fit", "trend", counts, "--column", "east");
        choose("choose");
        page.fill("budget", "10");
        gives("choose", "choose", file(), "--budget", 10);
        assertThat(pressed)
                .containsExactlyInAnyOrderElementsOf(
                        JobOffer.ALL.stream().map(JobOffer::job).toList());
        page.click("#result a.main");
        page.await("#where", "winners.yaml");
        page.await("#count", "patch");
    }

    @Test
    void aFitsRatesStayInTheModelUntilAnotherIsPutInTheirPlace() throws Exception {
        openExample("single");
        page.upload(
                "files",
                Path.of("scenarios/woodpecker/field/nests.csv"),
                folder.rows("slip.csv", "alive_at_start,died,years / 1000,400,1"),
                folder.rows("tags.csv", "alive_at_start,died,years / 1000,100,1"));
        choose("fit");
        page.pick("method", "mortality");
        page.pick("data", "slip.csv");
        page.run("slip");
        page.pick("use mortality", "parameters/adult_survival/value");
        page.press("use");
        page.pick("data", "tags.csv");
        page.run("tags");
        page.press("refit slip");
        page.press("use");
        page.pick("method", "nest");
        page.pick("data", "nests.csv");
        page.run("nests");
        page.turnTo("cycle");
        page.await("#lambda", Numbers.fixed((0.9 + Math.sqrt(0.81 + 4 * 0.36 * 0.62)) / 2, 2));
    }

    @Test
    void resultsOutlastARestartAndSayWhenTheyAreOutOfDate() throws Exception {
        openExample("single");
        choose("run");
        page.press("job more");
        page.fill("replicates", "5000000");
        page.find(Page.named("start")).click();
        page.find("#cancel").click();
        page.await("#status", "Cancelled");
        page.fill("replicates", "30");
        page.run("run");
        open();
        choose("run");
        assertThat(page.value("replicates")).isEqualTo("30");
        page.turnTo("results");
        assertThat(page.text("#bench")).doesNotContain("out of date");
        page.press("tables");
        try (InputStream in = URI.create(page.find("[download='summary.csv']").getDomProperty("href"))
                        .toURL()
                        .openStream();
                ZipInputStream zip = new ZipInputStream(
                        URI.create(page.find("[download$='.zip']").getDomProperty("href"))
                                .toURL()
                                .openStream())) {
            assertThat(folder.path("study/results/run/summary.csv")).hasBinaryContent(in.readAllBytes());
            assertThat(folder.path("study/results/run/" + zip.getNextEntry().getName()))
                    .hasBinaryContent(zip.readAllBytes());
        }
        Files.writeString(file(), written().replace("initial: 60", "initial: 6"));
        page.await("#stale", "scenario.yaml changed");
        page.reload();
        page.await("#stale", "out of date");
    }

    @Test
    @Timeout(120)
    void quitSavesTheLastEditAndAsksBeforeItCancelsAJob() throws Exception {
        openExample("single");
        page.turnTo("study");
        page.type("replicates", "1000000");
        page.type("years", "5000");
        choose("run");
        page.find(Page.named("start")).click();
        page.find("#status progress");
        page.find("#quit").click();
        page.answer("A job is still running", false);
        page.find("nav [data-page=study]").click();
        page.fill("years", "77");
        page.find("#quit").click();
        page.answer("A job is still running", true);
        page.await("#start", "Jackpine has stopped");
        workbench.awaitQuit();
        assertThat(written()).contains("years: 77");
        assertThat(page.text("#start code")).contains(folder.path("study").toString());
    }
}
