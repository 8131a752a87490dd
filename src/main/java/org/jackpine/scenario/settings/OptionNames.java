package org.jackpine.scenario.settings;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/**
 * Gives each patch or feature of a group of options a name of its own, with no space in it. The name is the id with an
 * underscore for each run of spaces and punctuation. Ids that this would make alike keep their punctuation, and any that are
 * still alike are numbered.
 */
public final class OptionNames {
    private static final Pattern PUNCTUATION = Pattern.compile("(?U)[^\\w-]+");
    private static final Pattern SPACES = Pattern.compile("(?U)[\\s\\p{Cc}]+");

    private final Map<String, List<String>> byPlainName;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, String> byIdOrName = new HashMap<>();

    /** The ids must differ from one another. */
    public OptionNames(Collection<String> ids) {
        this.byPlainName = ids.stream().collect(Collectors.groupingBy(OptionNames::plain));
        ids.forEach(id -> byIdOrName.put(id, id));
        for (String id : ids) {
            String stem = alike(id).size() == 1 ? plain(id) : SPACES.matcher(id).replaceAll("_");
            String name = stem;
            for (int number = 2; !byIdOrName.getOrDefault(name, id).equals(id); number++) {
                name = stem + "~" + number;
            }
            names.put(id, name);
            byIdOrName.put(name, id);
        }
    }

    private static String plain(String text) {
        return PUNCTUATION.matcher(text.strip()).replaceAll("_");
    }

    private List<String> alike(String text) {
        return byPlainName.getOrDefault(plain(text), List.of());
    }

    public String nameOf(String id) {
        return Objects.requireNonNull(names.get(id), id);
    }

    /**
     * The ids that some entries of "chosen" stand for. An entry is an id, a name, or text that is like only one id.
     *
     * @param kind what the ids are of, for a refusal
     */
    public Set<String> idsOf(List<String> chosen, String kind, Place place) {
        return chosen.stream().map(text -> idOf(text, kind, place)).collect(Collectors.toSet());
    }

    private String idOf(String text, String kind, Place place) {
        String exact = byIdOrName.get(text.strip());
        if (exact != null) {
            return exact;
        }
        List<String> alike = alike(text);
        if (alike.size() != 1) {
            throw place.error(
                    alike.isEmpty()
                            ? "there is no " + kind + " " + Names.quote(text) + Names.suggest(text, names.keySet())
                            : Names.quote(text) + " could be any of "
                                    + Names.list(
                                            alike.stream().map(Names::quote).toList()) + "; write the " + kind
                                    + "'s name in full");
        }
        return alike.get(0);
    }
}
