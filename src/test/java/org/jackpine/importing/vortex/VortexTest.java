package org.jackpine.importing.vortex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.io.XmlElement;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imported projects against the results that Vortex itself stored, and projects that cannot be carried over whole. */
class VortexTest extends UserTest {
    private static final int REPLICATES = 1000;

    private Call imported(String project) {
        return folder.call("import", Needs.reference("vortex/" + project)).succeeded();
    }

    private Call edited(String... pairs) {
        String text = Folder.read(Needs.reference("vortex/reference/reference.xml"));
        text = text.substring(0, text.indexOf("</Scenario>")) + "</Scenario></VORTEXInputFile>";
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return folder.call("import", folder.write("p.xml", text));
    }

    /** Each year within 4.5 standard errors plus 1%. Both sides take our spread, since three runs of Vortex cannot give theirs. */
    private static void assertAgrees(Csv theirs, int runs, Call run, String scenario, int replicates) {
        Csv ours = run.table("trajectory").where("scenario", scenario);
        Csv genes = run.table("genetics").where("scenario", scenario);
        double error = 4.5 * Math.sqrt(1.0 / runs + 1.0 / replicates);
        assertThat(theirs.rows()).hasSameSizeAs(ours.rows());
        for (int year = 0; year < ours.rows().size(); year++) {
            Csv stored = theirs.where("year", year);
            String label = scenario + " in year " + year;
            double risk = (stored.number("extinct") + ours.numbers("extinct")[year]) / 2;
            assertThat(ours.numbers("mean")[year])
                    .as(label)
                    .isCloseTo(
                            stored.number("mean"),
                            within(error * ours.numbers("sd")[year] + 0.01 * stored.number("mean")));
            assertThat(ours.numbers("extinct")[year])
                    .as(label)
                    .isCloseTo(stored.number("extinct"), within(error * Math.sqrt(risk * (1 - risk)) + 0.01));
            if (stored.number("extant") > 0 && genes.numbers("extant")[year] * replicates > 1.5) {
                assertThat(genes.numbers("gene_diversity")[year])
                        .as(label)
                        .isCloseTo(
                                stored.number("gene_diversity"),
                                within(error
                                                * genes.numbers("gene_diversity_sd")[year]
                                                / Math.sqrt(genes.numbers("extant")[year])
                                        + 0.01 * stored.number("gene_diversity")));
            }
        }
    }

    @Test
    void theNineReferenceScenariosAgree() {
        Call project = imported("reference/reference.xml");
        Call run = folder.call(
                "run", project.results().resolve("scenario.yaml"), "--replicates", REPLICATES, "--no-report");
        assertThat(run.table("summary").rows()).hasSize(9);
        for (String scenario : run.table("summary").texts("scenario")) {
            assertAgrees(
                    project.table("vortex_results")
                            .where("scenario", scenario)
                            .where("population", scenario.equals("pairs_dispersal") ? "Metapopulation" : "Population1"),
                    2000,
                    run,
                    scenario,
                    REPLICATES);
        }
    }

    @Test
    @Tag("long")
    void theWoylieAgreesInEverySample() {
        Call project = imported("woylie/Pacioni_et_al.xml");
        assertThat(project.err()).contains("\"Factors_Classic_Inb\" is left out", "IS2", "91 days");
        for (String sample : List.of("Base", "1", "7", "16")) {
            Csv stored = project.table("vortex_results").where("sample", sample);
            Call run = folder.call(Stream.concat(
                            Stream.of(
                                    "run",
                                    project.results().resolve("scenario.yaml"),
                                    "--scenario",
                                    "ST_Classic",
                                    "--replicates",
                                    30,
                                    "--no-report"),
                            Arrays.stream(stored.texts("settings").get(0).split(" "))
                                    .flatMap(setting -> Stream.of("--set", setting)))
                    .toArray());
            assertAgrees(stored, 3, run, "ST_Classic", 30);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "<ImportStudbook>False, <ImportStudbook>True, studbook",
        "<PairMKStatic>False, <PairMKStatic>True, managed pairing",
        "<PercentBreed>60, <PercentBreed>=60*PS1, PS1",
        "<PercentBreed>60, <PercentBreed>=(60, cannot be read",
        "<MaximumAge>10, <MaximumAge>old, MaximumAge",
        "VORTEXInputFile, Other, not a Vortex 10 project"
    })
    void whatCannotBeCarriedOverIsNamed(String old, String changed, String cause) {
        edited(old, changed).refused("p.xml", cause);
    }

    /** With no variation, 15 + 15 animals of which 12 females breed: 12 × 0.6 × 1.95 × 0.55 young, 6 × 0.85 and 24 × 0.88. */
    @Test
    void aPopulationBasedScenarioIsContinuous() {
        Call project = edited("<PopBase>False", "<PopBase>True", "<Step>EV</Step>", "", "<Frequency>5", "<Frequency>0");
        Call run = folder.call(
                "run", project.succeeded().results().resolve("scenario.yaml"), "--replicates", 2, "--no-report");
        Csv start = run.table("stage_trajectory").where("year", 0);
        double yearlings = start.where("stage", "female_1").number("mean");
        double oldest = start.where("stage", "female_10").number("mean");
        assertThat(run.table("trajectory").numbers("mean")[1])
                .isCloseTo(
                        (15 - yearlings) * 0.6 * 1.95 * 0.55
                                + 2 * yearlings * 0.85
                                + 2 * (15 - yearlings - oldest) * 0.88,
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "=2^3^2, 64",
        "-2^2, -4",
        "[1+2]*{3-1}, 6",
        "7%4, 3",
        "(1#2)+(1=2), 1",
        "MAX(1;LOG(E^3)), 3",
        "0*IS2+2, 2",
        "2^-1, 0.5",
        "10-(4-3), 9",
        "IF(1>2;5;6), 6"
    })
    void formulasFollowVortexsRules(String text, double value) {
        assertThat(read(text).value()).isCloseTo(value, within(1e-9));
    }

    private static Piece read(String text) {
        Place place = Place.of(Path.of("p.xml"));
        return VortexFormula.read(
                new Section(
                        Optional.of(XmlElement.parse("<a><![CDATA[" + text + "]]></a>", place)), "a", 1, place, false),
                name -> name.equals("E")
                        ? Piece.of(Math.E)
                        : name.equals("N") ? Piece.named("n") : Piece.lacking(name));
    }

    /** Brackets must survive the translation: a formula of N gives what the same formula of a number gives. */
    @Property(tries = 200, seed = "1")
    void aVariableGivesWhatItsValueGives(
            @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 6) List<@IntRange(max = 9) Integer> steps) {
        String text = "N";
        for (int step : steps) {
            text = step < 5
                    ? "(" + text + ")" + "+-*/^".charAt(step) + "1.5"
                    : "2" + "+-*/>".charAt(step - 5) + "[" + text + "]";
        }
        double folded = read(text.replace("N", "3.3")).value();
        Assume.that(Double.isFinite(folded));
        assertThat(Formula.parse(read(text).text(), Place.of(Path.of("p"))).evaluate(Map.of("n", 3.3)))
                .isCloseTo(folded, within(1e-7 * (1 + Math.abs(folded))));
    }
}
