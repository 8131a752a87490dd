package org.jackpine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.jackpine.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheLandscapeUsesGeoToolsAndJts() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..landscape..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.geotools..", "org.locationtech..")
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
    void nothingUsesTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..cli..", "picocli..")
                .check(SOURCE);
    }
}
