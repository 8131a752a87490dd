package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jackpine.io.Numbers;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Whole studies, with no YAML typed. */
class WorkbenchIT extends OnThePage {
    private static String lambda(double young, double maturing, double staying) {
        return Numbers.fixed((staying + Math.sqrt(staying * staying + 4 * young * maturing)) / 2, 3);
    }

    /** The command that the page shows must give the same tables. */
    private Csv compared(String model) {
        page.turnTo("run");
        page.run("run");
        page.press("tables");
        assertThat(page.text("#command")).isEqualTo("jackpine run " + model + " --out=results/run");
        assertThat(results("run").tables())
                .isEqualTo(folder.call("run", folder.path("study/" + model)).tables());
        assertThat(page.inReport("#answer")).contains("final mean", "lambda");
        return results("run").table("summary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Chromium", "Firefox"})
    void fromARasterToTwoComparedPlans(String browser) throws Exception {
        page = browser.equals("Firefox") ? Page.inFirefox(tiles.getAddress().getPort()) : null;
        open();
        page.upload("files", Path.of("scenarios/parcels/habitat.asc"));
        page.await("#count", "1 patch");
        page.type("landscape/habitat", "mapp >= 0.5");
        assertThat(page.text("[aria-invalid=true]")).isEqualTo("mapp >= 0.5");
        page.await("#shading", "map");
        page.type("landscape/habitat", "map >= 0.5");
        page.await("#count", "10 patches");
        page.turnTo("cycle");
        page.type("fecundity/adult -> young", "0.4");
        page.await("#lambda", lambda(0.4, 0.55, 0.75));
        page.type("stages/young name", "chick");
        page.turnTo("plans");
        page.type("scenarios + 0", "Control predators");
        page.turnTo("cycle");
        page.type("survival/chick -> adult", "0.7");
        page.await("#lambda", lambda(0.4, 0.7, 0.75));
        page.showsTheFile();
        page.pick("plan", "");
        page.await(".unfollowed", "Control predators");
        page.turnTo("parameters");
        page.type("parameters/adult_survival/value", "0.8");
        page.turnTo("explore");
        page.await("#outlook", "From all 1,000");
        page.find("[id='slider adult_survival']").sendKeys(Keys.HOME, Keys.PAGE_UP);
        page.await("#outlook", "100%");
        page.click("#pane");
        page.await("#yaml", "format");

        Csv summary = compared("scenario.yaml");
        assertThat(summary.texts("title")).containsExactly("As it is", "Control predators");
        assertThat(summary.numbers("final_mean")).isSorted().doesNotHaveDuplicates();
        assertThat(written())
                .contains("habitat: map >= 0.5            # the cells that are habitat", "adult_survival: 0.8\n");
    }

    @Test
    void aStudyOfSexesGenesCatastrophesAndMovesIsMadeFromNothing() throws Exception {
        open();
        chromium.fitsAndIsPictured("home");
        page.press("blank");
        page.turnTo("habitat");
        page.press("landscape/patches on");
        page.press("landscape/patches/file table");
        page.fill("cell 1 0", "north\t0\t5000\t30");
        page.fill("cell 2 0", "south\t0\t0\t50");
        page.press("save table");
        page.await("#count", "2 patches, with room for 80");
        page.turnTo("study");
        page.type("replicates", "50");
        page.turnTo("population");
        page.pick("animals", "individuals");
        page.press("sexes on");
        for (String sex : List.of("females", "males")) {
            page.pick("sexes/" + sex, "adult");
            page.press("sexes/" + sex + " spread");
            page.type("sexes/" + sex + "/adult", "0.5");
        }
        page.press("genetics on");
        page.type("genetics/lethal_equivalents", "6");
        chromium.fitsAndIsPictured("population");
        page.turnTo("chance");
        page.type("catastrophes + 0", "drought");
        page.type("catastrophes/drought/probability", "0.1");
        page.type("catastrophes/drought/survival", "0.8");
        page.showsTheFile();
        page.turnTo("plans");
        page.type("scenarios + 0", "Move and hunt");
        page.turnTo("management");
        page.type("management + 0", "move");
        page.pick("management/move/action", "translocate");
        page.type("management/move/number", "2");
        page.type("management/move/from", "south");
        page.type("management/move/to", "north");
        page.type("management + 0", "hunt");
        page.pick("management/hunt/action", "harvest");
        page.type("management/hunt/share", "0.2");
        assertThat(compared("scenario.yaml").numbers("extinction_risk"))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(written())
                .contains("females: {adult: 0.5}", "genetics: {lethal_equivalents: 6}", "from: [south], to: [north]");
    }

    @Test
    void aFolderOfRamasModelsIsOfferedAndAPlanAddedToOne() throws IOException {
        Path cockatoo = Needs.reference("ramas/cockatoo");
        folder.write("study/cockatoo/gloss1.KCH", Files.readAllBytes(cockatoo.resolve("gloss1.KCH")));
        open();
        page.upload("folder", cockatoo);
        page.await("#arrivals", "KI_GBC_Polygynous.mp");
        page.await("#notices", "Already there: cockatoo/gloss1.KCH");
        page.click("#arrivals " + Page.named("cockatoo/KI_GBC.mp"));
        page.await("#notices", "From the import");
        page.turnTo("plans");
        page.type("scenarios + 0", "Release");
        page.turnTo("management");
        page.type("management + 0", "release");
        page.pick("management/release/action", "introduce");
        page.type("management/release/number", "50");
        page.click("#notices > button");
        assertThat(compared("ki-gbc/scenario.yaml").numbers("mean_abundance"))
                .hasSize(2)
                .isSorted()
                .doesNotHaveDuplicates();
        page.click("#home");
        page.press("warbler");
        page.await("#count", "21 patches");
        assertThat(page.value("landscape/habitat")).isEqualTo("suitability >= 1");
    }
}
