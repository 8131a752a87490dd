package org.jackpine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
            "workbench",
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
