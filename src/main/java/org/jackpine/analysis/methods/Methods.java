package org.jackpine.analysis.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.keys.Telling;
import org.jackpine.scenario.prose.ParameterFacts;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Variant;
import org.jackpine.simulation.model.Model;

/** Writes a study's methods: the baseline in full, then how each other scenario differs from it, and then the parameters. */
public final class Methods {
    private static final int MOST_VARIANTS = 200;

    private final List<Model> all;
    /** Of many variants of a plan, the first stands for the rest. */
    private final List<Model> models;

    private final List<Account> accounts;
    private final Account baseline;
    private final List<TextBlock> blocks = new ArrayList<>();

    private Methods(List<Model> all) {
        Map<String, Model> byPlan = new LinkedHashMap<>();
        all.forEach(model -> byPlan.putIfAbsent(
                variant(model).map(Variant::plan).orElse(model.scenario().name()), model));
        this.all = all;
        this.models = List.copyOf(byPlan.values());
        this.accounts =
                models.stream().map(model -> Account.of(model.scenario())).toList();
        this.baseline = accounts.get(0);
    }

    /** The command is the one whose results these methods go with, such as "run". The generation time is asked for only if that gives a Red List category. */
    public static List<TextBlock> of(List<Model> models, String command, DoubleSupplier generationYears) {
        Methods methods = new Methods(models);
        methods.write(command, generationYears);
        return List.copyOf(methods.blocks);
    }

    private static Optional<Variant> variant(Model model) {
        return Optional.ofNullable(model.scenario().caption().variant());
    }

    private void write(String command, DoubleSupplier generationYears) {
        EngineRules rules =
                new EngineRules(accounts.stream().map(Account::scenario).toList());
        for (Topic topic : Topic.values()) {
            List<TextBlock> told = new ArrayList<>(Paragraphs.of(topic.among(baseline.sentences())));
            switch (topic) {
                case OUTLINE -> told.addAll(scope(command));
                case LANDSCAPE -> told.addAll(LandscapeFacts.of(models.get(0)));
                case LIFE_CYCLE -> told.add(paragraph(rules.lifeCycle()));
                case CHANCE -> {
                    section("The order of the year", YearOrder.of(models));
                    told.add(0, paragraph(rules.chance()));
                }
                case DENSITY -> told.addAll(told.isEmpty() ? List.of(paragraph(rules.densityBySeason())) : List.of());
                case DISPERSAL ->
                    told.addAll(told.isEmpty() ? List.of(paragraph(rules.dispersalBySeason())) : List.of());
                case MEASURES ->
                    Stream.concat(
                                    Stream.of(rules.risk()),
                                    command.matches("run|compare")
                                            ? rules.measuresOfARun(generationYears.getAsDouble())
                                            : Stream.empty())
                            .forEach(text -> told.add(paragraph(text)));
                case SOFTWARE -> {
                    section("Scenarios", scenarios());
                    section("Parameters", parameters());
                    section("Names in the formulas", Glossary.of(accounts));
                    told.add(
                            0,
                            paragraph("The model was run in Jackpine " + Provenance.VERSION
                                    + ". The same inputs and seed give the same results in that version."));
                }
                default -> {}
            }
            section(topic.heading(), told);
        }
        section(
                "The tables that the model reads",
                accounts.stream()
                        .flatMap(account -> account.sentences().stream())
                        .flatMap(sentence -> sentence.files().stream())
                        .distinct()
                        .toList());
    }

    private void section(String heading, List<TextBlock> body) {
        if (!body.isEmpty()) {
            blocks.add(TextBlock.of(TextBlock.Kind.HEADING, heading));
            blocks.addAll(body);
        }
    }

    private static TextBlock paragraph(String text) {
        return TextBlock.of(TextBlock.Kind.PARAGRAPH, text);
    }

