package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.jackpine.testing.Call;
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
