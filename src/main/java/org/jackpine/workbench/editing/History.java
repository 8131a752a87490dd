package org.jackpine.workbench.editing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jackpine.scenario.text.TextMerge;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/** The changes that the page has made to one model, which can be taken back and made again. It lasts while the workbench runs. */
final class History {
    private static final int MOST_STEPS = 200;

    /** A step may change several files, and holds the bytes of each. */
    private record Step(String label, Map<Path, byte[]> before, Map<Path, byte[]> after) {}

    private final Workspace workspace;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    History(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Saves new texts as one step, or as more of the last step if that has the same label and nothing came between. */
    void save(String label, Map<Path, String> texts, boolean continues) throws IOException {
        Map<Path, byte[]> before = new HashMap<>();
        Map<Path, byte[]> after = new HashMap<>();
        for (Map.Entry<Path, String> text : texts.entrySet()) {
            byte[] old = Files.readAllBytes(text.getKey());
            before.put(text.getKey(), old);
            after.put(text.getKey(), bytes(text.getValue(), old));
        }
        if (isSame(before, after)) {
            return;
        }
        write(after, before);
        Step last = done.peek();
        boolean joins = continues && last != null && last.label.equals(label) && isSame(last.after, before);
        done.push(new Step(label, joins ? done.pop().before : before, after));
        undone.clear();
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    private static boolean isSame(Map<Path, byte[]> one, Map<Path, byte[]> other) {
        return one.keySet().equals(other.keySet())
                && one.keySet().stream().allMatch(file -> Arrays.equals(one.get(file), other.get(file)));
    }

    /** In UTF-8, with the line ends that the file had. */
    private static byte[] bytes(String text, byte[] old) {
        boolean windows = new String(old, StandardCharsets.ISO_8859_1).contains("\r");
        return text.replaceAll("\r?\n", windows ? "\r\n" : "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** All the files change, or none does. */
    private void write(Map<Path, byte[]> fresh, Map<Path, byte[]> old) throws IOException {
        List<Path> written = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> file : fresh.entrySet()) {
                workspace.replace(file.getKey(), file.getValue());
                written.add(file.getKey());
            }
        } catch (IOException | Refusal e) {
            for (Path file : written) {
                workspace.replace(file, Objects.requireNonNull(old.get(file)));
            }
            throw e;
        }
    }

    /** Empty if there is nothing to take back, or to make again. */
    String next(boolean redo) {
        return Optional.ofNullable((redo ? undone : done).peek())
                .map(Step::label)
                .orElse("");
    }

    /** What another program has changed since stays as it is. */
    void turn(boolean redo) throws IOException {
        Step step = (redo ? undone : done).peek();
        if (step == null) {
            throw new Refusal(409, "There is nothing to " + (redo ? "redo." : "undo."));
        }
        Map<Path, byte[]> now = new HashMap<>();
        Map<Path, byte[]> fresh = new HashMap<>();
        for (Map.Entry<Path, byte[]> file : step.before.entrySet()) {
            byte[] current = Files.readAllBytes(file.getKey());
            byte[] left = Objects.requireNonNull(step.after.get(file.getKey()));
            now.put(file.getKey(), current);
            fresh.put(
                    file.getKey(),
                    Arrays.equals(current, left)
                            ? file.getValue()
                            : bytes(
                                    TextMerge.of(text(left), text(file.getValue()), text(current))
                                            .orElseThrow(
                                                    () -> new Refusal(
                                                            409,
                                                            "Those lines have since been changed outside the workbench, so that cannot be taken back.")),
                                    current));
        }
        write(fresh, now);
        (redo ? undone : done).pop();
        (redo ? done : undone).push(new Step(step.label, now, fresh));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
