package org.jackpine.workbench;

import java.io.IOException;
import org.jackpine.report.Browser;
import org.jackpine.testing.Folder;

/** Times a slider on the raster template, from its move to the redrawn projection. */
public final class SliderBenchmark {
    private SliderBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Folder folder = new Folder();
                Browser browser = new Browser();
                Workbench workbench =
                        new Workbench(folder.call("init", "raster").succeeded().results(), "scenario.yaml")) {
            browser.driver().get(workbench.address());
            System.out.println(
                    "milliseconds to each rough redraw: " + browser.driver().executeAsyncScript("""
     const until = async (holds) => { while (!holds()) await new Promise((go) => setTimeout(go, 2)); };
     const says = (words) => () => document.querySelector("#outlook").textContent.includes(words);
     await until(() => document.querySelector("#count").textContent);
     document.querySelector("[name=explore]").click();
     const times = [];
     for (const id of ["adult_survival", "restoration"]) for (const step of [0.02, 0.04, 0.06]) {
       await until(says("From all"));
       const [slider, start] = [document.getElementById("slider " + id), performance.now()];
       slider.value = Number(slider.value) + step;
       slider.oninput();
       await until(says("Rough"));
       times.push(Math.round(performance.now() - start));
     }
     arguments[0](times);
     """));
        }
    }
}
