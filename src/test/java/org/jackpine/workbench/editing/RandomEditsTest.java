package org.jackpine.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.experiment.Study;
import org.jackpine.importing.Template;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.form.Field;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.jackpine.workbench.folder.Listing;
import org.jackpine.workbench.folder.Workspace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded sequences of edits, from every shipped model and both kinds of import. -Dedits=300 makes them longer, and -Dseed=2 gives others. */
class RandomEditsTest extends UserTest {
    private static final int EDITS = Integer.getInteger("edits", "true".equals(System.getenv("CI")) ? 30 : 4);

    static Stream<String> templates() {
        return Template.all().stream().map(Template::name);
    }

    static Stream<String> studies() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("scenarios"))) {
            return files
                    .map(Path::toString)
                    .filter(name -> name.matches(".*(kirtlands|plover|woodpecker).*\\.yaml"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void ofAnExample(String name) throws IOException {
        edit(folder.call("init", name).succeeded().results().resolve("scenario.yaml"), name);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("studies")
    void ofAStudyWhoseFilesExtendOneAnother(String name) throws IOException {
        for (Path top : List.of(Path.of("layers"), Path.of(name).getParent())) {
            try (Stream<Path> files = Files.walk(top)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    folder.write(file.toString(), Files.readAllBytes(file));
                }
            }
        }
        edit(folder.path(name), name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ramas/cockatoo/KI_GBC_Polygynous.mp",
                "ramas/orangutan/OrangSinglePop.mp",
                "ramas/plover_kch/FLSNPL_2M_Int.mp",
                "vortex/reference/reference.xml"
            })
    void ofAnImport(String name) throws IOException {
        edit(folder.call("import", Needs.reference(name)).succeeded().results().resolve("scenario.yaml"), name);
    }

    private void edit(Path file, String seed) throws IOException {
        RandomUser user = new RandomUser(seed.hashCode() + Long.getLong("seed", 0));
        comment(file, user);
        Workspace workspace = new Workspace(folder.path(""));
        OpenModel model = new OpenModel(workspace, file.toRealPath());
        Map<Path, String> original = texts(workspace);
        int made = 0;
        for (int step = 0; step < EDITS; step++) {
            List<String> plans = new ArrayList<>(List.of(""));
            model.view("").plans().forEach(plan -> plans.add(plan.name()));
            ModelView view = model.view(user.chance(0.4) ? "" : user.any(plans));
            made += tries(model, workspace, view, user.edit(view)) ? 1 : 0;
        }
        assertThat(made).as("edits that were made").isGreaterThan(EDITS / 4);
        while (!model.view("").undo().isEmpty()) {
            model.turn(false, "");
        }
        assertThat(texts(workspace)).isEqualTo(original);
    }

    /** Gives lines comments of their own, and sometimes the file the line ends of Windows. */
    private static void comment(Path file, RandomUser user) throws IOException {
        List<String> lines = new ArrayList<>(Folder.read(file).lines().toList());
        for (int i = 0; i < lines.size(); i++) {
            boolean goesOn = i + 1 < lines.size() && lines.get(i + 1).strip().startsWith("+");
            if (!goesOn && !lines.get(i).isBlank() && user.chance(0.6)) {
                lines.set(i, lines.get(i) + "  # remark " + i + ".");
            }
        }
        Files.writeString(file, String.join(user.chance(0.3) ? "\r\n" : "\n", lines));
    }

    private static Map<Path, String> texts(Workspace workspace) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        for (Path file : Listing.of(workspace).scenarioFiles()) {
            texts.put(file, Files.readString(file));
        }
        return texts;
    }

    private boolean tries(OpenModel model, Workspace workspace, ModelView view, Edit edit) throws IOException {
        Map<Path, String> before = texts(workspace);
        Map<String, Map<String, String>> meant = Meaning.of(model.file());
        String what = edit + " on\n" + view.text();
        boolean mustStillRun = edit.kind() == Edit.Kind.RENAME && runs(model);
        ModelView after;
        try {
            after = model.edit(view.version(), view.plan(), "an edit", edit);
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).as(what).doesNotContain("cannot write", "YAML", "duplicate");
            assertThat(texts(workspace)).as(what).isEqualTo(before);
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(what, e);
        }
        what += "\ngave\n" + after.text();
        ModelView fresh = new OpenModel(workspace, model.file()).view(after.plan());
        assertThat(after.fault()).as(what).isEmpty();
        assertThat(!mustStillRun || runs(model)).as(what).isTrue();
        assertThat(after.fields()).as(what).isEqualTo(fresh.fields());
        Map<Path, String> written = texts(workspace);
        for (Path file : before.keySet()) {
            assertThat(Pattern.compile("(?m)(?<=^|\\s)# (?!no comment)(?!.*# remark).*")
                            .matcher(before.get(file))
                            .results()
                            .map(found -> found.group().strip()))
                    .as(what)
                    .allMatch(written.get(file)::contains);
        }
        Map<String, Map<String, String>> means = Meaning.of(model.file());
        showsWhatWasTyped(edit, after, means, what);
        leavesTheRestAlone(edit, meant, means, what);
        if (!written.equals(before)) {
            model.turn(false, "");
            assertThat(texts(workspace)).as(what).isEqualTo(before);
            if (means.size() == Math.max(1, after.plans().size())) {
                model.turn(true, "");
                assertThat(texts(workspace)).as(what).isEqualTo(written);
            }
        }
        return true;
    }

    /** Only a model that is built shows whether each name in its formulas is known. */
    private static boolean runs(OpenModel model) {
        try {
            return !new Study(model.file(), Overrides.NONE, new Journal(), 1)
                    .models()
                    .isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    /** Every single value on the form is also what the engine reads there. */
    private static void showsWhatWasTyped(
            Edit edit, ModelView view, Map<String, Map<String, String>> means, String what) {
        List<Field> fields = view.fields().stream().flatMap(Field::all).toList();
        if (edit.kind() == Edit.Kind.SET) {
            assertThat(fields)
                    .as(what)
                    .filteredOn(field -> field.path().equals(edit.path()))
                    .singleElement()
                    .extracting(field -> field.value().texts())
                    .isEqualTo(edit.values());
        }
        Map<String, String> engine = means.getOrDefault(view.plans().isEmpty() ? "base" : view.plan(), Map.of());
        for (Field field : fields) {
            String read = engine.get(String.join(".", field.path()).replaceFirst("^(parameters\\..*)\\.value$", "$1"));
            if (read != null && !read.equals("drawn") && field.control().kind() == Field.Kind.TEXT) {
                assertThat(field.value().texts())
                        .as(field.path() + " after " + what)
                        .containsExactly(read);
            }
        }
    }

    private static void leavesTheRestAlone(
            Edit edit, Map<String, Map<String, String>> before, Map<String, Map<String, String>> after, String what) {
        boolean ofPlans = edit.path().get(0).equals("scenarios");
        if (edit.kind() == Edit.Kind.RENAME) {
            UnaryOperator<String> back = text -> text.replace(edit.values().get(0), NodePaths.last(edit.path()))
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[-_ ]", "");
            Function<Map<String, Map<String, String>>, List<?>> plain = plans -> plans.values().stream()
                    .map(values -> values.entrySet().stream()
                            .map(value -> back.apply(value.toString()))
                            .sorted()
                            .toList())
                    .toList();
            assertThat(plain.apply(after)).as(what).isEqualTo(plain.apply(before));
        } else if (!edit.plan().isEmpty() || ofPlans) {
            before.forEach((plan, values) -> {
                if (!plan.equals(edit.plan()) && !(ofPlans && (edit.path().contains(plan) || plan.equals("base")))) {
                    assertThat(after.get(plan)).as(plan + " after " + what).isEqualTo(values);
                }
            });
        } else if (edit.path().get(0).equals("stages")
                && edit.kind() != Edit.Kind.REMOVE
                && edit.kind() != Edit.Kind.RESET) {
            before.forEach((plan, values) -> values.forEach((name, value) -> {
                if (name.contains("->") && after.containsKey(plan)) {
                    assertThat(after.get(plan)).as(plan + " after " + what).containsEntry(name, value);
                }
            }));
        }
    }
}
