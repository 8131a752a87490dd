package org.jackpine.workbench.editing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.preview.Previews;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.edit.ModelEditor;
import org.jackpine.scenario.form.Field;
import org.jackpine.scenario.form.Forms;
import org.jackpine.scenario.form.PlanSummary;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.text.TextMerge;
import org.jackpine.workbench.folder.Listing;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/** One scenario file of the folder, as the page reads and changes it. */
public final class OpenModel {
    private static final String TYPING = "typing in the file";

    private final Workspace workspace;
    private final Path file;
    private final History history;

    public OpenModel(Workspace workspace, Path file) {
        this.workspace = workspace;
        this.file = file;
        this.history = new History(workspace);
    }

    public Path file() {
        return file;
    }

    Draft draft() {
        return new Draft(file, () -> Listing.of(workspace).scenarioFiles(), workspace.journal());
    }

    public String version() {
        return Journal.checksum(workspace.read(file));
    }

    public ModelView view(String plan) {
        return view(plan, List.of());
    }

    /** The model itself is shown in place of a plan that has gone. */
    private synchronized ModelView view(String wanted, List<String> remarks) {
        String text = workspace.read(file);
        String plan = wanted;
        List<Previews.Fault> fault = List.of();
        List<Field> fields = List.of();
        List<PlanSummary> plans = List.of();
        Stages stages = new Stages(List.of(), List.of());
        try {
            Draft draft = draft();
            plan = draft.plans(file).containsKey(wanted) ? wanted : "";
            Forms forms = new Forms(draft, plan, workspace::shortened);
            fields = forms.fields();
            stages = forms.stages();
            plans = PlanSummary.all(draft);
        } catch (InputException e) {
            fault = List.of(Previews.Fault.of(plan, e).worded(workspace::shortened));
        }
        return new ModelView(
                text,
                Journal.checksum(text),
                plan,
                fault,
                fields,
                plans,
                stages,
                history.next(false),
                history.next(true),
                remarks);
    }

    public ModelView edit(String version, String shown, String label, Edit edit) throws IOException {
        return change(version, label, editor -> {
            String plan = editor.apply(edit);
            return plan.equals(edit.plan()) ? shown : plan;
        });
    }

    /** Makes some edits as one step, or none if any is refused. They give the plan to show afterwards. */
    synchronized ModelView change(String version, String label, Function<ModelEditor, String> edits)
            throws IOException {
        requireVersion(version);
        Draft draft = draft();
        ModelEditor editor = new ModelEditor(draft);
        String plan = edits.apply(editor);
        history.save(label, draft.changes(), false);
        return view(plan, editor.remarks());
    }

    /** The same for edits that name a file which has just been made for them, and which goes again if they are refused. */
    ModelView changeOrDelete(Path made, String version, String label, Function<ModelEditor, String> edits)
            throws IOException {
        try {
            return change(version, label, edits);
        } catch (InputException | Refusal e) {
            Files.delete(made);
            throw e;
        }
    }

    void requireVersion(String version) {
        if (!version().equals(version)) {
            throw new Refusal(409, "The file was changed outside this page just now.");
        }
    }

    /**
     * Saves typed text together with whatever else has changed in the file since the typing began.
     *
     * @param base the text that was typed over
     * @param continues whether it belongs to the same spell of typing as the last save
     */
    public synchronized ModelView save(String base, String typed, boolean continues, String plan) throws IOException {
        String merged = TextMerge.of(base, typed, workspace.read(file))
                .orElseThrow(() -> new Refusal(409, "The same lines were changed elsewhere while you typed."));
        history.save(TYPING, Map.of(file, merged), continues);
        return view(plan);
    }

    public synchronized ModelView turn(boolean redo, String plan) throws IOException {
        String label = history.next(redo);
        history.turn(redo);
        return view(plan, List.of((redo ? "Made again: " : "Taken back: ") + label + "."));
    }

    /** Another file of the folder, as this one must name it. */
    String pathTo(Path other) {
        return Provenance.beside(file, other);
    }
}
