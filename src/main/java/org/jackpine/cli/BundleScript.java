package org.jackpine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jackpine.bundle.Bundle;
import org.jackpine.cli.desktop.ConsoleText;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.job.Failure;

/** What scripts/bundle starts, with the checkout's folder and the JDK's. It prints the bundle's path. */
final class BundleScript {
    private BundleScript() {}

    public static void main(String[] arguments) {
        PrintWriter err = ConsoleText.err();
        try {
            ConsoleText.out().println(Bundle.write(Path.of(arguments[0]), Path.of(arguments[1]), err::println));
        } catch (InputException e) {
            err.println(e.getMessage());
            System.exit(Failure.WRONG_INPUT);
        } catch (IOException e) {
            err.println("The bundle could not be written: " + Journal.reason(e));
            System.exit(1);
        }
    }
}
