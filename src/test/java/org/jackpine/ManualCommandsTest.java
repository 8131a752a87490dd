package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.cli.Main;
import org.jackpine.testing.Folder;
import org.junit.jupiter.api.Test;

/** A command that we show must mean the same in bash and in the Command Prompt of Windows. */
class ManualCommandsTest {
    private static final Pattern SHOWN = Pattern.compile("(?m)^ *(jackpine .*)|`((?:jackpine |--)[^`]*)`");

    private static List<String> commands(String text) {
        return SHOWN.matcher(text)
                .results()
                .map(found -> found.group(found.group(1) == null ? 2 : 1))
                .toList();
    }

    private static void assertPortable(List<String> commands) {
        assertThat(commands).hasSizeGreaterThan(10).allSatisfy(command -> {
            assertThat(command).doesNotContainPattern("[$]|%.*%|\\\\[\"\\\\]");
            assertThat(command.replaceAll("\"[^\"]*\"", "")).doesNotContainPattern("['#&^*\\\\]");
        });
    }

    @Test
    void inTheManual() {
        assertPortable(ManualIT.pages()
                .map(Folder::read)
                .flatMap(text -> commands(text).stream())
                .toList());
    }

    @Test
    void inTheHelp() {
        assertPortable(Stream.of(
                        "open init check run patches compare matrix fit sweep solve choose worth merge weather import schema"
                                .split(" "))
                .flatMap(name -> commands(help(name)).stream())
                .toList());
    }

    private static String help(String command) {
        StringWriter text = new StringWriter();
        assertThat(Main.execute(new PrintWriter(text), new PrintWriter(text), command, "--help"))
                .isZero();
        return text.toString();
    }
}
