package org.jackpine.scenario.form;

import java.util.List;
import java.util.stream.Stream;
import org.jackpine.scenario.keys.Shape;

/** One key or entry on a form, with the value that is in force. Its path is that which an edit of it takes. */
public record Field(List<String> path, About about, Control control, Value value, List<Field> children) {
    /**
     * What is said of a field.
     *
     * @param help in which backquotes mark what is typed
     * @param usual what holds while it is empty
     * @param displaced whether a key beside it does its job, or the model's way of holding animals gives it none
     */
    public record About(String label, String help, String unit, String usual, boolean required, boolean displaced) {}

    /**
     * How a field is filled in.
     *
     * @param of what its values are, or the names of its entries
     * @param entry in a map that the user adds to, what a new entry's first value is; text if it has none
     * @param otherWay the words for the other way of giving its value; empty if there is none
     */
    public record Control(Kind kind, Shape.Single of, List<String> choices, Shape.Single entry, String otherWay) {}

    /** The kinds of control. */
    public enum Kind {
        TEXT,
        CHOICE,
        LIST,
        /** The kind of a distribution, above its numbers. */
        FAMILY,
        /** A few named numbers. */
        PARTS,
        /** Declared keys. */
        SECTION,
        /** Several sections in a list. */
        RULES,
        /** Things with names of the user's own. */
        ENTRIES,
        /** A value for each stage or state. */
        EACH,
        /** A value for every pair of stages, row by row. */
        GRID,
        /** Values for some pairs. */
        PAIRS,
        /** A list of short lists. */
        ROWS,
        STAGES,
        /** A value that its declaration does not allow, which can only be removed. */
        STRAY
    }

    /** Where a value comes from. */
    public enum Origin {
        DEFAULT,
        EXTENDED_FILE,
        MODEL,
        PLAN
    }

    /**
     * The value in force.
     *
     * @param texts none if it is not given or is a map; several for a list
     * @param origin also of a value that is missing because it was taken out
     * @param place where it is written; empty if nowhere
     * @param resettable whether the model or plan on the form says something of it, which can be taken back
     * @param unfollowed the plans that have another value than the model
     */
    public record Value(
            boolean given,
            List<String> texts,
            Origin origin,
            String place,
            boolean resettable,
            List<String> unfollowed) {}

    /** This field and all within it. */
    public Stream<Field> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Field::all));
    }
}
