package org.jackpine.scenario.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.keys.TrialFolder.Outcome;
import org.jackpine.scenario.keys.TrialModels.Site;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.ParameterKeys;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every declared key in small models, under each way of holding animals. It must change a result, or check must name it. */
@Tag("long")
class KeyEffectsTest {
    private static final TrialFolder FOLDER = new TrialFolder();

    /**
     * The format has one value, "accept" bears only on the warnings, and every trial is made under each of the animals. A parameter's
     * source and range say of themselves that they change no result.
     */
    private static final Set<Key<?>> NOT_TRIED =
            Set.of(FileKeys.FORMAT, Caution.KEY, Animals.KEY, ParameterKeys.SOURCE, ParameterKeys.RANGE);

    private enum Verdict {
        CHANGES_A_RESULT,
        /** The model is refused without it, and it can have only one value. */
        NEEDED,
        /** Every value but that which holds anyway is refused. */
        REFUSED,
        WARNED_OF,
        PASSES_IN_SILENCE,
        WRONGLY_CALLED_IDLE
    }

    @AfterAll
    static void removeFiles() throws IOException {
        FOLDER.close();
    }

    static Stream<Named<DeclaredKey>> keys() {
        return DeclaredKey.all().stream()
                .filter(declared -> !NOT_TRIED.contains(declared.key()))
                .map(declared -> Named.of(declared.name(), declared));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void aKeyChangesAResultOrIsNamedByCheck(DeclaredKey declared) {
        List<String> faults = new ArrayList<>();
        Set<Animals> effective = EnumSet.noneOf(Animals.class);
        for (Animals animals : Animals.values()) {
            for (Site site : TrialModels.sites(declared)) {
                switch (verdict(declared, site.holding(animals))) {
                    case CHANGES_A_RESULT, NEEDED -> effective.add(animals);
                    case PASSES_IN_SILENCE -> faults.add("idle and not named in " + site + " with " + animals.word());
                    case WRONGLY_CALLED_IDLE ->
                        faults.add("wrongly called idle in " + site + " with " + animals.word());
                    default -> {}
                }
            }
        }
        assertThat(faults).as(declared.name()).isEmpty();
        assertThat(effective)
                .as("the animals with which some model of key-trials.yml shows an effect of " + declared.name())
                .isEqualTo(declared.key().animals());
    }

    private static Verdict verdict(DeclaredKey declared, Site site) {
        String name = declared.key().name();
        Outcome without = FOLDER.outcome(site.with(name, null));
        Outcome usual = without.isRefused() ? FOLDER.outcome(site.model()) : without;
        List<Object> values = Stream.concat(site.value(name).stream(), TrialModels.values(declared).stream())
                .distinct()
                .toList();
        int accepted = 0;
        boolean named = false;
        for (Object value : values) {
            Outcome tried = FOLDER.outcome(site.with(name, value));
            if (tried.isRefused()) {
                continue;
            }
            if (!tried.results().equals(usual.results())) {
                return tried.says(Pattern.compile(Pattern.quote('"' + site.nameOf(name) + "\" has no effect")))
                        ? Verdict.WRONGLY_CALLED_IDLE
                        : Verdict.CHANGES_A_RESULT;
            }
            accepted++;
            named |= tried.says(naming(site, name, value));
        }
        if (named) {
            return Verdict.WARNED_OF;
        }
        if (accepted == 1 && without.isRefused()) {
            return declared.choices().isEmpty() ? Verdict.REFUSED : Verdict.NEEDED;
        }
        return accepted == 0 || (accepted == 1 && values.size() > 1) ? Verdict.REFUSED : Verdict.PASSES_IN_SILENCE;
    }

    /** A warning may name the key, a key within it, a map that holds it, or an entry of it that nothing uses. */
    private static Pattern naming(Site site, String name, Object value) {
        Stream<String> entries = value instanceof Map<?, ?> map
                ? map.keySet().stream().map(entry -> Pattern.quote(entry.toString()))
                : Stream.empty();
        return Pattern.compile(Stream.concat(
                        Stream.of(
                                "\"([^\" ]*\\.)?" + name + "[\".]",
                                Pattern.quote('"' + String.join(".", site.path()) + "\" has no effect")),
                        entries.map(entry -> "(?=.*(nothing|no formula) uses).*\\b" + entry + "\\b"))
                .collect(Collectors.joining("|")));
    }
}
