package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** The forms in which MARK and RMark leave their input files. */
class MarkFormsTest extends UserTest {
    private static final String BARE = "1111 10 8; / 1101 5 4; / 1010 6 7; / 1000 20 25; / 0110 8 9; / 0101 3 4;";

    private Call fit(String method, String rows, Object... more) {
        return folder.call(
                Stream.concat(Stream.of("fit", method, folder.rows("d.inp", rows), "--no-report"), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void aWholeRunOfRmarkGivesItsGroupsAndSkipsItsModel() {
        Call whole = fit(
                "recapture",
                "proc title ; / proc chmatrix occasions= 4 groups= 2 etype= Live ICMeans NoHist hist= 6 ; / time interval 1 1 1 ; / glabel(1)=male; / glabel(2)=female; / "
                        + BARE
                        + " / proc estimate link=Logit ; / model={ Phi(~1)p(~1) }; / group=1 Phi rows=3 cols=3 Triang ; / 1 1 1 ; / 1 1 ; / 1 ; / blabel(1)=Phi; / proc stop;",
                "--model",
                "survival ~ group");
        assertThat(whole.tables())
                .isEqualTo(fit("recapture", BARE, "--groups", "male,female", "--model", "survival ~ group")
                        .tables());
        assertThat(whole.err()).isEmpty();
    }

    @Test
    void onlyAWholeLastRecordMayLackItsSemicolon() {
        assertThat(fit("recapture", BARE.replaceFirst(";$", ""), "--groups", "a,b")
                        .tables())
                .isEqualTo(fit("recapture", BARE, "--groups", "a,b").tables());
        fit("recapture", BARE.replaceFirst(" 4;$", ""), "--groups", "a,b").refused("d.inp:6", "cut short");
    }

    @Test
    void eachOptionThatAnAmbiguousFileIsOfferedWorks() {
        String rows = BARE.replace(";", " 0.5;");
        List<String> offered = fit("recapture", rows)
                .err()
                .lines()
                .filter(line -> line.startsWith("  --"))
                .map(line -> line.replaceFirst("\\(.*", "").strip())
                .toList();
        assertThat(offered).containsExactly("--covariates cov1,cov2", "--groups g1,g2 --covariates cov1");
        offered.forEach(
                options -> fit("recapture", rows, (Object[]) options.split(" ")).succeeded());
    }

    @Test
    void aKnownFateSummaryGivesEachIntervalsShare() {
        String rows = "known fate group=1; / 48 1; / 47 2; / 45 2;";
        assertThat(fit("telemetry", rows, "--model", "survival ~ time")
                        .table("rates")
                        .numbers("estimate"))
                .containsExactly(new double[] {47 / 48.0, 45 / 47.0, 43 / 45.0}, within(1e-5));
        fit("telemetry", rows, "--model", "survival ~ age").refused("summary");
        fit("recapture", rows).refused("use fit telemetry");
    }

    @Test
    void dataOfAnotherTypeAreRefusedByName() {
        fit("recapture", "proc chmatrix occasions=2 groups=1 etype=Both; / 1010 4;")
                .refused("d.inp:1", "Both");
    }
}
