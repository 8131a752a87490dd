package org.jackpine.scenario.keys;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jackpine.io.Names;
import org.jackpine.scenario.yaml.YamlNode;

/** The keys that may stand together in one map. It is filled as the class that declares it is loaded, and never changes afterwards. */
public final class Section {
    private final String title;
    private final String guide;
    private final Map<String, Key<?>> keys = new LinkedHashMap<>();
    private Function<YamlNode, Optional<Key<?>>> shortFor = node -> Optional.empty();
    private Function<YamlNode, Optional<? extends Form>> formOf = node -> Optional.empty();
    private Predicate<YamlNode> alone = node -> false;
    private Shape shape = new Shape.Keys(this);

    /** The guide is the place in the manual that shows the keys at work. */
    public Section(String title, String guide) {
        this.title = title;
        this.guide = guide;
    }

    /** Keys that are declared together, and stand in a larger section. */
    public static Section part() {
        return new Section("", "");
    }

    public <T> Key<T> add(Key<T> key) {
        if (keys.put(key.name(), key) != null) {
            throw new IllegalStateException(key.name() + " is declared twice in " + title);
        }
        return key;
    }

    /** Adds a key whose value may be written alone, in place of the whole map. */
    public <T> Key<T> addShort(Key<T> key) {
        return addShort(key, node -> !node.isMap());
    }

    /** The same, for those values that pass a test. Keys that were added earlier are tried first. */
    public <T> Key<T> addShort(Key<T> key, Predicate<YamlNode> isItsValue) {
        Function<YamlNode, Optional<Key<?>>> earlier = shortFor;
        shortFor = node -> earlier.apply(node).or(() -> isItsValue.test(node) ? Optional.of(key) : Optional.empty());
        shape = Shape.either(shape, key.kind().shape());
        return add(key);
    }

    public Section with(Key<?>... more) {
        Arrays.stream(more).forEach(this::add);
        return this;
    }

    /** Adds another section's keys, for all the forms of this one or only for some. */
    public Section with(Section part, Form... forms) {
        part.keys().forEach(key -> with(forms.length == 0 ? key : key.onlyFor(forms)));
        return this;
    }

    /** Says how a map shows which form it has. */
    public Section formedBy(Function<YamlNode, Optional<? extends Form>> form) {
        formOf = form;
        return this;
    }

    /** Says which of a plan's maps take the place of the model's, where others change only the keys that they give. */
    public Section standingAloneIf(Predicate<YamlNode> test) {
        alone = test;
        return this;
    }

    boolean standsAlone(YamlNode map) {
        return alone.test(map);
    }

    /** The kind of value that is a map of these keys, read into a record. */
    public <T> ValueKind<T> reading(Function<KeyReader, T> maker) {
        return new ValueKind<>("a map of keys", shape, (node, around) -> {
            KeyReader inner = around.open(this, node);
            T made = maker.apply(inner);
            inner.values();
            return made;
        });
    }

    public String title() {
        return title;
    }

    public String guide() {
        return guide;
    }

    public Collection<Key<?>> keys() {
        return Collections.unmodifiableCollection(keys.values());
    }

    public Optional<Key<?>> key(String name) {
        return Optional.ofNullable(keys.get(name));
    }

    /** Empty if the section has no forms, or if the map does not show its own. */
    public Optional<? extends Form> form(YamlNode map) {
        return formOf.apply(map);
    }

    /** Whether a value stands alone for one of the keys. */
    public boolean isShort(YamlNode node) {
        return shortKey(node).isPresent();
    }

    /** The key that a value stands for, if it stands alone. */
    public Optional<Key<?>> shortKey(YamlNode node) {
        return shortFor.apply(node);
    }

    /** A value in its full form, as a map, in which a key that is not declared is refused. */
    public YamlNode checked(YamlNode node) {
        if (node.isMap() && !isShort(node)) {
            node.entries().forEach(this::refuseIfMisplaced);
        }
        return shortFor.apply(node)
                .map(key -> new YamlNode(node.place(), node.key(), Map.of(key.name(), node)))
                .orElse(node)
                .only(keys.keySet());
    }

    /** Refuses an unknown key that is no slip for one of these, and belongs one level further in. */
    private void refuseIfMisplaced(String name, YamlNode value) {
        if (keys.containsKey(name) || Names.nearest(name, keys.keySet()).isPresent()) {
            return;
        }
        List<String> homes = keys.values().stream()
                .filter(key -> key.kind()
                        .shape()
                        .section()
                        .flatMap(inner -> inner.key(name))
                        .isPresent())
                .map(key -> Names.quote(key.name()))
                .toList();
        if (!homes.isEmpty()) {
            throw value.place()
                    .error("unknown key " + Names.quote(name) + "; it belongs under " + ValueKinds.alternatives(homes));
        }
    }

    /** The refusal of a key, with the place and the key's name still to be put before it; empty if the form may have the key. */
    static Optional<String> misfit(Key<?> key, Form form) {
        return key.suits(form)
                ? Optional.empty()
                : Optional.of("does not apply to " + form.words() + "; it is for "
                        + ValueKinds.alternatives(
                                key.forms().stream().map(Form::words).toList()));
    }
}
