package org.jackpine;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.job.Job;
import org.jackpine.scenario.Definition;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.yaml.YamlNode;
import org.jackpine.simulation.steps.Actions;
import org.jackpine.simulation.steps.Catastrophes;
import org.jackpine.testing.Folder;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    /** From the ground up. A package may use those on its own line, if that makes no cycle, and those before it. */
    private static final List<String> LAYERS = List.of(
            "io formula matrix random",
            "gis scenario estimation importing",
            "landscape",
            "simulation",
            "analysis",
            "experiment",
            "report",
            "job",
            "workbench bundle",
            "cli");

    private static String[] packages(List<String> layers) {
        return layers.stream()
                .flatMap(layer -> Arrays.stream(layer.split(" ")))
                .map(name -> "org.jackpine." + name + "..")
                .toArray(String[]::new);
    }

    private static void onlyUsedIn(String user, String... used) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.jackpine.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noLayerUsesOneAboveIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageHasALayer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.jackpine")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(SOURCE);
    }

    @Test
    void mapLibrariesStayWithTheMaps() {
        onlyUsedIn("..gis..", "org.geotools..");
        noClasses()
                .that()
                .resideOutsideOfPackages("..gis..", "..landscape..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.locationtech..")
                .check(SOURCE);
    }

    /** Individuals keep their counts by stage and patch too, for the formulas and the records. */
    @Test
    void onlyTheEnginesTopKnowsHowTheAnimalsAreHeld() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.jackpine.simulation", "..simulation.counts", "..simulation.individuals")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..simulation.counts")
                .check(SOURCE);
    }

    @Test
    void theEngineTouchesNoFile() {
        noClasses()
                .that()
                .resideInAPackage("..simulation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..")
                .check(SOURCE);
    }

    @Test
    void onlyTheDoorOfThePublicApiUsesTheCommandLine() {
        onlyUsedIn("..cli..", "picocli..");
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .and()
                .doNotBelongToAnyOf(Jackpine.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..cli..")
                .check(SOURCE);
    }

    /** A front turns words, forms or calls into a request, and shows the answer. */
    @Test
    void theFrontsReachTheEngineOnlyThroughJobs() {
        DescribedPredicate<JavaClass> work = resideInAnyPackage(
                        packages(List.of("gis landscape simulation analysis experiment estimation")))
                .and(not(belongToAnyOf(
                        Range.class, ShardIndex.class, FieldMethod.class, FieldMethod[].class, FitOptions.class)));
        noClasses()
                .that()
                .resideInAnyPackage("org.jackpine", "..cli..", "..workbench..")
                .should()
                .dependOnClassesThat(work)
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAnyPackage("org.jackpine", "..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..report..")
                .check(SOURCE);
    }

    @Test
    void nothingBeneathThePublicApiUsesIt() {
        onlyUsedIn("org.jackpine", "org.jackpine");
    }

    @Test
    void aJobIsARecordAndNeitherPrintsNorExits() {
        classes().that().implement(Job.class).should().beRecords().check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages("..cli..", "..job.process")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(SOURCE);
    }

    /** The workbench edits the text itself. All else, experiments too, gets typed values and makes typed changes. */
    @Test
    void onlyTheScenarioReadsTheYamlTree() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..scenario..", "..workbench..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(YamlNode.class, KeyReader.class, Definition.class)
                .check(SOURCE);
    }

    @Test
    void onlyADeclaredSectionSaysWhichKeysAMapMayHave() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Section.class)
                .should()
                .callMethodWhere(target(name("only")).and(target(owner(equivalentTo(YamlNode.class)))))
                .check(SOURCE);
    }

    /** The three populations name their steps alike, and each takes its loop from simulation.steps. */
    @Test
    void everyWayOfHoldingAnimalsSharesTheLoops() {
        Stream.of("counts.Counted", "continuous.Continuous", "individuals.Individual")
                .map("org.jackpine.simulation."::concat)
                .forEach(way -> {
                    assertThat(SOURCE.get(way + "Actions").isAssignableTo(Actions.class))
                            .isTrue();
                    assertThat(SOURCE.get(way + "Catastrophes").isAssignableTo(Catastrophes.class))
                            .isTrue();
                    assertThat(SOURCE.contain(way + "Dispersal")).isTrue();
                });
    }

    /** A cluster's disks may have no locks, or locks that exclude nobody. */
    @Test
    void nothingTakesAFileLock() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> Folder.read(file).matches("(?s).*\\.(lock|tryLock)\\(.*")))
                    .isEmpty();
        }
    }
}
