package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.Density;
import org.jackpine.scenario.Dispersal;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.Model;
import org.jackpine.simulation.Preview;

/** Warns of modelling choices that are valid and often not meant. */
public final class Traps {
    private static final double FAR_MORE = 2;
    private static final double FAR_ABOVE = 1.5;
    private static final int FEW_EVENTS = 10;
    private static final double WIDE_RISK = 0.1;

    private final Model model;
    private final Scenario scenario;
    private final Preview preview;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> cuts;

    public Traps(Model model) {
        this.model = model;
        this.scenario = model.scenario();
        this.preview = new Preview(model);
        dispersal();
        this.cuts = preview.cuts().stream().map(this::cut).toList();
        warnings.addAll(cuts);
        start();
        scenario.vitals().density().stream()
                .filter(rule -> rule.scalesRates() && preview.lacksGrowth(rule))
                .forEach(
                        rule -> warnings.add(
                                rule.place()
                                        .say(
                                                "rmax (by default the matrix's lambda) is at most 1 in some patch, so density dependence has no growth to regulate there; give \"rmax\" above 1")));
        if (scenario.sharesDrawsWithinRuns() && scenario.schedule().runs() == 1) {
            warnings.add(
                    "a driver is drawn once for each run and there is one run, so every result rests on one sequence of its values, and risks have no interval; raise \"runs\"");
        } else if (scenario.schedule().total() < 100) {
            warnings.add("only " + scenario.schedule().total()
                    + " replicates: too few to quote a risk to better than 10 percentage points; use 1,000 or more");
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The warnings of rates that are cut to their range. */
    public List<String> cuts() {
        return cuts;
    }

    public Preview preview() {
        return preview;
    }

    public boolean foresawCuts() {
        return !cuts.isEmpty();
    }

    /** The share of all animals that leave their patch in a year, with the patches at capacity. */
    public double dispersing() {
        double[] shares = model.dispersing(0);
        double[] capacity = preview.capacity();
        return IntStream.range(0, shares.length)
                        .mapToDouble(patch -> shares[patch] * capacity[patch])
                        .sum()
                / StatUtils.sum(capacity);
    }

    private void dispersal() {
        scenario.dispersal().ifPresent(dispersal -> {
            if (dispersal.shares() instanceof Dispersal.Kernel kernel
                    && kernel.applies() == Dispersal.Applies.PER_PAIR
                    && dispersing() > FAR_MORE * kernel.rate()) {
                warnings.add(
                        dispersal
                                .place()
                                .say(
                                        "dispersal applies per pair of patches, so a rate of "
                                                + Numbers.percent(kernel.rate()) + " moves "
                                                + Numbers.fixed(100 * dispersing(), 0)
                                                + "% of the animals each year; if the rate is the share that leaves in all, use \"applies: total\""));
            }
        });
    }

    private String cut(Preview.Cut cut) {
        Formula[][] matrix = cut.isSurvival()
                ? scenario.vitals().survival()
                : scenario.vitals().fecundity();
        Place place = Arrays.stream(matrix)
                .map(row -> row[cut.stage()])
                .max(Comparator.comparingInt(formula -> formula.names().size()))
                .orElseThrow()
                .place();
        String shares = Stream.of(
                        cut.shareAtOne() > 0 ? Numbers.percent(cut.shareAtOne()) + " of draws are cut at 1" : "",
                        cut.shareAtZero() > 0 ? Numbers.percent(cut.shareAtZero()) + " of draws are cut at 0" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" and "));
        return place.say((cut.isSurvival() ? "survival" : "fecundity") + " from "
                + Names.quote(scenario.stages().name(cut.stage())) + ": about " + shares + ", which makes its mean "
                + Numbers.brief(cut.meanAfter(), 3) + " (uncut " + Numbers.brief(cut.mean(), 3) + ")"
                + ((cut.isSurvival()
                                        ? scenario.vitals().survivalVariation()
                                        : scenario.vitals().fecundityVariation())
                                .isPresent()
                        ? "; check its SDs"
                        : "; a " + (cut.isSurvival() ? "beta" : "lognormal") + " driver stays in range"));
    }

    private void start() {
        long[] initial = preview.initial();
        double[] capacity = preview.capacity();
        long total = Arrays.stream(initial).sum();
        double excess = IntStream.range(0, initial.length)
                .mapToDouble(patch -> Math.max(0, (double) initial[patch] - capacity[patch]))
                .sum();
        if (excess > (double) total * (1 - 1 / FAR_ABOVE)
                && scenario.vitals().density().stream().anyMatch(rule -> rule.type() != Density.Type.NONE)) {
            warnings.add("the start is far above capacity: " + Numbers.brief(excess) + " of the " + total
                    + " initial animals have no room in their patch, and their loss will count as a decline");
        }
    }

    /** What only the results can show. */
    public static List<String> after(Projection projection, Summary summary, boolean foresawCuts) {
        List<String> found = new ArrayList<>();
        if (!summary.note().isEmpty()) {
            found.add(summary.note());
        }
        if (projection.tally().withCuts() > 0 && !foresawCuts) {
            found.add("in " + Names.count(projection.tally().withCuts(), "replicate")
                    + " a rate fell below 0, or survival rose above 1, and was cut to that bound");
        }
        long extinct = Arrays.stream(projection.fates().extinctAt())
                .filter(step -> step > 0)
                .count();
        if (extinct > 0
                && extinct < projection.fates().count()
                && (extinct < FEW_EVENTS
                        || summary.get("extinction_high") - summary.get("extinction_low") > WIDE_RISK)) {
            found.add("too few " + (projection.setting().sharedWithinRuns() ? "runs" : "replicates")
                    + " to quote the extinction risk closely: it rests on " + Names.count(extinct, "extinction")
                    + ", and could be from " + Numbers.percent(summary.get("extinction_low")) + " to "
                    + Numbers.percent(summary.get("extinction_high")));
        }
        if (!projection.tally().patches().isKept()) {
            found.add("the drawn parameters change which patches exist, so the tables by patch are empty");
        }
        return found;
    }

    /** Joins the scenarios' warnings: one that all share is given once, and any other names its scenarios. */
    public static List<String> join(Map<String, List<String>> byScenario) {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        byScenario.forEach((name, found) -> found.forEach(warning ->
                holders.computeIfAbsent(warning, key -> new ArrayList<>()).add(name)));
        return holders.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().size() == byScenario.size()
                                ? ""
                                : " [" + Names.list(entry.getValue()) + "]"))
                .toList();
    }
}
