package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, looking at one report at a time. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser() {
        ChromeOptions options =
                new ChromeOptions().setBinary(Needs.program("chromium").toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1280,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Needs.program("chromedriver").toFile())
                        .build(),
                options);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** The values that the map shades its patches by. */
    double[] shaded() {
        return ((List<?>) ask("scenes.map.values"))
                .stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
    }

    /** Checks that the page fits a phone, and keeps a picture of it wide and narrow in target/screens. */
    public void fitsAndIsPictured(String name) throws Exception {
        for (int width : new int[] {390, 1400}) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of(
                            "width",
                            width,
                            "height",
                            width < 500 ? 1300 : 820,
                            "deviceScaleFactor",
                            1,
                            "mobile",
                            false));
            driver.executeAsyncScript("setTimeout(arguments[0], 250)");
            assertThat(ask("document.documentElement.scrollWidth <= innerWidth"))
                    .as(name + " fits " + width + " px")
                    .isEqualTo(true);
            Files.write(
                    Files.createDirectories(Path.of("target/screens")).resolve(name + "-" + width + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    /** The labels of charts and maps that overlap another, or run off their figure, at the width of a phone. */
    List<?> spoiltLabelsOnAPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeAsyncScript("setTimeout(arguments[0], 400)");
        List<?> spoilt = (List<?>) driver.executeScript("""
            return [...document.querySelectorAll(".chart, .map")].flatMap((figure) => {
              const frame = figure.getBoundingClientRect();
              const labels = [...figure.querySelectorAll("svg text, .name")].map((label) => [label.textContent, label.getBoundingClientRect()]).filter(([, box]) => box.width);
              const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
              return labels
                .filter(([text, box], i) => text.endsWith("...") || box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1 || labels.some(([, other], j) => j != i && meet(box, other)))
                .map(([text]) => figure.closest("figure").id + ": " + text);
            });
            """);
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        return spoilt;
    }

    /** Presses a button, and waits for the file that it saves. */
    Path saved(String button, Path file) throws Exception {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
        driver.executeScript("document.querySelector(arguments[0]).click()", button);
        Folder.await(file.toString(), () -> Files.exists(file) && Files.size(file) > 0);
        return file;
    }

    void open(Call call) {
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(call.succeeded().results().resolve("report.html").toUri().toString());
    }

    public Object ask(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** One coordinate of each point that a series of a chart holds. */
    double[] drawn(String figure, String series, int coordinate) {
        List<?> values = (List<?>) driver.executeScript("""
            const [figure, series, coordinate] = arguments;
            return charts[figure].getOption().series.find((one) => one.id === series).data.map((point) => [point.value ?? point].flat()[coordinate]);
            """, figure, series, coordinate);
        return values.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    /** Tries every menu entry, both ends of every slider and each chart's tooltip, then checks that nothing went wrong or out. */
    void exercise() {
        driver.executeScript("""
            for (const menu of document.querySelectorAll("select")) {
              for (let i = menu.length - 1; i >= 0; i--) { menu.selectedIndex = i; menu.onchange(); }
            }
            for (const slider of document.querySelectorAll("input[type=range]")) {
              for (const end of [slider.min, slider.max]) { slider.value = end; slider.oninput(); }
            }
            for (const chart of Object.values(charts)) {
              chart.getOption().series.forEach((one, seriesIndex) => one.data.length && chart.dispatchAction({ type: "showTip", seriesIndex, dataIndex: 0 }));
            }
            """);
        assertThat(
                        ask(
                                "Object.keys(charts).length > 0 && Object.values(charts).every((chart) => [...chart.getOption().xAxis, ...chart.getOption().yAxis].every((one) => one.name))"))
                .as("every axis is labelled")
                .isEqualTo(true);
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(LogEntry::getMessage)
                        .map(text ->
                                JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("message"))
                        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
                        .map(event -> event.getAsJsonObject("params")
                                .getAsJsonObject("request")
                                .get("url")
                                .getAsString()))
                .isNotEmpty()
                .allMatch(url -> url.matches("file:.*/report.html|data:.*"));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
