package org.jackpine.workbench.jobs;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.Shell;
import org.jackpine.job.process.JobProcess;
import org.jackpine.report.Results;
import org.jackpine.workbench.folder.Listing;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;
import org.jspecify.annotations.Nullable;

/** The results that jobs have left in the folder, whether the workbench or a command made them. */
public final class PastJobs {
    private static final String RECORD = "workbench.json";
    private static final int MOST = 1000;
    private static final Gson JSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final List<String> SIDE_FILES = List.of(".prj", ".cpg", ".tfw", ".aux.xml");

    private final Workspace workspace;
    private final Map<List<Object>, String> checksums = new ConcurrentHashMap<>();

    public PastJobs(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * What the workbench keeps beside a job's results.
     *
     * @param input the job's main file, with its checksum when the job began
     */
    private record Kept(Map<String, String> form, String command, String input, String checksum, String output) {}

    /**
     * One set of results.
     *
     * @param form empty if a command made them
     * @param time in milliseconds since 1970
     * @param changed the inputs that are no longer as the job read them
     */
    public record Result(
            String name,
            String job,
            String input,
            Map<String, String> form,
            String command,
            String output,
            long time,
            List<String> files,
            List<String> changed) {}

    static boolean holdsResults(Path folder) {
        return Files.isRegularFile(folder)
                || Listing.entries(folder, MOST).stream()
                        .anyMatch(file -> file.toString().matches("(?s).*\\.(csv|html|json|ya?ml)"));
    }

    /** What is to be done once a job has succeeded. */
    Consumer<JobProcess.Status> keeper(Path folder, JobForm form, String command) {
        String input = form.given("data").or(() -> form.given("file")).orElse("");
        String checksum = checksum(workspace.root().resolve(input));
        return status -> new ResultFolder(folder, workspace.journal())
                .add(new FileSet()
                        .text(
                                RECORD,
                                JSON.toJson(new Kept(
                                                new TreeMap<>(form.fields()),
                                                command,
                                                input,
                                                checksum,
                                                status.output()
                                                        + status.warnings().stream()
                                                                .map(text -> "warning: " + text + "\n")
                                                                .collect(Collectors.joining())))
                                        + "\n"));
    }

    /** The newest first. */
    public List<Result> all() throws IOException {
        return Listing.entries(workspace.resolve(Workspace.RESULTS), MOST).stream()
                .flatMap(folder -> read(folder).stream())
                .sorted(Comparator.comparingLong(Result::time).reversed())
                .toList();
    }

    private <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Optional.ofNullable(JSON.fromJson(TextFile.read(file, workspace.journal()), type));
        } catch (InputException | JsonParseException missingOrNotOurs) {
            return Optional.empty();
        }
    }

    /** The part of a command's record that shows what it read. */
    private record Inputs(
            @Nullable List<String> command, @Nullable Map<String, String> inputs) {}

    private Optional<Result> read(Path folder) {
        Optional<Path> record = Stream.of(Results.Kind.values())
                .map(kind -> folder.resolve(kind.recordName()))
                .filter(Files::isRegularFile)
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
        long time = record.orElse(folder.resolve(RECORD)).toFile().lastModified();
        Optional<Inputs> read = record.flatMap(file -> read(file, Inputs.class));
        List<String> words = read.map(Inputs::command).orElse(List.of());
        // A command may since have written over what the workbench made.
        Optional<Kept> ever =
                read(folder.resolve(RECORD), Kept.class).filter(own -> own.form != null && own.input != null);
        Optional<Kept> kept = ever.filter(any -> folder.resolve(RECORD).toFile().lastModified() >= time - 2000);
        if (kept.isEmpty() && words.size() < 3) {
            return Optional.empty();
        }
        Map<String, String> sums = read.map(Inputs::inputs).orElse(Map.of());
        String input = kept.map(Kept::input).orElseGet(() -> inputOf(words, sums, ever.map(Kept::input)));
        Path main = workspace.root().resolve(input);
        Map<Path, String> inputs = new LinkedHashMap<>();
        sums.forEach((name, sum) -> inputs.put(main.resolveSibling(name).normalize(), sum));
        kept.ifPresent(own -> inputs.putIfAbsent(main.normalize(), own.checksum));
        return Optional.of(new Result(
                String.valueOf(folder.getFileName()),
                kept.map(own -> own.form.getOrDefault("job", "")).orElseGet(() -> words.get(1)),
                input,
                kept.map(Kept::form).orElse(Map.of()),
                kept.map(Kept::command).orElseGet(() -> Shell.HERE.line(words)),
                kept.map(Kept::output).orElse(""),
                time,
                files(folder).stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList(),
                changed(inputs, time)));
    }

    /**
     * A command records its main file by name alone. Of the files with that name, one that is as it was read comes first, and then
     * that of the job which the command repeated.
     */
    private String inputOf(List<String> words, Map<String, String> sums, Optional<String> repeated) {
        String name = words.get(words.get(1).equals("fit") && words.size() > 3 ? 3 : 2);
        Predicate<String> isAsRead =
                file -> checksum(workspace.root().resolve(file)).equals(sums.get(name));
        if (isAsRead.test(name)) {
            return name;
        }
        Predicate<String> hasName = file -> ("/" + file).endsWith("/" + name);
        List<String> named =
                Listing.of(workspace).names().stream().filter(hasName).toList();
        return named.stream()
                .filter(isAsRead)
                .findFirst()
                .or(() -> repeated.filter(hasName))
                .orElse(named.size() == 1 ? named.get(0) : name);
    }

    /** A side file that has arrived since, such as a map's projection, changes how the map is read. */
    private List<String> changed(Map<Path, String> inputs, long time) {
        Stream<Path> arrived = inputs.keySet().stream()
                .flatMap(file -> SIDE_FILES.stream()
                        .flatMap(ending -> Stream.of(Names.stem(file) + ending, file.getFileName() + ending))
                        .map(file::resolveSibling))
                .filter(side -> !inputs.containsKey(side)
                        && side.startsWith(workspace.root())
                        && side.toFile().lastModified() > time);
        return Stream.concat(
                        inputs.keySet().stream().filter(file -> !checksum(file).equals(inputs.get(file))), arrived)
                .map(workspace::nameOf)
                .distinct()
                .toList();
    }

    /** Empty if the file cannot be read. */
    private String checksum(Path file) {
        try {
            Journal journal = workspace.journal();
            journal.note(file);
            return checksums.computeIfAbsent(
                    List.of(file, Files.size(file), Files.getLastModifiedTime(file)),
                    key -> String.join("", journal.checksums(workspace.root()).values()));
        } catch (InputException | IOException e) {
            return "";
        }
    }

    private static List<Path> files(Path folder) {
        return Listing.entries(folder, MOST).stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !file.endsWith(RECORD))
                .toList();
    }

    private Path folderOf(String name) throws IOException {
        Path folder = workspace.resolve(Workspace.RESULTS + "/" + name);
        if (!workspace.resolve(Workspace.RESULTS).equals(folder.getParent())
                || read(folder).isEmpty()) {
            throw new Refusal(404, "There are no such results.");
        }
        return folder;
    }

    /** The files of one set of results, for an archive. */
    public List<Path> filesOf(String name) throws IOException {
        return files(folderOf(name));
    }

    /** Only what the workbench made is removed, and only if no model reads from it. */
    public void remove(String name) throws IOException {
        Path folder = folderOf(name);
        if (!Files.exists(folder.resolve(RECORD))) {
            throw new Refusal(403, "A command made those results, so the workbench leaves them alone.");
        }
        for (Path model : Listing.of(workspace).scenarioFiles()) {
            if (workspace.read(model).contains(workspace.nameOf(folder) + "/")) {
                throw new Refusal(409, workspace.nameOf(model) + " reads a file of those results, so they stay.");
            }
        }
        workspace.remove(folder);
    }
}
