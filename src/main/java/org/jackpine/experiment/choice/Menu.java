package org.jackpine.experiment.choice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.Changes;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.OptionNames;
import org.jackpine.scenario.settings.Options;
import org.jackpine.simulation.model.Model;

/** The options of a scenario, and the plans that they allow. A plan is the set of its options' places in the list. */
public final class Menu {
    private final List<Options.Option> options = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final BitSet[] needed;
    private final BitSet[] excluded;

    public Menu(Model model) {
        Scenario scenario = model.scenario();
        options.addAll(scenario.options().listed());
        options.forEach(option ->
                option.shape().ifPresent(shape -> sites.add(new Site(option.name(), shape.sketch()))));
        scenario.options().perPatch().forEach(group -> addPatches(model, group, sites.isEmpty()));
        if (options.isEmpty()) {
            throw scenario.place()
                    .at(0)
                    .error(
                            "has no \"options\" to choose among; list parameters that are 0 or 1 with their costs, as in options: {fence: 40}");
        }
        this.needed = IntStream.range(0, size()).mapToObj(this::needs).toArray(BitSet[]::new);
        this.excluded =
                options.stream().map(option -> named(option.excludes(), option)).toArray(BitSet[]::new);
        IntStream.range(0, size()).forEach(i -> excluded[i].clear(i));
    }

    private void addPatches(Model model, Options.PerPatch group, boolean mapped) {
        Patches patches = model.landscape().at(0);
        OptionNames members = new OptionNames(model.landscape().locator().ids());
        PatchLayout layout = ScenarioMetadata.layouts(model, true).get(0);
        for (int i = 0; i < patches.count(); i++) {
            int patch = i;
            Map<String, Double> known =
                    new HashMap<>(model.scenario().parameters().values());
            patches.variables().forEach((name, values) -> known.put(name, values[patch]));
            patches.faults().forEach((name, fault) -> {
                if (group.cost().mentions(name)) {
                    throw fault;
                }
            });
            known.putAll(Map.of("hectares", patches.hectares()[patch], "capacity", patches.capacity()[patch]));
            double cost = group.cost().evaluate(known);
            Options.Option option = new Options.Option(
                    group.name(),
                    Optional.of(members.nameOf(patches.ids().get(patch))),
                    group.cost().place(),
                    cost,
                    List.of(),
                    List.of(),
                    Optional.empty());
            String name = option.name();
            if (!(cost >= 0 && Double.isFinite(cost))) {
                throw group.cost()
                        .place()
                        .error("the cost of " + name + " is " + Numbers.brief(cost)
                                + "; it must be a number, 0 or more");
            }
            options.add(option);
            if (mapped) {
                sites.add(Site.of(name, layout, patch));
            }
        }
    }

    /** A group's name stands for all its options. */
    private BitSet named(List<String> wanted, Options.Option asker) {
        BitSet found = new BitSet();
        for (String name : wanted) {
            int[] matches = IntStream.range(0, size())
                    .filter(i -> options.get(i).name().equals(name)
                            || options.get(i).key().equals(name))
                    .toArray();
            if (matches.length == 0) {
                throw asker.place().error("there is no option " + Names.quote(name) + Names.suggest(name, names()));
            }
            Arrays.stream(matches).forEach(found::set);
        }
        return found;
    }

    private BitSet needs(int option) {
        BitSet all = new BitSet();
        all.set(option);
        for (int before = 0; before < all.cardinality(); ) {
            before = all.cardinality();
            all.stream().mapToObj(options::get).toList().forEach(each -> all.or(named(each.requires(), each)));
        }
        return all;
    }

    int size() {
        return options.size();
    }

    List<String> names() {
        return options.stream().map(Options.Option::name).toList();
    }

    List<Site> sites() {
        return sites;
    }

    double cost(int option) {
        return options.get(option).cost();
    }

    /** Rounded, so that 0.1 and 0.2 fit a budget of 0.3. */
    double cost(BitSet plan) {
        return new BigDecimal(plan.stream().mapToDouble(this::cost).sum())
                .round(new MathContext(12))
                .doubleValue();
    }

    public double totalCost() {
        BitSet all = new BitSet();
        all.set(0, size());
        return cost(all);
    }

    /** The plan with an option and all that it requires, if that is allowed and can be paid for. */
    Optional<BitSet> with(BitSet plan, int option, double budget) {
        BitSet more = (BitSet) plan.clone();
        more.or(needed[option]);
        return cost(more) <= budget && more.stream().noneMatch(i -> excluded[i].intersects(more))
                ? Optional.of(more)
                : Optional.empty();
    }

    /** The plan without an option, or any that requires it. */
    BitSet without(BitSet plan, int option) {
        BitSet fewer = new BitSet();
        plan.stream().filter(i -> !needed[i].get(option)).forEach(fewer::set);
        return fewer;
    }

    /** Every plan within a budget; empty if there are more than so many. */
    Optional<List<BitSet>> all(double budget, int most) {
        Set<BitSet> plans = new LinkedHashSet<>(List.of(new BitSet()));
        for (int option = 0; option < size() && plans.size() <= most; option++) {
            for (BitSet plan : List.copyOf(plans)) {
                with(plan, option, budget).ifPresent(plans::add);
            }
        }
        return plans.size() > most ? Optional.empty() : Optional.of(List.copyOf(plans));
    }

    /** What a plan does to the scenario. It sets every option, whatever the file chooses. */
    Changes changes(BitSet plan) {
        Map<String, Double> parameters = new HashMap<>();
        Map<String, List<String>> chosen = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            Options.Option option = options.get(i);
            if (option.member().isEmpty()) {
                parameters.put(option.key(), plan.get(i) ? 1.0 : 0);
            } else {
                List<String> members = chosen.computeIfAbsent(option.key(), group -> new ArrayList<>());
                if (plan.get(i)) {
                    members.add(option.member().get());
                }
            }
        }
        return Changes.picking(parameters, chosen);
    }

    Candidate candidate(BitSet plan) {
        return new Candidate(
                plan.isEmpty()
                        ? "with no option"
                        : plan.stream()
                                .mapToObj(i -> options.get(i).name())
                                .sorted()
                                .collect(Collectors.joining(", ", "with ", "")),
                changes(plan));
    }
}
