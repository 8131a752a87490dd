package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matrix",
                "patches",
                "worth",
                "sweep --vary s=0.5..0.9 --samples 4",
                "solve --vary s=0..1 --target final_mean=50",
                "run"
            })
    void everyJobGivesTheCommandsBytesAndWritesNothingUntilAsked(String command) {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,500 / b,9,9,500");
        Path model = folder.model("parameters: {s: 0.9}", "survival: [[s]]", "landscape: {patches: p.csv}");
        List<String> words = List.of(command.split(" "));
        Report report = Project.load(model)
                .replicates(20)
                .call(words.get(0), words.subList(1, words.size()).toArray(String[]::new));
        assertThat(Path.of("results/model")).doesNotExist();
        report.write(folder.path("api"));
        Call call = folder.call(Stream.concat(words.stream(), Stream.of("--replicates", 20, model))
                        .toArray())
                .succeeded();
        assertThat(new Call(0, "", "", folder.path("api")).files()).isEqualTo(call.files());
        assertThat(call.out()).startsWith(report.text());
        assertThat(report.tables()).isNotEmpty().allMatch(name -> call.files().containsKey(name + ".csv"));
    }

    static Stream<Arguments> typedCalls() {
        ParameterRange range = new ParameterRange("s", 0.5, 0.9);
        return Stream.of(
                typed("matrix", Project::matrix),
                typed("patches", Project::patches),
                typed("worth --goal final_mean", project -> project.worth("final_mean")),
                typed("choose --goal final_mean --budget 3", project -> project.choose(3, "final_mean")),
                typed("sweep --vary s=0.5..0.9 --samples 4", project -> project.sweep(4, range)),
                typed(
                        "solve --vary s=0.5..0.9 --target final_mean=150",
                        project -> project.solve(range, "final_mean", 150)));
    }

    private static Arguments typed(String command, Function<Project, Report> call) {
        return Arguments.of(command, call);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("typedCalls")
    void aTypedCallGivesItsCommandsBytes(String command, Function<Project, Report> typed) {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,500 / b,9,9,500");
        Path model = folder.model(
                "parameters: {s: 0.8, fence: 0}",
                "options: {fence: 2}",
                "survival: [[s + 0.1 * fence]]",
                "landscape: {patches: p.csv}");
        typed.apply(Project.load(model).replicates(40)).write(folder.path("api"));
        Call call = folder.call(Stream.concat(Stream.of(command.split(" ")), Stream.of("--replicates", 40, model))
                .toArray());
        assertThat(new Call(0, "", "", folder.path("api")).files())
                .isNotEmpty()
                .isEqualTo(call.succeeded().files());
    }

    @Test
    void aTypedComparisonAndATypedFitGiveTheirCommandsBytes() {
        Path model = folder.model("survival: [[0.5]]", "years: 2");
        Path census = folder.rows("n.csv", "year,count / 1,100 / 2,60");
        Project.load(model).compare(census, 0.5).write(folder.path("compared"));
        assertThat(new Call(0, "", "", folder.path("compared")).files())
                .isEqualTo(folder.call("compare", model, "--census", census, "--scale", 0.5)
                        .succeeded()
                        .files());
        Path cohorts = folder.rows("c.csv", "alive_at_start,died,years,site / 60,10,1,a / 40,15,1,b");
        Jackpine.fit("mortality", cohorts, "mortality ~ site").write(folder.path("fitted"));
        assertThat(new Call(0, "", "", folder.path("fitted")).files())
                .isEqualTo(folder.call("fit", "mortality", cohorts, "--model", "mortality ~ site")
                        .succeeded()
                        .files());
    }

    @Test
    void aListenerFollowsAJobAndCanCancelIt() {
        Project project = Project.load(folder.model());
        List<String> heard = new ArrayList<>();
        project.watched((task, done, total) -> heard.add(task + " " + done + "/" + total))
                .run();
        assertThat(heard).startsWith("replicates 0/4000").endsWith("replicates 4000/4000");
        Project unwanted = project.watched((task, done, total) -> done == 0);
        assertThatThrownBy(unwanted::run).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> unwanted.call("run")).isInstanceOf(CancellationException.class);
    }

    @Test
    void variantsReachTheApi() {
        Path model = folder.model("parameters: {s: 0.9}", "survival: [[s]]");
        Path table = folder.rows("v.csv", "name,s / all,1 / none,0");
        Report report = Project.load(model).variants(table).seed(3).run();
        assertThat(report.summary("all", "final_mean")).isEqualTo(100);
        report.write(folder.path("api"));
        assertThat(new Call(0, "", "", folder.path("api")).files())
                .isEqualTo(folder.call("run", model, "--variants", table, "--seed", 3)
                        .files());
    }

    @Test
    void aFitGivesTheShareThatDiedAndAWrongCallThrows() {
        Path cohorts = folder.rows("c.csv", "alive_at_start,died,years / 60,10,1 / 40,15,1");
        assertThat((Double) Jackpine.call("fit", "mortality", cohorts.toString())
                        .table("rates")
                        .get(0)
                        .get("estimate"))
                .isCloseTo(0.25, within(1e-6));
        Stream.of("fly", "open", "run --fast", "init single", "run absent.yaml")
                .forEach(words -> assertThatThrownBy(() -> Jackpine.call(words.split(" ")))
                        .isInstanceOf(IllegalArgumentException.class));
    }
}
