package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.testing.CaseRow;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs that are easy to get wrong. The table beside them says where each right value comes from. */
class CasesTest extends UserTest {
    static Stream<CaseRow> cases() {
        return CaseRow.stored("");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightValueAndLeavesNoFileOpen(CaseRow row) throws IOException {
        row.check(folder);
        assertThat(filesInUse()).noneMatch(file -> file.contains(row.folder() + "/"));
    }

    /** On Windows nobody could replace these while the workbench runs. Only Linux lists them. */
    private static List<String> filesInUse() throws IOException {
        List<String> files = new ArrayList<>();
        if (OS.LINUX.isCurrentOs()) {
            files.addAll(Files.readAllLines(Path.of("/proc/self/maps")));
            for (File handle : new File("/proc/self/fd").listFiles()) {
                files.add(handle.getCanonicalPath());
            }
        }
        return files;
    }
}
