package org.jackpine.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.form.Field;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.yaml.NodePaths;

/** Picks edits from the forms, as the page offers them. */
final class RandomUser {
    private final Random random;
    private int names;

    RandomUser(long seed) {
        this.random = new Random(seed);
    }

    <T> T any(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }

    boolean chance(double chance) {
        return random.nextDouble() < chance;
    }

    /** The kind of edit is drawn first, so that the rare ones are tried as often as the rest. */
    Edit edit(ModelView view) {
        List<Edit> offered = Stream.concat(
                        view.fields().stream()
                                .filter(field -> !field.path().equals(List.of("extends")))
                                .flatMap(Field::all)
                                .filter(field -> field.value().given()
                                        || chance(0.15)
                                        || field.path().size() == 1)
                                .flatMap(field -> editsOf(field, view)),
                        editsOfPlans(view))
                .toList();
        Edit.Kind kind = any(Stream.concat(
                        offered.stream().map(Edit::kind).distinct(),
                        Stream.of(Edit.Kind.SET, Edit.Kind.SET, Edit.Kind.SET))
                .toList());
        List<Edit> ofKind = offered.stream().filter(edit -> edit.kind() == kind).toList();
        String key =
                any(ofKind.stream().map(edit -> edit.path().get(0)).distinct().toList());
        return any(
                ofKind.stream().filter(edit -> edit.path().get(0).equals(key)).toList());
    }

    private String name() {
        return "fresh" + ++names;
    }

    private Stream<Edit> editsOfPlans(ModelView view) {
        return Stream.concat(
                Stream.of(Edit.of(Edit.Kind.ADD, "", List.of("scenarios"), name())),
                view.plans().stream()
                        .flatMap(plan -> Stream.concat(
                                ofEntry("", List.of("scenarios", plan.name())),
                                Stream.of(Edit.of(Edit.Kind.COPY, "", List.of("scenarios", plan.name()), name())))));
    }

    private Stream<Edit> ofEntry(String plan, List<String> path) {
        return Stream.of(
                Edit.of(Edit.Kind.RENAME, plan, path, name()),
                Edit.of(Edit.Kind.REMOVE, plan, path),
                Edit.of(chance(0.5) ? Edit.Kind.EARLIER : Edit.Kind.LATER, plan, path));
    }

    private Stream<Edit> editsOf(Field field, ModelView view) {
        String plan = view.plan();
        List<String> path = field.path();
        Field.Control control = field.control();
        List<Edit> edits = new ArrayList<>();
        switch (control.kind()) {
            case TEXT -> edits.add(Edit.of(Edit.Kind.SET, plan, path, typed(field)));
            case CHOICE -> edits.add(Edit.of(Edit.Kind.SET, plan, path, any(control.choices())));
            case FAMILY -> edits.add(Edit.of(Edit.Kind.FAMILY, plan, path, any(control.choices())));
            case LIST ->
                edits.add(Edit.of(
                        Edit.Kind.LIST,
                        plan,
                        path,
                        control.of() == Shape.Single.STAGE && view.stages().count() > 0
                                ? any(view.stages().within())
                                : "3"));
            case ENTRIES -> {
                edits.add(
                        Edit.of(Edit.Kind.ADD, plan, path, name(), control.entry() == Shape.Single.FORMULA ? "1" : ""));
                field.children().stream()
                        .filter(entry -> entry.value().given())
                        .flatMap(entry -> ofEntry(plan, entry.path()))
                        .forEach(edits::add);
            }
            case STAGES -> {
                edits.add(Edit.of(Edit.Kind.ADD, plan, path, name()));
                field.value().texts().stream()
                        .flatMap(stage -> ofEntry(plan, NodePaths.then(path, stage)))
                        .forEach(edits::add);
            }
            default -> {}
        }
        if (field.value().resettable()) {
            edits.add(Edit.of(Edit.Kind.RESET, plan, path));
        }
        if (field.value().given()
                && !field.about().required()
                && control.kind() != Field.Kind.STAGES
                && control.kind() != Field.Kind.ENTRIES) {
            edits.add(Edit.of(Edit.Kind.REMOVE, plan, path));
        }
        if (!control.otherWay().isEmpty() && field.children().isEmpty()) {
            edits.add(Edit.of(Edit.Kind.SPREAD, plan, path));
        }
        return edits.stream();
    }

    private String typed(Field field) {
        String old = field.value().texts().stream().findFirst().orElse("");
        return switch (field.control().of()) {
            case FORMULA ->
                old.matches("\\d+")
                        ? Long.toString(Long.parseLong(old) + 1)
                        : old.isEmpty() ? "0.01" : "min(1, 0.9) * (" + old + ")";
            case LENGTH -> 1 + random.nextInt(9) + " km";
            default -> any(List.of("it's: [a, b] # no comment", "null", "\u00e9t\u00e9 \uD83D\uDC26"));
        };
    }
}
