package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.cli.Main;
import org.jackpine.io.output.ResultFolder;

/** A user's working folder: files to write, and commands to give in this process or in a real one. */
public final class Folder implements AutoCloseable {
    public static final Path PROJECT = Path.of("").toAbsolutePath();

    private final Path root;
    private int calls;

    public Folder() {
        try {
            root = Files.createTempDirectory("jackpine-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            return Files.write(path(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table or a grid's body, with " / " between its rows. */
    public Path rows(String name, String rows) {
        return write(name, rows.replace(" / ", "\n") + "\n");
    }

    /** A grid of 100 m cells. */
    public Path grid(String name, String rows) {
        return grid(name, "xllcorner 1000\nyllcorner 2000\ncellsize 100\nNODATA_value -9999", rows);
    }

    public Path grid(String name, String header, String rows) {
        String[] lines = rows.split(" / ");
        return rows(
                name, "ncols " + lines[0].split(" ").length + "\nnrows " + lines.length + "\n" + header + "\n" + rows);
    }

    /** Writes model.yaml: one stage in one roomy place with no ceiling, under the given top-level keys. */
    public Path model(String... changes) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "format: 1",
                                "years: 1",
                                "replicates: 4000",
                                "stages: [adult]",
                                "landscape: {capacity: 1000}",
                                "survival: [[1]]",
                                "density: none",
                                "initial: 100"),
                        Arrays.stream(changes))
                .forEach(line -> keys.put(line.substring(0, line.indexOf(':')), line));
        return write("model.yaml", String.join("\n", keys.values()) + "\n");
    }

    public Call run(String... changes) {
        return call("run", model(changes), "--no-report");
    }

    /** Gives a command in this process, with a fresh folder for its results unless it names one. */
    public Call call(Object... words) {
        List<String> arguments = withOut(words);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        return new Call(status, out.toString(), err.toString(), Path.of(arguments.get(arguments.indexOf("--out") + 1)));
    }

    private List<String> withOut(Object... words) {
        List<String> arguments =
                Arrays.stream(words).map(Object::toString).collect(Collectors.toCollection(ArrayList::new));
        if (!arguments.contains("--out")) {
            arguments.addAll(List.of("--out", path("out" + ++calls).toString()));
        }
        return arguments;
    }

    /** A shell script that runs here, with the project's launcher on its PATH. */
    public ProcessBuilder shell(String script) {
        ProcessBuilder builder =
                new ProcessBuilder(Needs.program("bash").toString(), "-ec", script).directory(root.toFile());
        builder.environment()
                .merge("PATH", PROJECT.resolve("scripts").toString(), (old, more) -> more + File.pathSeparator + old);
        return builder;
    }

    /** Runs a process to its end. Its results are taken to be in "out". */
    public Call finish(ProcessBuilder builder) throws Exception {
        Path out = path("stdout" + ++calls);
        Path err = path("stderr" + calls);
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("the process hangs: " + builder.command());
        }
        return new Call(process.exitValue(), read(out), read(err), path("out"));
    }

    public static void await(String what, Callable<Boolean> done) throws Exception {
        for (int tries = 0; !done.call(); tries++) {
            assertThat(tries).as("waiting for " + what).isLessThan(6000);
            Thread.sleep(20);
        }
    }

    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        ResultFolder.deleteTree(root);
    }
}
