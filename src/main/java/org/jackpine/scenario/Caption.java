package org.jackpine.scenario;

/** What a reader is told of a scenario. Either text is empty if the file gives none. */
public record Caption(String title, String description) {
    public static final Caption NONE = new Caption("", "");

    /** From a scenario's own keys, since the file's title and description are not any one scenario's. */
    static Caption read(Node own) {
        return new Caption(
                own.find("title").or(() -> own.find("name")).map(Node::text).orElse(""),
                own.find("description").map(Node::text).orElse(""));
    }

    /** Both texts as one line. */
    public String sentence() {
        return title.isEmpty() || description.isEmpty()
                ? title + description
                : title.replaceFirst("\\.$", "") + ". " + description;
    }
}
