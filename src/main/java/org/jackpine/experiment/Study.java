package org.jackpine.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.methods.Methods;
import org.jackpine.analysis.warnings.IdleKeys;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.analysis.warnings.RoundingWarnings;
import org.jackpine.analysis.warnings.StartWarnings;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.Provenance;
import org.jackpine.landscape.Landscapes;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.ScenarioRecord;
import org.jackpine.scenario.population.Group;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Options;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.horizons.Pairing;
import org.jackpine.simulation.model.Model;
import org.jspecify.annotations.Nullable;

/** A scenario file, checked in full: every scenario that the call takes is a model before any is run. */
public final class Study {
    private final ScenarioFile file;
    private final Journal journal;
    private final Landscapes landscapes;
    private final List<Model> models;
    private final boolean setsParameters;
    private final UnusedNames unused;
    private final Set<String> besideResults = new LinkedHashSet<>();
    private @Nullable Model baseline;
    private @Nullable Double generationYears;

    public Study(Path path, Overrides overrides, Journal journal, int threads) {
        this.file = ScenarioFile.read(path, overrides, journal);
        this.journal = journal;
        this.setsParameters = !overrides.parameters().isEmpty();
        Landscapes builder = new Landscapes(journal, threads);
        this.landscapes = builder;
        this.models = file.names().stream().map(name -> file.naming(name, () -> file.scenario(name))).toList().stream()
                .map(scenario -> file.naming(scenario.name(), () -> Models.of(scenario, builder::of)))
                .toList();
        this.unused = new UnusedNames(file, models.stream().map(Model::scenario).toList());
        unused.warn(journal);
        new TreeSet<>(overrides.parameters().keySet()).forEach(name -> unused.warnOfChanged(name, journal));
    }

    public ScenarioFile file() {
        return file;
    }

    public Journal journal() {
        return journal;
    }

    public List<Model> models() {
        return models;
    }

    /** A lone scenario has nothing to be paired with, and variants can be too many to be followed year by year. */
    public Pairing pairing() {
        return models.size() == 1 ? Pairing.NONE : file.hasVariants() ? Pairing.AT_HORIZONS : Pairing.EVERY_YEAR;
    }

    /** The file's first scenario, whether or not the call takes it. If it is faulty, the first that the call does take. */
    private synchronized Model baseline() {
        if (baseline == null) {
            baseline = models.get(0);
            if (file.hasVariants() || !file.names().contains(file.baseline())) {
                try {
                    Model first = Models.of(file.baselineScenario(), landscapes::of);
                    generationYears = ScenarioMetadata.generationYears(first);
                    baseline = first;
                } catch (InputException e) {
                    journal.warn(
                            "the first scenario cannot be built, so the IUCN's time spans do not use its generation time: "
                                    + e.getMessage());
                }
            }
        }
        return baseline;
    }

    /** The baseline's generation time, since the Red List asks for that of the population before it was disturbed. */
    public synchronized double generationYears() {
        Model first = baseline();
        if (generationYears == null) {
            generationYears = ScenarioMetadata.generationYears(first);
        }
        return generationYears;
    }

    /** Refuses a range that names no parameter, or one that is also set. Warns if the model cancels its effect. */
    public void requireVaried(Range range, Overrides overrides) {
        file.requireParameter(range.parameter());
        if (overrides.parameters().containsKey(range.parameter())) {
            throw new InputException(Names.quote(range.parameter()) + " is both set and varied; remove one");
        }
        file.warnOfErasedDifference(range.parameter(), journal);
        unused.warnOfChanged(range.parameter(), journal);
        Map<String, Warnings> found = new LinkedHashMap<>();
        for (Model model : models) {
            Warnings warnings = new Warnings(model.scenario().accepted());
            FixedRmax.ruleOf(model)
                    .flatMap(rule -> FixedRmax.cancelling(
                            with(model, Map.of(range.parameter(), range.at(0.25))),
                            with(model, Map.of(range.parameter(), range.at(0.75))),
                            "a change in " + Names.quote(range.parameter()) + " over the middle half of its range"))
                    .ifPresent(text -> warnings.add(Caution.FIXED_RMAX, text));
            if (model.scenario().isUncertain(range.parameter())) {
                warnings.add(Caution.FIXED_DRAW, FixedDraws.ofRange(range.parameter()));
                noteUnlessAccepted(model, Caution.FIXED_DRAW, FixedDraws.noteOf(range.parameter()));
            }
            roundingOver(model, range).ifPresent(text -> warnings.add(Caution.ROUNDING, text));
            found.put(model.scenario().name(), warnings);
        }
        Warnings.note(found, journal);
    }

