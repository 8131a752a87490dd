package org.jackpine.scenario.settings;

import org.jackpine.scenario.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is told of a scenario. Either text is empty if the file gives none.
 *
 * @param variant only for a scenario that comes from a table of variants
 */
public record Caption(
        String title, String description, @Nullable Variant variant) {
    public static final Caption NONE = new Caption("", "");

    public Caption(String title, String description) {
        this(title, description, null);
    }

    /** From a scenario's own keys, since the file's title and description are not any one scenario's. */
    public static Caption read(YamlNode own) {
        return new Caption(
                own.find("title").or(() -> own.find("name")).map(YamlNode::text).orElse(""),
                own.find("description").map(YamlNode::text).orElse(""));
    }

    /** Both texts as one line. */
    public String sentence() {
        return title.isEmpty() || description.isEmpty()
                ? title + description
                : title.replaceFirst("\\.$", "") + ". " + description;
    }
}
