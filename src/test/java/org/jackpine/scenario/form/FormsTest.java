package org.jackpine.scenario.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.output.YamlText;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Rivals;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class FormsTest extends UserTest {
    private List<Field> fields(Path file, String plan) {
        return new Forms(new Draft(file, List::of, new Journal()), plan, text -> text)
                .fields().stream().flatMap(Field::all).toList();
    }

    private Field field(Path file, String plan, String path) {
        return fields(file, plan).stream()
                .filter(field -> String.join("/", field.path()).equals(path))
                .findFirst()
                .orElseThrow();
    }

    /** The user opens the map that holds a key, and the key's field is then there. The plans have a page of their own. */
    @Test
    void everyDeclaredKeyHasAFieldWithItsHelp() {
        for (DeclaredKey declared : DeclaredKey.all()) {
            List<String> path = declared.path();
            if (Set.of("format", "scenarios").contains(path.get(0))) {
                continue;
            }
            Map<String, Object> holder = new HashMap<>();
            String key = NodePaths.last(path);
            Object nested = holder;
            for (int depth = path.size() - 2; depth >= 0; depth--) {
                nested = Map.of(path.get(depth), nested);
            }
            // Some keys belong only to the form that another gives their map.
            boolean isOffered = false;
            for (String former : List.of(
                    "none",
                    "layers",
                    "series",
                    "matrix",
                    "file",
                    "each",
                    "table",
                    Rivals.isFamily(key) ? key : "none")) {
                holder.clear();
                holder.put(former, "x");
                Path file = folder.write("a.yaml", "format: 1\n" + YamlText.of((Map<?, ?>) nested));
                isOffered = isOffered
                        || fields(file, "").stream()
                                .anyMatch(field -> field.path().equals(path)
                                        && field.control().kind() != Field.Kind.STRAY
                                        && !field.about().help().isBlank());
            }
            assertThat(isOffered).as(declared.name()).isTrue();
        }
    }

    @Test
    void aFieldHasTheValueInForceAndSaysWhereItCameFrom() {
        folder.model("initial: 7", "risk: {threshold: 2}");
        Path file = folder.write(
                "top.yaml",
                "extends: model.yaml\nyears: 9\nscenarios: {a: {}, b: {initial: 8, risk: {threshold: null}}}\n");
        assertThat(Stream.of("survival/adult -> adult", "years", "initial", "start", "risk/threshold")
                        .map(path -> field(file, "b", path).value())
                        .map(value -> value.texts() + " " + value.origin() + " " + value.resettable()))
                .containsExactly(
                        "[1] EXTENDED_FILE false",
                        "[9] MODEL false",
                        "[8] PLAN true",
                        "[] DEFAULT false",
                        "[] PLAN true");
        assertThat(field(file, "", "initial").value().unfollowed()).containsExactly("b");
    }

    @Test
    void aFaultIsAtTheFieldOfItsOwnValueOnALineOfSeveral() {
        Path file = folder.model("catastrophes: {fire: {probability: 0.1, recovery: 0.5, capacity: 0.5}}");
        assertThatThrownBy(() ->
                        ScenarioFile.read(file, Overrides.NONE, new Journal()).baselineScenario())
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.place().map(Place::exactly))
                                .contains(field(file, "", "catastrophes/fire/recovery")
                                        .value()
                                        .place()));
    }

    @Test
    void aMisspeltKeyIsShownSoThatItCanBeRemoved() {
        assertThat(field(folder.model("risk: {treshold: 2}"), "", "risk/treshold")
                        .control()
                        .kind())
                .isEqualTo(Field.Kind.STRAY);
    }

    @Test
    void aPlanIsListedWithJustWhatItChanges() {
        Path file = folder.model(
                "drivers: {z: {normal: [0, 1]}}",
                "scenarios: {a: {title: A}, b: {drivers: {z: {normal: {sd: 2}}}, initial: null}}");
        assertThat(PlanSummary.all(new Draft(file, List::of, new Journal())))
                .extracting(plan -> plan.differences().stream()
                        .map(change -> String.join("/", change.path()) + " " + change.model() + ">" + change.plan())
                        .toList())
                .containsExactly(List.of(), List.of("drivers/z/normal/sd 1>2", "initial 100>"));
    }
}