    /** The same for the parameter of an option. If the plan does not leave it at 0, then to take no option is to change the plan. */
    public void requireSwitched(Options.Option option, Overrides overrides) {
        requireVaried(new Range(option.name(), 0, 1), overrides);
        Model model = models.get(0);
        double value = model.scenario().parameters().values().getOrDefault(option.name(), 0.0);
        if (value != 0) {
            String stands = Names.quote(option.name()) + " is " + Numbers.brief(value) + " in the plan as it stands";
            Warnings warnings = new Warnings(model.scenario().accepted());
            warnings.add(
                    Caution.OPTION_VALUE,
                    stands + ", and as an option it is 1 only if it is paid for, and otherwise 0; "
                            + Options.indirectly(option.name()));
            Warnings.note(Map.of(model.scenario().name(), warnings), journal);
            noteUnlessAccepted(
                    model,
                    Caution.OPTION_VALUE,
                    "To take no option is not to leave things as they are: " + stands
                            + ", and here it is 0 unless it is paid for.");
        }
    }

    /** A sweep need not reach the very ends of its range, so a model that cannot be built there is no fault. */
    private Optional<String> roundingOver(Model model, Range range) {
        if (!reachesCapacity(model.scenario(), range.parameter())) {
            return Optional.empty();
        }
        try {
            return new RoundingWarnings(with(model, Map.of(range.parameter(), range.high())))
                    .beside(
                            new RoundingWarnings(with(model, Map.of(range.parameter(), range.low()))),
                            Names.quote(range.parameter()) + ", over its range,");
        } catch (InputException atAnEnd) {
            return Optional.empty();
        }
    }

    private static boolean reachesCapacity(Scenario scenario, String parameter) {
        return !scenario.isContinuous()
                && scenario.parameters()
                        .behind(Stream.of(
                                        scenario.landscape().formulas().stream(),
                                        scenario.capacity().stream(),
                                        scenario.density().stream().flatMap(rule -> rule.capacity().stream()))
                                .flatMap(some -> some)
                                .toList())
                        .contains(parameter);
    }

    /** A scenario under further parameter values. The patches are reused unless the values bear on them. */
    Model with(Model model, Map<String, Double> values) {
        try {
            return Models.of(model.scenario().setting(values), landscapes::of);
        } catch (InputException e) {
            throw withValues(e, values);
        }
    }

    static InputException withValues(InputException fault, Map<String, Double> values) {
        return new InputException(fault.getMessage() + " (with "
                + String.join(", ", Numbers.assignments(values))
                + "; narrow the range)");
    }

    /** Looks for modelling traps in each scenario, and notes their warnings. */
    public List<ModelWarnings> inspect() {
        List<ModelWarnings> inspections = models.stream()
                .map(model -> file.naming(model.scenario().name(), () -> new ModelWarnings(model)))
                .toList();
        IdleKeys.find(inspections);
        Map<String, Warnings> found = new LinkedHashMap<>();
        for (Model model : models) {
            ModelWarnings inspection = inspections.get(found.size());
            Warnings warnings = inspection.warnings();
            inspection
                    .rounding()
                    .beside(
                            inspections.get(0).rounding(),
                            "beside " + Names.quote(models.get(0).scenario().name()) + ", this scenario")
                    .ifPresent(text -> warnings.add(Caution.ROUNDING, text));
            if (!file.hasVariants()) {
                StartWarnings first = inspections.get(0).start();
                inspection
                        .start()
                        .totalBeside(first)
                        .or(() -> inspection.start().inAssessmentBeside(first))
                        .or(() -> inspection.start().beside(first))
                        .ifPresent(text -> warnings.add(Caution.OWN_START, text));
            }
            compare(model, warnings);
            unused.find(model.scenario(), warnings);
            found.put(model.scenario().name(), warnings);
        }
        Warnings.note(found, journal);
        return inspections;
    }

