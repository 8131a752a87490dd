package org.jackpine.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jspecify.annotations.Nullable;

/** How a scenario, as it was resolved, differs from the first. It shows a plan that changes more, or less, than was meant. */
final class PlanChanges {
    private static final int MOST_TOLD = 8;
    private static final Set<String> WORDS = Set.of("name", "title", "description", "note", "accept");

    private PlanChanges() {}

    /** A sentence; empty for the first scenario itself. */
    static String of(String name, Map<String, JsonElement> scenarios) {
        Map.Entry<String, JsonElement> first = scenarios.entrySet().iterator().next();
        if (first.getKey().equals(name)) {
            return "";
        }
        List<String> changes = new ArrayList<>();
        compare("", first.getValue(), scenarios.get(name), changes);
        return changes.isEmpty()
                ? "It changes nothing."
                : "Beside the baseline, " + String.join("; ", changes.subList(0, Math.min(changes.size(), MOST_TOLD)))
                        + (changes.size() > MOST_TOLD ? "; and " + (changes.size() - MOST_TOLD) + " more" : "") + ".";
    }

    private static void compare(
            String path, @Nullable JsonElement old, @Nullable JsonElement fresh, List<String> changes) {
        if (old instanceof JsonObject before && fresh instanceof JsonObject after) {
            Stream.concat(after.keySet().stream(), before.keySet().stream())
                    .distinct()
                    .filter(key -> !path.isEmpty() || !WORDS.contains(key))
                    .forEach(key -> compare(
                            path.isEmpty() || path.equals("parameters") ? key : path + "." + key,
                            before.get(key),
                            after.get(key),
                            changes));
        } else if (!Objects.equals(old, fresh)) {
            changes.add(path
                    + (fresh == null
                            ? " is left out"
                            : " is " + shown(fresh) + (old == null ? "" : " in place of " + shown(old))));
        }
    }

    private static String shown(JsonElement value) {
        String text = value.isJsonPrimitive()
                ? value.getAsString()
                : value.toString().replace("\"", "").replaceAll("([:,])(?! )", "$1 ");
        return value instanceof JsonPrimitive number && number.isNumber()
                ? Numbers.brief(number.getAsDouble(), 6)
                : Names.quote(text);
    }
}
