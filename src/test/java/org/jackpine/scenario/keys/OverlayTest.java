package org.jackpine.scenario.keys;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jackpine.io.Place;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.YamlNode;

class OverlayTest {
    /** Entries under names, each a map of some keys. */
    @Provide
    Arbitrary<Map<String, Map<String, String>>> entries() {
        return Arbitraries.maps(
                        Arbitraries.of("a", "b", "c"),
                        Arbitraries.maps(Arbitraries.of("x", "y", "z"), Arbitraries.of("1", "2"))
                                .ofMinSize(1)
                                .ofMaxSize(3))
                .ofMaxSize(3);
    }

    private static Object laidOver(String key, Object model, Object changes) {
        return Overlay.applied(FileKeys.MODEL, node(key, model), node(key, changes), new Removals())
                .get(key)
                .plain();
    }

    private static YamlNode node(String key, Object value) {
        return EditorText.parse(new Gson().toJson(Map.of(key, value)), Place.of(Path.of("a.yaml")));
    }

    @Property(seed = "1", tries = 200)
    void aPlanChangesAnEntryKeyByKeyButADriverWithItsOwnSeriesStandsAlone(
            @ForAll("entries") Map<String, Map<String, String>> model,
            @ForAll("entries") Map<String, Map<String, String>> changes) {
        Map<String, Map<String, String>> whole = new HashMap<>(model);
        whole.putAll(changes);
        Map<String, Map<String, String>> byKey = new HashMap<>();
        whole.forEach((name, last) -> {
            byKey.put(name, new HashMap<>(model.getOrDefault(name, Map.of())));
            byKey.get(name).putAll(last);
        });
        assertThat(laidOver("drivers", model, changes))
                .isEqualTo(node("drivers", byKey).get("drivers").plain());
        assertThat(laidOver("management", model, changes))
                .isEqualTo(node("drivers", byKey).get("drivers").plain());
        Map<String, Map<String, String>> series = new HashMap<>();
        changes.forEach((name, keys) -> {
            series.put(name, new HashMap<>(keys));
            series.get(name).put("series", "rain.csv");
        });
        whole.putAll(series);
        assertThat(laidOver("drivers", model, series))
                .isEqualTo(node("drivers", whole).get("drivers").plain());
    }
}
