package org.jackpine.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;

/**
 * One value of a merged scenario, and where it came from.
 *
 * @param path the keys, names and list positions that lead to it
 * @param key the declared key that it stands under
 * @param value as text; empty for a map whose own keys have settings
 * @param place empty if no file gives it
 * @param beside the keys that are given in the same map as that key
 */
public record Setting(
        List<String> path, Key<?> key, String value, Origin origin, Optional<Place> place, Set<String> beside) {
    /** Where a value can come from. Each of these overrides those before it. */
    public enum Origin {
        DEFAULT,
        EXTENDED_FILE,
        MODEL,
        PLAN,
        CALL;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The path as in "sexes.male_share". */
    public String name() {
        return String.join(".", path);
    }

    /** Whether it says only what would hold if it were left out. */
    public boolean isAsDefault() {
        return origin == Origin.DEFAULT
                || key.fallback()
                        .content()
                        .filter(content -> content instanceof String text
                                && (text.equalsIgnoreCase(value) || Numbers.parse(text) == Numbers.parse(value)))
                        .isPresent();
    }
}
