package org.jackpine.scenario.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SchemaTest extends UserTest {
    private static final String TEXT = KeySchema.json();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(TEXT);

    private static final Pattern EXAMPLE = Pattern.compile("(?s)```yaml\\R(.*?)```");

    private static Set<?> faults(String yaml) {
        return SCHEMA.validate(
                new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml)));
    }

    @Test
    void everyScenarioFileOfTheProjectIsValid() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.walk(Path.of("scenarios")), Files.walk(Path.of("src")))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")).toList())
                    .hasSizeGreaterThan(9)
                    .allSatisfy(file -> assertThat(faults(Folder.read(file)))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @Test
    void everyExampleInTheManualHasOnlyKeysThatExist() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            assertThat(pages.filter(page -> page.toString().endsWith(".md"))
                            .flatMap(page -> EXAMPLE.matcher(Folder.read(page)).results())
                            .map(example -> example.group(1))
                            .toList())
                    .hasSizeGreaterThan(30)
                    .allSatisfy(example -> assertThat(
                                    faults(example.startsWith("format:") ? example : "format: 1\n" + example))
                            .as(example)
                            .isEmpty());
        }
    }

    /** The parser lists a map's keys when it meets a strange one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "landscape: {%s}",
                "dispersal: {%s}",
                "risk: {%s}",
                "sexes: {%s}",
                "density: {%s}",
                "variation: {%s}",
                "variation: {survival: {%s}}",
                "catastrophes: {it: {%s}}",
                "drivers: {it: {%s}}",
                "drivers: {it: {series: a, %s}}",
                "lookups: {it: {%s}}",
                "management: {it: {action: harvest, %s}}",
                "management: {it: {action: translocate, %s}}"
            })
    void bothRefuseAStrangeKeyAndTheSchemaKnowsEveryKeyThatTheParserOffers(String map) {
        Call call = folder.run(map.formatted("qqqqqqqqq: 1"));
        call.refused("the choices are");
        assertThat(faults("format: 1\n" + map.formatted("qqqqqqqqq: 1"))).isNotEmpty();
        for (String key :
                call.err().strip().replaceFirst(".*the choices are ", "").split(", ")) {
            if (!map.contains(key + ":")) {
                assertThat(faults("format: 1\n" + map.formatted(key + ": null")).toString())
                        .as(key)
                        .doesNotContain("not defined");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format: 2",
                "density: logistic",
                "dispersal: {rate: 0.1, applies: both}",
                "drivers: {s: {beta: [0.5]}}",
                "dispersal: {rate: 0.1, applies: total, distance: 5}",
                "survival: {adult: 1}"
            })
    void bothRefuseAWrongValue(String change) {
        folder.run(change).refused("model.yaml");
        assertThat(faults(Folder.read(folder.path("model.yaml")))).isNotEmpty();
    }
}
