package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a new user does first, in real processes. */
class InstallIT extends UserTest {
    /** This Java, and the others that Debian-style packages have installed. */
    static Stream<Path> javas() throws IOException {
        Set<Path> homes =
                new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
        for (File home : Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
            if (home.getName().matches(".*-(17|2\\d)-.*") && new File(home, "bin/java").exists()) {
                homes.add(home.toPath().toRealPath());
            }
        }
        return homes.stream();
    }

    @ParameterizedTest
    @MethodSource("javas")
    void theArchiveRunsFromAnyFolderAndGivesTheCheckoutsBytes(Path java) throws Exception {
        ProcessBuilder script = folder.shell("""
            mkdir "my programs" && tar xzf "$PROJECT"/target/jackpine-*.[0-9].tar.gz -C "my programs"
            ln -s "$PWD/my programs"/jackpine-*/bin/jackpine linked
            ./linked init warbler --out study
            ./linked run study/scenario.yaml --scenario current --replicates 20 --out out
            """);
        script.environment().putAll(Map.of("JAVA_HOME", java.toString(), "PROJECT", Folder.PROJECT.toString()));
        Call installed = folder.finish(script).succeeded();
        assertThat(installed.err().lines()).allMatch(line -> line.isEmpty() || line.startsWith("warning: "));
        Call here = folder.call("run", folder.path("study/scenario.yaml"), "--scenario", "current", "--replicates", 20);
        assertThat(installed.table("trajectory").numbers("mean"))
                .isEqualTo(here.table("trajectory").numbers("mean"));
    }

    @Test
    @Tag("long")
    void aFreshCloneBuildsItselfOnTheFirstCall() throws Exception {
        Needs.program("git");
        Needs.that(Files.exists(Path.of(".git")), "a git checkout");
        ProcessBuilder script = folder.shell("""
            git clone -q "file://$PROJECT" clone
            clone/scripts/jackpine init single --out study
            clone/scripts/jackpine run study/scenario.yaml --out out
            """);
        script.environment().put("PROJECT", Folder.PROJECT.toString());
        Call call = folder.finish(script).succeeded();
        assertThat(call.err()).containsOnlyOnce("Building");
        assertThat(call.files()).containsKeys("summary.csv", "report.html");
    }

    @Test
    void theTutorialsCommandsRunAndPrintWhatItShows() throws Exception {
        String page = Folder.read(Path.of("docs/tutorial.md"));
        String script = page.replaceAll("(?s)```yaml\n(.*?)```", "```sh\ncat >>plans.yaml <<'END'\n$1END\n```");
        Call call = folder.finish(folder.shell(String.join("", blocks(script, "sh"))))
                .succeeded();
        assertThat(call.out().lines().map(String::strip))
                .containsAll(String.join("", blocks(page, "text"))
                        .lines()
                        .map(String::strip)
                        .toList());
    }

    private static List<String> blocks(String page, String language) {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void theApiExampleCompilesAndRuns() throws Exception {
        Call call = folder.finish(folder.shell("java -cp target/jackpine.jar docs/Example.java")
                        .directory(Folder.PROJECT.toFile()))
                .succeeded();
        assertThat(call.out()
                        .lines()
                        .map(line -> -Double.parseDouble(line.replaceAll(".* ", "")))
                        .toList())
                .hasSize(3)
                .isSorted();
    }

    /** A folder that is not there stands for one in which no program may run. */
    @Test
    void aGeoPackageIsReadWhereTheTemporaryFolderCannotServe() throws Exception {
        ProcessBuilder script = folder.shell("""
            export JACKPINE_OPTS=-Dorg.sqlite.tmpdir=$PWD/none XDG_CACHE_HOME=$PWD/cache
            jackpine patches "$PROJECT/src/test/resources/cases/maps/gpkg-boolean/boolgpkg.yaml" --out out
            """);
        script.environment().put("PROJECT", Folder.PROJECT.toString());
        assertThat(folder.finish(script).table("patches").number("cells")).isEqualTo(100);
        script.environment().put("JDK_JAVA_OPTIONS", "-Dorg.sqlite.osinfo.architecture=none");
        Call failed = folder.finish(script);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .contains("Your file is not at fault", "org.sqlite.tmpdir")
                .doesNotContain("bool.gpkg");
    }

    @Test
    void theDocsListEveryBundledLibrary() {
        assertThat(new File("target/lib").list())
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(Folder.read(Path.of("docs/licences.md")))
                        .contains("`" + jar.replaceFirst("-\\d.*", "") + "`"));
    }
}
