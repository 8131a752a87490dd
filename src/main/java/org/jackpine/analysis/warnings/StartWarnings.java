package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.model.Model;

/** The ways in which the animals of the first census may not be those that were meant. */
public record StartWarnings(Model model, Preview preview) {
    private static final double FAR_ABOVE = 1.5;

    /** The least change in a plan's later size for which its start is worth a warning. */
    private static final double NOTABLE = 0.05;
    /** An assessment weighs impacts of a few percent. */
    private static final double NOTABLE_IN_A_RATIO = 0.002;

    Optional<String> aboveCapacity() {
        double[] initial = preview.initial();
        double[] capacity = preview.capacity();
        double excess = IntStream.range(0, initial.length)
                .mapToDouble(patch -> Math.max(0, initial[patch] - capacity[patch]))
                .sum();
        return excess > total() * (1 - 1 / FAR_ABOVE) && scenario().isRegulated()
                ? Optional.of(
                        "the start is far above capacity: " + Numbers.brief(excess) + " of the "
                                + Numbers.full(Math.rint(total()))
                                + " initial animals have no room in their patch, and their loss will count as a decline; \"initial\" is for each patch, and a total is written as in 150 * share")
                : Optional.empty();
    }

    /** A start that is given by the habitat moves with a plan's habitat, as if the plan had always been in force. */
    public Optional<String> totalBeside(StartWarnings first) {
        List<String> formulas =
                scenario().initial().formulas().stream().map(Formula::toString).toList();
        return formulas.equals(first.scenario().initial().formulas().stream()
                                .map(Formula::toString)
                                .toList())
                        && followsHabitat(first)
                        && total() > first.total() * (1 + NOTABLE)
                ? Optional.of("this plan starts with " + Numbers.full(Math.rint(total())) + " animals and "
                        + Names.quote(first.scenario().name()) + " with " + Numbers.full(Math.rint(first.total()))
                        + ", since the start follows the habitat, so the plan is given animals that it has not bred. To start both alike, make the start "
                        + Numbers.full(Math.rint(first.total()))
                        + " * share, or let the habitat change after the first year")
                : Optional.empty();
    }

    /** A bare number is for each patch, so it follows the number of patches. */
    private boolean followsHabitat(StartWarnings first) {
        List<String> names = scenario().initial().formulas().stream()
                .flatMap(formula -> formula.names().stream())
                .toList();
        return names.isEmpty()
                ? preview.initial().length > first.preview.initial().length
                : names.stream().anyMatch(Set.of("capacity", "area")::contains);
    }

    /** Each plan spreads a total over the stages by its own rates, so plans that seem to start alike may not. A model without chance is exempt, since it is run for its growth rate, which the steady start makes exact. */
    public Optional<String> beside(StartWarnings first) {
        List<String> stages = scenario().stages().names();
        if (scenario().isDeterministic()
                || !(scenario().initial() instanceof Initial.Total)
                || !(first.scenario().initial() instanceof Initial.Total)
                || !stages.equals(first.scenario().stages().names())
                || !(total() > 0 && Math.abs(total() - first.total()) < 0.5)) {
            return Optional.empty();
        }
        double[] own = preview.initialByStage();
        double[] theirs = first.preview.initialByStage();
        double change = Arrays.equals(own, theirs) ? 0 : longRunRatio(own, theirs) - 1;
        if (!(Math.abs(change) >= NOTABLE)) {
            return Optional.empty();
        }
        return Optional.of("this plan starts with other numbers in each stage than "
                + Names.quote(first.scenario().name())
                + ", since each plan spreads its total by its own rates; that alone makes it about "
                + Numbers.fixed(100 * Math.abs(change), 0) + "% " + (change < 0 ? "smaller" : "larger")
                + " while it is uncrowded. To start all with the first one's mix, write " + first.byStage());
    }

    /** An impact that is in force at the first census shapes the stages that a scenario starts with, which the ratios then count as its effect. */
    public Optional<String> inAssessmentBeside(StartWarnings first) {
        Assessment assessment = scenario().assessment();
        if (!assessment.isGiven()
                || (assessment.burnIn() == 0 && !(scenario().initial() instanceof Initial.Total))
                || !scenario().stages().names().equals(first.scenario().stages().names())
                || !(total() > 0 && first.total() > 0)) {
            return Optional.empty();
        }
        double change = longRunRatio(steadyMix(), first.steadyMix()) - 1;
        return Math.abs(change) >= NOTABLE_IN_A_RATIO && Double.isFinite(change)
                ? Optional.of("this scenario's rates already differ from those of "
                        + Names.quote(first.scenario().name()) + " at the first census"
                        + (assessment.burnIn() > 0 ? " and in the burn-in" : "")
                        + ", so it starts with another mix of stages; that alone makes it about "
                        + Numbers.brief(100 * Math.abs(change), 2) + "% " + (change < 0 ? "smaller" : "larger")
                        + ". To start both alike, let the change begin later, as in impact * (year > "
                        + scenario().schedule().start() + ")")
                : Optional.empty();
    }

    /** The stable distribution, for one counted animal. */
    private double[] steadyMix() {
        MeanMatrix.Sample mean = new MeanMatrix(model).central();
        boolean[] counted = scenario().counted();
        if (Double.isNaN(mean.lambda())) {
            return new double[counted.length];
        }
        Asymptotics matrix = new Asymptotics(Asymptotics.sum(mean.fecundity(), mean.survival()));
        double inTotals = IntStream.range(0, counted.length)
                .filter(stage -> counted[stage])
                .mapToDouble(matrix::stable)
                .sum();
        return IntStream.range(0, counted.length)
                .mapToDouble(stage -> matrix.stable(stage) / inTotals)
                .toArray();
    }

    /** A population's later size is in proportion to the reproductive value that it starts with (Caswell 2001). */
    private double longRunRatio(double[] start, double[] other) {
        MeanMatrix.Sample mean = new MeanMatrix(model).central();
        if (Double.isNaN(mean.lambda())) {
            return Double.NaN;
        }
        Asymptotics matrix = new Asymptotics(Asymptotics.sum(mean.fecundity(), mean.survival()));
        double[] value = IntStream.range(0, start.length)
                .mapToDouble(matrix::reproductiveValue)
                .toArray();
        return MathArrays.linearCombination(value, start) / MathArrays.linearCombination(value, other);
    }

    private Scenario scenario() {
        return model.scenario();
    }

    private String byStage() {
        String each = scenario().initial().formulas().get(0).toString();
        String factor = each.matches("(?U)[\\w.]+") ? each : "(" + each + ")";
        double[] animals = preview.initialByStage();
        return "initial: {"
                + Names.list(IntStream.range(0, animals.length)
                        .mapToObj(stage -> scenario().stages().name(stage) + ": "
                                + Numbers.brief(animals[stage] / total(), 3) + " * " + factor)
                        .toList())
                + "}";
    }

    private double total() {
        return Arrays.stream(preview.initial()).sum();
    }
}
