package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExtendsTest extends UserTest {
    @BeforeEach
    void writeModel() {
        folder.rows("base/p.csv", "id,capacity / a,40");
        folder.rows("base/d.csv", "take / 1 / 3");
        folder.write("base/model.yaml", """
                format: 1
                note: Simulated.
                years: 2
                replicates: 100
                stages: [adult]
                landscape: {patches: p.csv}
                survival: [[1]]
                draws: d.csv
                management: {hunt: {action: harvest, number: take}}
                scenarios:
                  hunted: {title: Hunting, description: As now.}
                  spared: {management: null}
                  spare: {}
                """);
    }

    @Test
    void aFileIsLaidOverAnotherWhosePathsAndNotesStillHold() {
        Call call = folder.call(
                "run",
                folder.write(
                        "mine.yaml",
                        "extends: base/model.yaml\nnote: Mine.\nyears: 3\nscenarios: {spared: {initial: 30}, spare: null, late: {years: 1}}"));
        assertThat(call.table("summary").texts("scenario")).containsExactly("hunted", "spared", "late");
        assertThat(call.table("summary").numbers("final_mean")).containsExactly(34, 30, 38);
        assertThat(call.table("summary").texts("title")).containsExactly("Hunting", "", "");
        assertThat(call.out()).contains("Simulated.", "Mine.", "\nHunting ");
        assertThat(call.files().get("methods.txt")).contains("Hunting (“hunted”)", "As now.");
        assertThat(call.files().get("run.json")).contains("base/model.yaml");
    }

    @Test
    void aParameterGivenOverTheDrawsIsNoLongerDrawn() {
        assertThat(folder.call(
                                "run",
                                folder.write("mine.yaml", "extends: base/model.yaml\nparameters: {take: 10}"),
                                "--scenario",
                                "hunted")
                        .summary("final_mean"))
                .isEqualTo(20);
    }

    @Test
    void faultsNameTheFileThatHoldsThem() {
        folder.write("b.yaml", "format: 1\nextends: a.yaml");
        folder.call("run", folder.write("a.yaml", "extends: b.yaml")).refused("b.yaml:2", "leads back");
        folder.call("run", folder.write("c.yaml", "extends: none.yaml")).refused("c.yaml:1", "no such file");
        folder.call("run", folder.write("d.yaml", "extends: base/model.yaml\nstages: [a, b]"))
                .refused("model.yaml:7");
        folder.call("run", folder.write("e.yaml", "extends: base/model.yaml\naccept: no-rooms"))
                .refused("e.yaml:2", "no-room");
    }

    @Test
    void aChangedFormulaCanUseANewNameThatIsWrittenBeforeIt() {
        folder.model(
                "animals: continuous",
                "replicates: 1",
                "parameters: {loss: 0.4, effect: 0.1}",
                "rates: {lives: 1 - loss}",
                "survival: lives");
        Path own = folder.write("own.yaml", """
            extends: model.yaml
            parameters: {breaks: 2 * effect, loss: 0.4 - breaks}
            scenarios: {a: {}, b: {rates: {spared: 0.5, lives: (1 - loss) * spared}}}
            """);
        assertThat(folder.call("run", own).succeeded().table("summary").numbers("final_mean"))
                .containsExactly(new double[] {80, 40}, within(1e-9));
        folder.call(
                        "check",
                        folder.write("circle.yaml", "extends: model.yaml\nparameters: {breaks: loss, loss: breaks}\n"))
                .refused("circle.yaml:2", "not a name known here");
    }
}
