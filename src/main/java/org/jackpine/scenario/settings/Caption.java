package org.jackpine.scenario.settings;

import java.util.List;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;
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

    public static final Section KEYS = Section.part();
    public static final Key<String> NAME = KEYS.add(Key.of(
                    "name",
                    ValueKinds.TEXT,
                    "Name",
                    "The title of the results. In a plan, it serves as that plan's `title`.")
            .told("The study is called {}.")
            .otherwise("the file's name"));
    public static final Key<String> TITLE = KEYS.add(Key.of(
                    "title",
                    ValueKinds.TEXT,
                    "Title",
                    "What the results call a plan. At the top of the file, it stands in place of `name`.")
            .told("Its title is {}.")
            .otherwise("the plan's name"));
    public static final Key<String> DESCRIPTION = KEYS.add(Key.of(
                    "description",
                    ValueKinds.TEXT,
                    "Description",
                    "What the model or a plan does, in a sentence or two.")
            .told("It is described thus: {}"));
    public static final Key<List<String>> NOTE = KEYS.add(Key.of(
                    "note",
                    ValueKinds.TEXT.oneOrMore("text, or a list of texts"),
                    "Note on every result",
                    "Text that is shown wherever the results are. Use it to say that the data are simulated, for example.")
            .told("The study’s results carry this note: {}")
            .emptyByDefault());

    public Caption(String title, String description) {
        this(title, description, null);
    }

    /** From a scenario's own keys, since the file's title and description are not any one scenario's. */
    public static Caption read(YamlNode own) {
        return new Caption(
                TITLE.under(own).or(() -> NAME.under(own)).map(YamlNode::text).orElse(""),
                DESCRIPTION.under(own).map(YamlNode::text).orElse(""));
    }

    /** Both texts as one line. */
    public String sentence() {
        return title.isEmpty() || description.isEmpty()
                ? title + description
                : title.replaceFirst("\\.$", "") + ". " + description;
    }
}
