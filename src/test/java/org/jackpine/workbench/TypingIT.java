package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Nothing typed is lost, and nothing shown is stale. */
@Tag("long")
class TypingIT extends OnThePage {
    private void inTheFile(String keys) {
        page.click("#yaml");
        new Actions(page.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.HOME)
                .keyUp(Keys.CONTROL)
                .sendKeys(Keys.END + keys)
                .perform();
    }

    @Test
    void theFormsKeepUpWithTypingClicksAndRefusals() throws IOException {
        openExample("single");
        String original = written();
        page.fill("survival/juvenile -> adult", "1.5");
        new Actions(page.driver())
                .clickAndHold(page.find(Page.named("cycle more")))
                .pause(600)
                .release()
                .perform();
        page.await("#form", "Fewer settings");
        page.await(".trouble", "sums to 1.5");
        assertThat(page.text("[aria-invalid=true]")).isEqualTo("1.5");

        page.type("stages/juvenile name", "adult");
        assertThat(page.value("stages/juvenile name")).isEqualTo("juvenile");
        assertThat(page.text(".trouble")).contains("\u201cadult\u201d was not saved");

        page.fill("survival/juvenile -> adult", "0.5");
        Files.writeString(file(), written().replace("0.77", "0.9"));
        page.await(".definition", "good_year");
        page.turnTo("parameters");
        page.await(Page.named("parameters/adult_survival/value"), "0.9");
        assertThat(written()).contains("[0.5, s]");

        page.reload();
        page.click("#undo");
        page.click("#undo");
        assertThat(written()).isEqualTo(original.replace("0.77", "0.9"));
    }

    @Test
    void typingInTheFileJoinsAnotherChangeOrClashesInTheOpen() throws IOException {
        openExample("single");
        page.click("#pane");
        inTheFile(" one");
        Files.writeString(file(), written().replace("years: 50", "years: 30"));
        page.await("#yaml", "years: 30");
        assertThat(written()).contains(".json one\n", "years: 30");

        inTheFile(" two");
        Files.writeString(file(), written().replace(".json one", ".json other"));
        page.await("#unsaved", "same lines");
        page.press("theirs");
        page.await("#yaml", ".json other");
        page.click("#undo");
        assertThat(written()).contains(".json one two\n");

        Files.writeString(file(), written() + "years: [\n");
        page.await("#problem", "not valid YAML");
        assertThat(page.text("#form")).contains("cannot be shown");
    }

    @Test
    void theProjectionFollowsAShorterStudyAndThenAThreshold() throws IOException {
        openExample("single");
        page.turnTo("study");
        page.await("#outlook", "From all 1,000 replicates, to 2075");
        page.type("years", "40");
        page.await("#outlook", "From all 1,000 replicates, to 2065");
        page.type("risk/threshold", "30");
        page.await("#outlook", "30 or fewer");
    }

    @Test
    void aMovedSliderStaysUntilItIsKeptInThePlanOnTheScreen() throws IOException {
        openExample("single");
        page.turnTo("explore");
        page.pick("explored", "protect-nests");
        page.type("value room", "40");
        page.turnTo("study");
        page.reload();
        assertThat(page.text("nav .badge")).isEqualTo("1");
        page.turnTo("explore");
        assertThat(page.text("#form")).contains("moved");
        page.pick("explored", "protect-nests");
        page.await("#outlook", "From all");
        String shown = page.text("#outlook");
        page.press("keep");
        assertThat(written()).contains("room: 150", "{recruits: 0.42, room: 40}");
        page.reload();
        page.await("#outlook", shown);
    }
}
