package org.jackpine.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.job.Answer;
import org.jackpine.job.Destination;
import org.jackpine.job.Job;
import org.jackpine.job.JobListener;
import picocli.CommandLine;

/** A command given by a Java program, in its own process. */
public final class Embedded {
    private Embedded() {}

    /** Throws what the command would print as an error. Without --out, its results are not written. */
    public static Answer call(List<String> words, JobListener listener) {
        List<String> jobs =
                Main.COMMANDS.stream().filter(name -> !name.equals("open")).toList();
        String name = words.isEmpty() ? "" : words.get(0);
        Job.require(jobs.contains(name), "there is no job " + Names.quote(name) + Names.suggest(name, jobs));
        JobCommand command = (JobCommand) Main.command(name);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandLine line = Main.configured(new CommandLine(new Main()).addSubcommand(name, command), nowhere, nowhere);
        try {
            line.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
        return command.help
                ? Answer.saying(command.spec.commandLine().getUsageMessage())
                : command.answer(new Destination.Memory(), listener);
    }
}
