package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class RequestsTest extends UserTest {
    private JsonObject entry(String action, String body, String list, String path) throws IOException {
        Workspace workspace = new Workspace(folder.path(""));
        return new Gson()
                        .toJsonTree(new Requests(workspace, new Jobs(workspace), "").answer(action, body))
                        .getAsJsonObject()
                        .getAsJsonArray(list)
                        .asList()
                        .stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(entry -> entry.get("path").toString().equals(path.replace('\'', '"')))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void thePageCanAskWhatAKeyIs() throws IOException {
        JsonObject key = entry("keys", "{}", "keys", "['management','NAME','timing']");
        assertThat(key.get("choices")).hasToString("[\"before-dispersal\",\"after-dispersal\"]");
        assertThat(key.get("fallback").getAsString()).contains("before-dispersal");
        assertThat(entry("keys", "{}", "keys", "['greatest_age']").asMap())
                .hasEntrySatisfying(
                        "unit", unit -> assertThat(unit.getAsString()).isEqualTo("years"))
                .hasEntrySatisfying("animals", ways -> assertThat(ways).hasToString("[\"individuals\"]"));
    }

    @Test
    void thePageIsToldWhereAPlansValuesCameFrom() throws IOException {
        folder.model("scenarios: {a: {}, b: {initial: 7}}");
        String asked = "{\"file\": \"model.yaml\", \"scenario\": \"b\"}";
        assertThat(entry("inspect", asked, "values", "['initial']").get("from").getAsString())
                .isEqualTo("plan");
        assertThat(entry("inspect", asked, "values", "['years']").get("from").getAsString())
                .isEqualTo("model");
    }

    @Test
    void aFormsNumberIsRefusedByItsFieldsName() {
        assertThatThrownBy(new JobForm(
                        Map.of("job", "choose", "file", "a.yaml", "budget", "lots", "goal", "final_mean"))::job)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("budget", "lots");
    }
}
