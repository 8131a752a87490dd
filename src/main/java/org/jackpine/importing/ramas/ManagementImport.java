package org.jackpine.importing.ramas;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.Place;

/** Carries over harvests, introductions and translocations in their order, and the local thresholds. */
record ManagementImport(ScenarioDraft draft) {
    private static final List<String> KINDS = List.of("harvest", "introduce", "translocate");
    private static final int ACTIVE = 1;
    private static final int KIND = 2;
    private static final int SOURCE = 3;
    private static final int TARGET = 4;
    private static final int FIRST_STEP = 5;
    private static final int LAST_STEP = 6;
    private static final int INTERVAL = 7;
    private static final int AFTER_DISPERSAL = 8;
    private static final int IS_SHARE = 9;
    private static final int NUMBER = 10;
    private static final int SHARE = 11;
    private static final int FIRST_STAGE = 12;
    private static final int LAST_STAGE = 13;
    private static final int CONDITION = 14;
    private static final int BELOW = 15;
    private static final int ABOVE = 16;
    private static final int UNKNOWN_FLAG = 17;
    private static final int RAMP_AMOUNT = 18;
    private static final int RAMP_START = 19;
    private static final int RAMP_END = 20;
    private static final int COUNTED_STAGES = 21;
    private static final int COUNTED_POPULATIONS = 22;

    void write() {
        List<Metapop.Order> orders = draft.model().orders();
        for (int i = 0; i < orders.size(); i++) {
            if (orders.get(i).get(ACTIVE) == 0) {
                draft.write("management", "# Action " + (i + 1) + " is switched off in RAMAS, and is left out.");
            } else {
                action(orders.get(i), i + 1);
            }
        }
        Header header = draft.header();
        if (draft.model().populations().stream()
                .anyMatch(population -> population.number(PopulationLine.THRESHOLD) > 0)) {
            boolean dead = header.choice(
                            Header.BELOW_THRESHOLD,
                            "the treatment below the local threshold,",
                            "count in total",
                            ".*dead.*")
                    == 1;
            draft.warn(
                    "management",
                    header.file().at(Header.BELOW_THRESHOLD),
                    dead
                            ? "a population at or below its local threshold is removed, and shows in the ledger as a harvest"
                            : "the local thresholds bear only on RAMAS's occupancy, and are left out; here a patch with any animal is occupied");
            if (dead) {
                draft.write(
                        "management",
                        "  below_threshold: {action: harvest, share: 1, timing: after-dispersal, when: abundance <= "
                                + draft.field("local_threshold", PopulationLine.THRESHOLD) + "}");
            }
        }
    }

    private void action(Metapop.Order order, int number) {
        int kind = order.whole(KIND, 0, 2);
        int source = order.whole(SOURCE, 1, draft.ids().size()) - 1;
        int target = order.whole(TARGET, 1, draft.ids().size()) - 1;
        int first = order.whole(FIRST_STAGE, 1, draft.stages().size()) - 1;
        int last = order.whole(LAST_STAGE, first + 1, draft.stages().size()) - 1;
        boolean share = order.whole(IS_SHARE, 0, 1) == 1;
        String where = kind == 2
                ? "from: " + ScenarioDraft.quoted(draft.ids().get(source)) + ", to: "
                        + ScenarioDraft.quoted(draft.ids().get(target))
                : draft.ids().subList(Math.min(source, target), Math.max(source, target) + 1).stream()
                        .map(ScenarioDraft::quoted)
                        .collect(Collectors.joining(", ", "patches: [", "]"));
        String amounts = draft.stageMap(
                "0",
                stage -> stage < first || stage > last
                        ? "0"
                        : ScenarioDraft.times(
                                amount(order, share, counted(order, stage, first, last)),
                                share && kind == 1
                                        ? "abundance_" + draft.stages().get(stage)
                                        : "1"));
        draft.write(
                "management",
                "  action_" + number + ": {action: " + KINDS.get(kind) + ", " + where + ", "
                        + (share && kind != 1 ? "exact: true, share: " : "number: ") + amounts
                        + ", years: {from: " + ScenarioDraft.number(order.get(FIRST_STEP)) + ", to: "
                        + ScenarioDraft.number(order.get(LAST_STEP))
                        + (order.get(INTERVAL) > 1 ? ", every: " + ScenarioDraft.number(order.get(INTERVAL)) : "") + "}"
                        + (order.get(AFTER_DISPERSAL) == 1 ? ", timing: after-dispersal}" : "}"));
        Place file = draft.header().file();
        if (kind < 2 && source != target) {
            draft.warn(
                    "management",
                    file,
                    "a harvest or introduction with two populations is taken, as a guess, to cover every population between them");
        }
        if (!share && last > first) {
            draft.warn(
                    "management",
                    file,
                    "a number of animals over several stages is taken, as a guess, to apply to each stage");
        }
        if (order.get(CONDITION) != 0) {
            draft.warn(
                    "management",
                    file,
                    "the conditions on actions rest on one source and no stored result; check them against what RAMAS shows");
        }
        if (order.get(UNKNOWN_FLAG) != 0) {
            draft.warn(
                    "management",
                    file,
                    "field 17 of an action is set; its meaning is unknown, and as a guess it is ignored");
        }
    }

    /** The abundance that a condition looks at. */
    private String counted(Metapop.Order order, int stage, int first, int last) {
        if (order.get(CONDITION) == 0) {
            return "";
        }
        int stages = order.whole(COUNTED_STAGES, 0, 2);
        if (order.get(COUNTED_POPULATIONS) != 0 && draft.ids().size() > 1) {
            boolean all = stages == 2
                    || draft.stages().size() == 1
                    || (stages == 1 && last - first + 1 == draft.stages().size());
            if (!all || order.get(COUNTED_POPULATIONS) != 2) {
                throw Header.refuse(order.place(), "a condition on some of the stages or populations summed");
            }
            return "total_abundance";
        }
        return stages == 2
                ? "abundance"
                : IntStream.rangeClosed(stages == 0 ? stage : first, stages == 0 ? stage : last)
                        .mapToObj(i -> "abundance_" + draft.stages().get(i))
                        .collect(Collectors.joining(" + ", "(", ")"));
    }

    private static String amount(Metapop.Order order, boolean share, String count) {
        String amount = ScenarioDraft.number(order.get(share ? SHARE : NUMBER));
        String below = count + " < " + ScenarioDraft.number(order.get(BELOW));
        String above = count + " > " + ScenarioDraft.number(order.get(ABOVE));
        return switch (order.whole(CONDITION, 0, 4)) {
            case 0 -> amount;
            case 1 -> "if(" + below + ", " + amount + ", 0)";
            case 2 -> "if(" + above + ", " + amount + ", 0)";
            case 3 ->
                "if(" + below + (order.get(BELOW) > order.get(ABOVE) ? " and " : " or ") + above + ", " + amount
                        + ", 0)";
            default ->
                "(" + amount + " + (" + ScenarioDraft.number(order.get(RAMP_AMOUNT)) + " - " + amount
                        + ") * max(0, min(1, ("
                        + count + " - " + ScenarioDraft.number(order.get(RAMP_START)) + ") / "
                        + ScenarioDraft.number(Math.max(1e-9, order.get(RAMP_END) - order.get(RAMP_START))) + ")))";
        };
    }
}