    private List<TextBlock> scope(String command) {
        String text = (accounts.size() > 1
                        ? "What follows is the baseline, " + baseline.heading()
                                + ". The other scenarios are told by how they differ from it. "
                        : "")
                + (command.matches("sweep|solve|choose|worth")
                        ? "These results come from the command “" + command
                                + "”, which runs this model many times with changes of its own. The record of the command says which."
                        : command.equals("matrix")
                                ? "These results come from the model’s matrix of mean rates, and not from projecting it."
                                : "");
        return text.isEmpty() ? List.of() : List.of(paragraph(text.strip()));
    }

    private List<TextBlock> scenarios() {
        List<TextBlock> told = new ArrayList<>();
        for (int i = 0; i < accounts.size(); i++) {
            Account account = accounts.get(i);
            Model model = models.get(i);
            String description = account.scenario().caption().description();
            boolean isFirst = i == 0;
            if (accounts.size() == 1) {
                told.add(paragraph(("There is one scenario, " + account.heading() + ". " + description).strip()));
                continue;
            }
            List<TextBlock> changes = isFirst ? List.of() : Differences.of(account, baseline);
            told.add(TextBlock.of(TextBlock.Kind.SUBHEADING, account.heading()));
            told.add(paragraph((description + " "
                            + (isFirst
                                    ? "This is the baseline, as told above."
                                    : changes.isEmpty()
                                            ? "It changes nothing."
                                            : "It is the baseline with these changes and no others:"))
                    .strip()));
            told.addAll(changes);
            String landscape = LandscapeFacts.totals(model);
            if (!landscape.equals(LandscapeFacts.totals(models.get(0)))) {
                told.add(paragraph("That changes the habitat. " + landscape));
            }
        }
        variant(all.get(0)).ifPresent(first -> told.addAll(variants(first)));
        return told;
    }

    private List<TextBlock> variants(Variant first) {
        List<List<String>> rows = new ArrayList<>(
                List.of(Stream.concat(Stream.of("Variant", "Scenario"), first.values().keySet().stream())
                        .toList()));
        all.stream().limit(MOST_VARIANTS).forEach(model -> {
            Variant own = variant(model).orElseThrow();
            rows.add(Stream.concat(
                            Stream.of(model.scenario().name(), own.plan()),
                            own.values().values().stream().map(Numbers::full))
                    .toList());
        });
        return List.of(
                paragraph(
                        "The study has " + Names.count(all.size(), "variant")
                                + ", each of which is a scenario with other values of some parameters. The values told elsewhere are those of each scenario’s first variant."),
                TextBlock.table(
                        all.size() > MOST_VARIANTS ? "The first " + MOST_VARIANTS + " variants" : "The variants",
                        rows));
    }

    private List<TextBlock> parameters() {
        List<ParameterFacts> facts = baseline.parameters();
        if (facts.isEmpty()) {
            return List.of();
        }
        Map<String, Function<ParameterFacts, String>> columns = new LinkedHashMap<>();
        columns.put("Parameter", ParameterFacts::name);
        columns.put("Value", ParameterFacts::shown);
        columns.put("Uncertainty", ParameterFacts::uncertainty);
        columns.put("Source", ParameterFacts::source);
        columns.values().removeIf(cell -> facts.stream().map(cell).allMatch(String::isEmpty));
        String text = Parameters.KEY.telling().sentence(Telling.MAP).orElseThrow()
                + (facts.stream().anyMatch(ParameterFacts::isDrawn)
                        ? " Only the doubt about those that are drawn is in the results."
                        : " Each is held at its value, so the results leave out any doubt about them.")
                + (columns.containsKey("Source") ? "" : " No source is given for any.");
        return List.of(
                paragraph(text),
                TextBlock.table(
                        accounts.size() > 1 ? "The parameters of the baseline" : "The parameters",
                        Stream.concat(
                                        Stream.of(List.copyOf(columns.keySet())),
                                        facts.stream()
                                                .map(one -> columns.values().stream()
                                                        .map(cell -> cell.apply(one))
                                                        .toList()))
                                .toList()));
    }
}
