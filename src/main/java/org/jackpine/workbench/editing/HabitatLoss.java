package org.jackpine.workbench.editing;

import java.io.IOException;
import java.util.List;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.edit.Labels;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.workbench.folder.Refusal;

/** A request for a plan in which a layer's cells are no habitat. The plan only throws a switch, so it still follows the model's rule. */
public record HabitatLoss(String layer) {
    private static final List<String> RULE = List.of(LandscapeKeys.KEY.name(), "habitat");

    public ModelView writeTo(OpenModel model, String version) throws IOException {
        Draft draft = model.draft();
        String rule = NodePaths.at(draft.full(draft.level("")), RULE)
                .orElseThrow(() -> new Refusal(400, "Give the model a rule for habitat first."))
                .text();
        String lost = layer + "_lost";
        return model.change(version, "making a plan that loses " + layer, editor -> {
            editor.apply(Edit.of(Edit.Kind.ADD, "", List.of(Parameters.KEY.name()), lost, "0"));
            editor.apply(Edit.of(
                    Edit.Kind.SET, "", RULE, Labels.factor(rule) + " and not (" + layer + " and " + lost + ")"));
            String plan = editor.apply(
                    Edit.of(Edit.Kind.ADD, "", List.of(FileKeys.PLANS.name()), "Habitat lost in " + layer));
            editor.apply(Edit.of(
                    Edit.Kind.SET, plan, List.of(Parameters.KEY.name(), lost, ParameterKeys.VALUE.name()), "1"));
            return plan;
        });
    }
}
