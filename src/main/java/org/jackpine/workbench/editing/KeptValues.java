package org.jackpine.workbench.editing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.job.preview.Previews;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.workbench.folder.Refusal;

/**
 * The values of some sliders, to be written so that the plan on the screen comes to just what is shown.
 *
 * @param plan the one on the screen; empty if the file has none
 * @param title of the new plan, if they are to make one
 */
public record KeptValues(Map<String, Double> values, String plan, Where where, String title) {
    /** What takes the values. */
    public enum Where {
        PLAN,
        NEW_PLAN,
        /** Every plan follows, unless it has a value of its own. That on the screen gives up its own. */
        MODEL
    }

    public ModelView writeTo(OpenModel model, String version, Previews previews) throws IOException {
        boolean inModel = where == Where.MODEL || (where == Where.PLAN && plan.isEmpty());
        for (String name : inModel ? values.keySet() : Set.<String>of()) {
            if (previews.drawn(plan).contains(name)) {
                throw new Refusal(
                        400,
                        Names.quote(name)
                                + " is drawn anew in each replicate, which overrules the model's value. Keep it in a plan.");
            }
        }
        return model.change(version, "keeping the sliders' values", editor -> {
            String shown = where != Where.NEW_PLAN
                    ? plan
                    : editor.apply(
                            plan.isEmpty()
                                    ? Edit.of(Edit.Kind.ADD, "", List.of(FileKeys.PLANS.name()), title)
                                    : Edit.of(Edit.Kind.COPY, "", List.of(FileKeys.PLANS.name(), plan), title));
            values.forEach((name, value) -> {
                List<String> path = List.of(Parameters.KEY.name(), name, ParameterKeys.VALUE.name());
                editor.apply(Edit.of(Edit.Kind.SET, inModel ? "" : shown, path, Numbers.full(value)));
                if (inModel && !plan.isEmpty()) {
                    editor.apply(Edit.of(Edit.Kind.RESET, plan, path));
                }
            });
            return shown;
        });
    }
}
