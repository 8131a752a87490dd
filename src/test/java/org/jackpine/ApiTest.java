package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class ApiTest extends UserTest {
    @Test
    void theApiGivesTheCommandsResults() {
        Path model = folder.model("parameters: {s: 0.9}", "survival: [[s]]", "scenarios: {a: {}, b: {years: 3}}");
        Report report = Project.load(model)
                .only("b")
                .set("s", 0.5)
                .replicates(500)
                .seed(4)
                .threads(2)
                .run();
        Call call = folder.call("run", model, "--scenario", "b", "--set", "s=0.5", "--replicates", 500, "--seed", 4);
        assertThat(report.summary("b", "final_mean")).isEqualTo(call.summary("final_mean"));
        assertThat(report.column("trajectory", "b", "mean"))
                .isEqualTo(call.table("trajectory").numbers("mean"));
        report.write(folder.path("api"));
        assertThat(new Call(0, "", "", folder.path("api")).files()).isEqualTo(call.files());
        assertThatThrownBy(() -> report.summary("a", "lambda")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Project.load(model).set("s", 2).run())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("model.yaml:6");
    }
}
