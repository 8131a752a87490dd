package org.jackpine.rules;

import java.util.List;
import java.util.function.Consumer;

/** What a random model may have. A new feature of the product joins every rule by gaining an entry here. */
enum Feature {
    DRIVER(model -> {
        model.put(
                "drivers",
                "s",
                "{beta: [" + model.survival[2] + ", 0.08], autocorrelation: " + model.pick("0", "0.5") + "}");
        model.survival[2] = "s";
    }),
    LOCAL_DRIVER(
            model -> {
                model.put(
                        "drivers", "food", "{lognormal: [1, 0.3], across: " + model.pick("independent", "400 m") + "}");
                model.fecundity[1] += " * food";
            },
            Trait.NEEDS_PATCHES),
    DRAWN(model -> {
        model.put("draws", "hatching", "{beta: [" + model.survival[0] + ", 0.05]}");
        model.survival[0] = "hatching";
    }),
    VARIATION(
            model -> {
                model.put("drivers", "z", "{normal: [0, 1]}");
                model.set("variation", "{survival: {sd: {young -> adult: 0.05, adult -> adult: 0.04}, score: z}}");
            },
            Trait.REACHES_PARENTS),
    QUALITY(model -> model.fecundity[1] += " * min(q, 3) / 2", Trait.NEEDS_PATCHES),
    TREND(model -> model.survival[1] += " * (1 - 0.02 * year)"),
    FIRE(model -> model.put(
            "catastrophes",
            "fire",
            "{probability: 0.3, extent: " + model.pick("local", "regional") + ", recovery: " + model.whole(1, 3) + ", "
                    + model.pick("abundance: 0.5", "abundance: {egg: 0}", "fecundity: 0.4", "capacity: 0.5") + "}")),
    FROST(
            model -> model.put(
                    "catastrophes",
                    "frost",
                    "{probability: 0.3, fecundity: " + model.pick("1", "0.8") + ", recovery: " + model.whole(1, 3)
                            + ", survival: " + model.pick("0.5", "{adult -> adult: 0.3}", "{egg -> young: 0}") + "}"),
            Trait.REACHES_PARENTS),
    DROUGHT(model -> model.set("capacity", "capacity * (1 - 0.07 * year)")),
    CEILING(
            model -> model.set(
                    "density",
                    "{type: ceiling, stages: " + model.pick("[egg, young, adult]", "[adult]") + ", exact: "
                            + model.pick("true", "false") + "}"),
            Trait.NONLINEAR),
    CURVE(
            model -> model.set(
                    "density",
                    "{stages: [young, adult], type: " + model.pick("ricker", "beverton-holt") + ", "
                            + model.pick(
                                    "affects: all",
                                    "affects: fecundity",
                                    "rmax: 1.3",
                                    "allee: 2",
                                    model.land == RandomModel.Land.ONE ? "rmax: 1.1" : "within: 450 m")
                            + "}"),
            Trait.NONLINEAR,
            Trait.COUNTS_FOR_RATES),
    NEIGHBOURS(
            model -> {
                model.put("neighbourhoods", "near", "450 m");
                model.fecundity[1] += " * exp(-0.3 * near(abundance) / (1 + near(capacity)))";
            },
            Trait.NONLINEAR,
            Trait.COUNTS_FOR_RATES,
            Trait.NEEDS_PATCHES),
    SEXES(
            model -> model.set(
                    "sexes",
                    "{females: {egg: 0.5, young: 0.5, adult: 0.5}, males: {adult: " + model.pick("0.5", "0.3")
                            + "}, mating: " + model.pick("monogamy", "polygyny") + "}"),
            Trait.NONLINEAR,
            Trait.COUNTS_FOR_RATES),
    GENES(model -> model.set("genetics", model.pick("none", "{loci: 2}", "{pedigree: true}"))),
    INBREEDING(model -> model.set("genetics", "{lethal_equivalents: 4}"), Trait.NONLINEAR),
    OLD_AGE(model -> model.set("greatest_age", "6"), Trait.NONLINEAR),
    DISPERSAL(
            model -> model.set(
                    "dispersal",
                    "{rate: " + model.number(0.05, 0.3) + ", distance: 500 m, stages: "
                            + model.pick("[young]", "[egg, young, adult]", "{young: 1, adult: 0.5}") + ", "
                            + model.pick(
                                    "applies: per-pair",
                                    "applies: total",
                                    "applies: total, attraction: capacity",
                                    "applies: total, neighbours: 1")
                            + ", "
                            + model.pick(
                                    "arrival: 1",
                                    "arrival: 0.7",
                                    "survival: 0.6",
                                    "survival: exp(-distance / 900)",
                                    "leaving: 1 + 0.1 * year")
                            + "}"),
            Trait.NEEDS_PATCHES),
    HARVEST(model -> model.put(
            "management",
            "hunt",
            "{action: harvest, share: " + model.number(0, 0.3) + ", stages: [" + model.pick("adult", "egg, young") + "]"
                    + timing(model) + "}")),
    QUOTA(
            model -> model.put(
                    "management",
                    "quota",
                    "{action: harvest, number: " + model.number(0, 3) + ", when: abundance > 5" + timing(model) + "}"),
            Trait.NONLINEAR),
    RELEASE(model -> model.put(
            "management",
            "release",
            "{action: introduce, number: "
                    + model.pick(model.number(0, 9), model.whole(1, 20), "{adult: " + model.number(0, 9) + "}")
                    + timing(model) + "}")),
    TRANSLOCATION(
            model -> model.put(
                    "management",
                    "move",
                    "{action: translocate, where: q < 2, to: {where: q >= 2}, share: 0.2, survival: "
                            + model.pick("1", "0.7") + timing(model) + "}"),
            Trait.NEEDS_PATCHES),
    EFFORT(
            model -> {
                model.put(
                        "variables",
                        "effort",
                        "{start: 0.1, next: 'min(0.4, 0.5 * effort + 0.01 * total(taken_fishery))'}");
                model.put(
                        "management",
                        "fishery",
                        "{action: harvest, share: effort * total_abundance / (total_abundance + total(capacity))}");
            },
            Trait.NONLINEAR),
    REINTRODUCTION(model -> {
        model.set("initial", "0");
        model.put(
                "management",
                "founders",
                "{action: introduce, number: {adult: " + model.whole(2, 15) + "}, "
                        + model.pick("years: [1]", "years: [1, 3]", "when: year <= 2") + "}");
    }),
    SHARED_START(model -> model.set("initial", "{adult: 60 * share}"), Trait.NONLINEAR),
    BURN_IN(model -> model.set("assessment", "{burn_in: " + model.whole(1, 3) + "}"), Trait.NONLINEAR),
    UNCOUNTED_EGGS(model -> model.set("totals", "[young, adult]")),
    FLOWS(model -> model.set("record", "flows"), Trait.NEEDS_PATCHES);

    /** What a feature needs, and which rules it is exempt from. */
    enum Trait {
        NEEDS_PATCHES,

        /** The mean of whole animals need not follow continuous numbers. */
        NONLINEAR,

        /** A rate follows the animals, which a second season finds changed. */
        COUNTS_FOR_RATES,

        /** It bears on the survival of parents, which a plain matrix cannot tell from their fecundity. */
        REACHES_PARENTS
    }

    private final Consumer<RandomModel> adder;
    private final List<Trait> traits;

    Feature(Consumer<RandomModel> adder, Trait... traits) {
        this.adder = adder;
        this.traits = List.of(traits);
    }

    private static String timing(RandomModel model) {
        return model.pick("", ", timing: after-dispersal", ", years: [2]", ", years: {from: 1, every: 2}");
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    void addTo(RandomModel model) {
        adder.accept(model);
    }
}
