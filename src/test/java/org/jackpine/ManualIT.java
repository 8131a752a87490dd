package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Gives every command that the manual sets apart, in an unpacked archive, from the folder that its page names. Only the
 * sizes of the jobs are cut, and Slurm is a stand-in.
 */
@Tag("long")
class ManualIT extends UserTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {4}((?:jackpine|java|cd|scripts/)(?:.*\\\\\n)*.*)");
    private static final Pattern FOLDER = Pattern.compile("commands run from\\s+`([^`]+)`");
    private static final Pattern NAMED_FILE =
            Pattern.compile("[`( ]((?:scripts|docs|scenarios|layers|bin)/[\\w./-]*\\w)");
    private static final String SMALLER = """
            #!/bin/bash
            words=("$@")
            for i in "${!words[@]}"; do
                case ${words[i]} in --samples) words[i + 1]=4 ;; --replicates) words[i + 1]=4 sized=1 ;; --bayes) words+=(--ess 100) ;; esac
            done
            case $1$sized in run | compare | sweep | solve | choose | worth) words+=(--replicates 4) ;; esac
            JACKPINE_OPTS=-XX:TieredStopAtLevel=1 exec "$ARCHIVE/bin/jackpine" "${words[@]}"
            """;

    @TempDir
    static Path unpacked;

    @BeforeAll
    static void unpack() throws Exception {
        try (Folder work = new Folder()) {
            ProcessBuilder tar = work.shell("tar xzf \"$PROJECT\"/target/jackpine-*.[0-9].tar.gz --strip-components=1")
                    .directory(unpacked.toFile());
            tar.environment().put("PROJECT", Folder.PROJECT.toString());
            work.finish(tar).succeeded();
        }
    }

    static Stream<Path> pages() {
        return Stream.concat(Stream.of(new File("README.md")), Arrays.stream(new File("docs").listFiles()))
                .map(File::toPath)
                .filter(page -> page.toString().endsWith(".md"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsRunAndItsFilesAreThere(Path page) throws Exception {
        String text = Folder.read(page);
        boolean ofCheckout = text.contains("a checkout");
        assertThat(NAMED_FILE.matcher(text).results().map(found -> found.group(1)))
                .allMatch(
                        name -> Files.exists(unpacked.resolve(name)) || (ofCheckout && Files.exists(Path.of(name))),
                        "exists");
        folder.write("bin/jackpine", SMALLER);
        List.of("sbatch", "squeue", "scontrol")
                .forEach(program -> folder.write("bin/" + program, "#!/bin/sh\necho 7\n"));
        String commands = COMMAND.matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(command -> !command.matches("(?s)scripts/(benchmark|bundle).*|jackpine open.*"))
                .collect(Collectors.joining("\n"));
        Matcher from = FOLDER.matcher(text);
        ProcessBuilder script = folder.shell("chmod +x bin/*; PATH=$PWD/bin:$PATH; cd \"$ARCHIVE/"
                + (from.find() ? from.group(1) : "") + "\"\nset -x\n" + commands);
        script.environment().put("ARCHIVE", unpacked.toString());
        folder.finish(script).succeeded();
    }

    @Test
    void theScriptsThatSimulateTheExamplesWriteWhatShips() throws Exception {
        ProcessBuilder script = folder.shell("""
                cp -r "$ARCHIVE"/{scripts,scenarios,layers} .
                for name in KirtlandsLandscape PloverData WoodpeckerData; do java scripts/$name.java; done
                diff -r layers "$ARCHIVE/layers"
                diff -r -x results -x nests scenarios/woodpecker/field "$ARCHIVE/scenarios/woodpecker/field"
                diff scenarios/plover/histories.csv "$ARCHIVE/scenarios/plover/histories.csv"
                """);
        script.environment().put("ARCHIVE", unpacked.toString());
        folder.finish(script).succeeded();
    }
}
