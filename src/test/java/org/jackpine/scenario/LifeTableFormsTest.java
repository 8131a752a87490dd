package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One cohort, printed as different books would. Of 200 born, 120, 90 and 18 see their next birthdays. */
class LifeTableFormsTest extends UserTest {
    private Call matrix(String rows) {
        folder.rows("t.csv", rows);
        return folder.call(
                "matrix",
                folder.write("m.yaml", "format: 1\nyears: 5\nlandscape: {capacity: 100}\nlife_table: t.csv\n"));
    }

    /** The Euler-Lotka sum, which is 1 at the true rate of growth. */
    private static double lotka(Call call, double lastingSurvival) {
        double lambda = call.table("growth").number("lambda");
        return 0.6 * 0.5 / lambda
                + 0.45 * 1.5 / Math.pow(lambda, 2)
                + 0.09 * 2 / Math.pow(lambda, 3) / (1 - lastingSurvival / lambda);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age (x),Number alive (nx),Survivorship (lx),Fecundity (mx),lxmx,x lx mx / 0,200,1,0,0,0 / 1,120,0.6,0.5,0.3,0.3 / 2,90,0.45,1.5,0.675,1.35 / 3,18,0.09,2,0.18,0.54",
                "x,S(x),b(x),g(x) / 0,200,0,0.6 / 1,120,0.5,0.75 / 2,90,1.5,0.2 / 3,18,2,0",
                "Age interval (years),a_x,d_x,log10 lx,Fx,m_x / 0-1,200,80,0,-,- / 1-2,120,30,-0.2,60,0.5 / 2-3,90,72,-0.3,135,1.5 / 3-4,18,18,-1,36,2 / 4-5,0,,,,",
                "Age class,1000 qx,Lx,Tx,bx / 0,400,800,1640,0 / 1,250,525,840,0.5 / 2,800,270,315,1.5 / 3,1000,45,45,2",
                "age,Lx,lx,mx / 0,800,1000,0 / 1,525,600,0.5 / 2,270,450,1.5 / 3,45,90,2",
                "AGE,L(X),M_X / 0,1,0 / 1,0.6,0.5 / 2,0.45,1.5 / 3,0.09,2",
                "x,Survival (l.x.),m\u2093 / 0,1,0 / 1,0.6,0.5 / 2,0.45,1.5 / 3,0.09,2",
                "age,Survival (%),mx / 0,60,0 / 1,75,0.5 / 2,20,1.5 / 3,0,2",
                "Age (years),Number alive at start of year,Proportion alive at start of year,Death rate,Average number of female offspring / 0-1,200,1,0.4,0 / 1-2,120,0.6,0.25,0.5 / 2-3,90,0.45,0.8,1.5 / 3-4,18,0.09,1,2",
                "Age,Survivorship (lx),Mortality (mx),Fecundity (bx) / 0,1,0.4,0 / 1,0.6,0.25,0.5 / 2,0.45,0.8,1.5 / 3,0.09,1,2",
                "x,lx,Young born (Bx),mx / 0,1,0,0 / 1,0.6,60,0.5 / 2,0.45,135,1.5 / 3,0.09,36,2",
                "x,lx,mx,Fecundity (bx) / 0,1,0.4,0 / 1,0.6,0.25,0.5 / 2,0.45,0.8,1.5 / 3,0.09,1,2",
                "x,Sx,mx / 0,0.6,0 / 1,0.75,0.5 / 2,0.2,1.5 / 3,0,2",
                "x,qx = dx/lx,Daughters per female / 0,0.4,0 / 1,0.25,0.5 / 2,0.8,1.5 / 3,1,2"
            })
    void everyUsualHeaderGivesTheSameGrowth(String rows) {
        Call call = matrix(rows);
        assertThat(lotka(call, 0)).isCloseTo(1, within(1e-6));
        assertThat(call.err()).doesNotContain("t.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,lx,mx / 0,1,0 / 1,0.6,0.5 / 2,0.45,1.5 / 3 and over,0.09,2",
                "age,survival,mx / 0,0.6,0 / 1,0.75,0.5 / 2,0.2,1.5 / >2,,2",
                "age,qx,mx / 0,0.4,0 / 1,0.25,0.5 / 2,0.8,1.5 / \u22653,1,2"
            })
    void anOpenLastAgeLivesOnAsTheOneBeforeItWithAWarning(String rows) {
        Call call = matrix(rows);
        assertThat(lotka(call, 0.2)).isCloseTo(1, within(1e-6));
        assertThat(call.err()).contains("t.csv:5", "lasts for life");
    }

    @Test
    void survivorshipOverAStageOfSeveralYearsIsSpreadOverThem() {
        assertThat(matrix("stage,years,lx,mx / young,2,1,0 / adult,2,0.25,3 / old,1,0.16,0")
                        .table("growth")
                        .number("lambda"))
                .isCloseTo(
                        matrix("stage,years,survival,mx / young,2,0.5,0 / adult,2,0.8,3 / old,1,0,0")
                                .table("growth")
                                .number("lambda"),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        age,Lx,mx / 0,0.8,0 / 1,0.525,1 / 2,0.27,1                     | years lived
        age,survival,mx / 0,1,0 / 1,0.6,1 / 2,0.4,1 / 3,0,0            | survivorship
        age,Sx,mx / 0,1,0 / 1,0.6,1 / 2,0.6,1 / 3,0.2,1 / 4,0,0        | survivorship
        age,survival,mx / 0,60,0 / 1,50,1 / 2,0,1                      | share
        age,nx,mx / 0,50,0 / 1,20,1 / 2,24,1                           | only fall
        Age (months),lx,mx / 0,1,0 / 1,0.5,1 / 2,0.2,1                 | months
        age,lx,mx / 0-2,1,0 / 2-4,0.5,1                                | 0-2
        x,lx,mx,bx / 0,1,0,0 / 1,0.5,1,2                               | mortality
        x,lx,mx / 0,1,0.5 / 1,0.5,1                                    | qx
        age,nx,mx / 0,200,0 / 1,50,1 / 2+,60,1                         | 0.545
        age,lx,px,mx / 0,1,,0 / 1,0.5,0.5,1                            | into each age
        age,lx,Fx / 0,1,0 / 1,0.5,100                                  | Fx
        age,male lx,female lx,mx / 0,1,1,0 / 1,0.5,0.6,1               | male lx, female lx
        age,lx,mx / 0,1,0 / 1+,0.5,1                                   | 1+
        age,lx,mx / 0,1,0 / 1,0.5, / 2,0.2,1                           | no value
        """)
    void whatCouldBeMisreadIsRefused(String rows, String cause) {
        matrix(rows).refused("t.csv", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        age,px,lx,mx / 0,1,1,0 / 1,0.6,0.6,1 / 2,0.75,0.45,1 / 3,0,0.1,1 | from that age to the next
        age,lx,mx / 0,1,0 / 1,0.6,1 / 2,0.5,1 / 3,0.4,1                  | still alive
        age,px,mx / 0,0.5,0 / 1,0.6,1 / 2+,0,1                           | none of them lives on
        age,nx,mx / 0,200,0 / 1,50,1 / 2+,45,1                           | 0.474
        age,px,Fecundity (both sexes) / 0,0.5,0 / 1,0,1                  | halve
        """)
    void whatIsLikelyASlipIsWarnedOf(String rows, String cause) {
        assertThat(matrix(rows).succeeded().err()).contains(cause);
    }
}
