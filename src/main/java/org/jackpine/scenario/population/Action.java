package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A harvest, introduction or translocation.
 *
 * @param patches those that it takes from or, for an introduction, adds to
 * @param targets those that a translocation moves animals to
 * @param exact whether a share is rounded, where by default each animal is taken by chance
 * @param when a condition for each patch
 * @param survival the share that lives through a translocation
 */
public record Action(
        String name,
        Place place,
        Kind kind,
        Sites patches,
        Optional<Sites> targets,
        Amount amount,
        boolean exact,
        IntPredicate inYear,
        Timing timing,
        Formula when,
        Formula survival) {
    /** The patches that have one of these ids, or any if there are none, and in which a formula holds. */
    public record Sites(List<String> ids, Formula where) {}

    /** What is done. */
    public enum Kind {
        HARVEST,
        INTRODUCE,
        TRANSLOCATE
    }

    /** Its place in the year. */
    public enum Timing {
        BEFORE_DISPERSAL,
        AFTER_DISPERSAL
    }

    /** How many animals it concerns in each patch. */
    public sealed interface Amount {}

    /** A number over the chosen stages together. */
    public record Pooled(Formula number, boolean[] stages) implements Amount {}

    /** A number, or a share, of each stage. */
    public record ByStage(List<Formula> values, boolean shares) implements Amount {}

    /** Whether it takes a share of the animals, and not a number. */
    public boolean takesShares() {
        return amount instanceof ByStage each && each.shares();
    }

    /** One formula for each stage, or one for all. */
    public List<Formula> amounts() {
        return amount instanceof ByStage each ? each.values() : List.of(((Pooled) amount).number());
    }

    public static Action read(YamlNode node, Stages stages, Schedule schedule, ValueReader reader) {
        Kind kind = node.get("action").choice(Kind.class);
        List<String> own =
                switch (kind) {
                    case HARVEST -> List.of("patches", "share", "exact");
                    case INTRODUCE -> List.of("patches");
                    case TRANSLOCATE -> List.of("from", "to", "share", "exact", "survival");
                };
        node.only(
                Stream.concat(Stream.of("action", "number", "stages", "years", "when", "where", "timing"), own.stream())
                        .toList());
        boolean moves = kind == Kind.TRANSLOCATE;
        return new Action(
                node.key(),
                node.place(),
                kind,
                new Sites(
                        (moves && !node.has("where")
                                        ? Optional.of(node.get("from"))
                                        : node.find(moves ? "from" : "patches"))
                                .map(Action::ids)
                                .orElse(List.of()),
                        reader.formula(node, "where", 1)),
                moves ? Optional.of(targets(node.get("to"), reader)) : Optional.empty(),
                amount(node, stages, reader),
                node.find("exact").map(YamlNode::flag).orElse(false),
                node.find("years").map(years -> years(years, schedule, reader)).orElse(year -> true),
                node.find("timing").map(timing -> timing.choice(Timing.class)).orElse(Timing.BEFORE_DISPERSAL),
                reader.formula(node, "when", 1),
                reader.formula(node, "survival", 1));
    }

    private static Sites targets(YamlNode node, ValueReader reader) {
        return node.isMap()
                ? new Sites(List.of(), reader.formula(node.only("where").get("where")))
                : new Sites(ids(node), Formula.of(1, node.place()));
    }

    static List<String> ids(YamlNode node) {
        if (node.oneOrMore().isEmpty()) {
            throw node.error("names no patch");
        }
        return node.oneOrMore().stream().map(YamlNode::text).distinct().toList();
    }

    private static Amount amount(YamlNode node, Stages stages, ValueReader reader) {
        YamlNode value = node.get(node.oneOf("number", "share"));
        boolean shares = node.has("share");
        if (value.isMap()) {
            if (node.has("stages")) {
                throw node.get("stages").error("has no effect beside a map by stage; remove it");
            }
            return new ByStage(shares ? stages.formulas(value, 0, reader) : stages.numbers(value, reader), shares);
        }
        boolean[] chosen = stages.chosen(node.find("stages"));
        Formula formula = reader.formula(value);
        return shares
                ? new ByStage(
                        IntStream.range(0, chosen.length)
                                .mapToObj(stage -> chosen[stage] ? formula : Formula.of(0, value.place()))
                                .toList(),
                        true)
                : new Pooled(formula, chosen);
    }

    static IntPredicate years(YamlNode node, Schedule schedule, ValueReader reader) {
        if (!node.isMap()) {
            for (YamlNode year : node.oneOrMore()) {
                if (year.text().matches("\\d+\\s*[-\u2013]\\s*\\d+")) {
                    throw year.error("has the range " + year.text() + "; write it as {from: 2020, to: 2030}");
                }
            }
            return node.oneOrMore().stream().map(reader::year).collect(Collectors.toSet())::contains;
        }
        int from =
                node.only("from", "to", "every").find("from").map(reader::year).orElse(schedule.start() + 1);
        int to = node.find("to").map(reader::year).orElse(Integer.MAX_VALUE);
        int every = reader.integer(node, "every", 1, Limits.YEARS, 1);
        return year -> year >= from && year <= to && (year - from) % every == 0;
    }
}
