package org.jackpine.workbench.editing;

import java.util.List;
import org.jackpine.job.preview.Previews;
import org.jackpine.scenario.form.Field;
import org.jackpine.scenario.form.PlanSummary;
import org.jackpine.scenario.lifecycle.Stages;

/**
 * A model as the page shows it. All of it is read afresh from the files.
 *
 * @param version an edit must name this, to show which text it was meant for
 * @param plan the one that the fields are of; empty for the model itself
 * @param fault why the file cannot be shown as forms; empty if it can
 * @param stages those that a list of stages can name, and the classes that a matrix has
 * @param undo what would be taken back; empty if nothing, and likewise for redo
 * @param remarks on the edit that has just been made
 */
public record ModelView(
        String text,
        String version,
        String plan,
        List<Previews.Fault> fault,
        List<Field> fields,
        List<PlanSummary> plans,
        Stages stages,
        String undo,
        String redo,
        List<String> remarks) {}
