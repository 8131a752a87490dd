package org.jackpine.io.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest extends UserTest {
    private static final String LETTERS = "a \t\"'\\$`!=%^&|<>*~,;(#Ł";

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.strings().withChars(LETTERS).ofMaxLength(6).list().ofMaxSize(5);
    }

    /** The table in Microsoft's "Parsing C command-line arguments". */
    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '`',
            value = {
                "\"a b c\" d e → a b c|d|e",
                "\"ab\\\"c\" \"\\\\\" d → ab\"c|\\|d",
                "a\\\\\\b d\"e f\"g h → a\\\\\\b|de fg|h",
                "a\\\\\\\"b c d → a\\\"b|c|d",
                "a\\\\\\\\\"b c\" d e → a\\\\b c|d|e",
                "a\"b\"\" c d → ab\" c d"
            })
    void aLineIsDividedAsWindowsDividesIt(String line, String words) {
        assertThat(WindowsCommandLine.words(line)).containsExactly(words.split("\\|"));
    }

    @Property(seed = "1", tries = 2000)
    void theCommandPromptPassesAnyWordsOnWhole(@ForAll("words") List<String> words) {
        String line = Shell.COMMAND_PROMPT.line(words);
        String unquoted = line.replaceAll("\"[^\"]*\"", "");
        assertThat(unquoted.replace("^%", "")).doesNotContainPattern("[\"^&|<>(*]");
        assertThat(line.replace("\"^%\"", "")).doesNotContainPattern("%.*%");
        // A line with one percent sign has it in quotes, where a caret is plain. Otherwise all stand outside them.
        boolean hasPercents = String.join("", words).matches(".*%.*%.*");
        assertThat(WindowsCommandLine.words(hasPercents ? line.replace("^%", "%") : line))
                .isEqualTo(words);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashPassesAnyWordsOnWhole() throws Exception {
        Random random = new Random(1);
        List<String> words = Stream.generate(() -> random.ints(random.nextInt(7), 0, LETTERS.length())
                        .mapToObj(at -> LETTERS.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(2000)
                .toList();
        // As at a prompt, "!" recalls earlier commands.
        folder.write("words.sh", "set -o history -H\nprintf '%s\\n' " + Shell.POSIX.line(words) + "\n");
        assertThat(folder.finish(folder.shell("bash words.sh"))
                        .succeeded()
                        .out()
                        .lines())
                .containsExactlyElementsOf(words);
    }

    @Test
    void anOrdinaryCommandIsOneTextForBoth() {
        List<String> words =
                List.of("fit", "my nests.csv", "--model", "survival ~ I(age != 0) + x^2", "--at=1,2", "5%");
        assertThat(Shell.POSIX.line(words))
                .isEqualTo(Shell.COMMAND_PROMPT.line(words))
                .isEqualTo("fit \"my nests.csv\" --model \"survival ~ I(age != 0) + x^2\" \"--at=1,2\" 5%");
    }

    @Test
    void aReportGivesTheCommandPromptItsOwnCommandOnlyIfItNeedsOne() {
        folder.model("replicates: 2", "scenarios: {'a b': {}, 'cost $5': {}}");
        assertThat(folder.call("run", folder.path("model.yaml"), "--scenario", "a b")
                        .files()
                        .get("report.html"))
                .contains("--scenario &quot;a b&quot;")
                .doesNotContain("Command Prompt");
        assertThat(folder.call("run", folder.path("model.yaml"), "--scenario", "cost $5")
                        .files()
                        .get("report.html"))
                .contains("--scenario &#39;cost $5&#39;", "Command Prompt", "--scenario &quot;cost $5&quot;");
    }
}
