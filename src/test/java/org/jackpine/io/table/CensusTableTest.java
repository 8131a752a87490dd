package org.jackpine.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CensusTableTest extends UserTest {
    private final Journal journal = new Journal();

    private CensusTable read(String rows, String... named) {
        return CensusTable.of(
                RawTable.read(folder.rows("c.csv", rows), journal),
                Arrays.stream(named).findFirst(),
                journal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        year,observers,pairs / 1999,2,30 / 2000,3,20 / 2001,4,10                          | column "pairs"
        Year,Rails,SE,Date / 1999,30,2,1999-05-01 / 2000,20,2,2000-05-03 / 2001,10,1,2001-05-02 | column "Rails"
        year,pairs,pairs_se,count method / 1999,30,2,air / 2000,20,2,air / 2001,10,1,air  | column "pairs"
        Winter;n / 1999/00;30 / 2000-2001;20 / 2001/2;10                                  | first year
        Marsh rail / 1999,2000,2001 / 30,20,10                                            | row "counts"
        year,1999,2000,2001 / birds,30,20,10                                              | row "birds"
        site,X1999,X2000,X2001,Total / Fen,30,20,10,60                                    | row "Fen"
        site,1999/00,2000/01,2001/02 / Fen,30,20,10                                       | first year
        """)
    void everyLayoutGivesTheSameCountsAndSaysWhichTheyWere(String rows, String reading) {
        CensusTable census = read(rows);
        assertThat(census.years().years()).containsExactly(1999, 2000, 2001);
        assertThat(census.counts().countsOrMissing()).containsExactly(30, 20, 10);
        assertThat(census.reading()).contains(reading);
        assertThat(journal.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        year,observers,rails / 2001,2,c. 200 / 2002,3,c. 180     | c. 200
        year,wardens,rails / 2001,2,>200 / 2002,3,180+           | wardens, rails
        year,wardens,birds / 2001,2,many / 2002,3,few            | wardens, birds
        year,observers,status / 2001,2,many / 2002,3,few         | none among observers, status
        site,2001,2002,2003 / Fen,1,2,3 / Bog,4,5,6              | Fen, Bog
        year,site,n / 2001,Fen,1 / 2001,Bog,2                    | --column
        year,n / 2001/02,1 / 2002/04,2                           | 2002/04
        year,n / 98,1 / 99,2 / 00,3 / 01,4                       | four digits
        year,n / 1,1 / 2,2 / 98,3 / 99,4                         | four digits
        year,n / 01/02,1 / 02/03,2                               | 2001/02
        year,n / 98,1 / 99,2 / 2000,3                            | four digits
        year,n / 60,1 / 75,2 / 98,3 / 3,4                        | four digits
        """)
    void whatCouldBeMisreadIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> read(rows).years().years())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 2 3", "1 2 30 31", "81 85 99", "0 20 40 60 80 99", "1 50 100 150"})
    void yearsOfAStudyOrOfOneCenturyAreTakenAsTheyAre(String years) {
        assertThat(read("year,n / " + years.replace(" ", ",5 / ") + ",5")
                        .years()
                        .years())
                .containsExactly(Arrays.stream(years.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray());
    }

    @Test
    void countsThatLookLikeYearsAreNoHeader() {
        assertThat(read("year,males,females / 2001,1990,2005 / 2002,1980,2010", "males")
                        .counts()
                        .countsOrMissing())
                .containsExactly(1990, 1980);
    }

    @Test
    void aRowIsChosenByAnyOfItsLabels() {
        assertThat(read("species,site,2001,2002,2003 / Rail,Fen,1,2,3 / Rail,Bog,4,,6", "bog")
                        .counts()
                        .countsOrMissing()[2])
                .isEqualTo(6);
    }

    @Test
    void soAreTheRowsOfOneSite() {
        CensusTable census = read("site,year,birds / Fen,2001,5 / Bog,2001,7 / Fen,2002,6 / Bog,2002,8", "Bog");
        assertThat(census.counts().countsOrMissing()).containsExactly(7, 8);
        assertThat(census.reading()).contains("birds", "Bog");
    }

    @Test
    void thousandsThatCouldBeDecimalsAreRefusedBesideHundreds() {
        assertThatThrownBy(() ->
                        read("year,birds / 2001,1.210 / 2002,990").counts().countsOrMissing())
                .hasMessageContaining("ambiguous");
    }

    @Test
    void aCountThatLeapsAwayAndBackIsWarnedOf() {
        assertThat(folder.call(
                                "fit",
                                "trend",
                                folder.rows("c.csv", "year,birds / 1,100 / 2,95 / 3,104 / 4,9999 / 5,90 / 6,97 / 7,88"),
                                "--draws",
                                10)
                        .succeeded()
                        .err())
                .contains("c.csv:5", "9999");
    }

    @Test
    void aChoiceAmongSeveralCountsIsWarnedOf() {
        assertThat(read("year,males,total / 2001,1,3 / 2002,2,5").counts().heading())
                .isEqualTo("total");
        assertThat(journal.warnings()).singleElement().asString().contains("males", "--column");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,wardens,rails / 2001,2,many / 2002,3,few | wardens, rails",
                "year,observers / 2001,2 / 2002,3 | not that of a count",
                "year,site,count / 2001,Fen,2 / 2002,Bog,3 | fen, bog",
                "year,Pairs (000s) / 2001,2 / 2002,3 | multiples"
            })
    void soIsAColumnThatMayNotBeOneSeriesOfCounts(String rows, String cause) {
        read(rows);
        assertThat(journal.warnings()).singleElement().asString().contains(cause);
    }

    @Test
    void everyCommandSaysWhichCountsItUsed() {
        Path census = folder.rows("c.csv", "site,2001,2002,2003,2004 / Fen,100,90,95,70");
        assertThat(folder.call("fit", "trend", census, "--draws", 10)
                        .succeeded()
                        .out())
                .contains("row \"Fen\"");
        assertThat(folder.call("compare", folder.model("start: 2001", "years: 3", "replicates: 2"), "--census", census)
                        .succeeded()
                        .out())
                .contains("row \"Fen\"");
    }

    @Test
    void everyTableOfYearsRefusesALostCentury() {
        Path broods = folder.rows("b.csv", "year,fledglings / 98,1 / 98,3 / 99,2 / 00,3 / 01,4");
        folder.call("fit", "brood", broods, "--model", "brood ~ year").refused("b.csv:5", "four digits");
    }
}
