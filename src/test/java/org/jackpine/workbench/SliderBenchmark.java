package org.jackpine.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jackpine.report.Browser;
import org.jackpine.testing.Folder;

/** Times a slider on some templates, from its move to the redrawn projection. */
public final class SliderBenchmark {
    private SliderBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        for (String[] trial : new String[][] {
            {"raster", "adult_survival"},
            {"raster", "restoration"},
            {"warbler", "adult_survival"},
            {"warbler", "experimental_share"},
            {"road", "killed_on_road"},
            {"rescue", "lethal_equivalents"}
        }) {
            try (Folder folder = new Folder();
                    Page page = new Page(new Browser().driver());
                    Workbench workbench = new Workbench(
                            folder.call("init", trial[0]).succeeded().results(), "scenario.yaml")) {
                page.driver().get(workbench.address());
                page.turnTo("explore");
                List<Object> times = new ArrayList<>();
                for (int move = 0; move < 7; move++) {
                    page.await("#outlook", "From all");
                    times.add(page.driver().executeAsyncScript("""
                        const [slider, start] = [document.getElementById("slider " + arguments[0]), performance.now()];
                        slider.stepUp();
                        slider.dispatchEvent(new Event("input"));
                        while (!document.querySelector("#outlook .rough")) await new Promise((go) => setTimeout(go, 2));
                        arguments[1](Math.round(performance.now() - start));
                        """, trial[1]));
                }
                System.out.println(trial[0] + ", " + trial[1] + ": milliseconds to each rough redraw " + times);
            }
        }
    }
}
