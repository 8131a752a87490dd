package org.jackpine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** GDAL's command line, working in a test's folder. */
public record Gdal(Folder folder) {
    /** Runs words that are separated by spaces, and gives what they print. */
    public String run(String command, String input) {
        List<String> words = new ArrayList<>(List.of(command.strip().split(" +")));
        words.set(0, Needs.program(words.get(0)).toString());
        try {
            return folder.finish(new ProcessBuilder(words)
                            .directory(folder.path("").toFile())
                            .redirectInput(folder.write("stdin", input + "\n").toFile()))
                    .succeeded()
                    .out();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    public String run(String command) {
        return run(command, "");
    }

    public List<double[]> numbers(String command, String input) {
        return run(command, input)
                .lines()
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(word -> word.contains("nan") ? Double.NaN : Double.parseDouble(word))
                        .toArray())
                .toList();
    }

    /** The x, y and value of each cell. */
    public List<double[]> cells(String fileAndOptions) {
        return numbers("gdal_translate -q -of XYZ -co SIGNIFICANT_DIGITS=17 " + fileAndOptions + " /vsistdout/", "");
    }
}
