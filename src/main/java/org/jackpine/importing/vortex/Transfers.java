package org.jackpine.importing.vortex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.io.Numbers;

/** A scenario's harvests, supplements and dispersal. */
record Transfers(VortexScenario scenario) {
    /** The element is "Harvest" or "Supplementation". */
    Map<String, Object> actions(String element, boolean afterDispersal) {
        Map<String, Object> actions = new LinkedHashMap<>();
        boolean harvest = element.equals("Harvest");
        for (int index = 0; index < scenario.populations.size(); index++) {
            Section plan = scenario.populations.get(index).get(element);
            if (!plan.is(harvest ? "Harvest" : "Supplement")) {
                continue;
            }
            if (!scenario.words.read(plan.get("IHarvCriteria"), 1).equals(Piece.ONE)) {
                throw plan.needs("criteria for the animals that are harvested");
            }
            for (Species.Cohort cohort : scenario.species.cohorts(0)) {
                Piece number = cohort.age() > scenario.species.adultAge(cohort.male())
                        ? Piece.ZERO
                        : scenario.words.read(plan.get(cohort.prefix() + "sAge", "age", cohort.age()), 0);
                if (!number.equals(Piece.ZERO)) {
                    String name = (harvest ? "harvest_" : "supplement_")
                            + cohort.stage()
                            + (scenario.ids.size() > 1 ? "_in_" + (index + 1) : "");
                    Map<String, Object> action = action(plan, index, harvest, cohort);
                    action.put("number", byChance(number, name).text());
                    action.put(
                            "years",
                            VortexScenario.map(
                                    "from",
                                    scenario.words.read(plan.get("StartYear"), 0),
                                    "to",
                                    scenario.words.read(plan.get("EndYear"), 0),
                                    "every",
                                    Piece.call("max", Piece.ONE, scenario.words.read(plan.get("Interval"), 1))));
                    if (afterDispersal) {
                        action.put("timing", "after-dispersal");
                    }
                    actions.put(name, action);
                }
            }
        }
        return actions;
    }

    private Piece byChance(Piece number, String action) {
        if (number.isNumber() && number.value() % 1 == 0) {
            return number;
        }
        scenario.drivers.put("rounding_" + action, VortexScenario.map("uniform", List.of("0", "1")));
        return Piece.call("floor", number.with("+", Piece.named("rounding_" + action)));
    }

    /** With translocation, the last population holds the animals that are taken and supplies those that are released. */
    private Map<String, Object> action(Section plan, int index, boolean harvest, Species.Cohort cohort) {
        Section option = scenario.root.get("TranslocateOption");
        String own = scenario.ids.get(index);
        String last = scenario.ids.get(scenario.ids.size() - 1);
        boolean moves = option.is("Translocate") && !own.equals(last);
        Piece when = scenario.words.read(plan.get(harvest ? "HarvCriteria" : "Criteria"), 1);
        if (moves && !scenario.words.read(option.get("TranslocationIf"), 1).equals(Piece.ONE)) {
            throw option.needs("a condition on translocation");
        }
        Map<String, Object> action = moves
                ? VortexScenario.map(
                        "action",
                        "translocate",
                        "from",
                        harvest ? own : last,
                        "to",
                        harvest ? last : own,
                        "survival",
                        scenario.words
                                .read(option.get(harvest ? "TranslocationSurvival" : "TranslocationRelSurvival"), 100)
                                .percent())
                : VortexScenario.map("action", harvest ? "harvest" : "introduce");
        if (!moves && scenario.ids.size() > 1) {
            action.put("patches", own);
        }
        action.put(
                "stages",
                (harvest || moves) && scenario.species.isAdult(cohort)
                        ? scenario.species.cohorts(cohort.age()).stream()
                                .filter(other -> other.male() == cohort.male())
                                .map(Species.Cohort::stage)
                                .toList()
                        : List.of(cohort.stage()));
        if (!when.equals(Piece.ONE)) {
            action.put("when", moves && !harvest ? in(index, when) : when.text());
        }
        if (moves
                && !harvest
                && !scenario.words
                        .read(plan.get(cohort.prefix() + "sAge", "age", cohort.age()), 0)
                        .isNumber()) {
            scenario.remark(plan, "a formula for the number that is released sees the population that they come from");
        }
        return action;
    }

    /** A formula as it stands in one population, wherever it is asked for. */
    private static String in(int index, Piece formula) {
        return "total(if(population == " + (index + 1) + ", " + formula.text() + ", 0))";
    }

    /** Empty if no animal moves. */
    Map<String, Object> dispersal() {
        Section plan = scenario.root.get("Dispersal");
        Map<String, Object> shares = new LinkedHashMap<>();
        Map<String, Object> stages = new LinkedHashMap<>();
        plan.get("DispersalRates").all("DispRate").forEach(rate -> {
            int from = (int) Numbers.parse(rate.attribute("source")) - 1;
            int to = (int) Numbers.parse(rate.attribute("dest")) - 1;
            if (from != to && Math.min(from, to) >= 0 && Math.max(from, to) < scenario.ids.size()) {
                Piece share = scenario.words.read(rate, 0).percent();
                if (Double.isNaN(scenario.words.atBase(share))) {
                    throw rate.needs("a dispersal rate that changes during a run");
                }
                if (!share.equals(Piece.ZERO)) {
                    shares.put(scenario.ids.get(from) + " -> " + scenario.ids.get(to), share.text());
                }
            }
        });
        if (shares.isEmpty()) {
            return Map.of();
        }
        plan.refuse("DisperseN", "dispersal in fixed numbers");
        double youngest = scenario.number(plan.get("LowerDispersalAge"));
        double oldest = scenario.number(plan.get("UpperDispersalAge"));
        scenario.species.cohorts(0).stream()
                .filter(cohort ->
                        plan.is(cohort.prefix() + "Dispersal") && cohort.age() >= youngest && cohort.age() <= oldest)
                .forEach(cohort -> stages.put(
                        cohort.stage(),
                        scenario.words
                                .read(plan.get("DispersalModifier"), 1, cohort)
                                .text()));
        Map<String, Object> dispersal = VortexScenario.map(
                "matrix",
                shares,
                "stages",
                stages,
                "survival",
                scenario.words.read(plan.get("DispersalSurvival"), 100).percent());
        if (plan.is("DisperseSaturated")) {
            scenario.remark(
                    plan,
                    "animals are taken to stay at home when their target is at capacity, which is a guess at DisperseSaturated");
            dispersal.put("arrival", "abundance < capacity");
        }
        return stages.isEmpty() ? Map.of() : dispersal;
    }
}
