package org.jackpine;

import java.util.stream.Stream;
import org.jackpine.testing.CaseRow;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs that are easy to get wrong. The table beside them says where each right value comes from. */
class CasesTest extends UserTest {
    static Stream<CaseRow> cases() {
        return CaseRow.stored("");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightValue(CaseRow row) {
        row.check(folder);
    }
}
