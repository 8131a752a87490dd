package org.jackpine.bundle;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Another program that has been run to its end, and what it said. */
record Program(boolean succeeded, String output) {
    static Program run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Program(process.onExit().join().exitValue() == 0, output.strip());
        } catch (IOException cannotStart) {
            return new Program(false, String.valueOf(cannotStart.getMessage()));
        }
    }
}
