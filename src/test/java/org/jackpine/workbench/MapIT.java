package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.jackpine.testing.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@Tag("long")
class MapIT extends OnThePage {
    private static final String UTM =
            "PROJCS[\"WGS_1984_UTM_Zone_17N\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000],"
                    + "PARAMETER[\"False_Northing\",0],PARAMETER[\"Central_Meridian\",-81],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0],UNIT[\"Meter\",1]]";

    /** Four cells of 100 ha, each with room for 10. */
    @BeforeEach
    void openOnAGrid() throws IOException {
        folder.grid("study/cover.asc", "xllcorner 499000\nyllcorner 4000000\ncellsize 1000", "41 42 / 43 44");
        open();
        page.press("cover.asc");
        page.await("#count", "room for 40");
    }

    private Actions at(int x, int y) {
        return new Actions(page.driver()).moveToElement(page.find(".map"), x, y);
    }

    @Test
    void aPathThatWindowsCopiedNamesALayer() {
        String copied = '"' + folder.path("study/cover.asc").toString().replace('/', '\\') + '"';
        page.fill("landscape/layers + 0", "second");
        page.type("landscape/layers + 1", copied);
        assertThat(written()).containsPattern("second: (\\{file: )?cover.asc");
    }

    @Test
    void aParcelIsDrawnChangedAndDeletedByTheMouse() {
        at(100, -100).click().perform();
        page.await(".leaflet-popup", "map: 42");
        page.fill("shape name", "lease");
        page.press("draw");
        for (int[] corner : new int[][] {{-160, -160}, {-20, -160}, {150, 150}}) {
            at(corner[0], corner[1]).click().perform();
        }
        new Actions(page.driver()).sendKeys(Keys.BACK_SPACE).perform();
        page.turnTo("cycle");
        page.turnTo("habitat");
        page.find("[title='Point 2']");
        at(-20, -20).click().pause(600).perform();
        at(-160, -20).doubleClick().perform();
        page.await("#drawing .chips", "lease");
        page.type("landscape/habitat", "not lease");
        page.await("#count", "room for 30");

        page.pressTool("Change the shape lease");
        for (int corner : new int[] {3, 4}) {
            new Actions(page.driver())
                    .clickAndHold(page.find("[title='Point " + corner + "']"))
                    .moveByOffset(0, 90)
                    .moveByOffset(0, 90)
                    .release()
                    .perform();
        }
        page.press("finish");
        page.await("#count", "room for 20");
        page.click("#undo");
        page.await("#count", "room for 30");

        page.pressTool("Delete the shape lease");
        page.await("#drawing .trouble", "still used");
        page.type("landscape/habitat", "1");
        page.pressTool("Delete the shape lease");
        assertThat(written()).doesNotContain("lease");
        page.click("#undo");
        page.press("lose lease");
        page.await("#count", "room for 30");
        page.pick("plan", "");
        page.await("#count", "room for 40");
    }

    @Test
    void aSecondMapOfTheSameNameCanTakeTheFirstOnesPlace() throws IOException {
        page.upload(
                "files", folder.grid("cover.asc", "xllcorner 499000\nyllcorner 4000000\ncellsize 1000", "41 42 / 0 0"));
        page.await("#notices", "a different file has that name");
        page.click("#notices .fault button");
        page.await("#notices", "older file");
        page.click("#notices .fault button");
        page.await("#count", "room for 20");
    }

    @Test
    void aRoadIsDrawnByKeyboardOnAMapThatGetsItsProjectionLater() throws Exception {
        assertThat(page.text(".legend")).doesNotContain("base map");
        page.upload("files", folder.write("cover.prj", UTM));
        page.await(".legend", "base map");
        page.settle();
        assertThat(tilesAsked).isEmpty();
        page.press("base map");
        Folder.await("a tile", () -> !tilesAsked.isEmpty());
        assertThat(tilesAsked.get(0)).matches("/\\d+/\\d+/\\d+\\.png http://127\\.0\\.0\\.1:\\d+/");
        assertThat(page.find(".leaflet-control-attribution a").getDomAttribute("href"))
                .isEqualTo("https://www.openstreetmap.org/copyright");

        page.pick("shape", "road");
        page.type("shape name", "lane");
        for (Keys key : List.of(Keys.UP, Keys.LEFT, Keys.SPACE, Keys.RIGHT, Keys.RIGHT, Keys.SPACE, Keys.ENTER)) {
            new Actions(page.driver()).sendKeys(key).pause(450).perform();
        }
        page.await("#drawing .chips", "lane");
        page.type("landscape/habitat", "lane and map < 43");
        page.await("#count", "room for 20");
        page.type("landscape/habitat", "lane");
        page.await("#count", "room for 20");
    }

    @Test
    void theMapIsSavedWithItsTitleAndItsLegend() {
        page.await("#shading", "map");
        page.ask(
                "URL.createObjectURL = (blob) => (blob.text().then((text) => (document.querySelector('#save-map').title = text)), '#')");
        page.ask("HTMLAnchorElement.prototype.click = () => {}");
        page.click("#save-map button");
        assertThat(page.find("#save-map[title]").getDomAttribute("title"))
                .contains(">The landscape", ">map 43<", "<image ", " m<")
                .doesNotContain("[object");
    }
}
