package org.jackpine.scenario.population;

import java.util.List;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;

/**
 * What a run records beside its usual tables.
 *
 * @param flows whether the animals on each link are counted, even where a journey holds no risk
 */
public record Records(List<Group> groups, boolean flows, boolean byReplicate) {
    /** A further table. */
    public enum Extra {
        FLOWS,
        REPLICATES
    }

    public static final Section KEYS = Section.part();
    private static final Key<boolean[]> TOTALS = KEYS.add(Key.of(
                    "totals",
                    StageKinds.CHOSEN,
                    "Stages in the totals",
                    "The stages that count in the abundance, and so in the risk.")
            .told("The only animals that count in the totals, and so in every result, are {}.")
            .toldIfAbsent("Every stage counts in the totals.")
            .otherwise("all"));
    private static final Key<List<Group>> GROUPS = KEYS.add(Key.of(
                    "groups",
                    Group.KIND.each(),
                    "Groups of patches",
                    "Named sets of patches that get results of their own. Formulas see each one's animals as `total_NAME`.")
            .toldAsMap(
                    "A group of patches has fallen once it has held its threshold or fewer. One that starts so low is being founded, and has fallen only if it never rises above that, or falls back once any releases have ended. These groups have results of their own:")
            .toldForEach("“{name}” is a group.")
            .emptyByDefault());
    private static final Key<List<Extra>> RECORD = KEYS.add(Key.of(
                    "record",
                    ValueKinds.choice(Extra.class).oneOrMore("`flows`, `replicates`, or a list of both"),
                    "Also record",
                    "Further tables to write. `flows` counts the dispersers on each link, and `replicates` keeps every replicate's totals. Neither changes a result.")
            .told("The results also record {}, which changes no other figure.")
            .emptyByDefault());

    /** Which stages are in the totals. */
    public static boolean[] counted(KeyReader top) {
        return top.find(TOTALS).orElseGet(Stages.of(top)::every);
    }

    public static Records read(KeyReader top) {
        List<Extra> extras = top.get(RECORD);
        return new Records(top.get(GROUPS), extras.contains(Extra.FLOWS), extras.contains(Extra.REPLICATES));
    }

    public boolean followsGroups() {
        return byReplicate || !groups.isEmpty();
    }
}
