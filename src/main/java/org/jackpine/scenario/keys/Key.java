package org.jackpine.scenario.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The one declaration of a key of the scenario file.
 *
 * @param label its name on a form
 * @param help whole sentences for a biologist, in which backquotes mark what is typed
 * @param unit what a plain number counts; empty if it has no unit, or if the value states its own
 * @param animals the ways of holding animals in which it has an effect
 * @param forms those forms of its section that may have it; none if all may
 * @param needs the keys beside it, of which one must be given for it to have an effect; none if it always has one
 * @param idleStates those states of the rest of the model in which it has no effect
 * @param telling its sentences in a methods section
 * @param <T> its value, once read
 */
public record Key<T>(
        String name,
        ValueKind<T> kind,
        String label,
        String help,
        String unit,
        Fallback fallback,
        Overriding overriding,
        Set<Animals> animals,
        List<Form> forms,
        List<String> needs,
        List<IdleWhen> idleStates,
        Telling telling) {

    /** What a plan, or an extending file, does to a map that the model has under this key. Any other value is replaced. */
    public enum Overriding {
        /** It changes only the keys that it gives, however deep they lie. */
        KEY_BY_KEY,
        /** The same, for formulas that may use those before them. A changed one can also use what the change gives before it. */
        IN_ORDER_OF_USE
    }

    /**
     * What holds when a key is left out.
     *
     * @param words for the reference
     * @param content what is then read in its place, as a node holds it
     */
    public record Fallback(String words, Optional<Object> content, boolean isRequired) {}

    /** A key that may be left out, and that serves every way of holding animals. */
    public static <T> Key<T> of(String name, ValueKind<T> kind, String label, String help) {
        return new Key<>(
                name,
                kind,
                label,
                help,
                "",
                new Fallback("", Optional.empty(), false),
                Overriding.KEY_BY_KEY,
                Set.of(Animals.values()),
                List.of(),
                List.of(),
                List.of(),
                Telling.NONE);
    }

    public Key<T> required() {
        return with(new Fallback("", Optional.empty(), true));
    }

    /** The value as a file would write it. */
    public Key<T> byDefault(String value) {
        return with(new Fallback("`" + value + "`", Optional.of(value), false));
    }

    /** For a map or a list that is empty by default. */
    public Key<T> emptyByDefault() {
        boolean isList = kind.shape().as(Shape.Items.class).isPresent();
        return with(new Fallback("", Optional.of(isList ? List.of() : Map.of()), false));
    }

    /** For a default that no value can say, and that the user of the key supplies. */
    public Key<T> otherwise(String words) {
        return with(new Fallback(words, Optional.empty(), false));
    }

    private Key<T> with(Fallback other) {
        return new Key<>(name, kind, label, help, unit, other, overriding, animals, forms, needs, idleStates, telling);
    }

    public Key<T> in(String units) {
        return new Key<>(
                name, kind, label, help, units, fallback, overriding, animals, forms, needs, idleStates, telling);
    }

    public Key<T> overridden(Overriding way) {
        return new Key<>(name, kind, label, help, unit, fallback, way, animals, forms, needs, idleStates, telling);
    }

    /** With any other animals, giving the key earns a warning. */
    public Key<T> onlyWith(Animals... ways) {
        return new Key<>(
                name, kind, label, help, unit, fallback, overriding, Set.of(ways), forms, needs, idleStates, telling);
    }

    /** In any other form, the key is refused. */
    public Key<T> onlyFor(Form... some) {
        return new Key<>(
                name,
                kind,
                label,
                help,
                unit,
                fallback,
                overriding,
                animals,
                List.of(some),
                needs,
                idleStates,
                telling);
    }

    /** With none of these, giving the key earns a warning. */
    public Key<T> needing(Key<?>... anyOf) {
        return new Key<>(
                name,
                kind,
                label,
                help,
                unit,
                fallback,
                overriding,
                animals,
                forms,
                Arrays.stream(anyOf).map(Key::name).toList(),
                idleStates,
                telling);
    }

    /** In any of these states, giving the key earns a warning. */
    public Key<T> idleWhen(IdleWhen... anyOf) {
        return new Key<>(
                name, kind, label, help, unit, fallback, overriding, animals, forms, needs, List.of(anyOf), telling);
    }

    /** Its sentence in a methods section. {@link Telling} says how one is written. */
    public Key<T> told(String sentence) {
        return with(telling.saying(Telling.PLAIN, sentence));
    }

    /** The sentence for one particular value, such as a word of a choice. */
    public Key<T> toldAs(String word, String sentence) {
        return with(telling.saying(word, sentence));
    }

    /** The sentence where the value is a map. That of a map of keys, or of named entries, comes before theirs. */
    public Key<T> toldAsMap(String sentence) {
        return with(telling.saying(Telling.MAP, sentence));
    }

    /** The sentence that opens each named entry. */
    public Key<T> toldForEach(String sentence) {
        return with(telling.saying(Telling.EACH, sentence));
    }

    public Key<T> toldIfAbsent(String sentence) {
        return with(telling.saying(Telling.ABSENT, sentence));
    }

    /** Its default is told as if the file gave it. Otherwise a default goes unsaid, or is told by the key above it. */
    public Key<T> toldAlways() {
        return with(telling.ofDefault());
    }

    private Key<T> with(Telling other) {
        return new Key<>(name, kind, label, help, unit, fallback, overriding, animals, forms, needs, idleStates, other);
    }

    public boolean suits(Form form) {
        return forms.isEmpty() || forms.contains(form);
    }

    /** Its value as some map writes it. */
    public Optional<YamlNode> under(YamlNode map) {
        return map.find(name);
    }

    /** The entries of its value in some map; none if it is left out. */
    public Map<String, YamlNode> entriesUnder(YamlNode map) {
        return map.entries(name);
    }
}
