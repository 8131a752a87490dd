package org.jackpine.simulation.horizons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.scenario.settings.Schedule;

class KeptTotalsTest {
    /** With 10,000 years there is room for 49 replicates, so most of these schedules keep only some. */
    @Property(tries = 60, seed = "31")
    void partsJoinToTheWholeWhereverTheyAreCut(
            @ForAll @IntRange(min = 1, max = 70) int runs,
            @ForAll @IntRange(min = 1, max = 70) int replicates,
            @ForAll @IntRange(min = 0, max = 100) int percent) {
        Schedule schedule = new Schedule(0, 10_000, replicates, runs, 1);
        KeptTotals layout = KeptTotals.yearly(schedule);
        int cut = schedule.total() * percent / 100;
        KeptTotals whole = layout.range(0, schedule.total());
        for (int[] ends : new int[][] {{cut, schedule.total()}, {0, cut}}) {
            KeptTotals part = layout.range(ends[0], ends[1]);
            IntStream.range(ends[0], ends[1]).forEach(replicate -> part.put(replicate, 7, 0, replicate + 1));
            whole.include(part);
        }
        assertThat(whole.values().length).isBetween(10_001, 500_000);
        assertThat(whole.runs()).as("every run is sampled while there is room").isEqualTo(Math.min(runs, 49));
        for (int run = 0; run < whole.runs(); run++) {
            for (int inRun = 0; inRun < whole.each(); inRun++) {
                assertThat(whole.get(run, inRun, 7, 0)).isEqualTo(run * replicates + inRun + 1);
            }
        }
    }
}
