package org.jackpine.scenario.reference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.population.Season;

/** The page of the manual that lists every key, as Markdown. */
public final class KeyReference {
    private KeyReference() {}

    public static String markdown() {
        StringBuilder page = new StringBuilder(TextFile.resource("key-reference.md"));
        Map<Section, List<DeclaredKey>> sections = DeclaredKey.all().stream()
                .collect(Collectors.groupingBy(DeclaredKey::section, LinkedHashMap::new, Collectors.toList()));
        sections.forEach((section, places) -> {
            page.append("\n## " + section.title() + "\n\n" + whereItStands(section, places) + "\n");
            if (!section.equals(Season.KEYS)) {
                page.append("\n| key | value | meaning | default |\n|---|---|---|---|\n");
                section.keys().forEach(key -> page.append(row(new DeclaredKey(List.of(), section, key))));
            }
        });
        return page.toString();
    }

    /** A season's keys are all listed at the top of the file, so its places are not repeated for the maps within them. */
    private static String whereItStands(Section section, List<DeclaredKey> places) {
        List<String> maps = places.stream()
                .map(place -> place.path().subList(0, place.path().size() - 1))
                .filter(path ->
                        !path.isEmpty() && (path.size() == 2 || !path.get(0).equals(Season.KEY.name())))
                .map(path -> "`" + String.join(".", path) + "`")
                .distinct()
                .toList();
        String where = section.equals(Season.KEYS)
                ? "Under " + maps.get(0) + ", a season can have any of "
                        + ValueKinds.alternatives(section.keys().stream()
                                .map(key -> "`" + key.name() + "`")
                                .toList()) + ". They mean what they do at the top of the file."
                : maps.isEmpty()
                        ? "These keys start at the left margin."
                        : "These keys stand under " + ValueKinds.alternatives(maps) + ".";
        return where + " [The guide](" + section.guide() + ") has examples.";
    }

    private static String row(DeclaredKey declared) {
        Key<?> key = declared.key();
        String value = key.kind().words()
                + (key.unit().isEmpty() ? "" : " (" + key.unit() + ")")
                + declared.inner()
                        .map(inner -> inner.equals(FileKeys.MODEL) ? FileKeys.FILE : inner)
                        .map(inner -> "; see [" + inner.title().substring(0, 1).toLowerCase(Locale.ROOT)
                                + inner.title().substring(1) + "](#"
                                + Names.identifier(inner.title()).replace('_', '-') + ")")
                        .orElse("");
        return Stream.of(
                        "`" + key.name() + "`",
                        value,
                        declared.meaning(),
                        key.fallback().isRequired()
                                ? key.forms().isEmpty() ? "required" : "required there"
                                : key.fallback().words())
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
