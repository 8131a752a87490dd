package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The workbench's page in a real browser, used as a person uses it. Each step waits until the page has caught up. */
final class Page implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final RemoteWebDriver driver;

    Page(RemoteWebDriver driver) {
        this.driver = driver;
    }

    /** Whatever Firefox would fetch for itself goes to a stand-in on a port of this computer. */
    static Page inFirefox(int standIn) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(Needs.program("firefox-esr"))
                .addArguments("-headless", "--width=1280", "--height=900");

        Map.of(
                        "network.proxy.type",
                        1,
                        "network.proxy.http",
                        "127.0.0.1",
                        "network.proxy.ssl",
                        "127.0.0.1",
                        "network.proxy.http_port",
                        standIn,
                        "network.proxy.ssl_port",
                        standIn,
                        "network.proxy.failover_direct",
                        false)
                .forEach(options::addPreference);
        return new Page(new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(Needs.program("geckodriver").toFile())
                        .build(),
                options));
    }

    RemoteWebDriver driver() {
        return driver;
    }

    Object ask(String script, Object... arguments) {
        return driver.executeScript("return " + script, arguments);
    }

    /** The value or the words of all that a selector finds. */
    String text(String selector) {
        return String.valueOf(ask(
                "[...document.querySelectorAll(arguments[0])].map((one) => one.value || one.innerText).join(' | ')",
                selector));
    }

    private void until(String what, BooleanSupplier holds) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!holds.getAsBoolean()) {
            assertThat(System.nanoTime())
                    .as(() -> what + ", on a page that says: " + text("body"))
                    .isLessThan(end);
            LockSupport.parkNanos(30_000_000);
        }
    }

    void await(String selector, String wanted) {
        until(selector + " to say " + wanted, () -> text(selector).contains(wanted));
    }

    void settle() {
        driver.executeAsyncScript("setTimeout(arguments[0], 30)");
        until(
                "the page to catch up",
                () -> ask(
                                "document.querySelector('#bench[data-settled=false], #places[data-current=false], #status progress')")
                        == null);
    }

    WebElement find(String selector) {
        until(
                selector + " to appear",
                () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
        WebElement found = driver.findElement(By.cssSelector(selector));
        ask("arguments[0].scrollIntoView({block: 'nearest'})", found);
        return found;
    }

    static String named(String name) {
        return "[name=\"" + name + "\"]";
    }

    String value(String name) {
        return find(named(name)).getDomProperty("value");
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    void press(String name) {
        click(named(name));
    }

    void pressTool(String label) {
        click("[aria-label=\"" + label + "\"]");
    }

    void turnTo(String page) {
        click("nav [data-page=" + page + "]");
        find("#bench[data-page=" + page + "]");
    }

    /** Types over a field, and stays in it. */
    void fill(String name, String text) {
        WebElement field = find(named(name));
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        field.sendKeys(Keys.BACK_SPACE + text);
    }

    void type(String name, String text) {
        fill(name, text + Keys.ENTER);
        settle();
    }

    void pick(String name, String value) {
        click(named(name) + " option[value=\"" + value + "\"]");
    }

    void upload(String input, Path... files) {
        find(named(input))
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** Presses a job's button, and waits for the results of some name. */
    void run(String result) {
        press("start");
        until(
                "the results " + result,
                () -> ask("document.querySelector('#result')?.dataset.name") instanceof String name
                        && name.equals(result));
    }

    /** The words of a part of the report that is shown. */
    String inReport(String selector) {
        driver.switchTo().frame(find("#report"));
        find(selector);
        String words = text(selector);
        driver.switchTo().defaultContent();
        return words;
    }

    /** Checks that the forms say just what they say after a reload. */
    void showsTheFile() {
        String script =
                "[...document.querySelectorAll('#form [name]:is(input, textarea, select)')].filter((one) => !one.form && one.value).map((one) => one.name + '=' + one.value)";
        Object before = ask(script);
        reload();
        assertThat(ask(script)).isEqualTo(before);
    }

    /** Waits for the browser's own box with a question, and answers it. */
    void answer(String question, boolean isYes) throws Exception {
        Folder.await("a question", () -> {
            try {
                return driver.switchTo().alert().getText().contains(question);
            } catch (NoAlertPresentException notYet) {
                return false;
            }
        });
        if (isYes) {
            driver.switchTo().alert().accept();
        } else {
            driver.switchTo().alert().dismiss();
        }
    }

    void reload() {
        driver.navigate().refresh();
        find("#bench");
        settle();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
