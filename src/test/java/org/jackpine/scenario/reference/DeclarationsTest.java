package org.jackpine.scenario.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.testing.Folder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeclarationsTest {
    static Stream<Named<DeclaredKey>> keys() {
        return DeclaredKey.all().stream().map(declared -> Named.of(declared.name(), declared));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void everyKeyHasALabelAndHelpInWholeSentences(DeclaredKey declared) {
        Key<?> key = declared.key();
        assertThat(key.name()).matches("[a-z]+(_[a-z]+)*");
        assertThat(key.label()).as(declared.name()).matches("[A-Z][^.`]+");
        assertThat(key.help())
                .as(declared.name())
                .matches("[A-Z`]\\S*( \\S+){2,}\\.")
                .doesNotContain("|", "\n");
        assertThat(key.help()).as("a form shows it apart from its neighbours").doesNotStartWith("The same ");
        assertThat(key.help().chars().filter(letter -> letter == '`').count()).isEven();
        assertThat(key.kind().words()).as(declared.name()).isNotBlank();
        assertThat(key.needs()).allMatch(name -> declared.section().key(name).isPresent());
    }

    @Test
    void noTwoKeysOfAMapShareALabel() {
        DeclaredKey.all().stream()
                .map(DeclaredKey::section)
                .distinct()
                .forEach(section -> assertThat(section.keys().stream().map(Key::label))
                        .as(section.title())
                        .doesNotHaveDuplicates());
    }

    /** The schema's definitions and the reference's links go by the titles. */
    @Test
    void noTwoSectionsShareATitle() {
        List<Section> sections =
                DeclaredKey.all().stream().map(DeclaredKey::section).distinct().toList();
        assertThat(sections.stream().map(Section::title)).doesNotHaveDuplicates();
    }

    @Test
    void theManualsReferenceIsWhatTheDeclarationsGive() {
        assertThat(Folder.read(Path.of("docs/keys.md")).lines().collect(Collectors.joining("\n", "", "\n")))
                .as("write it afresh with: scripts/jackpine schema --reference --out docs")
                .isEqualTo(KeyReference.markdown());
    }

    @Test
    void theManualExplainsEveryWarningThatCanBeAccepted() {
        assertThat(Folder.read(Path.of("docs/checking.md")))
                .contains(Stream.of(Caution.values())
                        .map(caution -> "`" + caution.word() + "`")
                        .toList());
    }
}
