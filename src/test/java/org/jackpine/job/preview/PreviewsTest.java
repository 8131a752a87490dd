package org.jackpine.job.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jackpine.io.Journal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class PreviewsTest extends UserTest {
    private Previews previews(String... changes) {
        return new Previews(folder.model(changes), Journal::new);
    }

    @Test
    void eachSliderRunsOverValuesThatMakeSense() {
        Previews previews = previews(
                "start: 2030",
                "years: 50",
                "parameters: {trend: 0.02, variance: 0.01, built: 0, open: 1, opening: 2035, room: 150, s: {value: 0.8, range: [0.7, 0.95]}}",
                "drivers: {growth: {normal: [trend, sqrt(variance)]}}",
                "fecundity: exp(growth) * (open and year > opening) * (1 - built / room)",
                "survival: s",
                "scenarios: {a: {parameters: {s: 0.9}}, b: {parameters: {built: 1}}}");
        assertThat((List<?>) previews.inspect("a", text -> text).get("sliders"))
                .isEqualTo(List.of(
                        new Slider("trend", 0.02, -0.1, 0.1, 0.001, false, false),
                        new Slider("variance", 0.01, 0, 0.04, 0.0001, false, false),
                        new Slider("built", 0, 0, 1, 1, true, false),
                        new Slider("open", 1, 0, 1, 1, true, false),
                        new Slider("opening", 2035, 2030, 2080, 1, false, false),
                        new Slider("room", 150, 0, 300, 1, false, false),
                        new Slider("s", 0.9, 0.7, 0.95, 0.001, false, false)));
    }

    @Test
    void theProjectionIsThatOfARunWithTheSameValues() {
        Previews previews = previews("parameters: {s: 0.8}", "survival: s", "years: 3");
        List<?> years = (List<?>)
                previews.project("", Map.of("s", 0.5), Integer.MAX_VALUE).get("years");
        assertThat(((double[]) years.get(3))[1])
                .isCloseTo(
                        folder.call("run", folder.path("model.yaml"), "--set", "s=0.5")
                                .atEnd("mean"),
                        within(1e-4));
    }

    private MapPreview map(String habitat, String plan, int year) {
        folder.grid("cover.asc", "xllcorner 0\nyllcorner 0\ncellsize 100\nNODATA_value -9", "41 42 / 11 -9");
        return previews(
                        "years: 9",
                        "parameters: {cut: 0}",
                        "scenarios: {a: {}, b: {parameters: {cut: 1}}}",
                        "landscape: {crs: metres, layers: {cover: cover.asc}, habitat: '" + habitat
                                + "', neighbourhood: 1 cell, capacity: 3 * hectares}")
                .map(plan, Optional.of(year));
    }

    @Test
    void aCellHasItsValuesForThePlanAndTheYear() {
        String rule = "cover > 40 and not (cut and year >= 5)";
        assertThat(map(rule, "b", 4).cell(150, 150))
                .hasToString("[[cover, 42], [Is habitat, 1], [Room for animals, 3]]");
        assertThat(map(rule, "b", 5).cell(150, 150))
                .hasToString("[[cover, 42], [Is habitat, 0], [Room for animals, 0]]");
        assertThat(map(rule, "a", 5).cell(150, 50).get(0)).containsExactly("cover", "no data");
        assertThat(map(rule, "a", 5).cell(250, 50)).isEmpty();
    }

    @Test
    void aLayerIsDrawnInItsLegendsColoursEvenWhileTheRuleIsWrong() throws IOException {
        MapPreview.Raster raster =
                map("covr >", "a", 0).raster("", Optional.empty()).orElseThrow();
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(raster.picture().replaceFirst(".*,", ""))));
        int far = picture.getWidth() - 1;
        assertThat(raster.shading().classes()).containsExactly(11.0, 41.0, 42.0);
        assertThat(Stream.of(picture.getRGB(0, far), picture.getRGB(0, 0), picture.getRGB(far, 0))
                        .map(pixel -> "#" + Integer.toHexString(pixel).substring(2)))
                .isEqualTo(raster.shading().colours());
        assertThat(picture.getRGB(far, far)).isZero();
    }
}
