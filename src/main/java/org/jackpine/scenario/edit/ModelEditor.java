package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.NodePaths;

/** Carries out operations on a draft. One that is refused throws, and the draft must then be thrown away. */
public final class ModelEditor {
    private final Draft draft;
    private final List<String> remarks = new ArrayList<>();
    private final ValueEdits values;
    private final EntryEdits entries;
    private final StageEdits stages;
    private final PlanEdits plans;
    private final FormulaEdits formulas;
    private final Set<String> usedAtFirst;

    public ModelEditor(Draft draft) {
        LevelWriter writer = new LevelWriter(draft);
        this.draft = draft;
        this.values = new ValueEdits(draft, writer, remarks::add);
        this.entries = new EntryEdits(draft, writer, values, remarks::add);
        this.stages = new StageEdits(draft, writer);
        this.plans = new PlanEdits(draft, writer);
        this.formulas = new FormulaEdits(draft, writer, values, remarks::add);
        this.usedAtFirst = formulas.namesUsed();
    }

    /** What the operations did beyond what was plainly asked, in sentences. */
    public List<String> remarks() {
        Stream<String> others = draft.changes().keySet().stream()
                .filter(file -> !file.equals(draft.level("").file()))
                .map(file -> file.getFileName() + " shares this model, and was changed to match.");
        return Stream.of(remarks.stream(), formulas.cutOffSince(usedAtFirst), others)
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Makes the model follow patches whose ids have changed in their table, each from its old id to its new one. */
    public void renamePatches(Map<String, String> ids) {
        new Renamer(draft).renamePatches(ids);
    }

    /** Gives the plan that is to be shown afterwards, which is the edit's own unless it made or removed one. */
    public String apply(Edit edit) {
        Level level = draft.level(edit.plan());
        List<String> path = edit.path();
        if (path.isEmpty() || (level.isPlan() && !draft.plans(level.file()).containsKey(edit.plan()))) {
            throw new InputException(
                    path.isEmpty() ? "An edit needs a key." : "There is no plan " + Names.quote(edit.plan()) + ".");
        }
        if (path.get(0).equals(FileKeys.PLANS.name())) {
            return plans.apply(edit);
        }
        if (path.get(0).equals(Stages.KEY.name()) && (path.size() > 1 || edit.kind() == Edit.Kind.ADD)) {
            stages.apply(level, edit);
            return edit.plan();
        }
        switch (edit.kind()) {
            case SET -> {
                values.set(level, path, edit.value(0));
                formulas.putInOrder(level, path);
            }
            case SCALE -> formulas.addMultiplier(NodePaths.last(path));
            case REPLACE -> {
                formulas.replace(level, NodePaths.last(path), edit.value(0));
                entries.removeSourceIfUnused(level, NodePaths.last(path));
            }
            case LIST ->
                values.set(
                        level,
                        path,
                        edit.values().stream()
                                .map(String::strip)
                                .filter(text -> !text.isEmpty())
                                .toList());
            case REMOVE -> entries.remove(level, path);
            case RESET -> values.reset(level, path);
            case ADD -> entries.add(level, edit);
            case RENAME -> new Renamer(draft).rename(level, path, edit.value(0));
            case EARLIER, LATER -> entries.move(level, path, edit.kind() == Edit.Kind.LATER);
            case SPREAD -> values.spread(level, path);
            case FAMILY -> values.pickFamily(level, path, edit.value(0));
            case COPY -> throw new InputException("Only a plan can be copied.");
        }
        return edit.plan();
    }
}
