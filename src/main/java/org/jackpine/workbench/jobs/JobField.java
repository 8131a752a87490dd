package org.jackpine.workbench.jobs;

import java.util.List;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldMethod;

/**
 * One field of a job's form. Its name is that of the command's option, where there is one.
 *
 * @param usual what holds while it is empty
 * @param only the choices of the form's first field for which it is shown; none if for all
 * @param folded whether few people need it
 */
public record JobField(
        String name,
        Kind kind,
        String label,
        String help,
        String usual,
        List<Choice> choices,
        List<String> only,
        boolean folded) {
    /** How a field is filled in. */
    public enum Kind {
        TEXT,
        LINES,
        FLAG,
        CHOICE,
        /** A table of the folder. */
        TABLE,
        PLAN,
        /** Any of the plans, one on each line. */
        PLANS,
        /** A parameter with its ends, in the fields "vary 0", "from 0" and "to 0". */
        RANGE,
        /** Any number of those. */
        RANGES
    }

    /** A value with its plain name, and what goes with it. */
    public record Choice(String value, String label, String help) {}

    static JobField of(String name, Kind kind, String label, String help) {
        return new JobField(name, kind, label, help, "", List.of(), List.of(), false);
    }

    static JobField text(String name, String label, String help, Object usual) {
        return new JobField(name, Kind.TEXT, label, help, usual.toString(), List.of(), List.of(), false);
    }

    static JobField choice(String name, String label, String help, List<Choice> choices) {
        return new JobField(name, Kind.CHOICE, label, help, "", choices, List.of(), false);
    }

    JobField fold() {
        return new JobField(name, kind, label, help, usual, choices, only, true);
    }

    JobField onlyFor(FieldMethod... methods) {
        return new JobField(
                name,
                kind,
                label,
                help,
                usual,
                choices,
                Stream.of(methods).map(FieldMethod::word).toList(),
                folded);
    }

    JobField exceptFor(FieldMethod... methods) {
        return onlyFor(Stream.of(FieldMethod.values())
                .filter(method -> !List.of(methods).contains(method))
                .toArray(FieldMethod[]::new));
    }
}
