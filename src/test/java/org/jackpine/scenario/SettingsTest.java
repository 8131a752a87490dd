package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.jackpine.Project;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SettingsTest extends UserTest {
    private Path study;

    @BeforeEach
    void writeFiles() {
        folder.write("shared.yaml", """
                format: 1
                years: 2
                stages: [young, adult]
                landscape: {capacity: 50}
                parameters: {take: 1, s: 0.7}
                drivers: {food: {lognormal: [1, 0.2], autocorrelation: 0.5}}
                fecundity: {adult -> young: food}
                survival: {young -> adult: 0.5, adult -> adult: s}
                management: {hunt: {action: harvest, number: take}}
                scenarios: {current: {}, spared: {management: null}}
                """);
        study = folder.write("study.yaml", """
                extends: shared.yaml
                survival: {young -> adult: 0.4}
                density: ricker
                scenarios:
                  fed:
                    drivers: {food: {lognormal: [2, 0.2]}}
                    parameters: {s: 0.8}
                """);
    }

    private Map<Object, String> values(Project project, String plan) {
        return project.check().table("values").stream()
                .filter(row -> row.get("scenario").equals(plan))
                .collect(Collectors.toMap(
                        row -> row.get("key"),
                        row -> (row.get("value") + " from " + row.get("from") + " " + row.get("place"))
                                .replace(folder.path("") + study.getFileSystem().getSeparator(), "")
                                .strip()));
    }

    @Test
    void eachValueKnowsWhereItCameFrom() {
        assertThat(values(Project.load(study).set("take", 2).seed(9), "fed"))
                .containsEntry("replicates", "1000 from default")
                .containsEntry("management.hunt.timing", "before-dispersal from default")
                .containsEntry("survival.adult -> adult", "s from extended file shared.yaml:8")
                .containsEntry("survival.young -> adult", "0.4 from model study.yaml:2")
                .containsEntry("density.type", "ricker from model study.yaml:3")
                .containsEntry("parameters.s", "0.8 from plan study.yaml:7")
                .containsEntry("parameters.take", "2 from call")
                .containsEntry("seed", "9 from call");
    }

    @Test
    void aDriverThatAPlanReplacesGoesBackToItsDefaults() {
        assertThat(values(Project.load(study), "current"))
                .containsEntry("drivers.food.autocorrelation", "0.5 from extended file shared.yaml:6");
        assertThat(values(Project.load(study), "fed"))
                .containsEntry("drivers.food.lognormal", "[2, 0.2] from plan study.yaml:6")
                .containsEntry("drivers.food.autocorrelation", "0 from default");
    }

    @Test
    void theScreenShowsOnlyWhatALaterPlanChanges() {
        String later = folder.call("check", study, "--values").succeeded().out().replaceFirst("(?s).*?\"spared\"", "");
        assertThat(later)
                .containsPattern("management.hunt.number +\\(not in this plan\\)")
                .contains("parameters.s")
                .doesNotContain("density.type");
    }
}
