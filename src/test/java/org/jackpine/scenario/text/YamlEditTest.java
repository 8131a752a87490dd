package org.jackpine.scenario.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.YamlNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit changes its own value and nothing else. */
class YamlEditTest {
    private static final Place PLACE = Place.of(Path.of("a.yaml"));
    private static final String TEXT =
            "# top \uD83D\uDC26\na: 1 # one\nb:\n  c: [1, 2] # two\n  d:\n    e: x\n  # three\nf: {g: 1, h: {}}\ni:\n";
    private static final List<String> PATHS =
            List.of("a", "a/z", "b/c", "b/c/1", "b/d/e", "b/d/z", "b/z/y", "f/g", "f/h/z", "f/z", "i", "i/z", "z/y");

    @Property(tries = 400, seed = "1")
    void theValueReadsBackAndTheCommentsStay(
            @ForAll @IntRange(max = 12) int which, @ForAll("values") String value, @ForAll boolean windows) {
        List<String> path = List.of(PATHS.get(which).split("/"));
        String edited = new YamlEdit(windows ? TEXT.replace("\n", "\r\n") : TEXT, PLACE).with(path, value);
        YamlNode node = EditorText.parse(edited, PLACE);
        for (String key : path) {
            node = node.isList() ? node.items().get(Integer.parseInt(key)) : node.get(key);
        }
        assertThat(node.text()).isEqualTo(value);
        assertThat(edited).contains("# top", "# one", "# two", "# three");
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.strings()
                .withChars("a1-*#:,[]{}'\"&!|>%@ ")
                .ofMinLength(1)
                .ofMaxLength(6)
                .filter(text -> text.equals(text.strip()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"f/g | 'g: 1, ' | ''", "f/h | ', h: {}' | ''", "z | # top | # top"})
    void aRemovalTakesOnlyItsEntry(String path, String old, String fresh) {
        assertThat(new YamlEdit(TEXT, PLACE).with(List.of(path.split("/")), null))
                .isEqualTo(TEXT.replace(old, fresh));
    }

    private static YamlEdit edit(String lines) {
        return new YamlEdit(lines.replace(" / ", "\n") + "\n", PLACE);
    }

    private static void assertLines(String found, String lines) {
        assertThat(found).isEqualTo(lines.replace(" / ", "\n") + "\n");
    }

    @Test
    void aMapThatLosesItsLastEntryStaysAMap() {
        assertLines(edit("d: # about d /   e: x / f: 1").with(List.of("d", "e"), null), "d: {} # about d / f: 1");
    }

    @Test
    void aRemovedValueJoinsItsComment() {
        assertLines(
                edit("a: 1 / b: 2  # from the report / c: 3").with(List.of("b"), null),
                "a: 1 / # b: 2  # from the report / c: 3");
    }

    @Test
    void entriesChangePlacesWithTheirComments() {
        assertLines(
                edit("m: /   # above a /   a: 1  # beside a /   b: 2  # beside b")
                        .swapped(List.of("m"), "a", "b"),
                "m: /   b: 2  # beside b /   # above a /   a: 1  # beside a");
    }

    @Test
    void theItemsOfAListKeepTheirCommentsInANewOrder() {
        assertLines(
                edit("s: /   - a  # first /   - b  # second").with(List.of("s"), List.of("b", "c", "a")),
                "s: /   - b    # second /   - c /   - a    # first");
    }

    @Test
    void aValueThatAnAnchorSharesChangesInOnePlaceOnly() {
        String edited = edit("a: &x {p: 1, q: 2} / b: *x / c: {<<: *x, q: 3}").with(List.of("a", "p"), "5");
        assertThat(EditorText.parse(edited, PLACE).plain()).hasToString("{a={p=5, q=2}, b={p=1, q=2}, c={q=3, p=1}}");
    }

    @Test
    void aFileWithTabsAndCurlyQuotesCanBeEdited() {
        assertLines(
                edit("a: \u201cx, y\u201d / b: / \tc: 1").with(List.of("b", "d"), "2"),
                "a: 'x, y' / b: /     c: 1 /     d: 2");
    }
}
