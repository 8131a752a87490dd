package org.jackpine.job.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.TotalDistribution;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.experiment.Study;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.landscape.Landscapes;
import org.jackpine.report.Caveats;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;

/** What can be shown of a model as it is edited. It keeps the maps that it has read, so it serves only while no file changes. */
public final class Previews {
    /** A preview of more patch-years than this has fewer replicates than the file. */
    private static final double MOST_WORK = 2e7;

    private final Path file;
    private final Supplier<Journal> journals;
    private final Landscapes landscapes;
    private final AtomicInteger projections = new AtomicInteger();

    public Previews(Path file, Supplier<Journal> journals) {
        this.file = file;
        this.journals = journals;
        this.landscapes = new Landscapes(journals.get(), 1);
    }

    /**
     * Why a plan cannot run.
     *
     * @param place as {@link Place#exactly} gives it; empty if the fault is in no one place
     */
    public record Fault(String plan, String message, String place) {
        public static Fault of(String plan, InputException fault) {
            return new Fault(
                    plan,
                    String.valueOf(fault.getMessage()),
                    fault.place().map(Place::exactly).orElse(""));
        }

        public Fault worded(UnaryOperator<String> wording) {
            return new Fault(plan, wording.apply(message), wording.apply(place));
        }
    }

    /** The file's first plan serves for an empty name. */
    private static String named(ScenarioFile source, String plan) {
        return source.names().contains(plan) ? plan : source.baseline();
    }

    public MapPreview map(String plan, Optional<Integer> year) {
        ScenarioFile source = ScenarioFile.read(file, Overrides.NONE, journals.get());
        return new MapPreview(source, named(source, plan), year, landscapes);
    }

    /** A plan's life cycle, its sliders, the warnings, and the faults of every plan. Each message is worded for the page. */
    public Map<String, Object> inspect(String plan, UnaryOperator<String> wording) {
        Map<String, Object> found = new HashMap<>();
        List<Fault> others = new ArrayList<>();
        Journal journal = journals.get();
        try {
            ScenarioFile source = ScenarioFile.read(file, Overrides.NONE, journals.get());
            String shown = named(source, plan);
            found.put("labels", source.notes());
            List<Scenario> sound = new ArrayList<>();
            for (String name : source.names()) {
                try {
                    sound.add(Models.of(source.scenario(name), landscapes::of).scenario());
                } catch (InputException e) {
                    others.add(Fault.of(name, e).worded(wording));
                }
            }
            others.removeIf(fault -> fault.plan.equals(shown));
            Model model = Models.of(source.scenario(shown), landscapes::of);
            found.put("sliders", Slider.of(source, model.scenario(), sound));
            found.put("drawn", model.scenario().draws().parameters().keySet());
            found.put("patches", model.landscape().at(0).ids());
            addLifeCycle(model, found);
            new Study(
                            file,
                            Overrides.NONE.withScenarios(sound.stream()
                                    .map(Scenario::name)
                                    .filter(name -> name.equals(shown) || name.equals(source.baseline()))
                                    .toList()),
                            journal,
                            1)
                    .inspect();
        } catch (InputException e) {
            Fault fault = Fault.of(plan, e).worded(wording);
            found.put("fault", fault);
            others.removeIf(other -> other.message.equals(fault.message));
        }
        found.put("others", others);
        found.put("warnings", journal.warnings().stream().map(wording).toList());
        return found;
    }

    private static void addLifeCycle(Model model, Map<String, Object> found) {
        if (model.landscape().at(0).count() == 0) {
            return;
        }
        UncrowdedLambda lambda = UncrowdedLambda.of(model);
        Map<String, Object> cycle = new HashMap<>(Map.of(
                "stages", model.scenario().stages().names(),
                "within", model.scenario().stages().within(),
                "lambda", lambda.value(),
                "notes",
                        Stream.concat(lambda.amongPatches().stream(), lambda.notes().stream())
                                .toList()));
        // A migrant's mean matrix has no journeys in it, so its diagram would contradict that lambda.
        if (!model.scenario().migrates()) {
            MeanMatrix.Sample mean = new MeanMatrix(model).central();
            cycle.putAll(Map.of("fecundity", mean.fecundity(), "survival", mean.survival()));
        }
        found.put("cycle", cycle);
    }

    /** The parameters that take a value of their own in each replicate of a plan. */
    public Set<String> drawn(String plan) {
        ScenarioFile source = ScenarioFile.read(file, Overrides.NONE, journals.get());
        return source.scenario(named(source, plan)).draws().parameters().keySet();
    }

    /** The mean and the central 95% by year, from at most so many of the file's own replicates. A later call cancels this one. */
    public Map<String, Object> project(String plan, Map<String, Double> values, int most) {
        int turn = projections.incrementAndGet();
        ScenarioFile source = ScenarioFile.read(file, Overrides.NONE, journals.get());
        Model model = Models.of(source.scenario(named(source, plan)).setting(values), landscapes::of);
        Schedule schedule = model.scenario().schedule();
        int replicates = (int) Math.max(
                1,
                Math.min(
                        Math.min(most, schedule.total()),
                        MOST_WORK / schedule.years() / model.landscape().mostPatches()));
        Simulator simulator = new Simulator(Runtime.getRuntime().availableProcessors(), false, done -> {
            if (turn != projections.get()) {
                throw new CancellationException();
            }
        });
        Projection projection =
                new Projection(ScenarioMetadata.of(model, Double.NaN), simulator.run(model, 0, replicates));
        return Map.of(
                "replicates",
                replicates,
                "whole",
                replicates == schedule.total(),
                "risk",
                projection.extinctBy()[schedule.years()],
                "riskOf",
                Phrases.riskOf(projection.metadata()),
                "caveats",
                Caveats.of(Outlook.of(projection)).all(),
                "notes",
                source.notes(),
                "parameters",
                model.scenario().parameters().values(),
                "years",
                IntStream.rangeClosed(0, schedule.years())
                        .mapToObj(step -> {
                            TotalDistribution totals = projection.totals(step);
                            return new double[] {
                                schedule.start() + step, totals.mean(), totals.quantile(0.025), totals.quantile(0.975)
                            };
                        })
                        .toList());
    }
}
