package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Numbers;
import org.jackpine.report.Browser;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The workbench in a real browser, used without typing any YAML. */
class WorkbenchIT extends UserTest {
    private Browser browser;
    private Workbench workbench;

    @BeforeEach
    void open() throws IOException {
        browser = new Browser();
        workbench = new Workbench(Files.createDirectory(folder.path("study")), "");
        browser.driver().get(workbench.address());
        await("#templates", "raster");
    }

    @AfterEach
    void close() {
        Optional.ofNullable(workbench).ifPresent(Workbench::close);
        Optional.ofNullable(browser).ifPresent(Browser::close);
    }

    private String text(String selector) {
        return String.valueOf(browser.ask(
                "((found) => found?.value || found?.textContent)(document.querySelector('" + selector + "'))"));
    }

    private void await(String selector, String wanted) {
        String seen = text(selector);
        for (int tries = 0; tries < 800 && !seen.contains(wanted); tries++) {
            LockSupport.parkNanos(50_000_000);
            seen = text(selector);
        }
        assertThat(seen).as(text("#notice") + text("#error") + text("#output")).contains(wanted);
    }

    private WebElement named(String name) {
        return browser.driver().findElement(By.name(name));
    }

    private void type(String name, String value) {
        named(name).sendKeys(Keys.chord(Keys.CONTROL, "a") + value + Keys.ENTER);
    }

    private void drop(Path... files) {
        browser.driver()
                .findElement(By.cssSelector("#drop input"))
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    private void addPlan(String title) {
        named("plans").click();
        type("Add plan/Title", title);
        await("[name=plan]", title);
    }

    /** The command that the page shows must give the same tables. */
    private Csv compared() {
        browser.driver().findElement(By.cssSelector("#tabs [name=run]")).click();
        browser.driver().findElement(By.cssSelector("#form [name=run]")).click();
        await("#status", "Done");
        assertThat(text("#command")).isEqualTo("jackpine run scenario.yaml --out=results/run");
        Call made = new Call(0, "", "", folder.path("study/results/run"));
        assertThat(made.tables())
                .isEqualTo(
                        folder.call("run", folder.path("study/scenario.yaml")).tables());
        browser.driver().switchTo().frame("report");
        await("#decision", "risk of extinction");
        browser.driver().switchTo().defaultContent();
        return made.table("summary");
    }

    @Test
    void fromARasterToTwoComparedPlans() throws Exception {
        browser.fitsAndIsPictured("start");
        drop(Path.of("scenarios/parcels/habitat.asc"));
        await("#count", "1 patch");
        type("landscape/habitat", "mapp >= 0.5");
        await(".fault", "mapp");
        assertThat(text(".faulty")).isEqualTo("9");
        type("landscape/habitat", "map >= 0.5");
        await("#count", "patches");
        type("Draw/Name", "reserve");
        WebElement map = browser.driver().findElement(By.cssSelector(".map"));
        for (int[] corner : new int[][] {{-60, -40}, {70, -50}, {20, 60}}) {
            new Actions(browser.driver())
                    .moveToElement(map, corner[0], corner[1])
                    .click()
                    .perform();
        }
        browser.driver().findElement(By.cssSelector("#sketching .main")).click();
        await(".legend", "layer reserve");
        browser.fitsAndIsPictured("habitat");

        named("cycle").click();
        type("fecundity/adult -> young", "0.4");
        await("#lambda", Numbers.fixed((0.75 + Math.sqrt(0.75 * 0.75 + 4 * 0.4 * 0.55)) / 2, 3));
        browser.fitsAndIsPictured("cycle");
        addPlan("Control predators");
        browser.fitsAndIsPictured("plans");
        named("cycle").click();
        type("parameters/adult_survival", "0.85");
        await("#lambda", "1.058");
        named("explore").click();
        await("#outlook", "From all 1,000");
        browser.driver().findElement(By.id("slider adult_survival")).sendKeys(Keys.HOME, Keys.PAGE_UP);
        await("#outlook", "100%");
        browser.fitsAndIsPictured("explore");

        Csv summary = compared();
        assertThat(summary.texts("title")).containsExactly("As it is", "Control predators");
        assertThat(summary.numbers("final_mean")).isSorted();
        browser.fitsAndIsPictured("run");
        Path file = folder.path("study/scenario.yaml");
        assertThat(Folder.read(file)).contains("habitat: map >= 0.5            # the cells that are habitat");
        Files.writeString(file, Folder.read(file) + "# from outside\n");
        await("#yaml", "# from outside");
        assertThat(browser.driver().findElement(By.id("stale")).isDisplayed()).isTrue();
        named("plans").click();
        type("years", "30");
        await("#yaml", "\nyears: 30");
        browser.driver().findElement(By.id("undo")).click();
        await("#yaml", "\nyears: 50");
        named("plan").sendKeys(Keys.HOME);
        named("cycle").click();
        await(".own", "Not followed by: Control predators");
    }

    @Test
    void fromARamasModelToTwoComparedPlans() throws IOException {
        try (Stream<Path> files = Files.walk(Needs.reference("ramas"))) {
            Path model = files.filter(file -> file.endsWith("OrangSinglePop.mp"))
                    .findFirst()
                    .orElseThrow();
            drop(Arrays.stream(model.getParent().toFile().listFiles())
                    .map(File::toPath)
                    .filter(file -> file.equals(model) || !file.toString().endsWith(".mp"))
                    .toArray(Path[]::new));
        }
        await("#yaml", "format: 1");
        addPlan("Release");
        named("Add action/Name").sendKeys("release");
        type("Add action/Number", "50");
        await("#yaml", "introduce");
        assertThat(compared().numbers("mean_abundance")).hasSize(2).isSorted().doesNotHaveDuplicates();
    }
}
