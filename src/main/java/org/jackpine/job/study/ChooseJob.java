package org.jackpine.job.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.simulation.model.Model;

/**
 * Finds the best set of options for a budget, or the cheapest that meets a target.
 *
 * @param plans the most sets to try, in each shard
 */
public record ChooseJob(
        ScenarioRequest request,
        GoalRequest aim,
        Optional<Double> budget,
        Optional<Target> target,
        Optional<Integer> plans,
        Placement placement)
        implements Job {
    public static final int USUAL_PLANS = 2000;

    public ChooseJob {
        request.requireOnePlan("choose");
        Job.require(budget.isPresent() || target.isPresent(), "give --budget, --target or both");
        Job.require(
                budget.stream().allMatch(sum -> sum >= 0 && Double.isFinite(sum)),
                "--budget must be a number, 0 or more");
        Job.require(
                plans.stream().allMatch(most -> most >= 10 && most <= 1_000_000), "--plans must be from 10 to 1000000");
        target.ifPresent(wanted -> {
            Job.require(
                    aim.column().stream().allMatch(wanted.column()::equals),
                    "--goal and --target name different columns; give one");
            Job.require(
                    !Goal.of(wanted.column(), false).isChance() || (wanted.value() >= 0 && wanted.value() <= 1),
                    "--target: a chance is from 0 to 1, so write 5% as 0.05");
        });
    }

    /** The best for a budget, all in this process. */
    public static ChooseJob within(ScenarioRequest request, double budget, String goal) {
        return new ChooseJob(
                request,
                new GoalRequest(Optional.of(goal), false),
                Optional.of(budget),
                Optional.empty(),
                Optional.empty(),
                Placement.HERE);
    }

    @Override
    public Command command() {
        return aim.addTo(request.command("choose"))
                .given("--budget", budget)
                .given("--target", target.map(Target::words))
                .given("--plans", plans);
    }

    @Override
    public void work(JobContext context) {
        Goal goal =
                target.map(wanted -> Goal.of(wanted.column(), aim.reversed())).orElseGet(aim::goal);
        Study study = request.onOnePlan().study(context);
        Model model = study.models().get(0);
        Menu menu = new Menu(model);
        model.scenario().options().listed().stream()
                .filter(option -> option.shape().isEmpty())
                .forEach(option -> study.requireSwitched(option, request.overrides()));
        Output output = request.output(context, Results.Kind.CHOOSE);
        study.inspect();
        Provenance provenance = study.provenance(command().recorded(), List.of());
        if (placement.submitted(this, request, provenance, context, output)) {
            return;
        }
        ShardIndex part = placement.part();
        Question question = new Question(
                goal,
                budget.orElseGet(menu::totalCost),
                target.map(Target::value).orElse(Double.NaN));
        new Resumable(context, output, provenance, part)
                .judging(
                        study,
                        goal,
                        request.threads(),
                        judge -> Search.run(
                                menu, judge, question, plans.orElse(USUAL_PLANS), part, origin(study.file())),
                        choice -> placement.finish(
                                new Shard(Shard.FORMAT, part, provenance, request.withReport(), null, null, choice),
                                context,
                                output));
    }

    /** The file of the winners repeats the plan that was searched from, with the parameters that the call set. */
    private Choice.Origin origin(ScenarioFile source) {
        Map<String, Object> changes = new LinkedHashMap<>();
        if (source.changesOf(source.names().get(0)) instanceof Map<?, ?> own) {
            own.forEach((key, value) -> changes.put(key.toString(), value));
        }
        Map<Object, Object> parameters =
                new LinkedHashMap<>(changes.get(Parameters.KEY.name()) instanceof Map<?, ?> own ? own : Map.of());
        new TreeMap<>(request.overrides().parameters())
                .forEach((name, value) -> parameters.put(name, Numbers.full(value)));
        if (!parameters.isEmpty()) {
            changes.put(Parameters.KEY.name(), parameters);
        }
        return new Choice.Origin(
                request.file().toAbsolutePath().normalize().toString(),
                changes,
                source.listed().stream().skip(1).toList());
    }
}
