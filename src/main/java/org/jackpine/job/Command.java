package org.jackpine.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.Provenance;

/** A request in the words of the command line, so that a person can repeat it. Only the options that bear on the results are in it. */
public final class Command {
    /** A flag has no value. */
    private record Option(String name, Optional<Object> value) {}

    private final String name;
    private final List<Object> arguments;
    private final List<Option> options = new ArrayList<>();

    /** The last argument is the main input, if there is one. */
    public Command(String name, Object... arguments) {
        this.name = name;
        this.arguments = List.of(arguments);
    }

    public Command each(String option, Collection<?> values) {
        values.forEach(value -> options.add(new Option(option, Optional.of(value))));
        return this;
    }

    public Command given(String option, Optional<?> value) {
        return each(option, value.stream().toList());
    }

    /** Leaves out a value that is the option's default. */
    public <T> Command unless(String option, T value, T usual) {
        return given(option, Optional.of(value).filter(it -> !it.equals(usual)));
    }

    public Command flag(String option, boolean isSet) {
        if (isSet) {
            options.add(new Option(option, Optional.empty()));
        }
        return this;
    }

    /** As it would be given from the main input's folder. Files go by name, since the record identifies them by checksum. */
    public List<String> recorded() {
        Function<Object, String> shown = value -> value instanceof Path file
                ? Provenance.beside((Path) arguments.get(arguments.size() - 1), file)
                : text(value);
        return Stream.of(
                        Stream.of("jackpine", name),
                        arguments.stream().map(shown),
                        options.stream()
                                .flatMap(option ->
                                        Stream.concat(Stream.of(option.name), option.value.map(shown).stream())))
                .flatMap(words -> words)
                .toList();
    }

    /** As it would be given from the working folder, without the program's name. */
    public List<String> words() {
        return Stream.of(Stream.of(name), arguments.stream().map(Command::text), options().stream())
                .flatMap(words -> words)
                .toList();
    }

    /** Each is one word, so that a value may start with a dash. */
    public List<String> options() {
        return options.stream()
                .map(option -> option.name
                        + option.value.map(value -> "=" + text(value)).orElse(""))
                .toList();
    }

    public String name() {
        return name;
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numbers.full(number) : value.toString();
    }
}
