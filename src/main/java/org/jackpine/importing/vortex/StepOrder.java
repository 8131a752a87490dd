package org.jackpine.importing.vortex;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Names;

/** Turns Vortex's list of steps into seasons. Steps share a season for as long as they come in a season's own order. */
final class StepOrder {
    private static final int VITAL = 0;
    private static final int CEILING = 1;
    private static final int EARLY_ACTION = 2;
    private static final int DISPERSAL = 3;
    private static final int LATE_ACTION = 4;

    private final VortexScenario scenario;
    private final YearlyRates rates;
    private final List<String> steps;
    private final boolean atBirth;
    private final Map<String, Object> seasons = new LinkedHashMap<>();
    private Map<String, Object> season = new LinkedHashMap<>();
    private Map<String, Object> management = new LinkedHashMap<>();
    private int reached = Integer.MAX_VALUE;

    StepOrder(VortexScenario scenario, YearlyRates rates, List<String> listed) {
        this.scenario = scenario;
        this.rates = rates;
        this.steps = listed.stream()
                .filter(step -> !step.matches("EV|rCalc|[GPI]SUpdate|UpdateVars"))
                .toList();
        Section source = scenario.root.get("ModelSteps");
        if (Collections.frequency(steps, "Age") != 1
                || Collections.frequency(listed, "EV") > 1
                || (steps.contains("Census") && steps.indexOf("Census") < steps.size() - 1)) {
            throw source.needs(
                    "a year that does not age its animals once, draw its variation once and end with its census");
        }
        // First-year mortality can wait for the mortality step if that comes next, and no mortality depends on the
        // numbers.
        boolean crowded = scenario.species.cohorts(0).stream().map(rates::survival).toList().stream()
                        .anyMatch(rate -> !rate.isNumber())
                && scenario.words.rates().values().stream().anyMatch(formula -> formula.contains("abundance"));
        this.atBirth = !scenario.option("delayMort0")
                && !scenario.countsOnly()
                && (crowded
                        || Collections.frequency(steps, "Breed") != 1
                        || Collections.frequency(steps, "Mortality") != 1
                        || steps.indexOf("Mortality") != steps.indexOf("Breed") + 1);
    }

    List<String> stages() {
        return scenario.species.cohorts(atBirth ? Species.Cohort.NEWBORN : 0).stream()
                .map(Species.Cohort::stage)
                .toList();
    }

    Map<String, Object> seasons() {
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i);
            switch (step) {
                case "Breed" -> breed();
                case "Mortality" ->
                    survive(true, i + 1 < steps.size() && steps.get(i + 1).equals("Age"));
                case "Age" -> {
                    if (i == 0 || !steps.get(i - 1).equals("Mortality")) {
                        survive(false, true);
                    }
                }
                case "Ktruncation" ->
                    open("capacity", CEILING)
                            .put(
                                    "density",
                                    scenario.countsOnly()
                                            ? "ceiling"
                                            : VortexScenario.map("type", "ceiling", "exact", "false"));
                case "Disperse" ->
                    Optional.of(new Transfers(scenario).dispersal())
                            .filter(plan -> !plan.isEmpty())
                            .ifPresent(plan -> open("dispersal", DISPERSAL).put("dispersal", plan));
                case "Harvest", "Supplement" -> manage(step.equals("Harvest") ? step : "Supplementation");
                case "Census" -> {}
                default -> throw scenario.root.get("ModelSteps").needs("the step " + Names.quote(step));
            }
        }
        return seasons;
    }

    private Map<String, Object> open(String name, int place) {
        if (place <= reached) {
            season = new LinkedHashMap<>();
            management = new LinkedHashMap<>();
            seasons.put(seasons.containsKey(name) ? name + "_" + (seasons.size() + 1) : name, season);
        }
        reached = place;
        return season;
    }

    private void breed() {
        Piece males = scenario.words.read(scenario.system.get("SexRatio"), 50).percent();
        Map<String, Object> entries = new LinkedHashMap<>();
        scenario.species.cohorts(0).stream()
                .filter(cohort -> !cohort.male() && scenario.species.breeds(cohort))
                .forEach(mother -> Stream.of(false, true)
                        .forEach(male -> entries.put(
                                mother.stage() + " -> "
                                        + new Species.Cohort(male, atBirth ? Species.Cohort.NEWBORN : 0).stage(),
                                rates.breeding(mother)
                                        .times(male ? males : Piece.ONE.with("-", males))
                                        .text())));
        open("breeding", VITAL).put("breeding", entries);
        if (atBirth) {
            Map<String, Object> first = new LinkedHashMap<>();
            Stream.of(false, true)
                    .map(male -> new Species.Cohort(male, 0))
                    .forEach(young -> first.put(
                            new Species.Cohort(young.male(), Species.Cohort.NEWBORN).stage() + " -> " + young.stage(),
                            rates.survival(young).text()));
            open("first_year", VITAL).put("survival", first);
        }
    }

    private void survive(boolean dying, boolean ageing) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Species.Cohort cohort : scenario.species.cohorts(0)) {
            boolean gone = ageing && cohort.age() == scenario.species.oldest();
            entries.put(
                    cohort.stage() + " -> "
                            + new Species.Cohort(cohort.male(), cohort.age() + (ageing && !gone ? 1 : 0)).stage(),
                    (gone ? Piece.ZERO : !dying || (atBirth && cohort.age() == 0) ? Piece.ONE : rates.survival(cohort))
                            .text());
        }
        open(dying ? "mortality" : "ageing", VITAL).put("survival", entries);
    }

    private void manage(String element) {
        boolean late = reached == DISPERSAL || reached == LATE_ACTION;
        Map<String, Object> actions = new Transfers(scenario).actions(element, late);
        if (!actions.isEmpty()) {
            int place = late ? LATE_ACTION : EARLY_ACTION;
            (reached == place ? season : open("management", place)).put("management", management);
            actions.forEach((name, action) ->
                    management.put(management.containsKey(name) ? name + "_" + management.size() : name, action));
        }
    }
}