    /** The traps that show only beside the baseline, or beside the file as written. */
    private void compare(Model model, Warnings warnings) {
        double own = model.scenario().risk().generationYears();
        if (own != generationYears() && !Double.isNaN(own)) {
            warnings.add(
                    Caution.GENERATION_TIME,
                    "the scenario gives a generation time of its own, and the Red List asks for one length, that of the undisturbed population; give \"generation_time\" once, for the whole file");
        }
        compareGroups(model.scenario(), models.get(0).scenario(), warnings);
        List<String> fixed = FixedDraws.in(
                model.scenario(), models.stream().map(Model::scenario).toList());
        fixed.forEach(name -> warnings.add(Caution.FIXED_DRAW, FixedDraws.ofPlan(name)));
        if (!fixed.isEmpty() && !file.hasVariants()) {
            noteUnlessAccepted(model, Caution.FIXED_DRAW, FixedDraws.noteOf(model.scenario(), fixed));
        }
        if (FixedRmax.ruleOf(model).isPresent()) {
            Stream.of(
                            FixedRmax.cancelling(baseline(), model, file.hasVariants() ? "the variant" : "this plan"),
                            FixedRmax.cancellingDraws(model),
                            FixedRmax.reversingDecline(model),
                            cancellingSettings(model))
                    .flatMap(Optional::stream)
                    .forEach(text -> warnings.add(Caution.FIXED_RMAX, text));
        }
    }

    private static void compareGroups(Scenario own, Scenario first, Warnings warnings) {
        for (Group theirs : first.records().groups()) {
            Optional<Group> group = own.records().groups().stream()
                    .filter(it -> it.name().equals(theirs.name()))
                    .findFirst();
            String named = "the group " + Names.quote(theirs.name());
            if (group.isEmpty() && own.assessment().isGiven()) {
                warnings.add(
                        Caution.OTHER_GROUP,
                        named
                                + " is missing from this scenario, so any harm to it is not measured; define it once, for the whole file");
            } else if (group.isPresent() && !group.get().isDefinedAs(theirs)) {
                warnings.add(
                        Caution.OTHER_GROUP,
                        named + " has other patches, stages or another threshold than under "
                                + Names.quote(first.name())
                                + ", so its ratios and its risk do not compare like with like; define it once, for the whole file");
            }
        }
    }

    private void noteUnlessAccepted(Model model, Caution kind, String note) {
        if (!model.scenario().accepted().contains(kind)) {
            besideResults.add(note);
        }
    }

    private Optional<String> cancellingSettings(Model model) {
        try {
            return setsParameters && !file.hasVariants()
                    ? FixedRmax.cancelling(
                            Models.of(file.asWritten(model.scenario().name()), landscapes::of), model, "--set")
                    : Optional.empty();
        } catch (InputException needsTheSettings) {
            return Optional.empty();
        }
    }

    /** What must stand beside any result: the file's own notes, and the length of a step that is no year. */
    public List<String> notes() {
        return Stream.concat(
                        file.notes().stream(),
                        models.stream()
                                .map(model -> model.scenario().risk().step())
                                .filter(step -> !step.isEmpty())
                                .distinct()
                                .map(step -> "Each \"year\" here is a step of " + step
                                        + ", in every span of time and every rate."))
                .toList();
    }

    /** The record of a command on this study. Take it once every input has been read. */
    public Provenance provenance(List<String> command, List<String> moreNotes) {
        Map<String, JsonElement> scenarios = new LinkedHashMap<>();
        Gson gson = new Gson();
        models.forEach(
                model -> scenarios.put(model.scenario().name(), gson.toJsonTree(ScenarioRecord.of(model.scenario()))));
        Stream<String> ofDraws = models.stream()
                .flatMap(model -> model.scenario().draws().tables().stream())
                .flatMap(table -> table.notes().stream());
        List<String> notes = Stream.of(notes().stream(), ofDraws, besideResults.stream(), moreNotes.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        return Provenance.of(
                        file.title(),
                        command,
                        models.get(0).scenario().schedule().seed(),
                        notes,
                        file.path(),
                        journal,
                        scenarios)
                .describedBy(Methods.of(models, command.get(1), this::generationYears));
    }
}
