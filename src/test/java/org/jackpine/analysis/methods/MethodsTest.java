package org.jackpine.analysis.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.experiment.Study;
import org.jackpine.io.Journal;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Telling;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.prose.KeySentence;
import org.jackpine.scenario.prose.Narrator;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.simulation.model.Model;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods section leaves no key out, and says what each scenario changes. */
class MethodsTest extends UserTest {
    static Stream<Path> shipped() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String root : List.of("scenarios", "src/main/resources/org/jackpine/templates")) {
            try (Stream<Path> all = Files.walk(Path.of(root))) {
                // The woodpecker's rates are only a part of its two models.
                all.filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("woodpecker/rates.yaml"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files.stream();
    }

    private static String text(List<TextBlock> blocks) {
        return blocks.stream().map(block -> block.text() + block.rows()).collect(Collectors.joining("\n"));
    }

    private String methods(String... keys) {
        return folder.run(Stream.concat(Stream.of("replicates: 2"), Arrays.stream(keys))
                        .toArray(String[]::new))
                .succeeded()
                .files()
                .get("methods.txt");
    }

    @Test
    void everyDeclaredKeyHasItsSentencesAndItsHeading() {
        for (DeclaredKey declared : DeclaredKey.all()) {
            Key<?> key = declared.key();
            if (!List.of(FileKeys.FORMAT, FileKeys.EXTENDS, FileKeys.PLANS).contains(key)) {
                assertThat(key.telling()).as(declared.name()).isNotEqualTo(Telling.NONE);
                // A word that stands for a whole map is told by that map's own key.
                assertThat(key.telling().sentence(Telling.PLAIN).isPresent()
                                || key.equals(Season.KEYS.key("density").orElseThrow())
                                || declared.choices().stream()
                                        .allMatch(word ->
                                                key.telling().sentence(word).isPresent()))
                        .as("a sentence for each choice of " + declared.name())
                        .isTrue();
                assertThat(declared.path().size() > 1
                                || key.equals(Parameters.KEY)
                                || Topic.of(key.name()) != Topic.OTHER)
                        .as(declared.name())
                        .isTrue();
            }
        }
    }

    /** The settings come from another walk of the file, which is that of "check --values". */
    @ParameterizedTest
    @MethodSource("shipped")
    void everyKeyOfAShippedScenarioAppearsInItsMethods(Path file) {
        assertNothingIsLeftOut(file);
    }

    @Test
    void soDoesEveryKeyOfAModelThatHasNearlyAll() {
        folder.grid("planted.asc", "1995 1997 1999 2003 2050 2050 1998 2004 2050 2050 2000");
        assertNothingIsLeftOut(folder.write("all.yaml", Folder.read(Path.of("src/test/resources/everything.yaml"))));
    }

    private static void assertNothingIsLeftOut(Path file) {
        List<Model> models = new Study(file, Overrides.NONE, new Journal(), 1).models();
        String methods = text(Methods.of(models, "run", () -> 1));
        assertThat(methods).doesNotContain("The setting “", "{}", "{name}");
        for (Model model : models) {
            List<KeySentence> told = Narrator.tell(model.scenario());
            for (Setting setting : Settings.of(model.scenario())) {
                if (setting.origin() == Setting.Origin.DEFAULT
                        || setting.value().isEmpty()
                        || setting.value().equals("drawn")) {
                    continue;
                }
                String about = file + ", " + model.scenario().name() + ": " + setting.name();
                if (setting.path().get(0).matches("parameters|name|title|description")) {
                    assertThat(methods).as(about).contains(partsOf(setting));
                    continue;
                }
                KeySentence own = told.stream()
                        .filter(sentence -> Collections.indexOfSubList(setting.path(), plain(sentence.path())) == 0)
                        .max(Comparator.comparingInt(sentence -> sentence.path().size()))
                        .orElseThrow(() -> new AssertionError(about + " has no sentence"));
                String words = TextBlock.of(TextBlock.Kind.ITEM, own.words()).text();
                assertThat(methods).as(about).contains(words);
                if (setting.key().telling().sentence(setting.value()).isEmpty()) {
                    assertThat(words + text(own.tables())).as(about).contains(partsOf(setting));
                }
            }
        }
    }

    private static List<String> plain(List<String> path) {
        return path.stream().map(step -> step.replaceFirst("^rule ", "")).toList();
    }

    /** A list is told item by item, and a file without the folders that lead up to it. */
    private static List<String> partsOf(Setting setting) {
        String value = setting.value()
                .replaceFirst("^(\\.\\./)+", "")
                .replaceAll("\\s+", " ")
                .strip();
        return value.startsWith("[")
                ? Arrays.stream(value.split("[\\[\\],]+")).map(String::strip).toList()
                : List.of(value);
    }

    @Test
    void aMatrixInRowsIsToldFromTheStageLeftToTheStageEntered() {
        assertThat(methods(
                        "stages: [egg, adult]",
                        "survival: [[0, 0], [0.3, 0.8]]",
                        "catastrophes: {fire: {probability: 0.1, survival: [[1, 1], [0, 1]]}}"))
                .contains(
                        "Survival is 0.3 from “egg” to “adult” and 0.8 from “adult” to “adult”. Every other entry is 0.",
                        "multiplies survival by 0 from “egg” to “adult”. Every other entry is 1.");
    }

    @Test
    void aScenarioIsToldByWhatItAddsChangesAndTakesAway() {
        String methods = methods(
                "parameters: {s: 0.7}",
                "survival: [[s]]",
                "drivers: {d: {beta: [0.5, 0.1], autocorrelation: 0.3}}",
                "fecundity: [[d]]",
                "management: {hunt: {action: harvest, number: 4}, cull: {action: harvest, share: 0.1}}",
                "scenarios: {a: {}, same: {}, b: {title: B, parameters: {s: 0.9}, initial: 50, drivers: {d: {beta: [0.6, 0.1]}},"
                        + " management: {hunt: null, cull: {share: 0.2}, stock: {action: introduce, number: 3}}}}");
        assertThat(methods.substring(methods.indexOf("“same”"), methods.indexOf("\nParameters\n")))
                .contains(
                        "It changes nothing.",
                        "`s` is 0.9, in place of 0.7.",
                        "each patch holds 50 animals",
                        "an SD of 0.1. This no longer holds: The correlation of its normal score",
                        "“hunt” is left out.",
                        "“cull” differs. The share that is taken from each patch concerned is 0.2.",
                        "“stock” is added")
                .doesNotContain("Survival");
    }

    @Test
    void aChangeWithinASeasonNamesTheSeason() {
        assertThat(methods(
                        "survival: null",
                        "density: null",
                        "seasons: {wet: {survival: 0.9}, dry: {survival: 0.8}}",
                        "scenarios: {a: {}, b: {seasons: {dry: {density: ceiling}}}}"))
                .contains("Crowding in “dry” is added");
    }

    @Test
    void aStageThatASeasonPassesOverIsToldToLive() {
        assertThat(methods(
                        "stages: [young, adult]",
                        "initial: {adult: 9}",
                        "survival: null",
                        "density: null",
                        "census: wet",
                        "seasons: {wet: {survival: {young -> adult: 0.5}}, dry: {survival: 0.8}}"))
                .contains("All the animals of “adult” live", "in the order “dry”, “wet”", "at the end of “wet”");
    }

    @Test
    void aScenarioThatTakesHabitatIsToldByWhatIsLeft() {
        folder.grid("land.asc", "1 1 2");
        assertThat(methods(
                        "parameters: {dug: 0}",
                        "landscape: {layers: {a: land.asc}, habitat: not (dug and a == 2 and year > 0), neighbourhood: 100 m, capacity: 40}",
                        "scenarios: {a: {}, quarry: {parameters: {dug: 1}}}"))
                .contains(
                        "3 by 1 cells, each 100 by 100 m",
                        "That changes the habitat",
                        "at the last census there is 1 patch, with a total capacity of 80.");
    }

    @Test
    void aSourceVouchesOnlyForItsOwnValue() {
        Path model = folder.model(
                "replicates: 2",
                "parameters: {s: {value: 0.7, source: The ringing report, range: [0.6, 0.8]}}",
                "survival: [[s]]",
                "scenarios: {a: {}, b: {parameters: {s: {value: 0.9}}}, c: {parameters: {s: {value: 0.5, source: A survey}}}}");
        assertThat(folder.call("run", model).files().get("methods.txt"))
                .containsOnlyOnce("The ringing report")
                .contains("plausible from 0.6 to 0.8", "is 0.5, in place of 0.7. Its source is “A survey”.");
        assertThat(folder.call("run", model, "--scenario", "b").files().get("methods.txt"))
                .doesNotContain("The ringing report");
        assertThat(folder.call("run", model, "--set", "s=0.65", "--seed", 77, "--replicates", 3)
                        .files()
                        .get("methods.txt"))
                .contains("0.65", "set for this run", "seed 77", "3 replicates")
                .doesNotContain("The ringing report");
    }

    @Test
    void aValueThatIsReplacedOrImplausibleIsToldSo() {
        assertThat(methods(
                        "parameters: {s: {value: 0.93, source: The ringers}, f: {value: 1.7, range: [0.5, 0.9]}}",
                        "draws: {s: {beta: [0.8, 0.02]}}",
                        "survival: [[s]]",
                        "fecundity: [[f]]"))
                .contains(
                        "The ringers (given for the value 0.93, which the draws replace)",
                        "to 0.9, which leaves out this value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Smith et al., 2019", "Ringing report, Table 4"})
    void aSourceWithACommaIsRefusedWithTheCure(String source) {
        folder.run("parameters: {s: {value: 0.9, source: " + source + "}}").refused("put quotes around that text");
    }

    @Test
    void anUncertainParameterHasItsSpreadAndAnAcceptedWarningIsListed() {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,500 / b,900,0,500 / c,0,900,500");
        assertThat(methods(
                        "landscape: {patches: p.csv}",
                        "draws: {s: {uniform: [0.5, 0.9]}}",
                        "survival: [[s]]",
                        "accept: few-replicates"))
                .contains(
                        "drawn, with a mean of 0.7",
                        "SD 0.116; 95% of draws from 0.51 to 0.89",
                        "b  | 900 | 0   | 500",
                        "were accepted\n---------------------------\n\n- only 2 replicates");
    }

    @Test
    void aKeyThatTheseAnimalsIgnoreIsNotToldAsIfItActed() {
        assertThat(methods("genetics: {lethal_equivalents: 6}"))
                .contains("has no effect on animals that are held in this way")
                .contains("- model.yaml:9: ")
                .doesNotContain("first-year survival", folder.path("model.yaml").toString());
    }
}
