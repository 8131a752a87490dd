package org.jackpine.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.Menu;
import org.jackpine.experiment.choice.Question;
import org.jackpine.experiment.choice.Search;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jackpine.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "choose",
        description = "Finds the best plan for a budget, or the cheapest that meets a target.",
        footer = "%nExample:%n  jackpine choose plans.yaml --budget 150 --goal expected_minimum")
final class ChooseCommand extends GoalJob {
    @Option(names = "--budget", paramLabel = "B", description = "The most that a plan may cost.")
    @Nullable
    Double budget;

    @Option(
            names = "--target",
            paramLabel = "COLUMN=VALUE",
            description = "Find the cheapest plan that is at least this good, as in extinction_risk=0.05.")
    @Nullable
    String target;

    @Option(names = "--plans", paramLabel = "N", description = "The most plans to try, in each shard. Default: 2000.")
    int plans = 2000;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    private Optional<Map.Entry<String, Double>> aim() {
        return Optional.ofNullable(target)
                .map(text -> assignment("--target", text, "COLUMN=NUMBER, as in extinction_risk=0.05"));
    }

    @Override
    Goal goal() {
        require(
                column == null || aim().stream().allMatch(aim -> aim.getKey().equals(column)),
                "--goal and --target name different columns; give one");
        return aim().map(aim -> Goal.of(aim.getKey(), reverse)).orElseGet(super::goal);
    }

    @Override
    void work() {
        require(budget != null || target != null, "give --budget, --target or both");
        require(budget == null || (budget >= 0 && Double.isFinite(budget)), "--budget must be a number, 0 or more");
        require(plans >= 10 && plans <= 1_000_000, "--plans must be from 10 to 1000000");
        Goal goal = goal();
        double wanted = aim().map(Map.Entry::getValue).orElse(Double.NaN);
        require(
                !goal.isChance() || !(wanted < 0 || wanted > 1),
                "--target: a chance is from 0 to 1, so write 5% as 0.05");
        ShardIndex part = cluster.part();
        Study study = study();
        Menu menu = new Menu(study.models().get(0));
        study.models().get(0).scenario().options().listed().stream()
                .filter(option -> option.shape().isEmpty())
                .forEach(option -> study.requireVaried(Range.parse(option.name() + "=0..1"), overrides()));
        ResultFolder folder = folder(file, Results.Kind.CHOOSE);
        study.inspect();
        Provenance provenance = study.provenance(call(), List.of());
        if (cluster.submitted(this, provenance, folder)) {
            return;
        }
        Question question = new Question(goal, budget == null ? menu.totalCost() : budget, wanted);
        judged(
                study,
                provenance,
                folder,
                part,
                judge -> Search.run(menu, judge, question, plans, part, origin(study.file())),
                choice -> cluster.finish(
                        this, new Shard(Shard.FORMAT, part, provenance, !noReport, null, null, choice), folder));
    }

    private Choice.Origin origin(ScenarioFile source) {
        Map<String, Object> changes = new LinkedHashMap<>();
        if (source.changesOf(source.names().get(0)) instanceof Map<?, ?> own) {
            own.forEach((key, value) -> changes.put(key.toString(), value));
        }
        Map<Object, Object> parameters =
                new LinkedHashMap<>(changes.get("parameters") instanceof Map<?, ?> own ? own : Map.of());
        new TreeMap<>(overrides().parameters()).forEach((name, value) -> parameters.put(name, Numbers.full(value)));
        if (!parameters.isEmpty()) {
            changes.put("parameters", parameters);
        }
        return new Choice.Origin(
                file.toAbsolutePath().normalize().toString(),
                changes,
                source.listed().stream().skip(1).toList());
    }
}
